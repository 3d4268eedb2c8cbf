import {
  type ClauseLog,
  type Monitor,
  pollAtStep,
  type Random,
  type Satisfiability,
  SatSolver,
  TRUE,
  UNMONITORED,
} from '../../base';
import type { Proof } from '../../certificate';
import { NONE } from '../../graph';
import { type Choice, type CostGraph, cyclesOf, portBit } from '../cost-graph';
import type { Prices } from '../matching/prices';
import { writtenLemmas, writtenPrices } from '../witness';
import { Budget } from './budget';
import { Cycles } from './cycles';
import { Encoding } from './encoding';

const LONGEST_WATCHED_CYCLE = 100;

interface GoalOptions {
  readonly certify?: boolean;
  readonly longestWatched?: number;
  /** Polled while the clauses are written. */
  readonly monitor?: Monitor;
}

/** The edges breadth first, and then the variables that spend the budget. */
function firstOrder({ graph, uses, edgeCount, variables }: Encoding, random: Random, monitor: Monitor): Int32Array {
  const order = new Set<number>();
  const nodes = new Set([random.below(graph.size)]);
  for (const node of nodes) {
    pollAtStep(node, monitor);
    for (let port = 4 * node; port < 4 * node + 3; port++) {
      order.add(uses[port] >> 1);
      nodes.add(graph.mate[port] >> 2);
    }
  }
  for (let variable = edgeCount; variable < variables; variable++) order.add(variable);
  return Int32Array.from(order);
}

/**
 * Looks for a choice that costs at most the goal, by clause learning. Short cycles are cut off as they close, and long
 * ones once all edges are decided, each by the clause that an edge leaves its nodes (Ohashi et al., SAT 2025).
 */
export class GoalSearch {
  readonly encoding: Encoding;
  readonly solver: SatSolver;
  private readonly cycles: Cycles;
  private readonly log: ClauseLog = { lemmas: [], forgotten: [] };

  constructor(
    private readonly graph: CostGraph,
    private readonly prices: Prices,
    readonly goal: number,
    random: Random,
    { certify, longestWatched = LONGEST_WATCHED_CYCLE, monitor = UNMONITORED }: GoalOptions = {},
  ) {
    const encoding = new Encoding(graph, prices, goal, monitor);
    const solver = new SatSolver(firstOrder(encoding, random, monitor), certify ? this.log : undefined);
    const cycles = new Cycles(encoding, solver, longestWatched);
    const budget = encoding.prices.size + encoding.oddSets.length > 0 ? new Budget(encoding, solver) : undefined;
    solver.theory = {
      assigned(literal) {
        const overspent = budget?.assigned(literal);
        const cut = cycles.assigned(literal);
        return overspent ?? cut;
      },
      unassigned(literal) {
        budget?.unassigned(literal);
        cycles.unassigned(literal);
      },
      explain: (literal) => budget?.explain(literal) ?? [],
    };
    const clauses = encoding.slack < 0 ? [[]] : encoding.clauses;
    for (const [place, clause] of clauses.entries()) {
      pollAtStep(place, monitor);
      solver.addClause(clause);
    }
    this.encoding = encoding;
    this.solver = solver;
    this.cycles = cycles;
  }

  /** The search goes on near this choice. */
  follow(choice: Choice): void {
    for (const [port, literal] of this.encoding.uses.entries()) {
      if (literal !== NONE) {
        this.solver.phases[literal >> 1] = choice[port >> 2] & portBit(port) ? literal : literal ^ 1;
      }
    }
  }

  /** After 'satisfied' there is a `choice` within the budget but for its long cycles. */
  advance(ticks: number): Satisfiability {
    return this.solver.solve(ticks);
  }

  choice(): Choice {
    const { values } = this.solver;
    const choice = new Uint8Array(this.graph.size);
    for (const [port, literal] of this.encoding.uses.entries()) {
      if (literal !== NONE && values[literal] === TRUE) choice[port >> 2] |= portBit(port);
    }
    return choice;
  }

  /** After 'refuted', with `certify`. */
  proof(): Proof {
    const { graph, goal, encoding } = this;
    const { edgeCount, states, moreCycles } = encoding;
    const numbers = Int32Array.from({ length: encoding.variables }, (_, variable) => 1 + variable);
    for (const [place, literal] of states.entries()) {
      if (literal !== NONE) numbers[literal >> 1] = 1 + edgeCount + place;
    }
    for (const [place, literal] of moreCycles.entries()) numbers[literal >> 1] = 1 + edgeCount + states.length + place;
    const lemmas = writtenLemmas(this.log, (variable) => numbers[variable]);
    return { rule: 'cases', prices: writtenPrices(graph, this.prices), goal, lemmas };
  }

  /** Rules out the last choice, which must have had too many cycles. */
  cutOff(choice: Choice): void {
    const { nodes, starts } = cyclesOf(this.graph, choice);
    const cycles = starts.slice(1).map((end, cycle) => [...nodes.subarray(starts[cycle], end)]);
    cycles.sort((left, right) => left.length - right.length);
    const paid = this.encoding.moreCycles.filter((literal) => this.solver.values[literal] === TRUE).length;
    const clauses = cycles.slice(paid, -1).map((cycle) => this.cycles.cutClause([...cycles.slice(0, paid), cycle]));
    for (const clause of clauses) {
      if (clause) this.solver.addLemma(clause);
    }
  }
}

// Labels the inside of a region, given the labels of some of its edges.
import { type Monitor, type Satisfiability, SatSolver, throwIfCancelled, TRUE, upTo } from '../../../base';
import { ALL_LABELS, CASE_OF, LABELS, listOf } from './labels';
import type { Junction, Network } from './network';

/** Up to this many junctions, trying every way takes less time than writing clauses. */
const LARGEST_FOR_BACKTRACKING = 12;
const TICKS_BETWEEN_POLLS = 200_000;

const LABEL_SETS = upTo(ALL_LABELS + 1).map(listOf);
const TRIPLES = LABEL_SETS.filter(({ length }) => length === 3);
const QUINTUPLES = LABEL_SETS.filter(({ length }) => length === 5);
const CASES = upTo(4);
/** For each case: that it occurs, and that each label is in it. */
const VARIABLES_A_CUT = CASES.length * (1 + LABELS.length);

/** The first variables say that an edge, known by its place, has a label. */
const has = (place: number, label: number): number => 2 * (LABELS.length * place + label);
const lacks = (place: number, label: number): number => has(place, label) ^ 1;

function requireTwoLabels(solver: SatSolver, place: number): void {
  for (const triple of TRIPLES) solver.addClause(triple.map((label) => lacks(place, label)));
  for (const quintuple of QUINTUPLES) solver.addClause(quintuple.map((label) => has(place, label)));
}

function requireEachLabelOnce(solver: SatSolver, [first, second, third]: readonly number[]): void {
  for (const label of LABELS) {
    solver.addClause([has(first, label), has(second, label), has(third, label)]);
    solver.addClause([lacks(first, label), lacks(second, label)]);
    solver.addClause([lacks(first, label), lacks(third, label)]);
    solver.addClause([lacks(second, label), lacks(third, label)]);
  }
}

function requireKinds(solver: SatSolver, places: readonly number[], kinds: readonly number[], first: number): void {
  const occurs = (which: number): number => 2 * (first + which);
  const isIn = (label: number, which: number): number => occurs(CASES.length * (1 + label) + which);
  for (const bits of upTo(1 << CASES.length)) {
    const unlikeBits = (literals: number[]): number[] => literals.map((literal, at) => literal ^ ((bits >> at) & 1));
    if (!kinds.includes(bits)) solver.addClause(unlikeBits(CASES.map(occurs)));
    const which = CASE_OF.get(bits);
    for (const label of LABELS) {
      const isElsewhere = unlikeBits(places.map((place) => has(place, label)));
      if (which === undefined && bits !== 0) {
        solver.addClause(isElsewhere);
        continue;
      }
      for (const each of CASES) solver.addClause([...isElsewhere, isIn(label, each) ^ (each === which ? 0 : 1)]);
    }
  }
  for (const which of CASES) {
    solver.addClause([occurs(which) ^ 1, ...LABELS.map((label) => isIn(label, which))]);
    for (const label of LABELS) solver.addClause([isIn(label, which) ^ 1, occurs(which)]);
  }
}

/** Recurses once for each junction, of which there are few. */
function backtrack(network: Network, region: readonly Junction[], fixed: Set<number>): boolean {
  if (region.length === 0) return true;
  const isFixed = (end: number): boolean => fixed.has(end >> 1);
  const openEnds = region.map(({ ends }) => ends.filter((end) => !isFixed(end)));
  const next = openEnds.reduce((best, { length }, at) => (length < openEnds[best].length ? at : best), 0);
  const choices = network.choicesAt(region[next], isFixed);
  const rest = region.toSpliced(next, 1);
  for (const end of openEnds[next]) fixed.add(end >> 1);
  for (const tuple of choices) {
    network.write(region[next].ends, tuple);
    if (backtrack(network, rest, fixed)) return true;
  }
  for (const end of openEnds[next]) fixed.delete(end >> 1);
  return false;
}

export class ExactSearch {
  /** The work done so far. */
  ticks = 0;

  constructor(
    private readonly network: Network,
    private readonly monitor: Monitor,
  ) {}

  /** Keeps the labels at the `fixedEnds`. The region's other labels are a hint, and may change even if it fails. */
  fill(region: readonly Junction[], fixedEnds: readonly number[], mostTicks: number): Satisfiability {
    throwIfCancelled(this.monitor);
    const fixed = new Set(fixedEnds.map((end) => end >> 1));
    if (region.length > LARGEST_FOR_BACKTRACKING) return this.byClauses(region, fixed, mostTicks);
    return backtrack(this.network, region, fixed) ? 'satisfied' : 'refuted';
  }

  private byClauses(region: readonly Junction[], fixed: Set<number>, mostTicks: number): Satisfiability {
    const { labels } = this.network;
    const edges = [...new Set(region.flatMap(({ ends }) => ends.map((end) => end >> 1)))];
    const solver = this.solverFor(region, edges, fixed);
    let outcome: Satisfiability;
    do {
      throwIfCancelled(this.monitor);
      outcome = solver.solve(Math.min(TICKS_BETWEEN_POLLS, mostTicks));
    } while (outcome === 'paused' && solver.ticks < mostTicks);
    this.ticks += solver.ticks;
    if (outcome !== 'satisfied') return outcome;
    for (const [place, edge] of edges.entries()) {
      labels[edge] = 0;
      for (const label of LABELS) if (solver.values[has(place, label)] === TRUE) labels[edge] |= 1 << label;
    }
    return outcome;
  }

  private solverFor(region: readonly Junction[], edges: readonly number[], fixed: Set<number>): SatSolver {
    const { labels } = this.network;
    const placeOf = new Map(edges.map((edge, place) => [edge, place]));
    let nextVariable = LABELS.length * edges.length;
    const variables = nextVariable + VARIABLES_A_CUT * region.filter(({ kinds }) => kinds).length;
    const solver = new SatSolver(Int32Array.from(upTo(variables)));
    for (const [place, edge] of edges.entries()) {
      const present = LABELS.map((label) => ((labels[edge] >> label) & 1 ? has(place, label) : lacks(place, label)));
      solver.phases.set(present, LABELS.length * place);
      if (fixed.has(edge)) for (const literal of present) solver.addClause([literal]);
    }
    for (const [place, edge] of edges.entries()) if (!fixed.has(edge)) requireTwoLabels(solver, place);
    for (const { ends, kinds } of region) {
      const places = ends.map((end) => placeOf.get(end >> 1) ?? 0);
      if (kinds) {
        requireKinds(solver, places, kinds, nextVariable);
        nextVariable += VARIABLES_A_CUT;
      } else requireEachLabelOnce(solver, places);
    }
    return solver;
  }
}

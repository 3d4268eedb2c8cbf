// Decides 3-edge-colourability by learning clauses. Variable 3e + c says that edge e has colour c.
import { type ClauseLog, type Monitor, pollAtStep, type Satisfiability, SatSolver, UNMONITORED } from '../../base';
import { type Graph, isCubic, NONE } from '../graph';
import { spanningForest } from '../spanning-forest';
import { SmallCuts } from './small-cuts';

const COLOURS = [0, 1, 2];
const TICKS_BETWEEN_POLLS = 100_000;

function variablesBreadthFirst(graph: Graph, monitor: Monitor): Int32Array {
  const edges = new Set<number>();
  for (const [place, vertex] of spanningForest(graph).order.entries()) {
    pollAtStep(place, monitor);
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) edges.add(graph.edges[slot]);
  }
  edges.delete(NONE);
  const order = Int32Array.from(edges);
  return new Int32Array(3 * order.length).map((_, place) => 3 * order[Math.floor(place / 3)] + (place % 3));
}

function addAtMostOne(solver: SatSolver, literals: readonly number[]): void {
  for (let second = 1; second < literals.length; second++) {
    for (let first = 0; first < second; first++) solver.addClause([literals[first] ^ 1, literals[second] ^ 1]);
  }
}

/** The colours of one vertex's edges are fixed, which only names them. Parallel edges are allowed. */
function colouringSolver(graph: Graph, log: ClauseLog | undefined, monitor: Monitor): SatSolver {
  const solver = new SatSolver(variablesBreadthFirst(graph, monitor), log);
  const has = (edge: number, colour: number): number => 2 * (3 * edge + colour);
  for (let edge = 0; edge < graph.m; edge++) {
    pollAtStep(edge, monitor);
    const literals = COLOURS.map((colour) => has(edge, colour));
    solver.addClause(literals);
    addAtMostOne(solver, literals);
  }
  const edgesAt = (vertex: number): number[] =>
    COLOURS.map((slot) => graph.edges[3 * vertex + slot]).filter((edge) => edge !== NONE);
  for (let vertex = 0; vertex < graph.n; vertex++) {
    pollAtStep(vertex, monitor);
    for (const colour of COLOURS) {
      const literals = edgesAt(vertex).map((edge) => has(edge, colour));
      if (literals.length === 3) solver.addClause(literals);
      addAtMostOne(solver, literals);
    }
  }
  for (const [colour, edge] of edgesAt(0).entries()) solver.addClause([has(edge, colour)]);
  return solver;
}

export class ColouringSearch {
  readonly solver: SatSolver;
  private readonly smallCuts?: SmallCuts;

  constructor(graph: Graph, log?: ClauseLog, monitor = UNMONITORED) {
    this.solver = colouringSolver(graph, log, monitor);
    this.smallCuts = isCubic(graph) ? new SmallCuts(graph, this.solver) : undefined;
  }

  /** Goes on for about so many of the solver's ticks. */
  advance(ticks: number, isStopped: () => boolean = () => false): Satisfiability {
    const { solver, smallCuts } = this;
    const spent = (): number => solver.ticks + (smallCuts?.steps ?? 0);
    for (const end = spent() + ticks; spent() < end && !isStopped();) {
      if (smallCuts?.hasWork) {
        smallCuts.lookAtNextVertex();
        continue;
      }
      const verdict = solver.solve(Math.min(end - spent(), TICKS_BETWEEN_POLLS));
      if (verdict !== 'paused') return verdict;
    }
    return 'paused';
  }
}

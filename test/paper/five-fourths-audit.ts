// Checks the 5/4 recursion at every call. Costs and weights are counted here, from the edges alone.
import { UNMONITORED } from '../../src-core/base';
import type { Graph } from '../../src-core/graph';
import { type Bead, BeadGraph } from '../../src-core/paper/five-fourths/beads';
import { planFor, type Way } from '../../src-core/paper/five-fourths/cases';
import { carryOut, coverPiece, type Planner } from '../../src-core/paper/five-fourths/cover';
import { beadScore } from '../../src-core/paper/five-fourths/scores';
import { fromPairs, type Pair, pairsOf, range } from '../support/graphs';
import { componentsOf } from './support';

/** The same graph, with this edge first: the recursion starts there. */
export function rootedAt(graph: Graph, edge: number): Graph {
  const pairs = pairsOf(graph);
  return fromPairs(graph.n, [...pairs.slice(edge), ...pairs.slice(0, edge)]);
}

/** 2·cycles + skipped vertices, or Infinity if the edges do not cover the bead in this way. */
function costOf(graph: Graph, { entry, exit }: Bead, way: Way, isTaken: (edge: number) => boolean): number {
  const pairs = pairsOf(graph).filter((_, edge) => isTaken(edge));
  if (way === 'through') pairs.push([entry, exit]);
  const degrees = new Array(graph.n).fill(0);
  for (const end of pairs.flat()) degrees[end]++;
  if (degrees.some((count) => count !== 0 && count !== 2)) return Infinity;
  const skipped = degrees.filter((count) => count === 0).length;
  const cycles = new Set(componentsOf(graph.n, pairs)).size - skipped;
  return 2 * (way === 'through' ? cycles - 1 : cycles) + skipped;
}

export function cheapestCover(graph: Graph, bead: Bead, way: Way): number {
  return Math.min(...range(2 ** graph.m).map((set) => costOf(graph, bead, way, (edge) => ((set >> edge) & 1) === 1)));
}

function requireWithin(graph: Graph, bead: Bead, way: Way, score: number, cost: number): void {
  const ofDegree2 = 3 * graph.n - 2 * (graph.m + 1);
  const allowed = (graph.n + ofDegree2) / 4 + (way === 'through' ? score : -score);
  if (cost > allowed) {
    throw new Error(`${way} costs ${cost}, above ${allowed}: ${JSON.stringify([bead, pairsOf(graph)])}`);
  }
}

/** Covers a graph that is one bead, checks that way's inequality, and gives the cost. */
export function auditBead(graph: Graph, bead: Bead, way: Way): number {
  const beads = new BeadGraph(graph);
  const score = beadScore(beads, bead);
  const taken = carryOut(beads, planFor(beads, bead, way), UNMONITORED);
  const cost = costOf(graph, bead, way, (edge) => taken[edge] === 1);
  requireWithin(graph, bead, way, score, cost);
  return cost;
}

/** Covers a 2-connected graph. Each call's share of the result is checked, and its bead is covered the other way too. */
export function auditPiece(graph: Graph, cases = new Set<string>()): Uint8Array {
  const calls: { bead: Bead; way: Way; edges: number[]; score: number }[] = [];
  const watching: Planner = (beads, bead, way) => {
    calls.push({ bead, way, edges: beads.edgesOf(bead), score: beadScore(beads, bead) });
    const plan = planFor(beads, bead, way);
    cases.add(plan.case);
    return plan;
  };
  const even = coverPiece(graph, UNMONITORED, watching);
  const allPairs = pairsOf(graph);
  for (const { bead, way, edges, score } of calls) {
    const vertices = [...new Set(edges.flatMap((edge) => allPairs[edge]))];
    const pairs = edges.map((edge) => allPairs[edge].map((vertex) => vertices.indexOf(vertex)) as Pair);
    const alone = fromPairs(vertices.length, pairs);
    const ends = { entry: vertices.indexOf(bead.entry), exit: vertices.indexOf(bead.exit) };
    const cost = costOf(alone, ends, way, (edge) => even[edges[edge]] === 1);
    requireWithin(alone, ends, way, score, cost);
    const otherWay = way === 'through' ? 'around' : 'through';
    requireWithin(alone, ends, otherWay, score, auditBead(alone, ends, otherWay));
  }
  return even;
}

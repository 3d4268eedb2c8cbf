import { type Monitor, throwIfCancelled, UNMONITORED } from '../../base';
import type { EdgeList } from '../graph';
import { isTutteSet, type MatchingDuals, optimalityFault } from './certificate';
import { AlternatingForest } from './forest';

export interface PerfectMatching {
  /** The n/2 matched edges, in increasing order. */
  readonly edges: Int32Array;
  readonly weight: number;
  /** They prove it least, and are in quarters of a weight. */
  readonly duals: MatchingDuals;
}

/** Duals reach a few times n × the largest weight, and must stay exact in a double. */
const WEIGHT_TIMES_VERTICES_LIMIT = 2 ** 50;
/** From here on, setting up and checking take long enough to poll between. */
const LARGE = 10_000;

/**
 * A perfect matching of least weight, or undefined if there is none; either answer is checked against its certificate.
 * Loops and parallel edges are allowed. Weights are integers of any sign, with |weight| × n at most 2^50.
 */
export function minimumPerfectMatching(
  graph: EdgeList,
  weights: ArrayLike<number>,
  monitor: Monitor = UNMONITORED,
): PerfectMatching | undefined {
  const { n, ends } = graph;
  const costs = new Float64Array(ends.length >> 1);
  for (let edge = 0; edge < costs.length; edge++) {
    const weight = weights[edge];
    if (!Number.isInteger(weight) || Math.abs(weight) * n > WEIGHT_TIMES_VERTICES_LIMIT) {
      throw new RangeError(`the weight ${weight} of edge ${edge} is too large or not an integer`);
    }
    costs[edge] = 4 * weight;
  }

  const forest = new AlternatingForest(graph, costs);
  if (n >= LARGE) throwIfCancelled(monitor);
  if (!forest.match(monitor)) {
    if (!isTutteSet(graph, forest.oddVertices())) {
      throw new Error('Cubic found no perfect matching, but cannot prove that there is none');
    }
    return undefined;
  }

  const { blossoms } = forest;
  const duals = { parent: blossoms.parent.slice(), dual: blossoms.potential.map((_, node) => blossoms.dual(node)) };
  for (let vertex = 0; vertex < n; vertex++) {
    if (blossoms.top(vertex) !== vertex) blossoms.expandWhile(blossoms.top(vertex), () => true);
  }
  const edges = blossoms.mate
    .subarray(0, n)
    .filter((end) => end % 2 === 0)
    .map((end) => end >> 1)
    .sort();
  if (n >= LARGE) throwIfCancelled(monitor);
  const fault = optimalityFault(graph, costs, edges, duals);
  if (fault) throw new Error(`Cubic computed a faulty matching: ${fault}`);
  return { edges, weight: edges.reduce((sum, edge) => sum + weights[edge], 0), duals };
}

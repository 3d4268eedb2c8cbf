import { upTo } from '../../base';
import {
  contractPaths,
  type EvenSubgraph,
  type Graph,
  minimumPerfectMatching,
  tourLength,
  withoutPaths,
} from '../../graph';
import { greedyEvenSubgraph } from './greedy';

export interface FirstTour {
  readonly even: EvenSubgraph;
  readonly length: number;
}

/** Up to this share of vertices of degree 3, an exact matching of them takes less time than a pass over the graph. */
const SHARE_FOR_MATCHING = 1 / 32;

const measured = (graph: Graph, even: EvenSubgraph): FirstTour => ({ even, length: tourLength(graph, even) });

/**
 * A quick tour of a 2-connected graph. The greedy matching sees only edges between vertices of degree 3. Where those
 * are few, whole paths are matched instead, so that about a third of the vertices of degree 2 are skipped, at most.
 */
export function firstTour(graph: Graph): FirstTour {
  const ofDegreeThree = 2 * (graph.m - graph.n);
  if (ofDegreeThree <= SHARE_FOR_MATCHING * graph.n) return measured(graph, skippingFewest(graph));
  const greedy = measured(graph, greedyEvenSubgraph(graph));
  if (ofDegreeThree === graph.n || 3 * greedy.length <= 4 * graph.n - 2) return greedy;
  const byPaths = measured(graph, greedyByPaths(graph));
  return byPaths.length < greedy.length ? byPaths : greedy;
}

function skippingFewest(graph: Graph): EvenSubgraph {
  const contraction = contractPaths(graph);
  const { paths, pathOfEdge } = contraction;
  if (paths.n === 0) return withoutPaths(contraction, []);
  const lengths = new Int32Array(paths.m);
  for (const path of pathOfEdge) lengths[path]++;
  const matching = minimumPerfectMatching(paths, lengths);
  if (!matching) throw new RangeError('a first tour needs a 2-connected graph');
  return withoutPaths(contraction, matching.edges);
}

function greedyByPaths(graph: Graph): EvenSubgraph {
  const contraction = contractPaths(graph);
  const kept = greedyEvenSubgraph(contraction.paths);
  const dropped = upTo(kept.length).filter((path) => !kept[path]);
  return withoutPaths(contraction, dropped);
}

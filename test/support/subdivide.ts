import type { Graph } from '../../src-core/graph/graph';
import { fromPairs, type Pair, pairsOf, range } from './graphs';

/** The graph with new vertices of degree 2 put into its edges. */
export function subdivided(graph: Graph, verticesOn: (edge: number) => number): Graph {
  let n = graph.n;
  const pairs = pairsOf(graph).flatMap(([from, to], edge) => {
    const path = [from, ...range(verticesOn(edge)).map(() => n++), to];
    return path.slice(1).map((vertex, place): Pair => [path[place], vertex]);
  });
  return fromPairs(n, pairs);
}

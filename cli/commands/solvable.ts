import type { ReadGraph } from '../../src-core/formats';
import { DisjointSets } from '../../src-core/graph/disjoint-sets';
import { type Graph, graphFromEdges } from '../../src-core/graph/graph';
import { GraphRefused } from './command';

/** The graph, if it is simple, connected and of maximum degree 3. */
export function flawless({ graph: { n, ends } }: ReadGraph): Graph | undefined {
  if (n === 0 || ends.length < 2 * (n - 1) || ends.length > 3 * n) return undefined;
  const parts = new DisjointSets(n);
  for (let end = 0; end < ends.length; end += 2) parts.union(ends[end], ends[end + 1]);
  try {
    return parts.sizeOf(0) === n ? graphFromEdges(n, ends) : undefined;
  } catch {
    return undefined;
  }
}

export async function mended(entry: ReadGraph): Promise<Graph> {
  throw new GraphRefused([{ message: 'This graph is not simple, connected and of maximum degree 3.', place: entry.place }]);
}

// For readers that learn apart from the edges that a graph is directed.
import { FormatError } from '../../codecs';
import { vertexName } from '../../graph';
import type { FoundGraph } from '../entry';
import { directedInNameOnly, GraphBuilder, toLabel } from './builder';

/** The same graph, with each edge taken as an arc in the direction in which it was listed. */
export function asArcs(found: FoundGraph | FormatError): FoundGraph | FormatError {
  if (found instanceof FormatError || found.oneWay) return found;
  const { graph, edgeLines, warnings = [] } = found;
  const line = found.place?.line ?? 1;
  if (found.isPaired) {
    return { ...found, warnings: [...warnings, directedInNameOnly('every arc goes both ways', line)] };
  }
  const named = { ...found, name: '' };
  const labels = Array.from({ length: graph.n }, (_, vertex) => toLabel(vertexName(named, vertex)));
  const builder = new GraphBuilder(line);
  for (const label of labels) builder.addVertex(label, line);
  for (let end = 0; end < graph.ends.length; end += 2) {
    builder.addEdge(labels[graph.ends[end]], labels[graph.ends[end + 1]], edgeLines?.[end / 2] ?? line);
  }
  return { ...found, ...builder.finish('directed', found.name) };
}

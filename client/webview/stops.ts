// The places where a tour loses against a Hamiltonian cycle, for stepping through them.
import { remembered } from '../../src-core/base';
import type { Scene } from '../../src-core/drawing';
import type { GraphPart } from '../../src-core/explain';

/** Each doubled edge, followed by the skipped vertices that it is the first to reach. */
export const stopsOf = remembered(({ graph: { ends }, lines, skipped }: Scene): GraphPart[] => {
  const unvisited = new Set(skipped);
  const stops: GraphPart[] = [];
  for (const edge of lines.flatMap(({ pen, edges }) => (pen.pattern === 'double' ? edges : []))) {
    stops.push({ kind: 'edge', index: edge });
    for (const vertex of ends.subarray(2 * edge, 2 * edge + 2)) {
      if (unvisited.delete(vertex)) stops.push({ kind: 'vertex', index: vertex });
    }
  }
  return stops;
});

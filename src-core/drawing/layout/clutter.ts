// Measures by which drawings are compared.
import type { EdgeList } from '../../graph';
import { distance, squaredGap, turn } from './geometry';
import type { Positions } from './layout';

/** The mean number of edges that cross one of `edges`. */
export function meanCrossings({ ends }: EdgeList, positions: Positions, edges: readonly number[]): number {
  let crossings = 0;
  for (const edge of edges) {
    const from = ends[2 * edge];
    const to = ends[2 * edge + 1];
    for (let end = 0; end < ends.length; end += 2) {
      if (turn(positions, from, to, ends[end]) * turn(positions, from, to, ends[end + 1]) > -1e-14) continue;
      if (turn(positions, ends[end], ends[end + 1], from) * turn(positions, ends[end], ends[end + 1], to) < -1e-14) {
        crossings++;
      }
    }
  }
  return crossings / edges.length;
}

/**
 * Grows with the crossings, and with the length of the edges as against their distance from other vertices; it does not
 * depend on scale. With the drawing's `radius` it also grows with wasted room. In a symmetric drawing, one edge of each
 * orbit will do for `edges`.
 */
export function clutter(graph: EdgeList, positions: Positions, edges: readonly number[], radius?: number): number {
  const { n, ends } = graph;
  let length = 0;
  let crowding = 0;
  for (const edge of edges) {
    const from = ends[2 * edge];
    const to = ends[2 * edge + 1];
    length += distance(positions, from, to) + 1e-9;
    for (let vertex = 0; vertex < n; vertex++) {
      if (vertex === from || vertex === to) continue;
      const gap = squaredGap(positions, vertex, from, to) + 1e-12;
      crowding += 1 / (gap * gap);
    }
  }
  const size = radius ? Math.sqrt((radius * length) / edges.length) : length / edges.length;
  return size * Math.sqrt(Math.sqrt(crowding / edges.length)) * Math.sqrt(1 + meanCrossings(graph, positions, edges));
}

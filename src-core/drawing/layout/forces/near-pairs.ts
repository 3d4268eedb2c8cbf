import type { EdgeList } from '../../../graph';
import { boxOf, squaredGap } from '../geometry';
import type { Positions } from '../layout';

/**
 * Each vertex that is within `reach` of an edge not its own, followed by that edge. Found through a grid of square
 * cells.
 */
export function nearPairs({ n, ends }: EdgeList, positions: Positions, reach: number): number[] {
  const { left, top, width, height } = boxOf(positions);
  const cell = Math.max(reach / 2, Math.sqrt((width * height) / (4 * n)), (width + height) / (4 * n));
  const columns = Math.floor(width / cell) + 1;
  const rows = Math.floor(height / cell) + 1;
  const columnAt = (x: number): number => Math.max(0, Math.min(columns - 1, Math.floor((x - left) / cell)));
  const rowAt = (y: number): number => Math.max(0, Math.min(rows - 1, Math.floor((y - top) / cell)));
  const cellOf = (vertex: number): number =>
    rowAt(positions[2 * vertex + 1]) * columns + columnAt(positions[2 * vertex]);
  // A counting sort, after which the vertices of cell c are in `byCell` from `first[c]` up to `first[c + 1]`.
  const first = new Int32Array(columns * rows + 1);
  for (let vertex = 0; vertex < n; vertex++) first[cellOf(vertex)]++;
  for (let at = 1; at < first.length; at++) first[at] += first[at - 1];
  const byCell = new Int32Array(n);
  for (let vertex = 0; vertex < n; vertex++) {
    const own = cellOf(vertex);
    first[own]--;
    byCell[first[own]] = vertex;
  }

  const pairs: number[] = [];
  for (let edge = 0; 2 * edge < ends.length; edge++) {
    const from = ends[2 * edge];
    const to = ends[2 * edge + 1];
    const x = positions[2 * from];
    const y = positions[2 * from + 1];
    const across = positions[2 * to] - x;
    const down = positions[2 * to + 1] - y;
    const lastRow = rowAt(y + Math.max(down, 0) + reach);
    for (let row = rowAt(y + Math.min(down, 0) - reach); row <= lastRow; row++) {
      // The stretch of the edge that is within reach of this row.
      const enters = down === 0 ? 0 : across * Math.max(0, Math.min(1, (top + row * cell - reach - y) / down));
      const leaves =
        down === 0 ? across : across * Math.max(0, Math.min(1, (top + row * cell + cell + reach - y) / down));
      const stop = first[row * columns + columnAt(x + Math.max(enters, leaves) + reach) + 1];
      for (let at = first[row * columns + columnAt(x + Math.min(enters, leaves) - reach)]; at < stop; at++) {
        const vertex = byCell[at];
        if (vertex !== from && vertex !== to && squaredGap(positions, vertex, from, to) < reach * reach) {
          pairs.push(vertex, edge);
        }
      }
    }
  }
  return pairs;
}

import type { EdgeList } from '../../src-core/graph/graph';

type Point = [number, number];

const side = ([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point) =>
  Math.sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
const between = (a: Point, b: Point, c: Point) => (a[0] - c[0]) * (b[0] - c[0]) + (a[1] - c[1]) * (b[1] - c[1]) <= 0;

export const pointsOf = (positions: Float64Array) =>
  Array.from({ length: positions.length / 2 }, (_, v): Point => [positions[2 * v], positions[2 * v + 1]]);
export const apart = (one: Point, other: Point) => Math.hypot(one[0] - other[0], one[1] - other[1]);

/** Pairs of edges that cross, and vertices that lie on an edge not their own, by trying every pair. */
export function crossings({ ends }: EdgeList, positions: Float64Array): number {
  const points = pointsOf(positions);
  if (!positions.every(Number.isFinite)) return Infinity;
  let count = 0;
  for (let edge = 0; edge < ends.length; edge += 2) {
    const [a, b] = [points[ends[edge]], points[ends[edge + 1]]];
    for (const c of points) {
      if (c !== a && c !== b && side(a, b, c) === 0 && between(a, b, c)) count++;
    }
    for (let other = 0; other < edge; other += 2) {
      const c = points[ends[other]];
      const d = points[ends[other + 1]];
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) count++;
    }
  }
  return count;
}

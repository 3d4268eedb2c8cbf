import type { EdgeList } from '../../graph';
import type { Positions } from './layout';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function boxOf(positions: Positions): Box {
  if (positions.length === 0) return { left: 0, top: 0, width: 0, height: 0 };
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let at = 0; at < positions.length; at += 2) {
    left = Math.min(left, positions[at]);
    right = Math.max(right, positions[at]);
    top = Math.min(top, positions[at + 1]);
    bottom = Math.max(bottom, positions[at + 1]);
  }
  return { left, top, width: right - left, height: bottom - top };
}

/** `Math.hypot` is several times slower. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function distance(positions: Positions, from: number, to: number): number {
  return norm(positions[2 * from] - positions[2 * to], positions[2 * from + 1] - positions[2 * to + 1]);
}

/** Twice the signed area of a triangle. */
export function turn(positions: Positions, first: number, second: number, third: number): number {
  const x = positions[2 * first];
  const y = positions[2 * first + 1];
  return (
    (positions[2 * second] - x) * (positions[2 * third + 1] - y) -
    (positions[2 * second + 1] - y) * (positions[2 * third] - x)
  );
}

export function meanEdgeLength({ ends }: EdgeList, positions: Positions): number {
  let total = 0;
  for (let end = 0; end < ends.length; end += 2) total += distance(positions, ends[end], ends[end + 1]);
  return total > 0 ? (2 * total) / ends.length : 1;
}

export function scale(positions: Positions, factor: number): void {
  for (let at = 0; at < positions.length; at++) positions[at] *= factor;
}

/** How far along the edge, from 0 to 1, its point nearest to the vertex lies. */
export function nearestAlong(positions: Positions, vertex: number, from: number, to: number): number {
  const across = positions[2 * to] - positions[2 * from];
  const down = positions[2 * to + 1] - positions[2 * from + 1];
  const reach =
    (positions[2 * vertex] - positions[2 * from]) * across +
    (positions[2 * vertex + 1] - positions[2 * from + 1]) * down;
  const whole = across * across + down * down;
  if (reach <= 0) return 0;
  return reach >= whole ? 1 : reach / whole;
}

/** The square of the distance from the vertex to the edge. */
export function squaredGap(positions: Positions, vertex: number, from: number, to: number): number {
  const along = nearestAlong(positions, vertex, from, to);
  const x = positions[2 * vertex] - positions[2 * from] - along * (positions[2 * to] - positions[2 * from]);
  const y =
    positions[2 * vertex + 1] - positions[2 * from + 1] - along * (positions[2 * to + 1] - positions[2 * from + 1]);
  return x * x + y * y;
}

/**
 * The unit vector that is `turns` of a full turn clockwise from the top. Engines differ in the last bit of a sine or a
 * power, and a layout would magnify that. So it is rounded here, and the layouts iterate with arithmetic and square
 * roots alone: the panel and the command line then draw the same picture.
 */
export function direction(turns: number): [x: number, y: number] {
  const rounded = (value: number): number => Math.round(value * 2 ** 38) / 2 ** 38;
  return [rounded(Math.sin(2 * Math.PI * turns)), rounded(-Math.cos(2 * Math.PI * turns))];
}

/** Clockwise from the top, or with a level side on top where the number of places is a multiple of four. */
export function placeOnCircle(positions: Positions, vertices: readonly number[], radius: number): void {
  const offset = vertices.length % 4 === 0 ? -0.5 : 0;
  vertices.forEach((vertex, place) => {
    const [x, y] = direction((place + offset) / vertices.length);
    positions.set([radius * x, radius * y], 2 * vertex);
  });
}

/**
 * The distance from a vertex to the nearest other one: the least in a small drawing, a low percentile in a large one.
 */
export function spacingOf(positions: Positions): number {
  const n = positions.length / 2;
  const fromLeft = Array.from({ length: n }, (_, vertex) => vertex).sort(
    (first, second) => positions[2 * first] - positions[2 * second],
  );
  const nearest: number[] = [];
  for (let place = 0; place < n; place += Math.ceil(n / 2000)) {
    const vertex = fromLeft[place];
    let least = Infinity;
    for (const step of [-1, 1]) {
      for (let other = place + step; other >= 0 && other < n; other += step) {
        if (Math.abs(positions[2 * fromLeft[other]] - positions[2 * vertex]) >= least) break;
        least = Math.min(least, distance(positions, vertex, fromLeft[other]) || Infinity);
      }
    }
    nearest.push(least);
  }
  nearest.sort((first, second) => first - second);
  const spacing = nearest[n <= 64 ? 0 : Math.floor(nearest.length / 8)];
  return Number.isFinite(spacing) ? spacing : 1;
}

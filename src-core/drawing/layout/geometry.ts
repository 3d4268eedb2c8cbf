import type { EdgeList } from '../../graph/graph';
import type { Positions } from './layout';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export function boxOf(positions: Positions): Box {
  if (positions.length === 0) return { left: 0, top: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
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
  return (positions[2 * second] - x) * (positions[2 * third + 1] - y) - (positions[2 * second + 1] - y) * (positions[2 * third] - x);
}

export function meanEdgeLength({ ends }: EdgeList, positions: Positions): number {
  let total = 0;
  for (let end = 0; end < ends.length; end += 2) total += distance(positions, ends[end], ends[end + 1]);
  return total > 0 ? (2 * total) / ends.length : 1;
}

export function scale(positions: Positions, factor: number): void {
  for (let at = 0; at < positions.length; at++) positions[at] *= factor;
}

export function rotate(positions: Positions, angle: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let at = 0; at < positions.length; at += 2) {
    const x = positions[at];
    positions[at] = x * cos - positions[at + 1] * sin;
    positions[at + 1] = x * sin + positions[at + 1] * cos;
  }
}

/** Centres the drawing on the origin and lays its long axis level. */
export function level(positions: Positions): void {
  const n = positions.length / 2;
  const mean = [0, 0];
  positions.forEach((value, at) => (mean[at & 1] += value / n));
  positions.forEach((value, at) => (positions[at] = value - mean[at & 1]));
  let [stretch, shear] = [0, 0];
  for (let at = 0; at < positions.length; at += 2) {
    stretch += positions[at] ** 2 - positions[at + 1] ** 2;
    shear += 2 * positions[at] * positions[at + 1];
  }
  rotate(positions, -Math.atan2(shear, stretch) / 2);
}

/** Clockwise from the top, or with a level side on top where the number of places is a multiple of four. */
export function placeOnCircle(positions: Positions, vertices: readonly number[], radius: number): void {
  const offset = vertices.length % 4 === 0 ? -0.5 : 0;
  vertices.forEach((vertex, place) => {
    const angle = (2 * Math.PI * (place + offset)) / vertices.length;
    positions[2 * vertex] = radius * Math.sin(angle);
    positions[2 * vertex + 1] = -radius * Math.cos(angle);
  });
}

/** The distance from a vertex to the nearest other one: the least in a small drawing, a low percentile in a large one. */
export function spacingOf(positions: Positions): number {
  const n = positions.length / 2;
  const fromLeft = Array.from({ length: n }, (_, vertex) => vertex).sort((first, second) => positions[2 * first] - positions[2 * second]);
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

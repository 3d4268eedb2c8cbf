import { placeOnCircle } from './geometry';
import type { Positions } from './layout';

/** The vertices around the origin, one unit apart, in the order that the walk first reaches them. */
export function circleLayout(n: number, walk: ArrayLike<number> = []): Positions {
  const order = new Set(Array.from(walk));
  for (let vertex = 0; vertex < n; vertex++) order.add(vertex);
  const positions = new Float64Array(2 * n);
  placeOnCircle(positions, [...order], 0.5 / Math.sin(Math.PI / Math.max(n, 2)));
  return positions;
}

// Turns a finished drawing so that it stands straight on the page.
import { norm } from './geometry';
import type { Positions } from './layout';

const HIGHEST_ORDER = 16;

/** Clockwise about the origin. */
export function rotate(positions: Positions, angle: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let at = 0; at < positions.length; at += 2) {
    const x = positions[at];
    positions[at] = x * cos - positions[at + 1] * sin;
    positions[at + 1] = x * sin + positions[at + 1] * cos;
  }
}

/**
 * How far the drawing reaches out in `order` evenly spread directions, from 0 to 1, and one of them, clockwise from the
 * top. It is the Fourier coefficient of that order of the vertices' angles, weighted by their squared radii.
 */
function lobes(positions: Positions, order: number): { strength: number; angle: number } {
  let along = 0;
  let across = 0;
  let total = 1e-30;
  for (let at = 0; at < positions.length; at += 2) {
    const weight = norm(positions[at], positions[at + 1]) ** 2;
    const angle = order * Math.atan2(positions[at], -positions[at + 1]);
    along += weight * Math.cos(angle);
    across += weight * Math.sin(angle);
    total += weight;
  }
  // The nudge settles which way round a lobe pointing straight down is counted.
  return { strength: norm(along, across) / total, angle: Math.atan2(across + 1e-6 * total, along) / order };
}

/**
 * Turns a drawing about the origin until its mirror axis, if it has one, is vertical. With `steps`, turns only by
 * multiples of π/steps.
 */
export function turnUpright(positions: Positions, steps = 1e9): void {
  for (let order = 1; order <= HIGHEST_ORDER; order++) {
    const { strength, angle } = lobes(positions, order);
    if (strength < 0.02) continue;
    const halfSteps = Math.round(((order % 4 === 0 ? Math.PI / order - angle : -angle) * steps) / Math.PI + 1e-4);
    rotate(positions, (halfSteps * Math.PI) / steps);
    return;
  }
}

/** Centres the drawing on the origin. An oblong one is laid level, and a round one is turned upright. */
export function standUpright(positions: Positions): void {
  const mean = [0, 0];
  for (let at = 0; at < positions.length; at++) mean[at & 1] += (2 * positions[at]) / positions.length;
  for (let at = 0; at < positions.length; at++) positions[at] -= mean[at & 1];
  const { strength, angle } = lobes(positions, 2);
  if (strength > 0.1) rotate(positions, Math.PI / 2 - angle);
  else turnUpright(positions);
}

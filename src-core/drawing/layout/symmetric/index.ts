// Draws a graph so that one of its automorphisms is a rotation of the picture.
import { Random } from '../../../base';
import type { EdgeList } from '../../../graph';
import { type Adjacency, adjacencyOf, distancesFrom } from '../adjacency';
import { norm } from '../geometry';
import type { Positions } from '../layout';
import { rotate, turnUpright } from '../orientation';
import { randomAutomorphisms } from './automorphisms';
import { arrangeOrbits, type Orbits } from './rings';

export const MOST_SYMMETRIC_VERTICES = 130;
const AUTOMORPHISMS_DRAWN = 150;
const MOST_ORBITS = 12;
const MOST_ROTATIONS = 6;

function cyclesOf(image: Int32Array): number[][] {
  const seen = new Uint8Array(image.length);
  const cycles: number[][] = [];
  for (let start = 0; start < image.length; start++) {
    const cycle: number[] = [];
    for (let vertex = start; !seen[vertex]; vertex = image[vertex]) {
      seen[vertex] = 1;
      cycle.push(vertex);
    }
    if (cycle.length > 1) cycles.push(cycle);
  }
  return cycles;
}

/** The automorphism to the powers 1 to 4. */
function powersOf(image: Int32Array): Int32Array[] {
  const powers = [image];
  while (powers.length < 4) powers.push(powers[powers.length - 1].map((vertex) => image[vertex]));
  return powers;
}

/** A rotation has orbits of one length, and leaves at most the centre where it is. */
function isDrawableRotation(n: number, orbits: Orbits): boolean {
  const order = orbits.at(0)?.length ?? 0;
  if (order < 3 || orbits.length > MOST_ORBITS) return false;
  return orbits.length * order >= n - 1 && orbits.every(({ length }) => length === order);
}

/** Rotations that differ in kind, those first that have few orbits and move the vertices least. */
function rotationsOf(adjacency: Adjacency, automorphisms: readonly Int32Array[]): Orbits[] {
  const n = adjacency.length;
  const distances = adjacency.map((_, vertex) => distancesFrom(adjacency, vertex));
  const found = new Map<string, { orbits: Orbits; travel: number }>();
  for (const image of automorphisms) {
    for (const power of powersOf(image)) {
      const orbits = cyclesOf(power);
      if (!isDrawableRotation(n, orbits)) continue;
      const moves = orbits.map(([first, second]) => distances[first][second]);
      const key = `${orbits[0].length}: ${moves.toSorted().join()}`;
      if (!found.has(key)) found.set(key, { orbits, travel: moves.reduce((sum, move) => sum + move) });
    }
  }
  const ranked = [...found.values()].sort((first, second) => first.travel - second.travel).slice(0, MOST_ROTATIONS);
  return ranked.filter(({ travel }) => travel <= 1.8 * ranked[0].travel).map(({ orbits }) => orbits);
}

/**
 * Of the ways to name the same picture, one with the first vertices outside, the first of all on top, and the second to
 * its right.
 */
function inReadingOrder(positions: Positions, order: number, automorphisms: readonly Int32Array[]): Positions {
  const n = positions.length / 2;
  const outwardness = (image: Int32Array): number =>
    image.reduce(
      (sum, place, vertex) => sum + (n - vertex) * Math.round(norm(positions[2 * place], positions[2 * place + 1])),
      0,
    );
  const naming = automorphisms.reduce((best, image) => (outwardness(image) > outwardness(best) ? image : best));
  const named = positions.map((_, at) => positions[2 * naming[at >> 1] + (at & 1)]);
  turnUpright(named);
  const step = (2 * Math.PI) / order;
  rotate(named, -step * Math.round(Math.atan2(named[0], 1e-6 - named[1]) / step + 1e-4));
  if (named[2] < named[0] - 1e-3) {
    for (let at = 0; at < named.length; at += 2) named[at] = -named[at];
  }
  return named;
}

/** For a connected graph. Undefined if no automorphism of order 3 or more can be drawn as a rotation. */
export function symmetricLayout(graph: EdgeList): Positions | undefined {
  if (graph.n > MOST_SYMMETRIC_VERTICES) return undefined;
  const random = new Random(1);
  const adjacency = adjacencyOf(graph);
  const automorphisms = randomAutomorphisms(adjacency, AUTOMORPHISMS_DRAWN, random);
  let best: { positions: Positions; order: number; cost: number } | undefined;
  for (const orbits of rotationsOf(adjacency, automorphisms)) {
    const { positions, cost } = arrangeOrbits(graph, orbits, random);
    // A higher order of symmetry is worth some clutter.
    const weighed = cost * Math.sqrt(orbits.length);
    if (!best || weighed < best.cost * (1 - 1e-9)) best = { positions, order: orbits[0].length, cost: weighed };
  }
  return best && inReadingOrder(best.positions, best.order, automorphisms);
}

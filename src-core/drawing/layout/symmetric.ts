// Draws a graph so that one of its automorphisms is a rotation of the picture.
import type { EdgeList } from '../../graph/graph';
import { Random } from '../../graph/random';
import { upTo } from '../scene';
import { type Adjacency, adjacencyOf, distancesFrom } from './adjacency';
import { randomAutomorphisms } from './automorphisms';
import type { Positions } from './layout';
import { turnUpright } from './orientation';
import { arrangeOrbits, type Orbits } from './rings';

export const MOST_SYMMETRIC_VERTICES = 130;
const MOST_ORBITS = 12;
const MOST_ROTATIONS = 6;

function cyclesOf(image: Int32Array): number[][] {
  const seen = new Uint8Array(image.length);
  return upTo(image.length).flatMap((start) => {
    const cycle: number[] = [];
    for (let vertex = start; !seen[vertex]; vertex = image[vertex]) seen[cycle[cycle.push(vertex) - 1]] = 1;
    return cycle.length > 1 ? [cycle] : [];
  });
}

/** Rotations that differ in kind, those first that have few orbits and move the vertices least. */
function rotationsOf(adjacency: Adjacency, random: Random): Orbits[] {
  const n = adjacency.length;
  const distances = adjacency.map((_, vertex) => distancesFrom(adjacency, vertex));
  const found = new Map<string, { orbits: Orbits; travel: number }>();
  for (const image of randomAutomorphisms(adjacency, 150, random)) {
    for (let power = image, exponent = 1; exponent <= 4; exponent++, power = power.map((vertex) => image[vertex])) {
      const orbits = cyclesOf(power);
      const order = orbits.at(0)?.length ?? 0;
      if (order < 3 || orbits.length > MOST_ORBITS || orbits.length * order < n - 1 || orbits.some(({ length }) => length !== order)) continue;
      const moves = orbits.map(([first, second]) => distances[first][second]);
      const key = `${order}: ${moves.toSorted().join()}`;
      if (!found.has(key)) found.set(key, { orbits, travel: moves.reduce((sum, move) => sum + move) });
    }
  }
  return [...found.values()].sort((first, second) => first.travel - second.travel).slice(0, MOST_ROTATIONS).map(({ orbits }) => orbits);
}

/** For a connected graph. Undefined if no automorphism of order 3 or more can be drawn as a rotation. */
export function symmetricLayout(graph: EdgeList): Positions | undefined {
  if (graph.n > MOST_SYMMETRIC_VERTICES) return undefined;
  const random = new Random(1);
  let best: { positions: Positions; cost: number } | undefined;
  for (const orbits of rotationsOf(adjacencyOf(graph), random)) {
    const { positions, cost } = arrangeOrbits(graph, orbits, random);
    // A higher order of symmetry is worth some clutter.
    const weighed = cost * Math.sqrt(orbits.length);
    if (!best || weighed < best.cost * (1 - 1e-9)) best = { positions, cost: weighed };
  }
  if (best) turnUpright(best.positions);
  return best?.positions;
}

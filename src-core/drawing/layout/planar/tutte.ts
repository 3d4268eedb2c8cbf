import { distance, placeOnCircle, turn } from '../geometry';
import type { Positions } from '../layout';
import { Equilibrium } from './equilibrium';
import type { Mesh } from './mesh';

const MOST_ROUNDS = 40;
/** By this round the pile in the centre is gone from most graphs. */
const DRAFT_ROUND = 2;
/** In multiplications, for all rounds together. */
const BUDGET = 3e8;
/** The weight of an edge of the mesh that is not in the graph. */
const FILLER_WEIGHT = 0.3;
/** A mean logarithm of the triangles' shares at which they are as good as equal. */
const EVEN_ENOUGH = -0.1;
const TINY = 1e-30;

/**
 * Each triangle's area as a share of the mean, and whether every triangle is the right way round beyond rounding
 * errors.
 */
function measure(
  { corners }: Mesh,
  positions: Positions,
  radius: number,
): { shares: Float64Array; meanArea: number; sound: boolean } {
  const areas = new Float64Array(corners.length / 3);
  let total = 0;
  let sound = true;
  for (let triangle = 0; triangle < areas.length; triangle++) {
    const [first, second, third] = [corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2]];
    areas[triangle] = -turn(positions, first, second, third) / 2;
    total += areas[triangle];
    sound &&=
      areas[triangle] > 1e-12 * radius * (distance(positions, first, second) + distance(positions, first, third));
  }
  const meanArea = total / areas.length;
  return { shares: areas.map((area) => Math.max(area / meanArea, TINY)), meanArea, sound };
}

/** Springs beside cramped triangles slacken, and so do those that are long for their triangles. */
function reweigh(
  { ends, sides }: Mesh,
  positions: Positions,
  shares: Float64Array,
  meanArea: number,
  weights: Float64Array,
): void {
  const room = new Float64Array(weights.length);
  for (let corner = 0; corner < sides.length; corner++) room[sides[corner]] += shares[Math.floor(corner / 3)] / 2;
  for (let edge = 0; edge < weights.length; edge++) {
    const length = distance(positions, ends[2 * edge], ends[2 * edge + 1]);
    const slenderness = Math.max(0.01, Math.min(100, (length * length) / (room[edge] * meanArea)));
    // room^(3/4) / slenderness^(1/8)
    weights[edge] *= Math.sqrt(room[edge] * Math.sqrt(room[edge] / Math.sqrt(slenderness)));
  }
}

/**
 * Tutte's embedding ("How to draw a graph", 1963) pins the rim to a convex polygon, and puts every other vertex at the
 * weighted mean of its neighbours. It has no crossings whatever the weights of its springs, and with equal weights it
 * piles the vertices in the centre. This changes the weights, round by round, towards triangles of equal area. It
 * returns the positions of the graph's `n` vertices, inside a circle of radius √n, or undefined if the graph is nested
 * so deeply that floating point cannot part them.
 */
export function evenTutteLayout(
  n: number,
  mesh: Mesh,
  onDraft?: (positions: Positions) => void,
): Positions | undefined {
  const { ends, rim } = mesh;
  const pinned = new Uint8Array(mesh.n);
  for (const vertex of rim) pinned[vertex] = 1;
  const positions = new Float64Array(2 * mesh.n);
  placeOnCircle(positions, rim, Math.sqrt(n));
  const equilibrium = new Equilibrium(mesh, pinned);
  const weights = new Float64Array(ends.length / 2).map((_, edge) =>
    Math.max(ends[2 * edge], ends[2 * edge + 1]) < n ? 1 : FILLER_WEIGHT,
  );
  const rounds = Math.max(6, Math.min(MOST_ROUNDS, BUDGET / equilibrium.cost));
  let best: { positions: Positions; evenness: number } | undefined;
  for (let round = 0; round < rounds; round++) {
    equilibrium.solve(weights, positions);
    const { shares, meanArea, sound } = measure(mesh, positions, Math.sqrt(n));
    const evenness = shares.reduce((sum, share) => sum + Math.log(share), 0) / shares.length;
    if (best && !(sound && evenness > best.evenness + 0.02)) break;
    if (sound) best = { positions: positions.slice(0, 2 * n), evenness };
    if (best && round === DRAFT_ROUND) onDraft?.(best.positions);
    if (sound && evenness > EVEN_ENOUGH) break;
    reweigh(mesh, positions, shares, meanArea, weights);
  }
  return best?.positions;
}

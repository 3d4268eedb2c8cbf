import type { EdgeList } from '../../../graph';
import { nearestAlong, norm } from '../geometry';
import type { Positions } from '../layout';
import { type Force, Load } from './forces';
import { nearPairs } from './near-pairs';

const ROUNDS_A_SEARCH = 4;
const MOMENTUM = 0.85;
const STEP = 0.7;
/** Less than half, since a vertex and an edge may move towards each other. */
const SHARE_OF_GAP = 0.4;

interface Relaxation {
  readonly forces: readonly Force[];
  /** A vertex and an edge repel each other within this distance, and this strongly. */
  readonly reach: number;
  readonly repulsion: number;
  readonly rounds: number;
  readonly pinned?: readonly number[];
}

/** Also lowers `clearance`, for each vertex, to the least gap that it has a part in. */
function repel(
  ends: Int32Array,
  positions: Positions,
  pairs: readonly number[],
  { reach, repulsion }: Relaxation,
  load: Load,
  clearance: Float64Array,
): void {
  for (let at = 0; at < pairs.length; at += 2) {
    const vertex = pairs[at];
    const from = ends[2 * pairs[at + 1]];
    const to = ends[2 * pairs[at + 1] + 1];
    const along = nearestAlong(positions, vertex, from, to);
    const x = positions[2 * vertex] - positions[2 * from] - along * (positions[2 * to] - positions[2 * from]);
    const y =
      positions[2 * vertex + 1] - positions[2 * from + 1] - along * (positions[2 * to + 1] - positions[2 * from + 1]);
    const gap = norm(x, y) + 1e-30;
    if (gap >= reach) continue;
    const closeness = reach / gap;
    const strength = repulsion * closeness * (closeness * closeness - 1);
    const stiffness = (2 * repulsion * closeness * closeness * closeness) / (gap * gap);
    load.push(vertex, x, y, strength, stiffness);
    if (along < 1) load.push(from, x, y, (along - 1) * strength, (1 - along) * stiffness);
    if (along > 0) load.push(to, x, y, -along * strength, along * stiffness);
    if (gap < clearance[vertex]) clearance[vertex] = gap;
    if (gap < clearance[from]) clearance[from] = gap;
    if (gap < clearance[to]) clearance[to] = gap;
  }
}

/**
 * Lets the vertices follow the forces, but never lets one pass through an edge, so that no crossing comes or goes
 * (Bertault's PrEd). All move at once, which keeps a symmetric drawing symmetric.
 */
export function relax(graph: EdgeList, positions: Positions, relaxation: Relaxation): void {
  const { forces, reach, rounds, pinned = [] } = relaxation;
  const load = new Load(graph.n);
  const { sums } = load;
  const clearance = new Float64Array(graph.n);
  const velocity = new Float64Array(2 * graph.n);
  let pairs: number[] = [];
  for (let round = 0; round < rounds; round++) {
    if (round % ROUNDS_A_SEARCH === 0) pairs = nearPairs(graph, positions, reach);
    sums.fill(0);
    // A pair that the search left out cannot close its gap before the next search.
    clearance.fill(reach / ROUNDS_A_SEARCH);
    for (const vertex of pinned) clearance[vertex] = 0;
    for (const force of forces) force(positions, load);
    repel(graph.ends, positions, pairs, relaxation, load, clearance);
    for (let vertex = 0; vertex < graph.n; vertex++) {
      // A damped Newton step: the force, times the inverse of the vertex's 2 × 2 stiffness matrix.
      const at = 5 * vertex;
      const step = STEP / (sums[at + 2] * sums[at + 4] - sums[at + 3] * sums[at + 3]);
      const x = MOMENTUM * velocity[2 * vertex] + step * (sums[at + 4] * sums[at] - sums[at + 3] * sums[at + 1]);
      const y = MOMENTUM * velocity[2 * vertex + 1] + step * (sums[at + 2] * sums[at + 1] - sums[at + 3] * sums[at]);
      const allowed = Math.min(1, (SHARE_OF_GAP * clearance[vertex]) / (norm(x, y) + 1e-30));
      velocity[2 * vertex] = allowed * x;
      velocity[2 * vertex + 1] = allowed * y;
      positions[2 * vertex] += velocity[2 * vertex];
      positions[2 * vertex + 1] += velocity[2 * vertex + 1];
    }
  }
}

import { Random } from '../../../base';
import type { EdgeList } from '../../../graph';
import { type Adjacency, adjacencyOf, explore, UNREACHED } from '../adjacency';
import { meanEdgeLength, norm, scale } from '../geometry';
import type { Positions } from '../layout';
import { choosePivots, type Pivot, pivotScaling } from './pivots';

/** Up to this size every pair of vertices has a spring. */
const ALL_PAIRS_LIMIT = 300;
const PIVOTS = 40;
const NEAR_VERTICES = 24;

/**
 * The springs of vertex v are those from `first[v]` up to `first[v + 1]`. Each wants its length to be the distance in
 * the graph.
 */
export interface Springs {
  readonly first: Int32Array;
  readonly other: Int32Array;
  readonly length: Float32Array;
  readonly weight: Float32Array;
}

/**
 * Springs to the nearest vertices, and to pivots that stand in for all the others (the sparse model of Ortmann,
 * Klimenta and Brandes).
 */
export function springsOf(adjacency: Adjacency, near = adjacency.length, pivots: readonly Pivot[] = []): Springs {
  const n = adjacency.length;
  const capacity = n * (near + pivots.length);
  const springs = {
    first: new Int32Array(n + 1),
    other: new Int32Array(capacity),
    length: new Float32Array(capacity),
    weight: new Float32Array(capacity),
  };
  const distances = new Int32Array(n).fill(UNREACHED);
  let count = 0;
  const add = (other: number, length: number, standsFor: number): void => {
    springs.other[count] = other;
    springs.length[count] = length;
    springs.weight[count] = standsFor / (length * length);
    count++;
  };
  for (let vertex = 0; vertex < n; vertex++) {
    const reached = explore(adjacency, [vertex], distances, near);
    for (let place = 1; place < Math.min(near, reached.length); place++) {
      add(reached[place], distances[reached[place]], 1);
    }
    for (const pivot of pivots) {
      const length = pivot.distances[vertex];
      if (distances[pivot.vertex] === UNREACHED) add(pivot.vertex, length, Math.min(n / pivots.length, length));
    }
    for (const other of reached) distances[other] = UNREACHED;
    springs.first[vertex + 1] = count;
  }
  return springs;
}

/**
 * One step of stress majorisation (Gansner, Koren and North). Each spring names the point at its own length from its
 * other end, and the vertex moves to the weighted mean of those.
 */
export function settle({ first, other, length, weight }: Springs, positions: Positions, vertex: number): void {
  const x = positions[2 * vertex];
  const y = positions[2 * vertex + 1];
  let sumX = 0;
  let sumY = 0;
  let total = 0;
  for (let spring = first[vertex]; spring < first[vertex + 1]; spring++) {
    const otherX = positions[2 * other[spring]];
    const otherY = positions[2 * other[spring] + 1];
    const stretch = length[spring] / (norm(x - otherX, y - otherY) + 1e-12);
    sumX += weight[spring] * (otherX + stretch * (x - otherX));
    sumY += weight[spring] * (otherY + stretch * (y - otherY));
    total += weight[spring];
  }
  if (total === 0) return;
  positions[2 * vertex] = sumX / total;
  positions[2 * vertex + 1] = sumY / total;
}

/** For a connected graph. Edges come out about one unit long. */
export function stressLayout(graph: EdgeList, seed = 1): Positions {
  const adjacency = adjacencyOf(graph);
  const pivots = choosePivots(adjacency, PIVOTS);
  const springs = graph.n <= ALL_PAIRS_LIMIT ? springsOf(adjacency) : springsOf(adjacency, NEAR_VERTICES, pivots);
  const positions = pivotScaling(pivots);
  scale(positions, 1 / meanEdgeLength(graph, positions));
  // Twins start at one point, which only noise can part. Other seeds shake harder, to reach other minima.
  const random = new Random(seed);
  for (let at = 0; at < positions.length; at++) positions[at] += (random.fraction() - 0.5) * (seed === 1 ? 0.2 : 4);
  const rounds = Math.max(20, Math.min(150, 6e6 / springs.first[graph.n]));
  for (let round = 0; round < rounds; round++) {
    for (let vertex = 0; vertex < graph.n; vertex++) settle(springs, positions, vertex);
  }
  return positions;
}

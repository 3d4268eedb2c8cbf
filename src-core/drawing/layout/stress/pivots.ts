import { Random } from '../../../base';
import { type Adjacency, distancesFrom } from '../adjacency';
import type { Positions } from '../layout';

export interface Pivot {
  readonly vertex: number;
  readonly distances: Int32Array;
}

/** Each pivot is the vertex farthest from those before it. */
export function choosePivots(adjacency: Adjacency, count: number): Pivot[] {
  const nearest = new Int32Array(adjacency.length).fill(adjacency.length);
  const pivots: Pivot[] = [];
  let vertex = 0;
  while (pivots.length < Math.min(count, adjacency.length)) {
    const distances = distancesFrom(adjacency, vertex);
    pivots.push({ vertex, distances });
    for (let other = 0; other < nearest.length; other++) nearest[other] = Math.min(nearest[other], distances[other]);
    for (let other = 0; other < nearest.length; other++) {
      if (nearest[other] > nearest[vertex]) vertex = other;
    }
  }
  return pivots;
}

function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}

/** The squared distances, with the mean of each row and column taken away. */
function centredColumns(pivots: readonly Pivot[]): Float64Array[] {
  const n = pivots[0].distances.length;
  const rowMeans = new Float64Array(n);
  const columns = pivots.map(({ distances }) => {
    const column = new Float64Array(n);
    let mean = 0;
    for (let vertex = 0; vertex < n; vertex++) {
      column[vertex] = distances[vertex] ** 2;
      mean += column[vertex] / n;
    }
    for (let vertex = 0; vertex < n; vertex++) {
      column[vertex] -= mean;
      rowMeans[vertex] += column[vertex] / pivots.length;
    }
    return column;
  });
  for (const column of columns) {
    for (let vertex = 0; vertex < n; vertex++) column[vertex] -= rowMeans[vertex];
  }
  return columns;
}

/**
 * Brandes and Pich's pivot MDS: the overall shape of a connected graph, at no particular scale. With C the centred
 * squared distances to the pivots, the axes are C times the two leading eigenvectors of CᵀC, found by power iteration.
 */
export function pivotScaling(pivots: readonly Pivot[]): Positions {
  const columns = centredColumns(pivots);
  const products = columns.map((first) => Float64Array.from(columns, (second) => dot(first, second)));
  const positions = new Float64Array(2 * columns[0].length);
  const random = new Random(1);
  let previous = new Float64Array(columns.length);
  for (let axis = 0; axis < 2; axis++) {
    let vector = Float64Array.from(columns, () => random.fraction() - 0.5);
    let eigenvalue = 1;
    for (let round = 0; round < 60; round++) {
      const image = Float64Array.from(products, (row) => dot(row, vector));
      const overlap = dot(image, previous);
      const rest = image.map((value, at) => value - overlap * previous[at]);
      eigenvalue = Math.sqrt(dot(rest, rest)) + 1e-9;
      vector = rest.map((value) => value / eigenvalue);
    }
    columns.forEach((column, pivot) => {
      const share = vector[pivot] / Math.sqrt(Math.sqrt(eigenvalue));
      for (let vertex = 0; vertex < column.length; vertex++) positions[2 * vertex + axis] += share * column[vertex];
    });
    previous = vector;
  }
  return positions;
}

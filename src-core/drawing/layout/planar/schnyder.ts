import { NONE } from '../../../graph';
import type { Positions } from '../layout';
import type { Mesh } from './mesh';

/** Three trees on the inner vertices, rooted at the left, right and top corners. */
interface Wood {
  /** From the top down: after its parent in the top tree, and before its parents in the other two. */
  readonly inner: readonly number[];
  readonly roots: readonly number[];
  readonly parents: readonly Int32Array[];
}

/**
 * Puts one more vertex over the rim, and peels the triangulation from there down to the edge between the first two of
 * the rim. This is a canonical order (de Fraysseix, Pach and Pollack) backwards: a vertex of the contour can go once no
 * chord ends at it. Its parents are its two neighbours on the contour, and the vertex whose going exposed it.
 */
function schnyderWood({ n: top, corners, rim }: Mesh): Wood {
  const size = top + 1;
  const opposite = new Map<number, number>();
  corners.forEach((from, corner) => {
    const [to, third] = [1, 2].map((step) => corners[corner - (corner % 3) + ((corner + step) % 3)]);
    opposite.set(from * size + to, third);
  });
  const parents = [0, 1, 2].map(() => new Int32Array(size).fill(NONE));
  const [left, right, above] = parents;
  const roots = [rim[1], rim[0], top];
  const neighbours = Array.from({ length: size }, (): number[] => []);
  for (const key of opposite.keys()) neighbours[Math.floor(key / size)].push(key % size);
  const onContour = new Uint8Array(size);
  const chords = new Int32Array(size);
  const candidates: number[] = [];
  const expose = (path: readonly number[], cover: number): void => {
    for (let place = 1; place < path.length; place++) {
      left[path[place]] = path[place - 1];
      right[path[place - 1]] = path[place];
    }
    for (const vertex of path.slice(1, -1)) {
      above[vertex] = cover;
      onContour[vertex] = 1;
      for (const next of neighbours[vertex]) {
        if (!onContour[next] || next === left[vertex] || next === right[vertex]) continue;
        chords[vertex]++;
        chords[next]++;
      }
    }
    // With nothing between them, the two ends' chord has become an edge of the contour.
    if (path.length === 2) {
      chords[path[0]]--;
      chords[path[1]]--;
    }
    for (const vertex of path) {
      if (!roots.includes(vertex)) candidates.push(vertex);
    }
  };
  onContour[rim[0]] = 1;
  onContour[rim[1]] = 1;
  expose([...rim.slice(1), rim[0]], top);
  const inner: number[] = [];
  // Taking the oldest candidate peels layer by layer, which spreads the vertices better than digging a shaft.
  for (const vertex of candidates) {
    if (!onContour[vertex] || chords[vertex] > 0) continue;
    onContour[vertex] = 0;
    inner.push(vertex);
    const below = [left[vertex]];
    while (below[below.length - 1] !== right[vertex]) {
      below.push(opposite.get(vertex * size + below[below.length - 1]) ?? right[vertex]);
    }
    expose(below, vertex);
  }
  return { inner, roots, parents };
}

/**
 * Schnyder's drawing ("Embedding planar graphs on the grid", 1990). A vertex's paths to the three roots cut the
 * triangle into three regions, whose sizes are its barycentric coordinates. It is less handsome than Tutte's, but its
 * vertices stay apart however deeply the graph is nested.
 */
export function schnyderLayout(n: number, mesh: Mesh): Positions {
  const { inner, roots, parents } = schnyderWood(mesh);
  const size = mesh.n + 1;
  const downwards = [inner.toReversed(), inner.toReversed(), inner];
  const sumsToRoot = (tree: number, values: Float64Array): Float64Array => {
    const sums = values.slice();
    for (const vertex of downwards[tree]) sums[vertex] += sums[parents[tree][vertex]];
    return sums;
  };
  // A coordinate counts the vertices in the region between the paths to the two other roots, less one of those paths.
  const [towardsRight, towardsTop] = [1, 2].map((tree) => {
    const [next, previous] = [(tree + 1) % 3, (tree + 2) % 3];
    const descendants = new Float64Array(size).fill(1);
    for (const vertex of downwards[tree].toReversed()) descendants[parents[tree][vertex]] += descendants[vertex];
    const [one, other] = [sumsToRoot(next, descendants), sumsToRoot(previous, descendants)];
    const depth = sumsToRoot(previous, new Float64Array(size).fill(1));
    const counts = one.map((sum, vertex) => sum + other[vertex] - descendants[vertex] - depth[vertex]);
    counts[roots[tree]] = size - 2;
    counts[roots[next]] = 0;
    counts[roots[previous]] = 1;
    return counts;
  });
  // An equilateral triangle with the area of a circle of radius √n.
  const unit = (2.7 * Math.sqrt(n)) / size;
  const positions = new Float64Array(2 * n);
  for (let vertex = 0; vertex < n; vertex++) {
    positions[2 * vertex] = unit * (towardsRight[vertex] + towardsTop[vertex] / 2);
    positions[2 * vertex + 1] = unit * 0.866 * towardsTop[vertex];
  }
  return positions;
}

import { withCommas } from '../../src-core/base';
import type { Solution } from '../../src-core/graph';

/** A vertex's part of the tour's cover: a cycle, or the vertex alone. */
interface Share {
  readonly edges: number;
  readonly vertices: number;
  /** (ℓ + 2)/h in lowest terms. */
  readonly fraction: string;
}

/**
 * For each vertex, the size of its cycle, or 0. A tour is made of disjoint cycles and doubled edges that form a tree,
 * so whenever the walk comes back to a vertex it has just gone round one cycle, or along one edge and back.
 */
function cycleSizes(n: number, walk: Int32Array): Int32Array {
  const sizes = new Int32Array(n);
  const path = new Int32Array(n + 1);
  const depthOf = new Int32Array(n);
  for (let step = 0, depth = 0; step < walk.length; step++) {
    const earlier = depthOf[walk[step]];
    if (earlier === 0) {
      path[++depth] = walk[step];
      depthOf[walk[step]] = depth;
      continue;
    }
    const size = depth - earlier + 1;
    for (let place = earlier; size > 2 && place <= depth; place++) sizes[path[place]] = size;
    depth = earlier;
  }
  return sizes;
}

/** A tour, with what hovers ask of it. */
export class ShownTour {
  private sizes?: Int32Array;

  constructor(
    private readonly n: number,
    readonly solution: Solution,
  ) {}

  /** Such as "tour 47, optimal". */
  get summary(): string {
    const { length, optimal, lowerBound } = this.solution;
    return `tour ${withCommas(length)}, ${optimal ? 'optimal' : `lower bound ${withCommas(lowerBound)}`}`;
  }

  /** How often it uses the edge between the two vertices. */
  uses(from: number, to: number): number {
    const { walk } = this.solution;
    let count = 0;
    for (let step = walk.indexOf(from); step >= 0; step = walk.indexOf(from, step + 1)) {
      count += Number(walk[step - 1] === to) + Number(walk[step + 1] === to);
    }
    return count;
  }

  shareOf(vertex: number): Share {
    const size = (this.sizes ??= cycleSizes(this.n, this.solution.walk))[vertex];
    if (size === 0) return { edges: 0, vertices: 1, fraction: '2' };
    return {
      edges: size,
      vertices: size,
      fraction: size % 2 === 0 ? `${size / 2 + 1}/${size / 2}` : `${size + 2}/${size}`,
    };
  }
}

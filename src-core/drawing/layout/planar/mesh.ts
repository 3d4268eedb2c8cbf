import type { EdgeList } from '../../../graph';
import type { PlaneMap } from './plane-map';

/** A plane graph with every face cut into triangles. The graph's own vertices keep their numbers. */
export interface Mesh extends EdgeList {
  /** Three corners each, all in one sense. */
  readonly corners: Int32Array;
  /** The edge that follows each corner. */
  readonly sides: Int32Array;
  /** The cycle around it all. */
  readonly rim: readonly number[];
}

export const isSimple = (walk: readonly number[]): boolean => new Set(walk).size === walk.length;

/**
 * Each face gets a vertex in its middle. A face that meets a vertex twice, as at a bridge, is first lined with a ring
 * of new vertices:
 *
 *     walk   a ─── b ─── c
 *             ╲   ╱ ╲   ╱
 *     ring      r ─── s
 */
export function meshOf(n: number, { outer, inner }: PlaneMap): Mesh {
  const corners: number[] = [];
  let size = n;
  const lined = (walk: readonly number[]): readonly number[] => {
    if (isSimple(walk)) return walk;
    const ring = walk.map((_, place) => size + place);
    size += ring.length;
    walk.forEach((vertex, place) => {
      const next = (place + 1) % walk.length;
      corners.push(vertex, walk[next], ring[place], ring[place], walk[next], ring[next]);
    });
    return ring;
  };
  const rim = lined(outer);
  for (const face of inner) {
    const ring = lined(face);
    const middle = size;
    size++;
    for (let place = 0; place < ring.length; place++) {
      corners.push(ring[place], ring[(place + 1) % ring.length], middle);
    }
  }
  const ends: number[] = [];
  const edges = new Map<number, number>();
  const sides = new Int32Array(corners.length);
  for (let corner = 0; corner < corners.length; corner++) {
    const from = corners[corner];
    const to = corners[corner % 3 === 2 ? corner - 2 : corner + 1];
    const key = Math.min(from, to) * size + Math.max(from, to);
    let edge = edges.get(key);
    if (edge === undefined) {
      edge = ends.length / 2;
      edges.set(key, edge);
      ends.push(from, to);
    }
    sides[corner] = edge;
  }
  return { n: size, ends: Int32Array.from(ends), corners: Int32Array.from(corners), sides, rim };
}

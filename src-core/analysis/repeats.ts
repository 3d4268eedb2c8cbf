import { type EdgeList, NONE } from '../graph';

/** For each edge, the first edge with the same two ends: itself, unless it is a repeat. Linear at any degree. */
export function firstOfSameEnds({ n, ends }: EdgeList): Int32Array {
  const m = ends.length >> 1;
  // The edges are threaded into one list for each lower end, earliest first.
  const head = new Int32Array(n).fill(NONE);
  const next = new Int32Array(m);
  for (let edge = m - 1; edge >= 0; edge--) {
    const low = Math.min(ends[2 * edge], ends[2 * edge + 1]);
    next[edge] = head[low];
    head[low] = edge;
  }
  const first = new Int32Array(m);
  const seenFrom = new Int32Array(n).fill(NONE);
  const seenAs = new Int32Array(n);
  for (let low = 0; low < n; low++) {
    for (let edge = head[low]; edge !== NONE; edge = next[edge]) {
      const high = Math.max(ends[2 * edge], ends[2 * edge + 1]);
      if (seenFrom[high] !== low) seenAs[high] = edge;
      seenFrom[high] = low;
      first[edge] = seenAs[high];
    }
  }
  return first;
}

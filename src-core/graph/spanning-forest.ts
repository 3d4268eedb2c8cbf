import { type Graph, NONE } from './graph';

/** A breadth-first spanning forest. */
export interface SpanningForest {
  /** Every vertex, each after its parent. */
  readonly order: Int32Array;
  /** The edge to each vertex's parent; NONE at a root. */
  readonly parentEdge: Int32Array;
  readonly trees: number;
}

export function spanningForest({ n, neighbours, edges }: Graph): SpanningForest {
  const order = new Int32Array(n);
  const parentEdge = new Int32Array(n).fill(NONE);
  const seen = new Uint8Array(n);
  let trees = 0;
  for (let root = 0, head = 0, tail = 0; root < n; root++) {
    if (seen[root]) continue;
    trees++;
    seen[root] = 1;
    order[tail] = root;
    tail++;
    for (; head < tail; head++) {
      for (let slot = 3 * order[head]; slot < 3 * order[head] + 3; slot++) {
        const next = neighbours[slot];
        if (next === NONE || seen[next]) continue;
        seen[next] = 1;
        parentEdge[next] = edges[slot];
        order[tail] = next;
        tail++;
      }
    }
  }
  return { order, parentEdge, trees };
}

/** Reused, since a census asks about millions of small graphs. */
const smallScratch = new Int32Array(512);

export function isConnected({ n, neighbours }: Graph): boolean {
  // The queue, and after it a flag for each vertex.
  const scratch = 2 * n <= smallScratch.length ? smallScratch : new Int32Array(2 * n);
  for (let vertex = 0; vertex < n; vertex++) scratch[n + vertex] = 0;
  scratch[0] = 0;
  scratch[n] = 1;
  let reached = 1;
  for (let head = 0; head < reached && reached < n; head++) {
    const first = 3 * scratch[head];
    for (let slot = first; slot < first + 3 && reached < n; slot++) {
      const next = neighbours[slot];
      if (next === NONE) break;
      // Written either way, which spares the processor a branch that it could not predict.
      scratch[reached] = next;
      reached += 1 - scratch[n + next];
      scratch[n + next] = 1;
    }
  }
  return reached === n;
}

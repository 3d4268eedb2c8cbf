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

export function isConnected(graph: Graph): boolean {
  return spanningForest(graph).trees === 1;
}

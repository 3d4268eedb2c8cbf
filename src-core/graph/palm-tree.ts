import { type Graph, NONE } from './graph';

/** A depth-first forest, with each edge directed: tree edges away from the root, back edges towards it. */
export interface PalmTree {
  readonly source: Int32Array;
  readonly target: Int32Array;
  /** Each vertex's distance from its root. */
  readonly height: Int32Array;
  /** The tree edge into each vertex; NONE at a root. */
  readonly parentEdge: Int32Array;
  /** Every vertex, each after its parent. */
  readonly order: Int32Array;
}

export function palmTree({ n, m, neighbours, edges }: Graph): PalmTree {
  const source = new Int32Array(m).fill(NONE);
  const target = new Int32Array(m);
  const height = new Int32Array(n).fill(NONE);
  const parentEdge = new Int32Array(n).fill(NONE);
  const order = new Int32Array(n);
  const nextSlot = new Uint8Array(n);
  for (let root = 0, reached = 0; root < n; root++) {
    if (height[root] !== NONE) continue;
    height[root] = 0;
    order[reached] = root;
    reached++;
    for (let vertex = root; vertex !== root || nextSlot[root] < 3;) {
      if (nextSlot[vertex] === 3) {
        vertex = source[parentEdge[vertex]];
        continue;
      }
      const slot = 3 * vertex + nextSlot[vertex];
      nextSlot[vertex]++;
      const edge = edges[slot];
      if (edge === NONE || source[edge] !== NONE) continue;
      const next = neighbours[slot];
      source[edge] = vertex;
      target[edge] = next;
      if (height[next] !== NONE) continue;
      height[next] = height[vertex] + 1;
      parentEdge[next] = edge;
      order[reached] = next;
      reached++;
      vertex = next;
    }
  }
  return { source, target, height, parentEdge, order };
}

export function isTreeEdge({ parentEdge, target }: PalmTree, edge: number): boolean {
  return parentEdge[target[edge]] === edge;
}

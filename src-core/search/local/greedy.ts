import { DisjointSets } from '../../base';
import { type EvenSubgraph, type Graph, NONE, otherEnd } from '../../graph';

/**
 * Karp–Sipser: matches vertices of degree 3, those with one partner left first. Drops the matched edges, and gives who
 * is left over.
 */
function dropMatching({ n, neighbours, edges }: Graph, kept: Uint8Array): Uint8Array {
  const odd = new Uint8Array(n);
  for (let slot = 0; slot < 3 * n; slot++) if (neighbours[slot] !== NONE) odd[(slot / 3) | 0] ^= 1;
  const partners = new Uint8Array(n);
  for (let slot = 0; slot < 3 * n; slot++) {
    if (neighbours[slot] !== NONE) partners[(slot / 3) | 0] += odd[neighbours[slot]];
  }
  const urgent: number[] = [];
  const nearby: number[] = [];
  const settle = (vertex: number): void => {
    odd[vertex] = 0;
    for (let slot = 3 * vertex; slot < 3 * vertex + 3 && neighbours[slot] !== NONE; slot++) {
      const next = neighbours[slot];
      if (!odd[next]) continue;
      partners[next]--;
      if (partners[next] === 1) urgent.push(next);
      else nearby.push(next);
    }
  };
  for (let vertex = 0; vertex < n; vertex++) if (partners[vertex] === 1) urgent.push(vertex);
  let fresh = 0;
  let near = 0;
  const takeNext = (): number => {
    if (near < nearby.length) {
      near++;
      return nearby[near - 1];
    }
    fresh++;
    return fresh - 1;
  };
  while (fresh < n) {
    const vertex = urgent.pop() ?? takeNext();
    if (!odd[vertex]) continue;
    let best = NONE;
    for (let slot = 3 * vertex; slot < 3 * vertex + 3 && neighbours[slot] !== NONE; slot++) {
      if (odd[neighbours[slot]] && (best === NONE || partners[neighbours[slot]] < partners[neighbours[best]])) {
        best = slot;
      }
    }
    if (best === NONE) continue;
    kept[edges[best]] = 0;
    settle(vertex);
    settle(neighbours[best]);
  }
  return odd;
}

/** Pairs up the odd vertices along a spanning tree that grows from all of them at once, so that the paths are short. */
function toggleJoin(graph: Graph, odd: Uint8Array, kept: Uint8Array): void {
  const { n, neighbours, edges } = graph;
  const sets = new DisjointSets(n);
  const treeDegree = new Uint8Array(n);
  /** The XOR of a vertex's tree edges: at a leaf, its one edge. */
  const treeEdges = new Int32Array(n);
  const queue: number[] = [];
  for (let vertex = 0; vertex < n; vertex++) if (odd[vertex]) queue.push(vertex);
  /** At a tree's root. Once no tree is odd, no path needs a further edge. */
  const isOddTree = odd.slice();
  let oddTrees = queue.length;
  for (const vertex of queue) {
    if (oddTrees === 0) break;
    for (let slot = 3 * vertex; slot < 3 * vertex + 3 && neighbours[slot] !== NONE; slot++) {
      const next = neighbours[slot];
      const root = sets.find(vertex);
      const otherRoot = sets.find(next);
      if (!sets.union(root, otherRoot)) continue;
      if (isOddTree[root] && isOddTree[otherRoot]) oddTrees -= 2;
      isOddTree[sets.find(root)] = isOddTree[root] ^ isOddTree[otherRoot];
      if (!odd[next] && treeDegree[next] === 0) queue.push(next);
      treeDegree[vertex]++;
      treeDegree[next]++;
      treeEdges[vertex] ^= edges[slot];
      treeEdges[next] ^= edges[slot];
    }
  }
  for (let start = 0; start < n; start++) {
    for (let leaf = start; treeDegree[leaf] === 1;) {
      const edge = treeEdges[leaf];
      const parent = otherEnd(graph, edge, leaf);
      kept[edge] ^= odd[leaf];
      odd[parent] ^= odd[leaf];
      treeEdges[parent] ^= edge;
      treeDegree[leaf]--;
      treeDegree[parent]--;
      leaf = parent;
    }
  }
}

/** A first tour of any connected graph or multigraph, in linear time: the complement of a greedy matching, mended. */
export function greedyEvenSubgraph(graph: Graph): EvenSubgraph {
  const kept = new Uint8Array(graph.m).fill(1);
  toggleJoin(graph, dropMatching(graph, kept), kept);
  return kept;
}

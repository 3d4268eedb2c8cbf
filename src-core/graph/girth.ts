import { degree, type Graph, NONE } from './graph';

/**
 * The length of a shortest cycle; Infinity for a forest. Searches breadth-first from each vertex, only as deep as a
 * shorter cycle could lie, and then deletes the vertex and every path that this leaves dangling.
 */
export function girth(graph: Graph): number {
  const { n, neighbours } = graph;
  const deleted = new Uint8Array(n);
  const remainingDegree = new Uint8Array(n).map((_, vertex) => degree(graph, vertex));
  const queue = new Int32Array(n);
  const depth = new Int32Array(n);
  const reachedFrom = new Int32Array(n).fill(NONE);

  const deleteWithDanglingPaths = (first: number): void => {
    deleted[first] = 1;
    queue[0] = first;
    for (let head = 0, tail = 1; head < tail; head++) {
      for (let slot = 3 * queue[head]; slot < 3 * queue[head] + 3; slot++) {
        const next = neighbours[slot];
        if (next === NONE || deleted[next]) continue;
        remainingDegree[next]--;
        if (remainingDegree[next] > 1) continue;
        deleted[next] = 1;
        queue[tail] = next;
        tail++;
      }
    }
  };

  let shortest = Infinity;
  const searchFrom = (root: number): void => {
    reachedFrom[root] = root;
    queue[0] = root;
    depth[root] = 0;
    for (let head = 0, tail = 1; head < tail && 2 * depth[queue[head]] + 1 < shortest; head++) {
      const vertex = queue[head];
      for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
        const next = neighbours[slot];
        if (next === NONE || deleted[next]) continue;
        if (reachedFrom[next] !== root) {
          reachedFrom[next] = root;
          depth[next] = depth[vertex] + 1;
          queue[tail] = next;
          tail++;
        } else if (depth[next] >= depth[vertex]) {
          shortest = Math.min(shortest, depth[vertex] + depth[next] + 1);
        }
      }
    }
  };

  for (let vertex = 0; vertex < n; vertex++) {
    if (!deleted[vertex] && remainingDegree[vertex] < 2) deleteWithDanglingPaths(vertex);
  }
  for (let root = 0; root < n && shortest > 3; root++) {
    if (deleted[root]) continue;
    searchFrom(root);
    deleteWithDanglingPaths(root);
  }
  return shortest;
}

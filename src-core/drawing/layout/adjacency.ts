import type { EdgeList } from '../../graph';

/** Each vertex's neighbours. Unlike `Graph` it allows any degree, because graphs with errors are drawn too. */
export type Adjacency = readonly (readonly number[])[];

export interface Component {
  readonly graph: EdgeList;
  /** The whole graph's number for each of the component's vertices. */
  readonly vertices: readonly number[];
}

export const UNREACHED = -1;

/** Leaves out loops and repeated edges. */
export function adjacencyOf({ n, ends }: EdgeList): Adjacency {
  const rows = Array.from({ length: n }, (): number[] => []);
  for (let end = 0; end < ends.length; end++) {
    if (ends[end] !== ends[end ^ 1]) rows[ends[end]].push(ends[end ^ 1]);
  }
  return rows.map((row) => [...new Set(row)]);
}

/** Breadth-first search. Fills in `distances` where it holds UNREACHED, and returns those vertices, nearest first. */
export function explore(
  adjacency: Adjacency,
  sources: readonly number[],
  distances: Int32Array,
  limit = Infinity,
): number[] {
  const reached = [...sources];
  for (const source of sources) distances[source] = 0;
  for (const vertex of reached) {
    if (reached.length >= limit) break;
    for (const next of adjacency[vertex]) {
      if (distances[next] !== UNREACHED) continue;
      distances[next] = distances[vertex] + 1;
      reached.push(next);
    }
  }
  return reached;
}

export function distancesFrom(adjacency: Adjacency, source: number): Int32Array {
  const distances = new Int32Array(adjacency.length).fill(UNREACHED);
  explore(adjacency, [source], distances);
  return distances;
}

/** Simple and connected, and with their edges in an order that depends only on the vertex numbers. */
export function componentsOf(graph: EdgeList): Component[] {
  const adjacency = adjacencyOf(graph);
  const distances = new Int32Array(graph.n).fill(UNREACHED);
  const local = new Int32Array(graph.n);
  const components: Component[] = [];
  const ascending = (first: number, second: number): number => first - second;
  for (let root = 0; root < graph.n; root++) {
    if (distances[root] !== UNREACHED) continue;
    const vertices = explore(adjacency, [root], distances).sort(ascending);
    for (let index = 0; index < vertices.length; index++) local[vertices[index]] = index;
    const ends: number[] = [];
    for (const vertex of vertices) {
      for (const next of adjacency[vertex].toSorted(ascending)) {
        if (vertex < next) ends.push(local[vertex], local[next]);
      }
    }
    components.push({ graph: { n: vertices.length, ends: Int32Array.from(ends) }, vertices });
  }
  return components;
}

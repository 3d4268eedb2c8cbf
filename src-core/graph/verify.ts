import type { Graph } from './graph';

/** Why `walk` is no tour of the stated length, or undefined if it is one. Shares no code with the solvers. */
export function tourFault({ n, neighbours }: Graph, walk: ArrayLike<number>, length: number): string | undefined {
  if (walk.length !== length + 1) return `it has ${walk.length - 1} steps, not ${length}`;
  if (walk[0] !== walk[length]) return 'it does not end where it starts';
  const visited = new Uint8Array(n);
  for (let step = 0; step <= length; step++) {
    const vertex = walk[step];
    if (!(vertex >= 0 && vertex < n)) return `step ${step} is not a vertex`;
    visited[vertex] = 1;
    if (step === 0) continue;
    const slot = 3 * walk[step - 1];
    if (neighbours[slot] !== vertex && neighbours[slot + 1] !== vertex && neighbours[slot + 2] !== vertex) {
      return `step ${step} is not an edge`;
    }
  }
  const missed = visited.indexOf(0);
  return missed < 0 ? undefined : `it misses vertex ${missed}`;
}

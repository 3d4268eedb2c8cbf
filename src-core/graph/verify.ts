import type { Graph } from './graph';

/** Reused, since a census has millions of small graphs. */
const smallFlags = new Uint8Array(256);

/** Why `walk` is no tour of the stated length, or undefined if it is one. Shares no code with the solvers. */
export function tourFault({ n, neighbours }: Graph, walk: ArrayLike<number>, length: number): string | undefined {
  if (walk.length !== length + 1) return `it has ${walk.length - 1} steps, not ${length}`;
  if (walk[0] !== walk[length]) return 'it does not end where it starts';
  const visited = n <= smallFlags.length ? smallFlags : new Uint8Array(n);
  for (let vertex = 0; vertex < n; vertex++) visited[vertex] = 0;
  for (let step = 0; step <= length; step++) {
    const vertex = walk[step];
    if (!(vertex >= 0 && vertex < n)) return `step ${step} is not a vertex`;
    visited[vertex] = 1;
    if (step === 0) continue;
    const slot = 3 * walk[step - 1];
    const matches =
      Number(neighbours[slot] === vertex) +
      Number(neighbours[slot + 1] === vertex) +
      Number(neighbours[slot + 2] === vertex);
    if (matches === 0) return `step ${step} is not an edge`;
  }
  for (let vertex = 0; vertex < n; vertex++) if (visited[vertex] === 0) return `it misses vertex ${vertex}`;
  return undefined;
}

import type { Graph } from '../../graph';

/** Each cycle's vertices in order, by the cycle's length. */
export type ShortCycles = Readonly<Record<4 | 5 | 6, readonly (readonly number[])[]>>;

const LONGEST = 6;

/**
 * Of a cubic graph. Finds each cycle once: from its least vertex, towards the lesser of that vertex's two neighbours on
 * it.
 */
export function shortCycles({ n, neighbours }: Graph): ShortCycles {
  const byLength = Array.from({ length: LONGEST + 1 }, (): number[][] => []);
  const path: number[] = [];
  const extend = (vertex: number): void => {
    path.push(vertex);
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
      const next = neighbours[slot];
      if (next === path[0] && path[1] < vertex) byLength[path.length].push(path.slice());
      else if (next > path[0] && path.length < LONGEST && !path.includes(next)) extend(next);
    }
    path.pop();
  };
  for (let least = 0; least < n; least++) extend(least);
  return { 4: byLength[4], 5: byLength[5], 6: byLength[6] };
}

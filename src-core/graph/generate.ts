import type { Random } from '../base';
import { type Graph, graphFromEdges } from './graph';
import { isConnected } from './spanning-forest';

/** Uniform among the connected labelled cubic graphs: pairs the 3n edge ends at random until the result is one. */
export function randomCubicGraph(n: number, random: Random): Graph {
  if (!Number.isInteger(n) || n < 4 || n % 2 !== 0) {
    throw new RangeError('a cubic graph has an even number of vertices, at least 4');
  }
  for (;;) {
    const ends = random.permutation(3 * n).map((slot) => Math.floor(slot / 3));
    try {
      const graph = graphFromEdges(n, ends);
      if (isConnected(graph)) return graph;
    } catch (error) {
      // A loop or a repeated edge: draw again.
      if (!(error instanceof RangeError)) throw error;
    }
  }
}

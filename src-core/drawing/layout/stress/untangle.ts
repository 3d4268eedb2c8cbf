import { upTo } from '../../../base';
import type { EdgeList } from '../../../graph';
import { adjacencyOf } from '../adjacency';
import { clutter } from '../clutter';
import { stress } from '../forces/forces';
import { relax } from '../forces/relax';
import { meanEdgeLength, scale } from '../geometry';
import type { Positions } from '../layout';
import { standUpright } from '../orientation';
import { springsOf, stressLayout } from '.';

const MOST_TIDIED_VERTICES = 300;

/**
 * For a small graph, the clearest of several stress layouts, each with its vertices pushed off the edges that they lay
 * on. The mean edge is one unit long.
 */
export function untangledStressLayout(graph: EdgeList): Positions {
  let best = stressLayout(graph);
  if (graph.n > 2 && graph.n <= MOST_TIDIED_VERTICES) {
    const forces = [stress(springsOf(adjacencyOf(graph)))];
    const edges = upTo(graph.ends.length / 2);
    let least = Infinity;
    for (let seed = 1; seed <= Math.max(1, Math.min(24, 30_000 / graph.n ** 2)); seed++) {
      const positions = seed === 1 ? best : stressLayout(graph, seed);
      relax(graph, positions, { forces, reach: 0.7, repulsion: 0.2, rounds: 60 });
      const cost = clutter(graph, positions, edges);
      if (cost < least) {
        best = positions;
        least = cost;
      }
    }
  }
  scale(best, 1 / meanEdgeLength(graph, best));
  standUpright(best);
  return best;
}

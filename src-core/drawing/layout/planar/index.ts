import { type EdgeList, graphFromEdges } from '../../../graph';
import { openCorners, tension } from '../forces/forces';
import { relax } from '../forces/relax';
import { distance, scale } from '../geometry';
import type { Positions } from '../layout';
import { standUpright, turnUpright } from '../orientation';
import { isSimple, meshOf } from './mesh';
import { planeMap } from './plane-map';
import { schnyderLayout } from './schnyder';
import { evenTutteLayout } from './tutte';

/**
 * A smaller graph is finished at once. A larger one has a draft, and is not turned afterwards, so that the picture does
 * not jump.
 */
const DRAFTED_ABOVE = 300;

/** For a connected graph of maximum degree 3. Undefined if it is not planar. A draft has no crossings either. */
export function planarLayout(graph: EdgeList, onDraft?: (positions: Positions) => void): Positions | undefined {
  const { n } = graph;
  if (n <= 2) return Float64Array.of(0, 0, 1, 0).slice(0, 2 * n);
  const map = planeMap(graphFromEdges(n, graph.ends));
  if (!map) return undefined;
  const mesh = meshOf(n, map);
  const tutte = evenTutteLayout(n, mesh, n > DRAFTED_ABOVE ? onDraft : undefined);
  const positions = tutte ?? schnyderLayout(n, mesh);
  // A long outline on a small circle would crumple as its vertices push each other apart.
  const outline = map.outer.reduce(
    (sum, vertex, place) => sum + distance(positions, vertex, map.outer[(place + 1) % map.outer.length]),
    0,
  );
  scale(positions, Math.max(1, map.outer.length / outline));
  const rounds = Math.max(12, Math.min(240, 4000 / Math.sqrt(n)));
  // A cubic graph looks best in a regular polygon. One with bridges outside, or with lower degrees,
  // finds its own outline.
  if (tutte && isSimple(map.outer) && graph.ends.length === 3 * n) {
    relax(graph, positions, {
      forces: [tension(graph), openCorners(map.inner)],
      reach: 2,
      repulsion: 0.15,
      rounds,
      pinned: map.outer,
    });
    if (n <= DRAFTED_ABOVE) turnUpright(positions, map.outer.length);
  } else {
    relax(graph, positions, {
      forces: [tension(graph), openCorners([map.outer, ...map.inner])],
      reach: 1.2,
      repulsion: 0.3,
      rounds,
    });
    standUpright(positions);
  }
  return positions;
}

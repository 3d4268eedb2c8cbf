// Whether a drawing that was carried through an edit is still worth keeping.
import { upTo } from '../../base';
import type { EdgeList } from '../../graph';
import { adjacencyOf } from './adjacency';
import { clutter, meanCrossings } from './clutter';
import { boxOf, spacingOf } from './geometry';
import type { Layout } from './layout';

/** The comparison takes quadratic time, and an edit hardly changes the look of a larger graph. */
const MOST_COMPARED_VERTICES = 500;
/** How much more cluttered than a fresh drawing a kept one may be. A graph under construction should hold still. */
const CLUTTER_WHILE_UNFINISHED = 1.8;
const CLUTTER_ONCE_CUBIC = 1.15;

function isAsGood(graph: EdgeList, kept: Layout, fresh: Layout): boolean {
  const edges = upTo(graph.ends.length / 2);
  const isCubic = adjacencyOf(graph).every(({ length }) => length === 3);
  if (isCubic && fresh.name === 'symmetric' && kept.name !== 'symmetric') return false;
  const shouldBePlane = kept.name === 'planar' || fresh.name === 'planar';
  if (shouldBePlane && meanCrossings(graph, kept.positions, edges) > 0) return false;
  const clutterOf = ({ positions }: Layout): number => {
    const { width, height } = boxOf(positions);
    return clutter(graph, positions, edges, Math.max(width, height));
  };
  return clutterOf(kept) <= (isCubic ? CLUTTER_ONCE_CUBIC : CLUTTER_WHILE_UNFINISHED) * clutterOf(fresh);
}

/** The layout that should replace `kept`, or undefined while that one stays good. */
export function replacementFor<Fresh extends { readonly layout?: Layout }>(
  graph: EdgeList,
  kept: Layout,
  layOutAfresh: () => Fresh,
): Fresh | undefined {
  // A circle's order is the tour's, however many chords cross.
  if (graph.n > MOST_COMPARED_VERTICES || kept.name === 'circle') return undefined;
  const fresh = layOutAfresh();
  return fresh.layout && !isAsGood(graph, kept, fresh.layout) ? fresh : undefined;
}

/** New vertices may lie closer together than the old ones did, and must not be drawn overlapping. */
export function respaced(kept: Layout): Layout {
  return kept.name === 'planar' ? { ...kept, spacing: Math.min(kept.spacing, spacingOf(kept.positions)) } : kept;
}

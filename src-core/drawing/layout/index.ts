import { upTo, withCommas } from '../../base';
import type { EdgeList } from '../../graph';
import { adjacencyOf, type Component, componentsOf } from './adjacency';
import { circleLayout } from './circle';
import { meanCrossings } from './clutter';
import { boxOf, meanEdgeLength, scale, spacingOf } from './geometry';
import {
  CannotDraw,
  type Layout,
  type LayoutChoice,
  type LayoutName,
  MAX_DRAWN_VERTICES,
  type Positions,
} from './layout';
import { planarLayout } from './planar';
import { stressLayout } from './stress';
import { untangledStressLayout } from './stress/untangle';
import { MOST_SYMMETRIC_VERTICES, symmetricLayout } from './symmetric';

/** Where the mean edge is crossed more often than this, a stress layout is a hairball. */
const TANGLED = 3;
const SAMPLED_EDGES = 200;
/** A faulty graph can have thousands of components. All but this many get the quickest layout. */
const CAREFUL_COMPONENTS = 20;
/**
 * In mean edge lengths. Where parts of a stress layout overlap, vertices come close by chance, which should not shrink
 * them all.
 */
const LEAST_STRESS_SPACING = 0.4;

interface Drawn {
  readonly name: LayoutName;
  readonly positions: Positions;
}

function drawConnected(graph: EdgeList, choice: LayoutChoice, onDraft?: (draft: Layout) => void): Drawn {
  if (choice === 'auto' || choice === 'planar') {
    const subcubic = adjacencyOf(graph).every(({ length }) => length <= 3);
    const draft = (positions: Positions): void =>
      onDraft?.({ name: 'planar', positions, spacing: spacingOf(positions), tangled: false });
    const positions = subcubic && planarLayout(graph, draft);
    if (positions) return { name: 'planar', positions };
    if (choice === 'planar') {
      throw new CannotDraw(subcubic ? 'This graph is not planar.' : 'The planar layout takes degrees up to 3.');
    }
  }
  if (choice === 'auto' || choice === 'symmetric') {
    const positions = symmetricLayout(graph);
    if (positions) return { name: 'symmetric', positions };
    if (choice === 'symmetric') {
      throw new CannotDraw(
        graph.n > MOST_SYMMETRIC_VERTICES
          ? `The symmetric layout takes up to ${MOST_SYMMETRIC_VERTICES} vertices.`
          : 'No symmetry of this graph was found that can be drawn as a rotation.',
      );
    }
  }
  return { name: 'stress', positions: untangledStressLayout(graph) };
}

/** The components in rows, largest first. The layout is named after that one. */
function drawComponents(n: number, components: readonly Component[], choice: LayoutChoice): Drawn {
  const parts = components
    .toSorted((first, second) => second.graph.n - first.graph.n)
    .map(({ graph, vertices }, rank) => {
      const drawn: Drawn =
        rank < CAREFUL_COMPONENTS ? drawConnected(graph, choice) : { name: 'stress', positions: stressLayout(graph) };
      scale(drawn.positions, 1 / meanEdgeLength(graph, drawn.positions));
      return { ...drawn, vertices, box: boxOf(drawn.positions) };
    });
  const rowWidth = 1.5 * Math.sqrt(parts.reduce((area, { box }) => area + (box.width + 1) * (box.height + 1), 0));
  const positions = new Float64Array(2 * n);
  let x = 0;
  let y = 0;
  let rowHeight = 0;
  for (const { vertices, box, positions: own } of parts) {
    if (x > 0 && x + box.width > rowWidth) {
      x = 0;
      y = y + rowHeight + 1;
      rowHeight = 0;
    }
    for (const [local, vertex] of vertices.entries()) {
      positions[2 * vertex] = x + own[2 * local] - box.left;
      positions[2 * vertex + 1] = y + own[2 * local + 1] - box.top;
    }
    x += box.width + 1;
    rowHeight = Math.max(rowHeight, box.height);
  }
  return { name: parts[0]?.name ?? 'stress', positions };
}

function isTangled(graph: EdgeList, positions: Positions): boolean {
  const m = graph.ends.length / 2;
  const count = Math.min(m, SAMPLED_EDGES);
  const sample = upTo(count).map((place) => Math.floor((place * m) / count));
  return meanCrossings(graph, positions, sample) > TANGLED;
}

/**
 * Takes any graph, faulty ones too. The same input always gives the same layout. Throws CannotDraw.
 * A slow layout may first give `onDraft` something to show.
 */
export function layOut(
  graph: EdgeList,
  choice: LayoutChoice,
  walk?: ArrayLike<number>,
  onDraft?: (draft: Layout) => void,
): Layout {
  if (graph.n > MAX_DRAWN_VERTICES) {
    throw new CannotDraw(
      `This graph has ${withCommas(graph.n)} vertices; Cubic draws at most ${withCommas(MAX_DRAWN_VERTICES)}.`,
    );
  }
  if (choice === 'circle') {
    return { name: 'circle', positions: circleLayout(graph.n, walk), spacing: 1, tangled: false };
  }
  const components = componentsOf(graph);
  const { name, positions } =
    components.length === 1
      ? drawConnected(components[0].graph, choice, onDraft)
      : drawComponents(graph.n, components, choice);
  const tangled = choice === 'auto' && name === 'stress' && isTangled(graph, positions);
  if (tangled && walk) return layOut(graph, 'circle', walk);
  const leastSpacing = name === 'stress' ? LEAST_STRESS_SPACING : 0;
  return { name, positions, spacing: Math.max(spacingOf(positions), leastSpacing), tangled };
}

import type { EdgeList } from '../../graph/graph';
import { withCommas } from '../../limits';
import { type Component, componentsOf } from './adjacency';
import { circleLayout } from './circle';
import { boxOf, meanEdgeLength, scale, spacingOf } from './geometry';
import { CannotDraw, type Layout, type LayoutChoice, type LayoutName, MAX_DRAWN_VERTICES, type Positions } from './layout';
import { stressLayout } from './stress';

interface Drawn {
  readonly name: LayoutName;
  readonly positions: Positions;
}

function drawConnected(graph: EdgeList, _choice: LayoutChoice): Drawn {
  return { name: 'stress', positions: stressLayout(graph) };
}

/** The components in rows, largest first. */
function drawComponents(n: number, components: readonly Component[], choice: LayoutChoice): Drawn {
  const parts = components.toSorted((first, second) => second.graph.n - first.graph.n).map(({ graph, vertices }) => {
    const drawn = drawConnected(graph, choice);
    scale(drawn.positions, 1 / meanEdgeLength(graph, drawn.positions));
    return { ...drawn, vertices, box: boxOf(drawn.positions) };
  });
  const rowWidth = 1.3 * Math.sqrt(parts.reduce((area, { box }) => area + (box.width + 1) * (box.height + 1), 0));
  const positions = new Float64Array(2 * n);
  let [x, y, rowHeight] = [0, 0, 0];
  for (const { vertices, box, positions: own } of parts) {
    if (x > 0 && x + box.width > rowWidth) [x, y, rowHeight] = [0, y + rowHeight + 1, 0];
    vertices.forEach((vertex, local) => positions.set([x + own[2 * local] - box.left, y + own[2 * local + 1] - box.top], 2 * vertex));
    x += box.width + 1;
    rowHeight = Math.max(rowHeight, box.height);
  }
  return { name: parts[0]?.name ?? 'stress', positions };
}

/** Takes any graph, faulty ones too. The same input always gives the same layout. Throws CannotDraw. */
export function layOut(graph: EdgeList, choice: LayoutChoice, walk?: ArrayLike<number>): Layout {
  if (graph.n > MAX_DRAWN_VERTICES) {
    throw new CannotDraw(`This graph has ${withCommas(graph.n)} vertices; Cubic draws at most ${withCommas(MAX_DRAWN_VERTICES)}.`);
  }
  if (choice === 'circle') return { name: 'circle', positions: circleLayout(graph.n, walk), spacing: 1, tangled: false };
  const { name, positions } = drawComponents(graph.n, componentsOf(graph), choice);
  return { name, positions, spacing: spacingOf(positions), tangled: false };
}

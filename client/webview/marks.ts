import { type Point, pointAlong, type Segment, type View } from '../../src-core/drawing';
import type { GraphPart } from '../../src-core/explain';
import { byId, setContent } from './dom';

/**
 * What is marked over the picture. Marks change often and are never exported, so they are elements above the canvas.
 */
export interface Marks {
  readonly cursor: readonly number[];
  readonly selected?: number;
  readonly hovered?: number;
  readonly hoveredEdge?: number;
  readonly walker?: number;
  /** What the keyboard or the search box chose last, and is described. */
  readonly picked?: GraphPart;
  /** Such as "2 of 7", for `picked`. */
  readonly rank?: string;
}

const MOST_RINGS = 400;

function edgeMark(kind: string, segment: Segment): Element {
  const [x1, y1, x2, y2] = segment;
  const [middleX, middleY] = pointAlong(segment, 0.5);
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  path.setAttribute('class', kind);
  path.setAttribute('d', `M${x1} ${y1}Q${segment[4] ?? middleX} ${segment[5] ?? middleY} ${x2} ${y2}`);
  return path;
}

export function showMarks(
  marks: Marks,
  names: readonly string[],
  at: (vertex: number) => Point,
  segmentOf: (edge: number) => Segment,
  radius: number,
  view: View,
): void {
  const inView = (vertex: number | undefined): vertex is number => {
    if (vertex === undefined || vertex >= names.length) return false;
    const [x, y] = at(vertex);
    return x >= 0 && y >= 0 && x <= view.width && y <= view.height;
  };
  const rings = (kind: 'cursor' | 'walker' | 'hovered' | 'selected', gap: number): Element[] =>
    [marks[kind]]
      .flat()
      .filter(inView)
      .slice(0, MOST_RINGS)
      .map((vertex) => {
        const ring = document.createElementNS('http://www.w3.org/2000/svg', 'circle');
        const [cx, cy] = at(vertex);
        const attributes = { class: kind, cx, cy, r: Math.max(radius, 3) + gap, 'data-name': names[vertex] };
        for (const [name, value] of Object.entries(attributes)) ring.setAttribute(name, String(value));
        return ring;
      });
  const { hoveredEdge, picked, rank } = marks;
  byId('marks').replaceChildren(
    ...(hoveredEdge === undefined ? [] : [edgeMark('hovered-edge', segmentOf(hoveredEdge))]),
    ...(picked?.kind === 'edge' ? [edgeMark('picked-edge', segmentOf(picked.index))] : []),
    ...rings('cursor', 5),
    ...rings('walker', 3),
    ...rings('hovered', 2),
    ...rings('selected', 2),
  );

  setContent(byId('rank'), (picked && rank) ?? '');

  const tip = byId('tip');
  const named = [marks.hovered, marks.selected].find(inView);
  tip.hidden = named === undefined;
  if (named === undefined) return;
  setContent(tip, names[named]);
  const [x, y] = at(named);
  const above = y - radius - 10 - tip.offsetHeight;
  tip.style.left = `${Math.max(2, Math.min(x - tip.offsetWidth / 2, view.width - tip.offsetWidth - 2))}px`;
  tip.style.top = `${above >= 0 ? above : y + radius + 10}px`;
}

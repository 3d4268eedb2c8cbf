import type { Point, View } from '../../src-core/drawing';
import { byId, setContent } from './dom';

/**
 * What is marked over the picture. Marks change often and are never exported, so they are elements above the canvas.
 */
export interface Marks {
  readonly cursor: readonly number[];
  readonly selected?: number;
  readonly hovered?: number;
  readonly walker?: number;
}

const MOST_RINGS = 400;

export function showMarks(
  marks: Marks,
  names: readonly string[],
  at: (vertex: number) => Point,
  radius: number,
  view: View,
): void {
  const inView = (vertex: number | undefined): vertex is number => {
    if (vertex === undefined || vertex >= names.length) return false;
    const [x, y] = at(vertex);
    return x >= 0 && y >= 0 && x <= view.width && y <= view.height;
  };
  const rings = (kind: keyof Marks, gap: number): Element[] =>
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
  byId('marks').replaceChildren(
    ...rings('cursor', 5),
    ...rings('walker', 3),
    ...rings('hovered', 2),
    ...rings('selected', 2),
  );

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

import { isNarrow } from './dom';

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const MARGIN = 4;
/** Leaves the start of a vertex's edges in sight. */
const GAP = 22;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

function overlap(one: Rectangle, other: Rectangle): number {
  const across = Math.min(one.left + one.width, other.left + other.width) - Math.max(one.left, other.left);
  const down = Math.min(one.top + one.height, other.top + other.height) - Math.max(one.top, other.top);
  return Math.max(across, 0) * Math.max(down, 0);
}

/**
 * On the side of the subject where the card is whole, and hides least of the neighbours and then of the drawing.
 * It never covers the subject.
 */
export function placeCard(
  { width, height }: Pick<Rectangle, 'width' | 'height'>,
  subject: Rectangle,
  neighbours: Rectangle,
  drawing: Rectangle,
  page: Rectangle,
): Rectangle {
  const left = clamp(subject.left + (subject.width - width) / 2, MARGIN, page.width - width - MARGIN);
  const top = clamp(subject.top + (subject.height - height) / 2, MARGIN, page.height - height - MARGIN);
  const above = subject.top - GAP - height;
  const below = subject.top + subject.height + GAP;
  // In a narrow page, a card beside its subject would hide most of the drawing.
  const clearAbove = isNarrow() ? drawing.top - MARGIN : neighbours.top - GAP;
  const clearBelow = neighbours.top + neighbours.height + GAP;
  const sides = [
    { left, top: Math.min(above, Math.max(MARGIN, clearAbove - height)) },
    { left, top: Math.max(below, Math.min(page.height - height - MARGIN, clearBelow)) },
    { left: neighbours.left + neighbours.width + GAP, top },
    { left: neighbours.left - GAP - width, top },
    { left: subject.left + subject.width + GAP, top },
    { left: subject.left - GAP - width, top },
  ].map((corner) => ({ ...corner, width, height }));
  const cutOff = (side: Rectangle): number => Math.round(width * height - overlap(side, page));
  return sides.sort(
    (one, other) =>
      cutOff(one) - cutOff(other) ||
      overlap(one, neighbours) - overlap(other, neighbours) ||
      overlap(one, drawing) - overlap(other, drawing),
  )[0];
}

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const MARGIN = 4;
/** Leaves the start of a vertex's edges in sight. */
const GAP = 22;

/** In a narrower page, a card beside its subject would hide most of the drawing. */
const NARROW = 470;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

function overlap(one: Rectangle, other: Rectangle): number {
  const across = Math.min(one.left + one.width, other.left + other.width) - Math.max(one.left, other.left);
  const down = Math.min(one.top + one.height, other.top + other.height) - Math.max(one.top, other.top);
  return Math.max(across, 0) * Math.max(down, 0);
}

/** On the side of the subject where the card is whole and hides least of the drawing. It never covers the subject. */
export function placeCard(
  { width, height }: Pick<Rectangle, 'width' | 'height'>,
  subject: Rectangle,
  drawing: Rectangle,
  page: Rectangle,
): Rectangle {
  const left = clamp(subject.left + (subject.width - width) / 2, MARGIN, page.width - width - MARGIN);
  const top = clamp(subject.top + (subject.height - height) / 2, MARGIN, page.height - height - MARGIN);
  const above = subject.top - GAP - height;
  const overSummary = Math.min(above, Math.max(MARGIN, drawing.top - MARGIN - height));
  const sides = [
    { left, top: page.width <= NARROW ? overSummary : above },
    { left, top: subject.top + subject.height + GAP },
    { left: subject.left + subject.width + GAP, top },
    { left: subject.left - GAP - width, top },
  ].map((corner) => ({ ...corner, width, height }));
  const cutOff = (side: Rectangle): number => Math.round(width * height - overlap(side, page));
  return sides.sort((one, other) => cutOff(one) - cutOff(other) || overlap(one, drawing) - overlap(other, drawing))[0];
}

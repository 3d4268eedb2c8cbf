import { upTo } from '../base';
import { norm } from './layout/geometry';
import { type Label, type Point, type Segment, textWidth } from './picture';

const LONGEST_NAME = 24;
/** A name that finds no room is cut shorter. */
const NAME_LENGTHS = [LONGEST_NAME, 14, 8];
/** The side of a cell of the grid, in pixels. */
const CELL = 3;
const DIRECTIONS = upTo(16).map((step): Point => [Math.sin((step * Math.PI) / 8), -Math.cos((step * Math.PI) / 8)]);
/** What it costs a name to cover a cell. */
const ON_EDGE = 1;
const TAKEN = Infinity;

export function shortened(name: string, longest = LONGEST_NAME): string {
  if (name.length <= longest) return name;
  return `${[...name].slice(0, longest - 1).join('')}…`;
}

/**
 * Places names beside their vertices, clear of the edges where it can. It keeps a coarse grid of what is on the page.
 */
export class LabelPlacer {
  private readonly columns: number;
  private readonly rows: number;
  private readonly costs: Float32Array;

  constructor(width: number, height: number) {
    this.columns = Math.ceil(width / CELL);
    this.rows = Math.ceil(height / CELL);
    this.costs = new Float32Array(this.columns * this.rows);
  }

  /** Edges come before vertices and names. */
  avoidEdge([x1, y1, x2, y2, controlX = (x1 + x2) / 2, controlY = (y1 + y2) / 2]: Segment): void {
    const steps = Math.min(2000, Math.ceil((1.5 * norm(x2 - x1, y2 - y1)) / CELL));
    const between = (start: number, control: number, end: number, along: number): number =>
      start + along * (2 * (control - start) + along * (start - 2 * control + end));
    for (let step = 0; step < steps; step++) {
      const column = Math.floor(between(x1, controlX, x2, step / steps) / CELL);
      const row = Math.floor(between(y1, controlY, y2, step / steps) / CELL);
      if (column >= 0 && column < this.columns && row >= 0 && row < this.rows) {
        this.costs[row * this.columns + column] = ON_EDGE;
      }
    }
  }

  avoidVertex(centre: Point, radius: number): void {
    this.take(centre, radius - 1, radius - 1);
  }

  /** Undefined if the name would cover a vertex or another name, or run off the page, wherever it went. */
  place(name: string, centre: Point, radius: number, size: number): Label | undefined {
    for (const text of new Set(NAME_LENGTHS.map((longest) => shortened(name, longest)))) {
      const label = this.placeText(text, centre, radius, size);
      if (label) return label;
    }
    return undefined;
  }

  private isOnPage([x, y]: Point, halfWidth: number, halfHeight: number): boolean {
    const { columns, rows } = this;
    return x >= halfWidth && y >= halfHeight && x + halfWidth <= CELL * columns && y + halfHeight <= CELL * rows;
  }

  private placeText(text: string, [x, y]: Point, radius: number, size: number): Label | undefined {
    const halfWidth = (textWidth(text) * size) / 2;
    const halfHeight = 0.45 * size;
    // The text's box slides round the vertex, touching it with a side or a corner.
    const offset = (towards: number, half: number): number =>
      towards * (radius + 3) + Math.max(-1, Math.min(1, 1.6 * towards)) * half;
    let best: { at: Point; cost: number } | undefined;
    for (const [right, down] of DIRECTIONS) {
      const at: Point = [x + offset(right, halfWidth), y + offset(down, halfHeight)];
      if (!this.isOnPage(at, halfWidth + CELL, halfHeight)) continue;
      const cost =
        10 * this.costUnder(at, halfWidth, halfHeight, TAKEN) +
        this.costUnder(at, halfWidth + 6, halfHeight + 6, ON_EDGE);
      if (cost < (best?.cost ?? TAKEN)) best = { at, cost };
    }
    if (best) this.take(best.at, halfWidth + 1, halfHeight);
    return best && { text, at: best.at };
  }

  private take(centre: Point, halfWidth: number, halfHeight: number): void {
    const { left, right, top, bottom } = this.cellsUnder(centre, halfWidth, halfHeight);
    for (let row = top; row < bottom; row++) {
      this.costs.fill(TAKEN, row * this.columns + left, row * this.columns + right);
    }
  }

  private costUnder(centre: Point, halfWidth: number, halfHeight: number, mostForCell: number): number {
    const { left, right, top, bottom } = this.cellsUnder(centre, halfWidth, halfHeight);
    let cost = 0;
    for (let row = top; row < bottom; row++) {
      for (let column = left; column < right; column++) {
        cost += Math.min(this.costs[row * this.columns + column], mostForCell);
      }
    }
    return cost;
  }

  private cellsUnder(
    [x, y]: Point,
    halfWidth: number,
    halfHeight: number,
  ): Record<'left' | 'right' | 'top' | 'bottom', number> {
    const line = (pixels: number, most: number): number => Math.max(0, Math.min(most, Math.round(pixels / CELL)));
    const { columns, rows } = this;
    const [left, right] = [line(x - halfWidth, columns), line(x + halfWidth, columns)];
    return { left, right, top: line(y - halfHeight, rows), bottom: line(y + halfHeight, rows) };
  }
}

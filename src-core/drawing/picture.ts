import { colourOf, type Palette } from './palette';
import type { Pen } from './scene';

/** A straight line, or a quadratic Bézier curve when it has a control point. */
export type Segment = readonly [x1: number, y1: number, x2: number, y2: number, controlX?: number, controlY?: number];
export type Point = readonly [x: number, y: number];

/** Every line has round caps. */
export interface Lines {
  readonly kind: 'lines';
  readonly colour: string;
  readonly width: number;
  readonly dash?: readonly [on: number, off: number];
  readonly segments: readonly Segment[];
}

export interface Discs {
  readonly kind: 'discs';
  readonly radius: number;
  readonly fill?: string;
  readonly outline?: { readonly colour: string; readonly width: number };
  readonly centres: readonly Point[];
}

export interface Label {
  readonly text: string;
  /** The middle of the text's height, at its centre or its start. */
  readonly at: Point;
}

export interface Labels {
  readonly kind: 'labels';
  readonly size: number;
  readonly colour: string;
  readonly align: 'centre' | 'start';
  readonly labels: readonly Label[];
}

export interface Areas {
  readonly kind: 'areas';
  readonly fill: string;
  readonly polygons: readonly (readonly Point[])[];
}

/** What every renderer can draw: many lines, discs, labels or areas in one style. */
export type Primitive = Lines | Discs | Labels | Areas;

/** Primitives in pixels, bottom first. The canvas, SVG and TikZ each draw them as they are and decide nothing. */
export interface Picture {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly background: string;
  readonly primitives: readonly Primitive[];
}

export const FONT_FAMILY = 'Helvetica, Arial, "Liberation Sans", sans-serif';
/** How far below the middle of a text its baseline lies, in font sizes. */
export const BASELINE_DROP = 0.35;

/** An estimate in font sizes, so that a picture does not depend on the fonts of the machine that made it. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (/[ijlrtf.,:;'[\]()/ ]/.test(character)) width += 0.3;
    else if (/[A-Zmw]/.test(character)) width += 0.76;
    else width += character >= '\u2e80' ? 1 : 0.56;
  }
  return width;
}

/** `unit` is the width of a tour's edge. Dashes drop out where they would be too fine to see. */
export function penStrokes(pen: Pen, segments: readonly Segment[], unit: number, palette: Palette): Lines[] {
  const line: Lines = { kind: 'lines', colour: colourOf(pen.ink, palette), width: pen.width * unit, segments };
  if (pen.pattern === 'double') return [line, { ...line, colour: palette.paper, width: 0.3 * line.width }];
  return [pen.pattern === 'dashed' && unit >= 1.4 ? { ...line, dash: [1.3 * unit, 1.4 * unit] } : line];
}

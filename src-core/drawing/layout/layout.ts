export const LAYOUTS = ['auto', 'planar', 'symmetric', 'stress', 'circle'] as const;
export type LayoutChoice = (typeof LAYOUTS)[number];
export type LayoutName = Exclude<LayoutChoice, 'auto'> | 'by hand';

export const MAX_DRAWN_VERTICES = 100_000;

/** Vertex v is at (`[2v]`, `[2v + 1]`), with y growing downwards. */
export type Positions = Float64Array;

export interface Layout {
  readonly name: LayoutName;
  readonly positions: Positions;
  /** The distance between close vertices, which decides how large a vertex is drawn. */
  readonly spacing: number;
  /** So many edges cross that the tour as a circle would say more. */
  readonly tangled: boolean;
}

/** The layout or the picture cannot be made. The message is for the user. */
export class CannotDraw extends Error {}

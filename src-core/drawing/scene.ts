import type { EdgeList } from '../graph';
import type { Ink } from './palette';

export interface Pen {
  readonly ink: Ink;
  /** In widths of a tour's edge. */
  readonly width: number;
  readonly pattern?: 'dashed' | 'double';
}

/** Edges differ in weight and pattern as well as in colour. */
export const PENS = {
  plain: { ink: 'text', width: 0.5 },
  unused: { ink: 'faint', width: 0.4, pattern: 'dashed' },
  once: { ink: 'tour', width: 1 },
  twice: { ink: 'doubled', width: 2.2, pattern: 'double' },
  bridge: { ink: 'bridge', width: 5 },
  chorded: { ink: 'chorded', width: 4 },
  focus: { ink: 'focus', width: 4 },
  ahead: { ink: 'ahead', width: 0.7 },
  fault: { ink: 'fault', width: 1.2 },
} as const satisfies Record<string, Pen>;

/** What the colour of a vertex says. */
export const COLOURINGS = ['none', 'components', 'contributions', 'averages'] as const;
export type Colouring = (typeof COLOURINGS)[number];

export interface EdgeLayer {
  readonly pen: Pen;
  readonly edges: readonly number[];
}

export interface VertexLayer {
  readonly ink: Ink;
  readonly vertices: readonly number[];
}

export type Sample = { readonly pen: Pen } | { readonly ring: Ink } | { readonly fills: readonly Ink[] };

export interface LegendEntry {
  readonly sample: Sample;
  readonly text: string;
}

/** What a picture shows, before it has a layout, a size or a theme. */
export interface Scene {
  readonly graph: EdgeList;
  readonly names: readonly string[];
  /** Bottom first. An edge in no layer is not drawn. */
  readonly lines: readonly EdgeLayer[];
  /** A vertex in no layer is not drawn. The ink 'paper' is a plain vertex. */
  readonly dots: readonly VertexLayer[];
  readonly rings: readonly VertexLayer[];
  /** The vertices that the tour reaches by doubled edges alone. */
  readonly skipped?: readonly number[];
  /** For an edge that the layout did not know of, the vertices that it may have to bend around. */
  readonly obstacles?: ReadonlyMap<number, readonly number[]>;
  /** Of a plane graph, each in order around it. */
  readonly faces?: readonly VertexLayer[];
  /** Small pictures that share the layout's room, side by side. */
  readonly copies?: readonly { readonly title: string; readonly scene: Scene }[];
  readonly legend: readonly LegendEntry[];
  readonly labelled: boolean;
}

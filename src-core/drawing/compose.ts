import { remembered } from '../base';
import { copyViews } from './copies';
import { facePrimitives } from './faces';
import { LabelPlacer, shortened } from './labels';
import { type Box, norm, squaredGap, turn } from './layout/geometry';
import type { Layout } from './layout/layout';
import { colourOf, type Palette, readableOn } from './palette';
import { type Label, type Lines, penStrokes, type Point, type Segment, type Primitive, textWidth } from './picture';
import type { EdgeLayer, Scene } from './scene';

/** A point of the layout is shown at `scale`·point + (x, y), on a page of the given size. */
export interface View {
  readonly scale: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Sizes in pixels. */
interface Metrics {
  /** The width of a tour's edge. */
  readonly unit: number;
  readonly radius: number;
  readonly names: 'inside' | 'beside' | 'none';
  readonly fontSize: number;
}

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** In font sizes. */
export const widestName = remembered((names: readonly string[]): number =>
  names.reduce((most, name) => Math.max(most, textWidth(shortened(name))), 1),
);

/** Detail follows the room between vertices: names go inside them, then beside them, then away. */
export function metricsOf(scene: Scene, layout: Layout, scale: number): Metrics {
  const room = layout.spacing * scale;
  const unit = clamp(0.56 * Math.sqrt(room), layout.name === 'circle' ? 2 : 0.7, 3.4);
  const widest = widestName(scene.names);
  const radius = Math.min(0.3 * room, Math.max(12, 6 * widest + 4), 17);
  const fontSize = Math.min(12, (2 * radius - 4) / widest);
  if (scene.labelled && fontSize >= 9) return { unit, radius, names: 'inside', fontSize };
  const names = scene.labelled && room >= 14 + 6 * Math.min(widest, 3.5) ? 'beside' : 'none';
  return { unit, radius: clamp(0.22 * room, 0.9 * unit, 5), names, fontSize: clamp(room / 3.8, 9, 12) };
}

export function scaleToFit(box: Box, width: number, height: number): number {
  const scale = Math.min(Math.max(width, 1) / box.width, Math.max(height, 1) / box.height);
  return Number.isFinite(scale) ? scale : 100;
}

export function pointOf({ positions }: Layout, view: View, vertex: number): Point {
  return [view.x + view.scale * positions[2 * vertex], view.y + view.scale * positions[2 * vertex + 1]];
}

/** On the circle, chords bow towards the centre: a short straight one would hide along the rim. */
function chord(view: View, [x1, y1, x2, y2]: Segment): Segment {
  const length = norm(x2 - x1, y2 - y1);
  if (length < 1.01 * view.scale) return [x1, y1, x2, y2];
  const radius = Math.max(norm(x1 - view.x, y1 - view.y), norm(x2 - view.x, y2 - view.y));
  const pull = Math.min(1, (0.45 * length) / radius);
  return [x1, y1, x2, y2, ((x1 + x2) / 2) * (1 - pull) + view.x * pull, ((y1 + y2) / 2) * (1 - pull) + view.y * pull];
}

export function segmentOf({ graph: { ends }, obstacles }: Scene, layout: Layout, view: View, edge: number): Segment {
  const { positions, spacing } = layout;
  const [from, to] = [ends[2 * edge], ends[2 * edge + 1]];
  const [x1, y1] = pointOf(layout, view, from);
  const [x2, y2] = pointOf(layout, view, to);
  if (layout.name === 'circle') return chord(view, [x1, y1, x2, y2]);
  const obstacle = obstacles?.get(edge)?.find((vertex) => squaredGap(positions, vertex, from, to) < (spacing / 2) ** 2);
  if (obstacle === undefined) return [x1, y1, x2, y2];
  const bow = turn(positions, from, to, obstacle) > 0 ? 0.3 : -0.3;
  return [x1, y1, x2, y2, (x1 + x2) / 2 + bow * (y2 - y1), (y1 + y2) / 2 - bow * (x2 - x1)];
}

const OVERHANG = 40;

/** One bit for each side of the view that the point is beyond. A line whose points all share a bit cannot show. */
function sidesBeyond(x: number, y: number, { width, height }: View): number {
  const left = x < -OVERHANG ? 1 : 0;
  const right = x > width + OVERHANG ? 2 : 0;
  const above = y < -OVERHANG ? 4 : 0;
  const below = y > height + OVERHANG ? 8 : 0;
  return left | right | above | below;
}

/** What the parts of one composition share. */
interface Context extends Metrics {
  readonly scene: Scene;
  readonly layout: Layout;
  readonly view: View;
  readonly palette: Palette;
  /** `sidesBeyond` of each vertex. */
  readonly beyond: Uint8Array;
}

function edgePrimitives(
  { scene, layout, view, palette, unit, beyond }: Context,
  layers: readonly EdgeLayer[],
): Lines[] {
  const { ends } = scene.graph;
  const isCircle = layout.name === 'circle';
  return layers.flatMap(({ pen, edges }) => {
    const segments: Segment[] = [];
    for (const edge of edges) {
      const hidden = beyond[ends[2 * edge]] & beyond[ends[2 * edge + 1]];
      if (hidden && !isCircle) continue;
      const segment = segmentOf(scene, layout, view, edge);
      if (!(hidden & sidesBeyond(segment[4] ?? segment[0], segment[5] ?? segment[1], view))) segments.push(segment);
    }
    // Thousands of chords would fill the circle solid.
    const thinning = isCircle && pen.pattern === 'dashed' ? Math.min(1, Math.sqrt(100 / segments.length)) : 1;
    return penStrokes(pen, segments, unit * thinning, palette);
  });
}

function vertexPrimitives({
  scene,
  layout,
  view,
  palette,
  unit,
  radius,
  names,
  fontSize,
  beyond,
}: Context): Primitive[] {
  const at = (vertex: number): Point => pointOf(layout, view, vertex);
  const visible = (vertices: readonly number[]): number[] => vertices.filter((vertex) => beyond[vertex] === 0);
  const primitives = scene.rings.map(({ ink, vertices }): Primitive => {
    return {
      kind: 'discs',
      radius: radius + 4,
      outline: { colour: colourOf(ink, palette), width: 2.5 },
      centres: visible(vertices).map(at),
    };
  });
  const outline = radius >= 3.5 ? { colour: palette.text, width: 0.38 * unit } : undefined;
  const dots = scene.dots.map(({ ink, vertices }) => ({ ink, vertices: visible(vertices) }));
  for (const { ink, vertices } of dots) {
    const plain = ink === 'paper';
    if (plain && layout.spacing * view.scale < 6 && scene.graph.n > 300) continue;
    const fill = plain && !outline ? palette.text : colourOf(ink, palette);
    primitives.push({
      kind: 'discs',
      radius: plain || outline ? radius : 1.3 * radius,
      fill,
      outline,
      centres: vertices.map(at),
    });
    if (names !== 'inside') continue;
    const labels = vertices.map((vertex) => ({ text: scene.names[vertex], at: at(vertex) }));
    primitives.push({
      kind: 'labels',
      size: fontSize,
      colour: plain ? palette.text : readableOn(fill),
      align: 'centre',
      labels,
    });
  }
  return primitives;
}

function namesBeside(
  { scene, layout, view, palette, radius, fontSize, beyond }: Context,
  edges: readonly Lines[],
): Primitive {
  const placer = new LabelPlacer(view.width, view.height);
  const at = (vertex: number): Point => pointOf(layout, view, vertex);
  const vertices = scene.dots.flatMap((layer) => layer.vertices).filter((vertex) => beyond[vertex] === 0);
  for (const { segments } of edges) {
    for (const segment of segments) placer.avoidEdge(segment);
  }
  for (const vertex of vertices) placer.avoidVertex(at(vertex), radius);
  // The order is that of the text, so that colouring the vertices does not move their names.
  vertices.sort((first, second) => first - second);
  const labels: Label[] = [];
  for (const vertex of vertices) {
    const label = placer.place(scene.names[vertex], at(vertex), radius, fontSize);
    if (label) labels.push(label);
  }
  return { kind: 'labels', size: fontSize, colour: palette.text, align: 'centre', labels };
}

/** The least `unit` of a doubled edge, as long as there are few. */
const PROMINENT_UNIT = 2.6;

/** Doubled edges and skipped vertices do not shrink with the rest, unless so many show that they would hide it. */
function prominentUnit({ scene: { graph }, view, unit, beyond }: Context, doubled: readonly EdgeLayer[]): number {
  const showing = doubled
    .flatMap(({ edges }) => edges)
    .filter((edge) => !(beyond[graph.ends[2 * edge]] & beyond[graph.ends[2 * edge + 1]]));
  const roomEach = Math.sqrt((view.width * view.height) / showing.length);
  return Math.max(unit, clamp(roomEach / 25, 1, PROMINENT_UNIT));
}

function skippedRings({ scene, layout, view, palette, unit, radius, beyond }: Context): Primitive[] {
  const centres = (scene.skipped ?? [])
    .filter((vertex) => !beyond[vertex])
    .map((vertex) => pointOf(layout, view, vertex));
  const ring = { kind: 'discs', radius: Math.max(radius + unit, 2.6 * unit), centres } as const;
  return [
    { ...ring, outline: { colour: palette.paper, width: 1.3 * unit } },
    { ...ring, outline: { colour: palette.doubled, width: 0.7 * unit } },
  ];
}

function isEmpty(primitive: Primitive): boolean {
  if (primitive.kind === 'lines') return primitive.segments.length === 0;
  if (primitive.kind === 'areas') return primitive.polygons.length === 0;
  return (primitive.kind === 'discs' ? primitive.centres : primitive.labels).length === 0;
}

function composeCopies(
  copies: NonNullable<Scene['copies']>,
  layout: Layout,
  view: View,
  palette: Palette,
): Primitive[] {
  return copyViews(copies.length, layout, view).flatMap(({ view: small, titleAt, titleSize }, index): Primitive[] => {
    const { title, scene } = copies[index];
    const labels = [{ text: title, at: titleAt }];
    return [
      ...compose(scene, layout, small, palette),
      { kind: 'labels', size: titleSize, colour: palette.text, align: 'centre', labels },
    ];
  });
}

/** The part of the scene that the view shows. */
export function compose(scene: Scene, layout: Layout, view: View, palette: Palette): Primitive[] {
  if (scene.copies) return composeCopies(scene.copies, layout, view, palette);
  const { positions } = layout;
  const beyond = new Uint8Array(scene.graph.n).map((_, vertex) => {
    return sidesBeyond(
      view.x + view.scale * positions[2 * vertex],
      view.y + view.scale * positions[2 * vertex + 1],
      view,
    );
  });
  const context = { ...metricsOf(scene, layout, view.scale), scene, layout, view, palette, beyond };
  const doubled = scene.lines.filter(({ pen }) => pen.pattern === 'double');
  const prominent = { ...context, unit: prominentUnit(context, doubled) };
  // Where vertices are mere dots, they would bury a short doubled edge.
  const onTop = context.radius < 3.5 ? doubled : [];
  const edges = scene.lines
    .filter((layer) => !onTop.includes(layer))
    .flatMap((layer) => edgePrimitives(doubled.includes(layer) ? prominent : context, [layer]));
  const bend = layout.name === 'circle' ? (straight: Segment): Segment => chord(view, straight) : undefined;
  const names = context.names === 'beside' ? [namesBeside(context, edges)] : [];
  return [
    ...facePrimitives(scene.faces ?? [], (vertex) => pointOf(layout, view, vertex), context.unit, palette, bend),
    ...edges,
    ...vertexPrimitives(context),
    ...skippedRings(prominent),
    ...edgePrimitives(prominent, onTop),
    ...names,
  ].filter((primitive) => !isEmpty(primitive));
}

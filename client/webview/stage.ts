import {
  boxOf,
  compose,
  edgeNear,
  type Layout,
  marginOf,
  metricsOf,
  norm,
  type Point,
  pointAlong,
  pointOf,
  scaleToFit,
  type Scene,
  type Segment,
  segmentOf,
  type View,
} from '../../src-core/drawing';
import type { GraphPart } from '../../src-core/explain';
import { byId, isNarrow } from './dom';
import { showLegend } from './legend';
import { type Marks, showMarks } from './marks';
import { paint } from './paint';
import { stopsOf } from './stops';
import { onThemeChange, themePalette } from './theme';
import { Viewport } from './viewport';

/** A picture of more lines than this is not painted while it moves: its last painting is moved instead. */
const LINES_A_FRAME = 1200;
const REST_MS = 120;
/** With less room between vertices, in pixels, every press would be on one, and there would be no way to pan. */
const ROOM_TO_DRAG = 12;
const EDGE_REACH = 6;
const ROOM_TO_READ = 40;
const MOST_ROOM = 600;
const MOST_ROOM_FITTED = 160;
/** What the zoom buttons need beyond the usual margin. In a narrow page they are below the picture. */
const ROOM_FOR_BUTTONS = 20;

export interface Drawing {
  readonly scene: Scene;
  readonly layout: Layout;
}

/** Shows a drawing on the canvas, with its marks and its legend. */
export class Stage {
  readonly viewport: Viewport;
  drawing: Drawing | undefined;
  marks: Marks = { cursor: [] };
  private readonly picture = byId('picture');
  private readonly canvas = byId<HTMLCanvasElement>('canvas');
  private palette = themePalette();
  /** Undefined when the canvas is out of date. */
  private painted: { view: View; lines: number } | undefined;
  private frame = 0;
  private restTimer = 0;
  private marked?: () => void;

  constructor(viewChanged: () => void) {
    this.viewport = new Viewport(
      this.picture,
      (event) => this.draggableAt(event) === undefined,
      () => {
        this.nextFrame();
        viewChanged();
      },
    );
    this.viewport.measure();
    new ResizeObserver(() => {
      this.viewport.measure();
      if (this.viewport.fitted) this.fit();
      this.repaint();
    }).observe(this.picture);
    onThemeChange(() => {
      this.palette = themePalette();
      this.show(this.drawing);
    });
  }

  show(drawing: Drawing | undefined): void {
    const [before, after] = [this.drawing, drawing].map((each) => each?.scene.graph.ends ?? []);
    const renumbered =
      before !== after && (before.length !== after.length || before.some((end, at) => end !== after[at]));
    if (renumbered) this.marks = { ...this.marks, hoveredEdge: undefined, picked: undefined };
    const isGone = (this.marks.selected ?? 0) >= (drawing?.scene.graph.n ?? Infinity);
    if (isGone) this.marks = { ...this.marks, selected: undefined, hovered: undefined };
    this.drawing = drawing;
    byId('jump').hidden = !drawing || stopsOf(drawing.scene).length === 0;
    showLegend(drawing?.scene.legend ?? [], this.palette);
    this.repaint();
  }

  mark(changes: Partial<Marks>): void {
    this.marks = { ...this.marks, ...changes };
    this.showMarks();
  }

  repaint(): void {
    this.painted = undefined;
    this.nextFrame();
  }

  /** Also after each move of the view. */
  onMarked(listener: () => void): void {
    this.marked = listener;
  }

  pick(picked: GraphPart | undefined, rank?: string): void {
    const selected = picked?.kind === 'vertex' ? picked.index : undefined;
    this.mark({ picked, rank, selected, hovered: undefined, hoveredEdge: undefined });
  }

  /** What the pointer is on, or else what was picked, while that is in view. */
  described(): GraphPart | undefined {
    const { hovered, hoveredEdge, picked } = this.marks;
    if (hovered !== undefined) return { kind: 'vertex', index: hovered };
    if (hoveredEdge !== undefined) return { kind: 'edge', index: hoveredEdge };
    return picked && this.verticesOf(picked).some((vertex) => this.isInView(vertex)) ? picked : undefined;
  }

  verticesOf({ kind, index }: GraphPart): number[] {
    return kind === 'vertex' ? [index] : [...(this.drawing?.scene.graph.ends.subarray(2 * index, 2 * index + 2) ?? [])];
  }

  /** Around what shows of the part, in pixels from the window's corner. */
  rectangleOf(part: GraphPart): DOMRect {
    const points = this.verticesOf(part).map((vertex) => this.pointOf(vertex));
    if (part.kind === 'edge') points.push(pointAlong(this.segmentOf(part.index), 0.5));
    return this.rectangleAround(points);
  }

  /** Around a vertex and its neighbours. An edge has only its ends. */
  rectangleOfNeighbours(part: GraphPart): DOMRect {
    if (part.kind === 'edge' || !this.drawing) return this.rectangleOf(part);
    const { ends } = this.drawing.scene.graph;
    const neighbours = ends.filter((_, end) => ends[end ^ 1] === part.index);
    return this.rectangleAround([part.index, ...neighbours].map((vertex) => this.pointOf(vertex)));
  }

  private rectangleAround(points: readonly Point[]): DOMRect {
    const { left, top, width, height } = this.picture.getBoundingClientRect();
    const within = (value: number, size: number): number => Math.max(0, Math.min(size, value));
    const box = boxOf(Float64Array.from(points.flatMap(([x, y]) => [within(x, width), within(y, height)])));
    return new DOMRect(left + box.left, top + box.top, box.width, box.height);
  }

  fit(): void {
    this.viewport.measure();
    if (!this.drawing || this.viewport.view.width === 0) return;
    const { scene, layout } = this.drawing;
    const box = boxOf(layout.positions);
    const scale = this.fittingScale(this.drawing);
    this.viewport.limitZoom(scale / 4, Math.max(scene.graph.n * scale, MOST_ROOM / layout.spacing));
    this.viewport.centreOn(box.left + box.width / 2, box.top + box.height / 2, scale);
    this.viewport.fitted = true;
  }

  /** Fitting would make the drawing much larger. */
  isUndersized(): boolean {
    return this.drawing !== undefined && this.viewport.view.scale < 0.75 * this.fittingScale(this.drawing);
  }

  /** Shows the whole part, zoomed in until names show if it is short enough. Moves the view only if it must. */
  closeIn(part: GraphPart): void {
    if (!this.drawing) return;
    const { positions, spacing } = this.drawing.layout;
    const { scale, width, height } = this.viewport.view;
    const vertices = this.verticesOf(part);
    const tooSmall = spacing * scale < ROOM_TO_READ / 2;
    if (!tooSmall && vertices.every((vertex) => this.isInView(vertex))) return;
    const box = boxOf(
      Float64Array.from(vertices.flatMap((vertex) => [positions[2 * vertex], positions[2 * vertex + 1]])),
    );
    const most = Math.min((0.8 * width) / box.width, (0.8 * height) / box.height);
    const wanted = tooSmall ? ROOM_TO_READ / spacing : scale;
    this.viewport.centreOn(box.left + box.width / 2, box.top + box.height / 2, Math.min(wanted, most));
  }

  isInView(vertex: number): boolean {
    const { width, height } = this.viewport.view;
    const [x, y] = this.pointOf(vertex);
    return x >= 0 && y >= 0 && x <= width && y <= height;
  }

  /** Moves the view only if it must, and never zooms. */
  bringIntoView(vertex: number): void {
    if (!this.drawing || this.isInView(vertex)) return;
    const { positions } = this.drawing.layout;
    this.viewport.centreOn(positions[2 * vertex], positions[2 * vertex + 1], this.viewport.view.scale);
  }

  pointOf(vertex: number): Point {
    return this.drawing ? pointOf(this.drawing.layout, this.viewport.view, vertex) : [0, 0];
  }

  vertexAt(event: MouseEvent): number | undefined {
    if (!this.drawing) return undefined;
    const { scene, layout } = this.drawing;
    const { view } = this.viewport;
    const [x, y] = this.viewport.pointOf(event);
    let reach = Math.max(metricsOf(scene, layout, view.scale).radius + 2, 6);
    let nearest: number | undefined;
    for (const { vertices } of scene.dots) {
      for (const vertex of vertices) {
        const away = norm(
          view.x + view.scale * layout.positions[2 * vertex] - x,
          view.y + view.scale * layout.positions[2 * vertex + 1] - y,
        );
        if (away < reach) {
          reach = away;
          nearest = vertex;
        }
      }
    }
    return nearest;
  }

  /** An edge of the scene's graph, which in Explain is the step's. Ask `vertexAt` first: a vertex lies on its edges. */
  edgeAt(event: MouseEvent): number | undefined {
    if (!this.drawing) return undefined;
    const { scene, layout } = this.drawing;
    return edgeNear(scene, layout, this.viewport.view, this.viewport.pointOf(event), EDGE_REACH);
  }

  draggableAt(event: MouseEvent): number | undefined {
    const { drawing } = this;
    const roomy =
      drawing && (drawing.scene.graph.n <= 300 || drawing.layout.spacing * this.viewport.view.scale >= ROOM_TO_DRAG);
    const vertex = this.vertexAt(event);
    return roomy || vertex === this.marks.selected ? vertex : undefined;
  }

  private fittingScale({ scene, layout }: Drawing): number {
    const { width, height } = this.viewport.view;
    const box = boxOf(layout.positions);
    const { sides, top } = marginOf(scene, layout, scaleToFit(box, width - 60, height - 40));
    const buttons = isNarrow() ? 0 : ROOM_FOR_BUTTONS;
    return Math.min(
      scaleToFit(box, Math.max(width - 2 * (sides + buttons), 0.6 * width), height - 2 * top),
      MOST_ROOM_FITTED / layout.spacing,
    );
  }

  private segmentOf(edge: number): Segment {
    const { drawing } = this;
    return drawing ? segmentOf(drawing.scene, drawing.layout, this.viewport.view, edge) : [0, 0, 0, 0];
  }

  private nextFrame(): void {
    if (this.frame) return;
    this.frame = requestAnimationFrame(() => {
      this.frame = 0;
      clearTimeout(this.restTimer);
      if (this.painted && this.painted.lines > LINES_A_FRAME) this.movePainting(this.painted.view);
      else this.paint();
      this.showMarks();
    });
  }

  private movePainting(from: View): void {
    const { scale, x, y } = this.viewport.view;
    const ratio = scale / from.scale;
    this.canvas.style.transform = `translate(${x - ratio * from.x}px, ${y - ratio * from.y}px) scale(${ratio})`;
    this.restTimer = window.setTimeout(() => this.repaint(), REST_MS);
  }

  private paint(): void {
    const { view } = this.viewport;
    const primitives = this.drawing ? compose(this.drawing.scene, this.drawing.layout, view, this.palette) : [];
    paint(this.canvas, { ...view, primitives });
    this.canvas.style.transform = '';
    this.painted = {
      view,
      lines: primitives.reduce(
        (sum, primitive) => sum + (primitive.kind === 'lines' ? primitive.segments.length : 0),
        0,
      ),
    };
    if (this.drawing) this.picture.dataset.drawn = this.drawing.layout.name;
    else delete this.picture.dataset.drawn;
  }

  private showMarks(): void {
    const { drawing } = this;
    const { view } = this.viewport;
    const radius = drawing ? metricsOf(drawing.scene, drawing.layout, view.scale).radius : 0;
    showMarks(
      // A vertex has no one place among copies.
      drawing?.scene.copies ? { cursor: [] } : this.marks,
      drawing?.scene.names ?? [],
      (vertex) => (drawing ? pointOf(drawing.layout, view, vertex) : [0, 0]),
      (edge) => this.segmentOf(edge),
      radius,
      view,
    );
    this.marked?.();
  }
}

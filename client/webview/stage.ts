import {
  boxOf,
  compose,
  edgeNear,
  type Layout,
  marginOf,
  metricsOf,
  norm,
  type Point,
  pointOf,
  scaleToFit,
  type Scene,
  type View,
} from '../../src-core/drawing';
import { byId } from './dom';
import { showLegend } from './legend';
import { type Marks, showMarks } from './marks';
import { paint } from './paint';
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
    this.drawing = drawing;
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

  fit(): void {
    this.viewport.measure();
    const { width, height } = this.viewport.view;
    if (!this.drawing || width === 0) return;
    const { scene, layout } = this.drawing;
    const box = boxOf(layout.positions);
    const { sides, top } = marginOf(scene, layout, scaleToFit(box, width - 60, height - 40));
    const scale = Math.min(
      scaleToFit(box, Math.max(width - 2 * sides, 0.6 * width), height - 2 * top),
      MOST_ROOM_FITTED / layout.spacing,
    );
    this.viewport.limitZoom(scale / 4, Math.max(scene.graph.n * scale, MOST_ROOM / layout.spacing));
    this.viewport.centreOn(box.left + box.width / 2, box.top + box.height / 2, scale);
    this.viewport.fitted = true;
  }

  isInView(vertex: number): boolean {
    const { width, height } = this.viewport.view;
    const [x, y] = this.pointOf(vertex);
    return x >= 0 && y >= 0 && x <= width && y <= height;
  }

  /** Moves the view only if it must. With `legibly` it also zooms in until names show. */
  bringIntoView(vertex: number, legibly = false): void {
    if (!this.drawing) return;
    const { positions, spacing } = this.drawing.layout;
    const { scale } = this.viewport.view;
    const tooSmall = legibly && spacing * scale < ROOM_TO_READ / 2;
    if (!tooSmall && this.isInView(vertex)) return;
    this.viewport.centreOn(positions[2 * vertex], positions[2 * vertex + 1], tooSmall ? ROOM_TO_READ / spacing : scale);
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
      this.marks,
      drawing?.scene.names ?? [],
      (vertex) => (drawing ? pointOf(drawing.layout, view, vertex) : [0, 0]),
      radius,
      view,
    );
  }
}

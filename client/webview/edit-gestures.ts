// What the pointer and the keyboard do to the graph itself.
import { upTo } from '../../src-core/base';
import { norm, type Point } from '../../src-core/drawing';
import type { EditWish } from '../../src-core/protocol';
import { byId } from './dom';
import type { Editor } from './editor';
import { type MenuItem, openMenu } from './menu';
import type { Stage } from './stage';

/** In pixels: a shorter drag is a click, and a vertex from the keyboard keeps this far from the others. */
const LEAST_DRAG = 12;
const ROOM = 70;
const GOLDEN_ANGLE = 2.4;
const SVG = 'http://www.w3.org/2000/svg';

export class EditGestures {
  private readonly picture = byId('picture');
  /** The edge that is being dragged, or that the menu is about. */
  private readonly band = document.createElementNS(SVG, 'path');
  private drag: { readonly from: string; readonly start: Point; moved: boolean } | undefined;
  /** The name at which the keyboard has begun an edge. */
  private begun: string | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly editor: Editor,
    private readonly showSaved: () => void,
  ) {
    const overlay = document.createElementNS(SVG, 'svg');
    overlay.id = 'band';
    overlay.append(this.band);
    this.picture.append(overlay);
    // On the way down, so that what is meant for drawing never reaches moving and selecting.
    const listen = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => {
      const ifMeant = (event: HTMLElementEventMap[Type]): void => {
        if (editor.isOn && stage.drawing && this.picture.contains(event.target as Node)) listener(event);
      };
      byId('stage').addEventListener(type, ifMeant, true);
    };
    listen('pointerdown', (event) => this.press(event));
    listen('pointermove', (event) => this.pull(event));
    listen('pointerup', (event) => this.release(event));
    listen('pointercancel', () => this.cancel());
    listen('click', (event) => this.click(event));
    listen('keydown', (event) => this.key(event));
    listen('contextmenu', (event) => {
      event.preventDefault();
      const vertex = stage.vertexAt(event);
      const edge = vertex === undefined ? stage.edgeAt(event) : undefined;
      const point = stage.viewport.pointOf(event);
      if (vertex !== undefined) this.vertexMenu(vertex);
      else if (edge !== undefined) this.edgeMenu(edge, point);
      else this.pictureMenu(point);
    });
    document.addEventListener('keydown', (event) => this.undoKey(event));
  }

  private nameOf(vertex: number): string {
    return this.stage.drawing?.scene.names[vertex] ?? '';
  }

  private endsOf(edge: number): number[] {
    return [0, 1].map((end) => this.stage.drawing?.scene.graph.ends[2 * edge + end] ?? 0);
  }

  private namesOf(edge: number): [string, string] {
    const [from, to] = this.endsOf(edge);
    return [this.nameOf(from), this.nameOf(to)];
  }

  /** For an edit that adds a vertex at that point of the picture. */
  private put(wish: EditWish, [x, y]: Point): void {
    const { view } = this.stage.viewport;
    this.editor.ask(wish, [(x - view.x) / view.scale, (y - view.y) / view.scale]);
  }

  private showBand(...points: Point[]): void {
    this.band.setAttribute('d', points.length > 0 ? `M${points.join('L')}` : '');
  }

  private cancel(): void {
    this.drag = undefined;
    this.begun = undefined;
    this.showBand();
  }

  /** Shift swaps what a drag from a vertex does: draw an edge, or move the vertex. */
  private press(event: PointerEvent): void {
    this.cancel();
    const vertex = event.button === 0 ? this.stage.draggableAt(event) : undefined;
    if (vertex === undefined || this.editor.isDrawing === event.shiftKey) return;
    this.drag = { from: this.nameOf(vertex), start: this.stage.pointOf(vertex), moved: false };
  }

  private pull(event: PointerEvent): void {
    const { drag, stage } = this;
    if (!drag || event.buttons === 0) return;
    event.stopPropagation();
    const hovered = stage.vertexAt(event);
    const point = hovered === undefined ? stage.viewport.pointOf(event) : stage.pointOf(hovered);
    drag.moved ||= hovered !== undefined || norm(point[0] - drag.start[0], point[1] - drag.start[1]) > LEAST_DRAG;
    if (point[0] === drag.start[0] && point[1] === drag.start[1]) drag.moved = false;
    stage.mark({ hovered });
    this.showBand(drag.start, point);
  }

  private release(event: PointerEvent): void {
    const { drag, stage } = this;
    this.showBand();
    if (!drag?.moved) return;
    const to = stage.vertexAt(event);
    const [x, y] = stage.viewport.pointOf(event);
    const { width, height } = stage.viewport.view;
    if (x < 0 || y < 0 || x > width || y > height) return;
    if (to === undefined) this.put({ kind: 'addVertex', joinedTo: drag.from }, [x, y]);
    else this.editor.ask({ kind: 'addEdge', ends: [drag.from, this.nameOf(to)] });
  }

  private click(event: MouseEvent): void {
    const { stage, drag } = this;
    this.drag = undefined;
    if (drag?.moved) event.stopPropagation();
    // The second click of a double click would put a vertex on top of the first.
    if (drag || !this.editor.isDrawing || event.detail > 1 || stage.vertexAt(event) !== undefined) return;
    const edge = stage.edgeAt(event);
    const wish: EditWish = edge === undefined ? { kind: 'addVertex' } : { kind: 'subdivide', ends: this.namesOf(edge) };
    this.put(wish, stage.viewport.pointOf(event));
  }

  /** The first spot with room, on a spiral out of the middle of the view. */
  private freeSpot(): Point {
    const { stage } = this;
    const { width, height } = stage.viewport.view;
    const taken = upTo(stage.drawing?.scene.graph.n ?? 0).map((vertex) => stage.pointOf(vertex));
    const spiral = upTo(60).map((turn): Point => {
      const radius = Math.min(ROOM * Math.sqrt(turn), 0.45 * Math.min(width, height));
      return [width / 2 + radius * Math.cos(GOLDEN_ANGLE * turn), height / 2 + radius * Math.sin(GOLDEN_ANGLE * turn)];
    });
    return spiral.find(([x, y]) => taken.every((other) => norm(other[0] - x, other[1] - y) >= ROOM)) ?? spiral[0];
  }

  private beginOrEndEdge(vertex: number): void {
    const { begun } = this;
    this.begun = begun === undefined ? this.nameOf(vertex) : undefined;
    if (begun !== undefined) this.editor.ask({ kind: 'addEdge', ends: [begun, this.nameOf(vertex)] });
    else this.editor.say(`An edge from ${this.begun}: pick its other end with N, P or /, and press E.`);
  }

  private key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { editor } = this;
    const { selected, picked } = this.stage.marks;
    const edge = picked?.kind === 'edge' ? picked.index : undefined;
    const withSelected = (action: (vertex: number) => void) => (): void =>
      selected === undefined ? editor.say('First select a vertex: click it, or press N.') : action(selected);
    const removeVertex = withSelected((vertex) => editor.ask({ kind: 'deleteVertex', vertex: this.nameOf(vertex) }));
    const remove = (): void =>
      edge === undefined ? removeVertex() : editor.ask({ kind: 'deleteEdge', ends: this.namesOf(edge) });
    const menu = (): void => {
      if (edge !== undefined) this.edgeMenu(edge);
      else if (selected !== undefined) this.vertexMenu(selected);
      else this.pictureMenu(this.freeSpot());
    };
    const keys: Partial<Record<string, () => void>> = {
      d: () => editor.toggle(),
      a: () => this.put({ kind: 'addVertex' }, this.freeSpot()),
      e: withSelected((vertex) => this.beginOrEndEdge(vertex)),
      delete: remove,
      backspace: remove,
      m: menu,
      contextmenu: menu,
      f10: event.shiftKey ? menu : undefined,
    };
    if (event.key === 'Escape') {
      if (this.drag) this.picture.dispatchEvent(new PointerEvent('lostpointercapture'));
      this.cancel();
      editor.say('');
    }
    const action = keys[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  private undoKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'search';
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return;
    if (isTyping || !this.editor.model.subject?.editable) return;
    event.preventDefault();
    // The workbench would take it for an undo in the page, at a moment when the text has the focus.
    event.stopPropagation();
    this.editor.ask(key === 'y' || event.shiftKey ? { kind: 'redo' } : { kind: 'undo' });
  }

  private item(label: string, wish: EditWish, key?: string): MenuItem {
    return { label, key, run: () => this.editor.ask(wish) };
  }

  private reductions(vertices: readonly number[]): MenuItem[] {
    const cycles = this.editor.model.graph?.chordedCycles ?? [];
    return cycles
      .filter((cycle) => vertices.every((vertex) => cycle.includes(vertex)))
      .map((cycle) => cycle.map((vertex) => this.nameOf(vertex)))
      .map((cycle) => this.item(`Reduce the 6-cycle ${cycle.join(', ')}`, { kind: 'reduce', cycle }));
  }

  private vertexMenu(selected: number): void {
    const { stage } = this;
    const vertex = this.nameOf(selected);
    const m = (stage.drawing?.scene.graph.ends.length ?? 0) / 2;
    const edges = upTo(m).filter((edge) => this.endsOf(edge).includes(selected));
    const begin = { label: 'Begin an edge', key: 'E', run: () => this.beginOrEndEdge(selected) };
    const triangle = this.item('Replace by a triangle', { kind: 'triangle', vertex });
    stage.mark({ selected });
    this.cancel();
    const groups = [
      [...(edges.length < 3 ? [begin] : []), this.item('Delete vertex', { kind: 'deleteVertex', vertex }, 'Delete')],
      [...(edges.length === 3 ? [triangle] : []), ...this.reductions([selected])],
      edges.map((edge) => ({ label: `Edge ${this.namesOf(edge).join(' -- ')}…`, run: () => this.edgeMenu(edge) })),
    ];
    openMenu(`Vertex ${vertex}`, groups, stage.pointOf(selected), () => undefined);
  }

  private edgeMenu(edge: number, pointed?: Point): void {
    const ends = this.namesOf(edge);
    const [from, to] = this.endsOf(edge).map((vertex) => this.stage.pointOf(vertex));
    const point = pointed ?? [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const groups = [
      [
        { label: 'Subdivide', run: () => this.put({ kind: 'subdivide', ends }, point) },
        this.item('Delete edge', { kind: 'deleteEdge', ends }),
      ],
      [this.item('Put in a chorded 4-cycle', { kind: 'chordedCycle', ends }), ...this.reductions(this.endsOf(edge))],
    ];
    openMenu(`Edge ${ends.join(' -- ')}`, groups, point, () => this.showBand());
    this.showBand(from, to);
  }

  private pictureMenu(point: Point): void {
    const { graph } = this.editor.model;
    const saved = [
      { label: 'Go back to the saved positions', run: this.showSaved },
      this.item('Remove the saved positions', { kind: 'savePositions', names: [], positions: [] }),
    ];
    const groups = [
      [{ label: 'Add a vertex here', key: 'A', run: () => this.put({ kind: 'addVertex' }, point) }],
      [
        { label: 'Save positions in the text', run: () => this.editor.savePositions() },
        ...(graph?.positions ? saved : []),
      ],
      [this.item('Undo', { kind: 'undo' }), this.item('Redo', { kind: 'redo' })],
    ];
    openMenu(graph?.name ?? '', groups, point, () => undefined);
  }
}

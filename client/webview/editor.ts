import { type Layout, type Point, SAVED_SPACING } from '../../src-core/drawing';
import { type EditOutcome, type EditWish, EMPTY_MODEL, type PanelModel } from '../../src-core/protocol';
import { byId, element, setContent } from './dom';
import { host } from './host';
import { type Given, isInTextUnits, Sketch } from './sketch';
import type { Stage } from './stage';
import './editor.css';

const MESSAGE_MS = 5000;
const HINT = 'Click to add a vertex. Drag from one to add an edge; with Shift, to move it. Right-click for more.';

interface Request {
  readonly wish: EditWish;
  /** In the layout, of the vertex that it adds. */
  readonly place?: Point;
}

/** Sends edits to the text, one at a time: each is worked out against the version that the last one made. */
export class Editor {
  readonly sketch = new Sketch();
  model = EMPTY_MODEL;
  /** In this mode a click adds a vertex, and a drag from a vertex adds an edge. */
  isDrawing = false;
  private queue: Request[] = [];
  private awaited: 'outcome' | number = 0;
  /** Undo lends the focus to the text, and it comes back to the page as a whole. */
  private lentFocus = false;
  private messageTimer = 0;
  private readonly button = element('button', '', 'Draw');
  private readonly bar = element('div', '', element('p', '', HINT));
  private readonly keys = element('span', '', ' · A adds a vertex · E an edge · Delete · M menu');
  private readonly message = element('p', '');

  constructor(private readonly stage: Stage) {
    const save = element('button', '', 'Save positions');
    Object.assign(save, { id: 'savePositions', title: 'Write the place of every vertex into the text' });
    Object.assign(this.button, { id: 'draw', hidden: true, title: 'Add vertices and edges with the pointer (D)' });
    Object.assign(this.bar, { id: 'drawBar', hidden: true });
    Object.assign(this.message, { id: 'editMessage', role: 'status' });
    this.bar.append(save);
    byId('keys').append(this.keys);
    byId('toolbar').prepend(this.button);
    byId('stage').before(this.bar);
    byId('stage').append(this.message);
    addEventListener('focus', () => this.regainFocus());
    save.addEventListener('click', () => this.savePositions());
    this.button.addEventListener('click', () => {
      this.toggle();
      byId('picture').focus({ preventScroll: true });
    });
  }

  /** Explain's pictures are of other graphs than the text's. */
  get isOn(): boolean {
    const { subject, graph, mode } = this.model;
    return subject?.editable === true && graph !== null && mode === 'tour';
  }

  /** Where the vertices of a new reading go, if the user has said so. Ask before `update`. */
  figureFor({ subject, graph }: PanelModel, shown: Layout | undefined, isAuto: boolean): Given | undefined {
    const before = subject?.visit === this.model.subject?.visit ? this.model.graph : null;
    if (!before) this.sketch.forget();
    // The same text may be read again while an edit is on its way.
    else if (graph?.version === before.version && graph.shapeId === before.shapeId) return undefined;
    return graph ? this.sketch.follow(graph, before, shown, isAuto) : undefined;
  }

  savedFigure(): Given | undefined {
    return this.model.graph ? this.sketch.saved(this.model.graph, true) : undefined;
  }

  update(model: PanelModel): void {
    const before = this.model;
    this.model = model;
    if (model.subject?.visit !== before.subject?.visit) {
      this.queue = [];
      this.awaited = 0;
      this.isDrawing = false;
    }
    if (model.graph?.n === 0 && before.graph?.n !== 0) this.isDrawing = true;
    this.show();
    this.sendNext();
  }

  toggle(): void {
    this.isDrawing = !this.isDrawing;
    this.show();
  }

  ask(wish: EditWish, place?: Point): void {
    this.say('');
    this.queue.push({ wish, place });
    this.sendNext();
  }

  finish({ version, message = '' }: EditOutcome): void {
    if (this.awaited !== 'outcome') return;
    if (version === undefined) this.sketch.expect(undefined);
    if (message) this.say(message);
    if (document.hasFocus()) this.regainFocus();
    this.awaited = version ?? 0;
    this.sendNext();
  }

  savePositions(): void {
    const { drawing } = this.stage;
    if (!drawing || !this.model.graph) return;
    const { scene, layout } = drawing;
    const scale = isInTextUnits(this.model.graph, layout) ? 1 : SAVED_SPACING / layout.spacing;
    this.ask({
      kind: 'savePositions',
      names: scene.names,
      positions: Array.from(layout.positions, (at) => at * scale),
    });
  }

  say(message: string): void {
    clearTimeout(this.messageTimer);
    setContent(this.message, ...(message ? [message] : []));
    if (message) this.messageTimer = window.setTimeout(() => this.say(''), MESSAGE_MS);
  }

  private regainFocus(): void {
    if (this.lentFocus && document.activeElement === document.body) byId('picture').focus({ preventScroll: true });
  }

  private show(): void {
    const isDrawing = this.isOn && this.isDrawing;
    this.button.hidden = this.model.subject?.editable !== true;
    this.button.toggleAttribute('disabled', !this.isOn);
    this.button.ariaPressed = String(isDrawing);
    this.bar.hidden = !isDrawing;
    this.keys.hidden = !this.isOn;
    byId('picture').classList.toggle('drawing', isDrawing);
  }

  private sendNext(): void {
    const { subject, graph, stale } = this.model;
    if (!subject || !graph || this.awaited === 'outcome' || (stale === null && graph.version < this.awaited)) return;
    // A file that is loaded again counts its versions anew.
    this.awaited = 0;
    const request = this.queue.shift();
    if (!request) return;
    const { wish, place } = request;
    if (stale !== null && wish.kind !== 'undo' && wish.kind !== 'redo') {
      this.queue = [];
      this.say(`The picture is stale. ${stale}`);
      return;
    }
    const at = place && isInTextUnits(graph, this.stage.drawing?.layout) ? { at: place } : {};
    this.awaited = 'outcome';
    this.lentFocus = wish.kind === 'undo' || wish.kind === 'redo';
    this.sketch.expect({ place });
    // A view that was fitted anew after each edit would move what was just put down.
    if (place) this.stage.viewport.fitted = false;
    host.postMessage({ type: 'edit', wish: { ...wish, ...at }, visit: subject.visit, version: graph.version });
  }
}

import { upTo } from '../../src-core/base';
import { figureTitle } from '../../src-core/drawing';
import {
  DEFAULT_OPTIONS,
  EMPTY_MODEL,
  type Options,
  type PanelModel,
  type PictureFormat,
  type SavedState,
  STATE_VERSION,
} from '../../src-core/protocol';
import { listenToControls, showControls } from './controls';
import { byId, onClick } from './dom';
import { EditGestures } from './edit-gestures';
import { Editor } from './editor';
import { exported } from './export';
import { listenToFind } from './find';
import { listenToGestures } from './gestures';
import { host } from './host';
import { HoverCard } from './hover-card';
import type { LayoutRunner } from './layout-runner';
import { showNotices } from './notices';
import { type Change, Placement } from './placement';
import { Playback } from './playback';
import type { Given } from './sketch';
import { Stage } from './stage';
import { showHeadline, shownTour, showSummary } from './summary';

const SAVE_DELAY_MS = 200;
/** The parts of the model that a scene is made from. */
const DRAWN_FROM = ['graph', 'walk', 'mode', 'trace', 'argument', 'tour'] as const;

/** The page: it shows the host's model, and holds what only the page knows (options, positions, zoom, step). */
export class App {
  private model = EMPTY_MODEL;
  private options: Options;
  private readonly stage = new Stage(() => this.saveSoon());
  readonly card = new HoverCard(this.stage);
  readonly editor = new Editor(this.stage);
  private readonly placement: Placement;
  private readonly playback: Playback;
  private caption: string | undefined;
  /** The layout on its way has other coordinates than the one on show. */
  private needsFit = false;
  private saveTimer = 0;

  /** `restoring` is dropped once the first picture is up. */
  constructor(
    runner: LayoutRunner,
    private restoring: SavedState | undefined,
  ) {
    this.options = restoring?.options ?? DEFAULT_OPTIONS;
    this.placement = new Placement(runner, this.options.layout, (change) => this.placed(change));
    this.playback = new Playback(restoring?.step ?? 0, restoring?.whyStep ?? 0, () => {
      const focus = this.draw();
      showHeadline(this.model, this.playback.isOnTheWay);
      if (focus !== undefined) this.stage.bringIntoView(focus);
      this.saveSoon();
    });
    // Explain draws corners of algorithm B's that are in no file.
    const isUsers = (vertex: number): boolean => vertex < (this.model.graph?.n ?? 0);
    const reveal = (vertex: number): void => {
      if (isUsers(vertex)) host.postMessage({ type: 'reveal', vertex });
    };
    const move = (vertex: number, x: number, y: number): void => {
      if (!isUsers(vertex)) return;
      const wasByHand = this.placement.byHand;
      this.placement.move(vertex, x, y);
      if (!wasByHand) this.refresh();
      this.saveSoon();
    };
    listenToGestures(this.stage, { reveal, move });
    new EditGestures(this.stage, this.editor, () => this.arrange(this.editor.savedFigure()));
    listenToFind(this.stage, reveal);
    listenToControls((changes) => this.choose(changes));
    onClick('reopen', () => host.postMessage({ type: 'reopen' }));
    onClick('again', () => this.choose({ layout: this.options.layout }));
  }

  update(changes: Partial<PanelModel>): void {
    const before = this.model;
    const model = { ...before, ...changes };
    this.model = model;
    if (model.subject?.visit !== before.subject?.visit || (before.graph && !model.graph)) this.turnToSubject();
    if (model.graph !== before.graph) this.keepSelection(before);
    if (model.graph !== before.graph && !this.restoring?.arrangement) {
      this.arrange(this.editor.figureFor(model, this.placement.layout, this.options.layout === 'auto'));
    }
    this.stage.mark({ cursor: model.cursor });
    if (DRAWN_FROM.some((part) => model[part] !== before[part]) || before === EMPTY_MODEL) {
      if (model.graph) this.placement.follow(model.graph, model.walk ?? undefined);
      this.playback.follow(model);
      this.draw();
    }
    this.card.follow(model);
    this.editor.update(model);
    showSummary(model);
    showHeadline(model, this.playback.isOnTheWay);
    this.refresh();
  }

  export(format: PictureFormat): void {
    const { drawing } = this.stage;
    const title = this.caption ?? figureTitle(this.model.graph?.name ?? '', shownTour(this.model));
    host.postMessage({ type: 'picture', format, content: drawing ? exported(format, title, drawing) : null });
  }

  private arrange(given: Given | undefined): void {
    if (!given || !this.model.graph) return;
    this.needsFit ||= given.isFresh;
    this.placement.arrange(this.model.graph, given.layout);
  }

  private turnToSubject(): void {
    if (this.restoring?.uri !== this.model.subject?.uri) this.restoring = undefined;
    if (!this.restoring) this.playback.explainedStep = 0;
    if (!this.restoring) this.playback.whyStep = 0;
    this.placement.reset(this.restoring?.arrangement);
    this.stage.show(undefined);
    this.stage.viewport.fitted = true;
    byId<HTMLInputElement>('find').value = '';
  }

  /** An edit renumbers the vertices. */
  private keepSelection(before: PanelModel): void {
    const name = before.graph?.vertexNames[this.stage.marks.selected ?? -1];
    const vertex = name === undefined ? -1 : (this.model.graph?.vertexNames.indexOf(name) ?? -1);
    this.stage.mark({ selected: vertex < 0 ? undefined : vertex, hovered: undefined, picked: undefined });
  }

  private choose(changes: Partial<Options>): void {
    this.options = { ...this.options, ...changes };
    if (changes.layout) this.editor.sketch.forget();
    if (changes.layout) this.placement.layOut(changes.layout);
    else this.draw();
    this.refresh();
  }

  private placed(change: Change): void {
    const { stage, restoring } = this;
    const isFirst = stage.drawing === undefined || this.needsFit;
    this.needsFit = false;
    if (this.placement.layout) this.draw();
    else stage.show(undefined);
    const overflows = (): boolean => !upTo(stage.drawing?.scene.graph.n ?? 0).every((vertex) => stage.isInView(vertex));
    const fitsBadly = (): boolean => overflows() || (!this.placement.byHand && stage.isUndersized());
    if (change === 'fresh' || isFirst || (stage.viewport.fitted && (change === 'refined' || fitsBadly()))) stage.fit();
    if (restoring?.camera) stage.viewport.moveTo(restoring.camera);
    // The saved camera belongs to the final layout, and a tangled one is going to give way to the circle.
    if (!this.placement.busy && !this.placement.layout?.tangled) this.restoring = undefined;
    this.refresh();
  }

  /** The last picture stays while an edited graph is being laid out. Returns a vertex that the step is about. */
  private draw(): number | undefined {
    const { graph } = this.model;
    const { layout } = this.placement;
    if (!graph || !layout) return undefined;
    const frame = this.playback.frame(graph, this.model, this.options, layout);
    const { scene, walker, focus, caption } = frame;
    this.caption = caption;
    this.stage.show({ scene, layout: frame.layout ?? layout });
    this.stage.mark({ walker });
    return focus;
  }

  private refresh(): void {
    const { model, options } = this;
    const { drawing } = this.stage;
    showControls(model, options, drawing && this.placement.label);
    byId('picture').ariaBusy = String(this.placement.busy);
    showNotices(model, drawing !== undefined, this.placement.refusal);
    const needsTrace = model.graph?.solvable && (model.mode === 'explain' || options.colouring === 'averages');
    if (needsTrace && model.trace.status === 'unasked') host.postMessage({ type: 'needTrace' });
    const needsArgument = model.graph?.solvable && model.mode === 'why';
    if (needsArgument && model.argument.status === 'unasked') host.postMessage({ type: 'needArgument' });
    this.saveSoon();
  }

  private saveSoon(): void {
    if (this.saveTimer) return;
    this.saveTimer = window.setTimeout(() => {
      this.saveTimer = 0;
      this.save();
    }, SAVE_DELAY_MS);
  }

  private save(): void {
    const { options, restoring } = this;
    const { subject, method, mode, locked } = this.model;
    const { viewport } = this.stage;
    if (!subject) return;
    const { uri, graphIndex, graphNames } = subject;
    const camera = viewport.fitted ? undefined : viewport.camera;
    host.setState({
      version: STATE_VERSION,
      uri,
      graphIndex,
      graphName: graphNames[graphIndex],
      method,
      mode,
      locked,
      step: this.playback.explainedStep,
      whyStep: this.playback.whyStep,
      options,
      camera: restoring ? restoring.camera : camera,
      arrangement: restoring ? restoring.arrangement : this.placement.arrangement(),
    });
  }
}

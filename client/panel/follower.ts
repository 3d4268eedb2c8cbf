import { type Disposable, Range, type TextDocument, Uri, window, workspace } from 'vscode';
import type { Method } from '../../src-core/graph';
import {
  DRAWN_UNASKED_UP_TO,
  EMPTY_MODEL,
  type GraphRef,
  type GraphSnapshot,
  type GraphSummary,
  type Mode,
  type Subject,
} from '../../src-core/protocol';
import type { Connection } from '../connection';
import { LANGUAGE_ID } from '../documents';
import { hasTab } from '../text-in-view';
import type { GraphAtCursor } from './cursor';
import { blankGraph, isEditable } from './editing';
import { showText } from './linking';
import type { Model } from './model';
import { onNewName } from './new-name';
import { Solving } from './solving';

/** Which graph the panel is to follow, and how to show it. */
export interface FollowRequest {
  readonly uri: Uri;
  readonly graphIndex: number;
  /** Outranks the index, which shifts when a graph is added above. */
  readonly graphName?: string;
  readonly method: Method;
  readonly mode: Mode;
}

interface Place {
  readonly uri: string;
  readonly graphIndex: number;
  readonly graphName?: string;
}

function locate(graphs: readonly GraphSummary[], { graphIndex, graphName }: Place): GraphSummary | undefined {
  const atIndex = graphs.at(Math.min(graphIndex, graphs.length - 1));
  return atIndex?.name === graphName ? atIndex : (graphs.find(({ name }) => name === graphName) ?? atIndex);
}

/** Keeps the model on one graph of one document, through edits, new names and the closing of its tab. */
export class Follower implements Disposable {
  readonly solving: Solving;
  private readonly subscriptions: Disposable[];
  private place: Place | undefined;
  /** The version of the text that the model shows. Undefined while the model is stale. */
  private version: number | undefined;
  private visit = 0;
  private drawnUpTo = DRAWN_UNASKED_UP_TO;
  /** Counts the readings of the text, so that an overtaken one can drop out. */
  private reading = 0;
  /** Counts the turns to a graph, for the same reason. */
  private turns = 0;
  /** The text of an untitled document, which is kept nowhere else once that is closed. */
  private untitledText: string | undefined;
  /** The untitled document is closed, and the next one of its name has nothing to do with it. */
  private isDiscarded = false;
  /** The editor let the document go, and it has been loaded again with the text that the model shows. */
  private isReloaded = false;

  constructor(
    private readonly connection: Connection,
    private readonly model: Model,
    private readonly isVisible: () => boolean,
  ) {
    this.solving = new Solving(connection, model, () => this.current());
    const isFollowed = (uri: Uri | string): boolean => uri.toString() === this.place?.uri;
    this.subscriptions = [
      this.solving,
      connection.on('cubic/changed', ({ uri, reason }) => {
        if (reason === 'text' && isFollowed(uri)) this.refresh();
      }),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (!isFollowed(document.uri) || contentChanges.length === 0 || this.isDiscarded) return;
        this.isReloaded = false;
        this.keepIfUntitled(document);
        model.update({ behind: true });
      }),
      workspace.onDidCloseTextDocument((document) => {
        if (isFollowed(document.uri)) void this.outlive(document);
      }),
      window.tabGroups.onDidChangeTabs(() => this.noteTab()),
      onNewName(
        () => (this.isDiscarded ? undefined : this.place?.uri),
        (uri) => void this.moveTo(uri),
      ),
    ];
  }

  dispose(): void {
    this.place = undefined;
    this.reading++;
    this.subscriptions.forEach((subscription) => subscription.dispose());
  }

  /** The graph as the model shows it, or undefined while the model is stale. */
  current(): Required<GraphRef> | undefined {
    const { place, version } = this;
    return place && version !== undefined ? { uri: place.uri, graphIndex: place.graphIndex, version } : undefined;
  }

  async follow({ uri, graphIndex, graphName, method, mode }: FollowRequest): Promise<void> {
    this.turns++;
    if (!this.isIn(uri) || graphIndex !== this.place?.graphIndex) this.leaveGraph();
    this.model.update({ mode });
    this.solving.useMethod(method);
    await this.open(uri, { graphIndex, graphName });
  }

  /** Does nothing if that is the graph on show. The method and the mode carry over. */
  async turnTo({ uri, graphIndex, graphName }: GraphAtCursor): Promise<void> {
    this.turns++;
    const { turns, place } = this;
    if (place && this.isIn(uri)) {
      if (graphIndex === place.graphIndex && graphName === place.graphName) return;
      // An edit that is not read yet may have renamed or shifted the graph on show.
      const file = await this.connection.request('cubic/graphs', { uri: place.uri }).catch(() => null);
      if (turns !== this.turns || !this.place || !file?.graphs.length) return;
      if (locate(file.graphs, this.place)?.graphIndex === graphIndex) return;
    }
    this.leaveGraph();
    await this.open(uri, { graphIndex, graphName });
  }

  /** Gives the text a tab again, with the cursor in the graph on show: the panel would follow it to any other. */
  async reopen(): Promise<void> {
    if (!this.place) return;
    const document = this.isDiscarded
      ? await workspace.openTextDocument({ language: LANGUAGE_ID, content: this.untitledText })
      : await workspace.openTextDocument(Uri.parse(this.place.uri));
    await this.moveTo(document.uri);
    const file = await this.connection.request('cubic/graphs', { uri: document.uri.toString() }).catch(() => null);
    const start = file && this.place && locate(file.graphs, this.place)?.range.start;
    const selection = start ? new Range(start.line, start.character, start.line, start.character) : undefined;
    await showText(document.uri, { selection, preserveFocus: false });
  }

  /** The server reads only open documents, and a closed untitled one cannot be open without a tab. */
  async needText(): Promise<void> {
    if (this.isDiscarded) await this.reopen();
  }

  async pickGraph(graphIndex: number): Promise<void> {
    if (!this.place) return;
    this.turns++;
    const graphNames = this.model.now.subject?.graphNames ?? [];
    this.leaveGraph();
    this.place = { uri: this.place.uri, graphIndex, graphName: graphNames[graphIndex] };
    await this.read();
  }

  drawAnyway(): Promise<void> {
    this.drawnUpTo = Infinity;
    return this.read();
  }

  /** A hidden panel catches up when it is shown, so that it costs nothing meanwhile. */
  refresh(): void {
    if (this.isVisible()) void this.read();
  }

  private isIn(uri: Uri): boolean {
    return uri.toString() === this.place?.uri && !this.isDiscarded;
  }

  private noteTab(): void {
    const closed = this.place !== undefined && (this.isDiscarded || !hasTab(this.place.uri));
    if (closed !== this.model.now.closed) this.model.update({ closed });
  }

  /** Closing an untitled document empties it first. */
  private keepIfUntitled(document: TextDocument): void {
    if (document.isUntitled) this.untitledText = document.getText() || this.untitledText;
  }

  /** It is the same visit, so the picture stays as it is. */
  private async moveTo(uri: Uri): Promise<void> {
    if (!this.place) return;
    if (!this.isIn(uri)) this.version = undefined;
    await this.open(uri, this.place);
  }

  /** A file is loaded again without a tab, so that the server still answers and changes on disk still arrive. */
  private async outlive(document: TextDocument): Promise<void> {
    if (!this.place || this.isDiscarded) return;
    if (document.isUntitled && document.isClosed) {
      this.isDiscarded = true;
      this.noteTab();
      return this.markStale('The text is closed.');
    }
    const shownText = document.version === this.version ? document.getText() : undefined;
    this.version = undefined;
    await this.open(document.uri, this.place, shownText);
  }

  /** The subject stays until the next one is read, so that the picker keeps the focus. */
  private leaveGraph(): void {
    const { subject, method, mode, locked, closed } = this.model.now;
    this.visit++;
    this.isReloaded = false;
    this.version = undefined;
    this.drawnUpTo = DRAWN_UNASKED_UP_TO;
    this.solving.startOver({ ...EMPTY_MODEL, subject, method, mode, locked, closed });
  }

  private async open(uri: Uri, { graphIndex, graphName }: Omit<Place, 'uri'>, shownText?: string): Promise<void> {
    const place = { uri: uri.toString(), graphIndex, graphName };
    if (!this.isIn(uri)) this.untitledText = undefined;
    this.place = place;
    this.isDiscarded = false;
    this.noteTab();
    try {
      const document = await workspace.openTextDocument(uri);
      if (place !== this.place) return;
      this.isReloaded = shownText !== undefined && shownText === document.getText();
      this.keepIfUntitled(document);
    } catch {
      // The panel may have turned to another file meanwhile.
      if (place === this.place) this.markStale(`${workspace.asRelativePath(uri)} cannot be opened.`);
      return;
    }
    await this.read();
  }

  /** The last picture stays, with the reason why it is not that of the text. */
  private markStale(reason: string): void {
    this.reading++;
    this.version = undefined;
    const { subject } = this.model.now;
    const isLeft = subject?.visit !== this.visit;
    this.model.update({ stale: reason, behind: false, cursor: [], ...(isLeft && { subject: null }) });
  }

  private async read(): Promise<void> {
    const { place, connection } = this;
    if (!place || this.isDiscarded) return;
    const { uri } = place;
    this.reading++;
    const { reading } = this;
    const overtaken = (): boolean => reading !== this.reading || place !== this.place;
    try {
      const file = await connection.request('cubic/graphs', { uri });
      if (overtaken()) return;
      const summary = file && locate(file.graphs, place);
      if (!file) return this.markStale('The file is not open as Cubic text.');
      if (!summary) return this.showBlank(uri, file.version);
      const { version, graphs } = file;
      const { graphIndex, name, n, m, solvable } = summary;
      const isDrawn = n <= this.drawnUpTo;
      if (version === this.version && name === place.graphName && isDrawn === (this.model.now.graph !== null)) return;
      const graph = isDrawn ? await connection.request('cubic/graph', { uri, graphIndex, version }) : undefined;
      // Null means that the text has moved on, and another reading will follow.
      if (overtaken() || graph === null) return;
      if (graph?.complete === false && this.model.now.graph?.complete) return this.markStale('The text has an error.');
      this.place = { uri, graphIndex, graphName: name };
      this.show(
        {
          visit: this.visit,
          uri,
          graphNames: graphs.map((each) => each.name),
          graphIndex,
          n,
          m,
          solvable,
          editable: isEditable(uri),
        },
        version,
        graph,
      );
    } catch {
      if (!overtaken()) this.markStale('The language server is not running.');
    }
  }

  private showBlank(uri: string, version: number): void {
    const graph = blankGraph(uri, version);
    const nothing = { graphIndex: 0, n: 0, m: 0, solvable: false };
    this.place = { uri, graphIndex: 0 };
    this.show(
      { ...nothing, visit: this.visit, uri, graphNames: [graph.name], editable: isEditable(uri) },
      version,
      graph,
    );
  }

  private show(subject: Subject, version: number, graph: GraphSnapshot | undefined): void {
    const before = this.model.now;
    const sameShape = graph && before.graph?.shapeId === graph.shapeId && before.subject?.uri === subject.uri;
    const sameText = version === this.version || this.isReloaded;
    this.isReloaded = false;
    const behind = workspace.textDocuments.some(
      (document) => document.uri.toString() === subject.uri && document.version > version,
    );
    const changes = { subject, graph: graph ?? null, stale: null, behind };
    this.version = version;
    if ((sameShape || sameText) && before.subject?.solvable === subject.solvable) this.solving.carryOn(changes);
    else this.solving.startOver({ ...changes, cursor: [] });
  }
}

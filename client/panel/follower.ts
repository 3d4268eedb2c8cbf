import { type Disposable, type Uri, workspace } from 'vscode';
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
import type { Model } from './model';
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

/** Keeps the model on one graph of one document, through edits. */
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
        if (isFollowed(document.uri) && contentChanges.length > 0) model.update({ behind: true });
      }),
      workspace.onDidCloseTextDocument(({ uri }) => {
        if (isFollowed(uri)) this.markStale('The file is closed.');
      }),
      workspace.onDidRenameFiles(({ files }) => {
        const renamed = files.find(({ oldUri }) => isFollowed(oldUri));
        if (!renamed || !this.place) return;
        this.version = undefined;
        void this.open(renamed.newUri, this.place);
      }),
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
    if (uri.toString() !== this.place?.uri || graphIndex !== this.place.graphIndex) this.leaveGraph();
    this.model.update({ mode });
    this.solving.useMethod(method);
    await this.open(uri, { graphIndex, graphName });
  }

  async pickGraph(graphIndex: number): Promise<void> {
    if (!this.place) return;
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

  /** The subject stays until the next one is read, so that the picker keeps the focus. */
  private leaveGraph(): void {
    const { subject, method, mode } = this.model.now;
    this.visit++;
    this.version = undefined;
    this.drawnUpTo = DRAWN_UNASKED_UP_TO;
    this.solving.startOver({ ...EMPTY_MODEL, subject, method, mode });
  }

  private async open(uri: Uri, { graphIndex, graphName }: Omit<Place, 'uri'>): Promise<void> {
    const place = { uri: uri.toString(), graphIndex, graphName };
    this.place = place;
    try {
      await workspace.openTextDocument(uri);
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
    this.model.update({ stale: reason, behind: false, cursor: [] });
  }

  private async read(): Promise<void> {
    const { place, connection } = this;
    if (!place) return;
    const { uri } = place;
    this.reading++;
    const { reading } = this;
    const overtaken = (): boolean => reading !== this.reading || place !== this.place;
    try {
      const file = await connection.request('cubic/graphs', { uri });
      if (overtaken()) return;
      const summary = file && locate(file.graphs, place);
      if (!summary) return this.markStale(file ? 'The file has no graph.' : 'The file is closed.');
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
        { visit: this.visit, uri, graphNames: graphs.map((each) => each.name), graphIndex, n, m, solvable },
        version,
        graph,
      );
    } catch {
      if (!overtaken()) this.markStale('The language server is not running.');
    }
  }

  private show(subject: Subject, version: number, graph: GraphSnapshot | undefined): void {
    const before = this.model.now;
    const sameShape = graph && before.graph?.shapeId === graph.shapeId && before.subject?.uri === subject.uri;
    const sameText = version === this.version;
    const behind = workspace.textDocuments.some(
      (document) => document.uri.toString() === subject.uri && document.version > version,
    );
    const changes = { subject, graph: graph ?? null, stale: null, behind };
    this.version = version;
    if ((sameShape || sameText) && before.subject?.solvable === subject.solvable) this.solving.carryOn(changes);
    else this.solving.startOver({ ...changes, cursor: [] });
  }
}

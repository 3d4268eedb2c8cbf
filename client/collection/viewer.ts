import { join, posix } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type Disposable, RelativePattern, Uri, type WebviewPanel, workspace } from 'vscode';
import { withCommas } from '../../src-core/base';
import { UNDIRECTED_ADVICE } from '../../src-core/formats';
import { METHODS } from '../../src-core/graph';
import {
  DEFAULT_SETTINGS,
  type HostMessage,
  type PageMessage,
  SETTINGS_SECTION,
  type TableHostMessage,
  type TablePageMessage,
  type TableRequest,
  type TableState,
} from '../../src-core/protocol';
import { contentOf } from '../commands/import-graph';
import type { Connection } from '../connection';
import { openUntitled } from '../documents';
import { showFailure } from '../messages';
import { pageHtml } from '../panel/page';
import type { Bounds, FromTable, ShownRow, TableSetup, ToTable } from './engine/messages';
import { TABLE_MARKUP } from './markup';
import { RowPicture } from './picture';
import { saveRows } from './save-rows';

const HEAP_MB = 1024;
/** A program that writes the file does so in many pieces. */
const RELOAD_DELAY_MS = 300;

/** The extension's end of one open graph file. */
export class Viewer {
  private readonly picture: RowPicture;
  private thread: Worker | undefined;
  /** Counts the readings of the file, so that an overtaken one can drop out. */
  private reading = 0;
  private undirected = false;
  private state: TableState | undefined;
  private shown: ShownRow | undefined;
  /** What the picture's search has found for the row on show. */
  private found: Bounds | undefined;
  private postedRemarks = '';
  /** The page's last query and place, for the thread that reads the file anew. */
  private readonly standing = new Map<string, TableRequest>();
  private reloadTimer?: NodeJS.Timeout;
  private isOpen = true;

  constructor(
    private readonly file: Uri,
    private readonly panel: WebviewPanel,
    connection: Connection,
  ) {
    const method = METHODS.find((each) => each === this.setting('method')) ?? DEFAULT_SETTINGS.method;
    this.picture = new RowPicture(file, connection, (message) => this.post(message), method);
  }

  start(extensionUri: Uri): void {
    const { webview } = this.panel;
    const watcher = workspace.createFileSystemWatcher(new RelativePattern(Uri.joinPath(this.file, '..'), '*'));
    const subscriptions: Disposable[] = [
      this.picture,
      watcher,
      watcher.onDidChange((uri) => this.reloadIfOwn(uri)),
      watcher.onDidCreate((uri) => this.reloadIfOwn(uri)),
      this.picture.model.onChange(({ tour, rival }) => (tour ?? rival) && this.shareFound()),
      webview.onDidReceiveMessage((message) => this.receive(message).catch(showFailure)),
    ];
    this.panel.onDidDispose(() => {
      this.isOpen = false;
      clearTimeout(this.reloadTimer);
      this.endThread();
      subscriptions.forEach((subscription) => subscription.dispose());
    });
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [] };
    webview.html = pageHtml(Uri.joinPath(extensionUri, 'dist').fsPath, 'table', TABLE_MARKUP);
    void this.load();
  }

  private setting(name: string): unknown {
    return workspace.getConfiguration(SETTINGS_SECTION, this.file).get(name);
  }

  private post(message: HostMessage | TableHostMessage): void {
    if (this.isOpen) void this.panel.webview.postMessage(message);
  }

  private tell(message: ToTable): void {
    this.thread?.postMessage(message);
  }

  private endThread(): void {
    this.reading++;
    void this.thread?.terminate();
    this.thread = undefined;
  }

  private reloadIfOwn(changed: Uri): void {
    if (changed.toString() !== this.file.toString()) return;
    clearTimeout(this.reloadTimer);
    this.reloadTimer = setTimeout(() => this.load(), RELOAD_DELAY_MS);
  }

  /** All extensions share one thread and one heap, so the file is held in a thread of its own. */
  private async load(): Promise<void> {
    this.endThread();
    const { file, reading, undirected } = this;
    const selectedRow = this.shown?.row;
    const fail = (error: NodeJS.ErrnoException): void => {
      if (reading !== this.reading) return;
      const isFull = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      const cause = isFull ? `It needs more than ${HEAP_MB} MB of memory.` : error.message;
      this.show({ row: 0, remarks: [`This file cannot be read. ${cause}`] }).catch(showFailure);
    };
    const content = await contentOf(file).catch(fail);
    if (content === undefined || reading !== this.reading) return;
    // What the old picture finds must not go into the new rows.
    await this.show({ row: selectedRow ?? 0, remarks: [] });
    if (reading !== this.reading) return;
    const limit = this.setting('timeLimit');
    const timeLimit = typeof limit === 'number' && limit > 0 ? limit : DEFAULT_SETTINGS.timeLimit;
    const source = { name: posix.basename(file.path), content, undirected };
    this.thread = new Worker(join(__dirname, 'collection-table.js'), {
      workerData: { source, timeLimit, selectedRow, standing: [...this.standing.values()] } satisfies TableSetup,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    });
    this.thread.on('error', fail);
    this.thread.on('message', (message: FromTable) => {
      if (reading === this.reading) this.hear(message).catch(showFailure);
    });
  }

  private async hear(message: FromTable): Promise<void> {
    switch (message.type) {
      case 'state':
        this.state = message.state;
        this.post({ type: 'table', state: message.state });
        return this.postRemarks();
      case 'shown':
        return this.show(message.shown);
      case 'saved':
        return saveRows(this.file, message.saved);
      case 'failed':
        throw new Error(message.message);
    }
  }

  private show(shown: ShownRow): Promise<void> {
    this.shown = shown;
    this.found = undefined;
    this.postRemarks();
    return this.picture.show(shown.row, shown.text);
  }

  /** A search that runs out of time may end elsewhere a second time, so the row takes the better of the two. */
  private shareFound(): void {
    const { tour, rival, method } = this.picture.model.now;
    const shortest = method === 'best' ? tour : rival;
    if (shortest.status !== 'done' || !this.shown || !this.picture.isCurrent) return;
    const { length, lowerBound } = shortest.value;
    this.found = { length, lowerBound };
    this.tell({ type: 'found', row: this.shown.row, bounds: this.found });
  }

  /** Says so, if the table's search did better than the picture's. */
  private difference(): string[] {
    const { tour, gap } = this.state?.rows.find(({ row }) => row === this.shown?.row)?.measures ?? {};
    if (!this.found || tour === undefined || gap === undefined) return [];
    if (tour >= this.found.length && tour - gap <= this.found.lowerBound) return [];
    const numbers = `a tour of ${withCommas(tour)} and a lower bound of ${withCommas(tour - gap)}`;
    return [`The row has the best of all searches so far: ${numbers}. The picture’s search ended sooner.`];
  }

  private postRemarks(): void {
    const all = [...(this.shown?.remarks ?? []), ...this.difference()];
    const message: TableHostMessage = {
      type: 'remarks',
      remarks: all.map((remark) => remark.replace(UNDIRECTED_ADVICE, '')),
      hasGraph: this.shown?.text !== undefined,
      isDirected: all.some((remark) => remark.endsWith(UNDIRECTED_ADVICE)),
    };
    const serialised = JSON.stringify(message);
    if (serialised !== this.postedRemarks) this.post(message);
    this.postedRemarks = serialised;
  }

  private async editRow(): Promise<void> {
    const stem = (this.picture.model.now.subject?.graphNames[0] ?? 'graph').replace(' #', '-');
    if (this.shown?.text !== undefined) await openUntitled(this.shown.text, { stem, beside: this.file });
  }

  private async receive(message: PageMessage | TablePageMessage): Promise<void> {
    switch (message.type) {
      case 'table':
        if (['query', 'look'].includes(message.request.type)) this.standing.set(message.request.type, message.request);
        return this.tell(message.request);
      case 'saveRows':
        return this.tell({ type: 'save', format: message.format });
      case 'editRow':
        return this.editRow();
      case 'readUndirected':
        this.undirected = true;
        return this.load();
      case 'ready':
        if (this.state) this.post({ type: 'table', state: this.state });
        this.postedRemarks = '';
        this.postRemarks();
        return this.picture.receive(message);
      default:
        return this.picture.receive(message);
    }
  }
}

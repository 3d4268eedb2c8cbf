import { type Disposable, Uri, type WebviewPanel } from 'vscode';
import type { GraphRef, HostMessage, PageMessage } from '../../src-core/protocol';
import type { Connection } from '../connection';
import { showFailure } from '../messages';
import type { GraphAtCursor } from './cursor';
import { carryOut } from './editing';
import { saveExport } from './export';
import { Follower, type FollowRequest } from './follower';
import { followCursor, revealVertex } from './linking';
import { Model } from './model';
import { pageHtml } from './page';
import { PageRequests } from './page-requests';

const NEED_THE_TEXT: readonly PageMessage['type'][] = ['pickMethod', 'pickMode', 'pickGraph', 'resume', 'drawAnyway'];

/** The extension's end of one open panel. */
export class PanelHost {
  private readonly model = new Model();
  private readonly follower: Follower;
  private readonly requests: PageRequests;
  private pageStarted = false;
  /** Where the cursor has gone while the panel was hidden. */
  private missedTurn: GraphAtCursor | undefined;

  constructor(
    private readonly panel: WebviewPanel,
    extensionUri: Uri,
    private readonly connection: Connection,
  ) {
    const { webview } = panel;
    this.follower = new Follower(connection, this.model, () => panel.visible);
    const current = (): Required<GraphRef> | undefined => this.follower.current();
    this.requests = new PageRequests(connection, this.model, this.follower.solving, current, (message) =>
      this.post(message),
    );
    const subscriptions: Disposable[] = [
      this.follower,
      followCursor(connection, this.model, current),
      this.model.onChange((changes) => {
        if ('subject' in changes || 'locked' in changes) panel.title = this.title();
        if (this.pageStarted) this.post({ type: 'update', changes });
      }),
      webview.onDidReceiveMessage((message: PageMessage) => this.receive(message).catch(showFailure)),
      panel.onDidChangeViewState(() => {
        if (this.missedTurn) void this.turnTo(this.missedTurn);
        this.follower.refresh();
      }),
    ];
    panel.onDidDispose(() => {
      this.pageStarted = false;
      subscriptions.forEach((subscription) => subscription.dispose());
    });
    panel.iconPath = Uri.joinPath(extensionUri, 'media/icon.png');
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [] };
    webview.html = pageHtml(Uri.joinPath(extensionUri, 'dist').fsPath);
  }

  reveal(): void {
    this.panel.reveal(undefined, true);
  }

  get active(): boolean {
    return this.panel.active;
  }

  get locked(): boolean {
    return this.model.now.locked;
  }

  setLocked(locked: boolean): void {
    this.missedTurn = undefined;
    this.model.update({ locked });
  }

  shown(): { uri: Uri; graphIndex: number } | undefined {
    const { subject } = this.model.now;
    return subject ? { uri: Uri.parse(subject.uri), graphIndex: subject.graphIndex } : undefined;
  }

  follow(request: FollowRequest): Promise<void> {
    this.missedTurn = undefined;
    return this.follower.follow(request);
  }

  async turnTo(graph: GraphAtCursor): Promise<void> {
    const { visible } = this.panel;
    this.missedTurn = visible ? undefined : graph;
    if (visible) await this.follower.turnTo(graph);
  }

  askExport(): Promise<void> {
    return this.requests.askExport(() => this.reveal());
  }

  private post(message: HostMessage): void {
    void this.panel.webview.postMessage(message);
  }

  private title(): string {
    const title = this.model.now.subject ? `Tour of ${this.graphName()}` : 'Tour';
    return this.locked ? `[Locked] ${title}` : title;
  }

  private graphName(): string {
    const { subject } = this.model.now;
    return subject?.graphNames[subject.graphIndex] ?? 'graph';
  }

  private async receive(message: PageMessage): Promise<void> {
    const { follower, model } = this;
    if (model.now.closed && NEED_THE_TEXT.includes(message.type)) await follower.needText();
    switch (message.type) {
      case 'ready':
        this.pageStarted = true;
        return this.requests.receive(message);
      case 'pickGraph':
        return follower.pickGraph(message.graphIndex);
      case 'reopen':
        return follower.reopen();
      case 'drawAnyway':
        return follower.drawAnyway();
      case 'reveal':
        return revealVertex(this.connection, follower.current(), message.vertex);
      case 'edit':
        return this.post({
          type: 'edited',
          ...(await carryOut(this.connection, this.panel, model.now.subject, message)),
        });
      case 'picture':
        return saveExport(message.format, message.content, this.graphName(), model.now.subject?.uri);
      default:
        return this.requests.receive(message);
    }
  }
}

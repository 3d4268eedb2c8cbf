import type { Disposable, Uri } from 'vscode';
import type { Method } from '../../src-core/graph';
import {
  DRAWN_UNASKED_UP_TO,
  EMPTY_MODEL,
  type GraphRef,
  type HostMessage,
  type PageMessage,
} from '../../src-core/protocol';
import { type Connection, LENT_SCHEME } from '../connection';
import { saveExport } from '../panel/export';
import { Model } from '../panel/model';
import { PageRequests } from '../panel/page-requests';
import { Solving } from '../panel/solving';

let lastVersion = 0;

/** The picture of one row. The language server is lent its text, and so answers as it does for the tour panel. */
export class RowPicture implements Disposable {
  readonly model = new Model();
  private readonly solving: Solving;
  private readonly requests: PageRequests;
  private lent: Required<GraphRef> | undefined;
  /** `lent`, once the model shows it. */
  private shown: Required<GraphRef> | undefined;

  constructor(
    private readonly file: Uri,
    private readonly connection: Connection,
    post: (message: HostMessage) => void,
    method: Method,
  ) {
    this.solving = new Solving(connection, this.model, () => this.shown);
    this.requests = new PageRequests(connection, this.model, this.solving, () => this.shown, post, file.toString());
    this.model.update({ method });
    this.model.onChange((changes) => post({ type: 'update', changes }));
  }

  dispose(): void {
    this.solving.dispose();
    this.takeBack();
  }

  /** Whether the model's answers are about the row last asked for. */
  get isCurrent(): boolean {
    return this.shown !== undefined;
  }

  /** Without a text, it shows nothing. */
  async show(row: number, text: string | undefined): Promise<void> {
    const { method, mode } = this.model.now;
    this.takeBack();
    if (text === undefined) return this.solving.startOver({ ...EMPTY_MODEL, method, mode });
    lastVersion++;
    const uri = `${LENT_SCHEME}:/${encodeURIComponent(this.file.toString())}/${row + 1}`;
    const lent = { uri, graphIndex: 0, version: lastVersion };
    this.lent = lent;
    await this.connection.lend(uri, lent.version, text);
    await this.read(lent, DRAWN_UNASKED_UP_TO);
  }

  /** Messages about a text to reveal or to edit have no meaning here. */
  async receive(message: PageMessage): Promise<void> {
    const { model } = this;
    switch (message.type) {
      case 'drawAnyway':
        return this.lent && this.read(this.lent, Infinity);
      case 'picture':
        return saveExport(message.format, message.content, model.now.graph?.name ?? 'graph', this.file.toString());
      default:
        return this.requests.receive(message);
    }
  }

  private takeBack(): void {
    if (this.lent) this.connection.takeBack(this.lent.uri);
    this.lent = undefined;
    this.shown = undefined;
  }

  private async read(lent: Required<GraphRef>, drawnUpTo: number): Promise<void> {
    const { uri, version } = lent;
    const summary = (await this.connection.request('cubic/graphs', { uri }))?.graphs[0];
    if (!summary || lent !== this.lent) return;
    const { name, n, m, solvable } = summary;
    const graph = n <= drawnUpTo ? await this.connection.request('cubic/graph', lent) : null;
    if (lent !== this.lent) return;
    const changes = { subject: { visit: version, uri, graphNames: [name], graphIndex: 0, n, m, solvable }, graph };
    if (this.shown === lent) return this.solving.carryOn(changes);
    this.shown = lent;
    this.solving.startOver(changes);
  }
}

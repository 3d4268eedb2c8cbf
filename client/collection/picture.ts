import { type Disposable, env, type Uri } from 'vscode';
import type { Method } from '../../src-core/graph';
import { spellVertex } from '../../src-core/language';
import {
  DRAWN_UNASKED_UP_TO,
  EMPTY_MODEL,
  type GraphRef,
  type HostMessage,
  type PageMessage,
} from '../../src-core/protocol';
import { type Connection, LENT_SCHEME } from '../connection';
import { showBriefly } from '../messages';
import { askFormat, savePicture } from '../panel/export';
import { Model } from '../panel/model';
import { Solving } from '../panel/solving';

let lastVersion = 0;

/** The picture of one row. The language server is lent its text, and so answers as it does for the tour panel. */
export class RowPicture implements Disposable {
  readonly model = new Model();
  private readonly solving: Solving;
  private lent: Required<GraphRef> | undefined;
  /** `lent`, once the model shows it. */
  private shown: Required<GraphRef> | undefined;

  constructor(
    private readonly file: Uri,
    private readonly connection: Connection,
    private readonly post: (message: HostMessage) => void,
    method: Method,
  ) {
    this.solving = new Solving(connection, this.model, () => this.shown);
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
    const { solving, model } = this;
    switch (message.type) {
      case 'ready':
        return this.post({ type: 'update', changes: model.now });
      case 'stop':
        return solving.stop();
      case 'resume':
        return solving.resume();
      case 'needTrace':
        return solving.needTrace();
      case 'pickMethod':
        return solving.useMethod(message.method);
      case 'pickMode':
        return model.update({ mode: message.mode });
      case 'drawAnyway':
        return this.lent && this.read(this.lent, Infinity);
      case 'describe': {
        const asked = this.shown && this.connection.request('cubic/describe', { ...this.shown, part: message.part });
        return this.post({ type: 'description', id: message.id, paragraphs: (await asked?.catch(() => null)) ?? null });
      }
      case 'copyWalk':
        return this.copyWalk();
      case 'askExport':
        return this.askExport();
      case 'picture':
        return savePicture(message.format, message.content, model.now.graph?.name ?? 'graph', this.file.toString());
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

  private async askExport(): Promise<void> {
    const format = await askFormat();
    if (format) this.post({ type: 'export', format });
  }

  private async copyWalk(): Promise<void> {
    const { walk } = this.solving;
    const graph = this.model.now.graph ?? (this.shown && (await this.connection.request('cubic/graph', this.shown)));
    if (!walk || !graph) throw new Error('There is no walk to copy.');
    await env.clipboard.writeText(walk.map((vertex) => spellVertex(graph.vertexNames[vertex])).join(' -- '));
    showBriefly(`Copied the walk of ${walk.length - 1} steps`);
  }
}

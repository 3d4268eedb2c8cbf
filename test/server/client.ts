// A language client that talks to the built server over real LSP messages. The benchmark uses it too.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { EventEmitter, on, once } from 'node:events';
import {
  type CancellationToken,
  type ClientCapabilities,
  createMessageConnection,
  type Diagnostic,
  type Hover,
  type MarkupContent,
  type MessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type TextEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Params, RequestName, Result } from '../../src-core/protocol/requests';

interface Options {
  readonly script?: string;
  readonly nodeOptions?: string[];
  /** Lets `megabytesInUse` work. */
  readonly measured?: boolean;
  readonly capabilities?: ClientCapabilities;
  readonly initializationOptions?: object;
}

const CAPABILITIES: ClientCapabilities = {
  workspace: { configuration: true, codeLens: { refreshSupport: true } },
  window: { workDoneProgress: true },
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: [22] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'refactor'] } } },
    completion: { completionItem: { labelDetailsSupport: true } },
    publishDiagnostics: { relatedInformation: true },
    rename: { prepareSupport: true },
  },
  experimental: { cubicNotifications: true },
};

export class Client {
  /** Every notification and request from the server, under its method's name. */
  readonly events = new EventEmitter();
  readonly process: ChildProcessWithoutNullStreams;
  readonly connection: MessageConnection;
  private settings = {};
  private documents = 0;

  /** Sends nothing yet. */
  constructor({ script = 'dist/server.js', nodeOptions = [], measured }: Options = {}) {
    const probe = measured ? ['--expose-gc', '--require', './test/server/report-memory.cjs'] : [];
    this.process = spawn(process.execPath, [...nodeOptions, ...probe, script, '--stdio']);
    this.connection = createMessageConnection(
      new StreamMessageReader(this.process.stdout),
      new StreamMessageWriter(this.process.stdin),
    );
    this.connection.onNotification((method, params) => void this.events.emit(method, params));
    this.connection.onUnhandledProgress((params) => void this.events.emit('$/progress', params));
    this.connection.onRequest((method, params) => {
      this.events.emit(method, params);
      return method === 'workspace/configuration' ? [this.settings] : null;
    });
    this.connection.listen();
  }

  static async start(options: Options = {}): Promise<Client> {
    const client = new Client(options);
    const { capabilities = CAPABILITIES, initializationOptions } = options;
    await client.connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: null,
      capabilities,
      initializationOptions,
    });
    await client.connection.sendNotification('initialized', {});
    return client;
  }

  /** Resolves with the exit status. */
  async stop(): Promise<number | null> {
    const exited = new Promise<number | null>((resolve) => this.process.once('exit', resolve));
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    const status = await exited;
    this.connection.dispose();
    return status;
  }

  /** The next message of this name that passes the test. */
  async next<Message>(method: string, passes: (message: Message) => boolean = () => true): Promise<Message> {
    for await (const [message] of on(this.events, method)) if (passes(message)) return message;
    throw new Error('The server has gone.');
  }

  async configure(settings: object): Promise<void> {
    this.settings = settings;
    const fetched = this.next('workspace/configuration');
    await this.connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
    await fetched;
  }

  /** Opens an untitled document, unless a URI is given, and waits for its diagnostics. */
  async open(text: string, uri = `untitled:Untitled-${this.documents + 1}`): Promise<Document> {
    this.documents++;
    const document = new Document(this, TextDocument.create(uri, 'cubic', 1, text));
    const published = document.published();
    await this.connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: 'cubic', version: 1, text },
    });
    await published;
    return document;
  }

  /** A thousand edits, each of which changes the graph, and a hundred documents opened, solved and closed. */
  async churn(document: Document, text: string): Promise<void> {
    const at = document.text.getText().lastIndexOf('}');
    for (let round = 0; round < 500; round++) {
      const line = `extra${round}\n`;
      await document.edit(at, at, line);
      await document.edit(at, at + line.length, '');
      if (round % 5 !== 0) continue;
      const other = await this.open(text);
      await Promise.all([other.request('cubic/solve'), other.hover('|--'), other.hover('graph |')]);
      await other.close();
    }
  }

  async megabytesInUse(): Promise<number> {
    this.process.kill('SIGUSR2');
    return Number((await once(this.process.stderr, 'data'))[0]) / 2 ** 20;
  }
}

export class Document {
  diagnostics: Diagnostic[] = [];

  constructor(
    readonly client: Client,
    readonly text: TextDocument,
  ) {}

  get uri(): string {
    return this.text.uri;
  }

  /** The diagnostics of the present version, when they next arrive. */
  async published(): Promise<Diagnostic[]> {
    type Published = { uri: string; version: number; diagnostics: Diagnostic[] };
    const { version } = this.text;
    const message = await this.client.next<Published>(
      'textDocument/publishDiagnostics',
      (each) => each.uri === this.uri && each.version >= version,
    );
    this.diagnostics = message.diagnostics;
    return this.diagnostics;
  }

  /** Replaces the text between two offsets, and waits for the new diagnostics. */
  edit(start: number, end: number, text: string): Promise<Diagnostic[]> {
    return this.change({ range: { start: this.text.positionAt(start), end: this.text.positionAt(end) }, text });
  }

  apply(edits: TextEdit[]): Promise<Diagnostic[]> {
    return this.change({ text: TextDocument.applyEdits(this.text, edits) });
  }

  close(): Promise<void> {
    return this.client.connection.sendNotification('textDocument/didClose', { textDocument: { uri: this.uri } });
  }

  /** A request of LSP, at the first place where `marked` occurs. A "|" in it marks the cursor. */
  ask<Answer>(feature: string, marked = '', more: object = {}): Promise<Answer> {
    const found = this.text.getText().indexOf(marked.replace('|', ''));
    if (found < 0) throw new Error(`The document lacks ${marked}`);
    const position = this.text.positionAt(found + Math.max(0, marked.indexOf('|')));
    const params = { textDocument: { uri: this.uri }, position, range: { start: position, end: position }, ...more };
    return this.client.connection.sendRequest(`textDocument/${feature}`, params);
  }

  async hover(marked: string): Promise<string> {
    return ((await this.ask<Hover | null>('hover', marked))?.contents as MarkupContent | undefined)?.value ?? '';
  }

  /** One of Cubic's own requests, about the first graph unless said otherwise. */
  request<Name extends RequestName>(
    name: Name,
    params: Partial<Params<Name>> = {},
    token?: CancellationToken,
  ): Promise<Result<Name>> {
    const all = { uri: this.uri, graphIndex: 0, ...params };
    return token ? this.client.connection.sendRequest(name, all, token) : this.client.connection.sendRequest(name, all);
  }

  private change(change: Parameters<typeof TextDocument.update>[1][number]): Promise<Diagnostic[]> {
    const version = this.text.version + 1;
    TextDocument.update(this.text, [change], version);
    const published = this.published();
    void this.client.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: this.uri, version },
      contentChanges: [change],
    });
    return published;
  }
}

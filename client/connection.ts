import { type CancellationToken, type Disposable, type ExtensionContext, window } from 'vscode';
import { LanguageClient, type StaticFeature, TransportKind } from 'vscode-languageclient/node';
import {
  type ClientNotifications,
  type InitializationOptions,
  NOTIFICATIONS_CAPABILITY,
  type Params,
  type RequestName,
  type Result,
  type ServerNotifications,
} from '../src-core/protocol';
import { LANGUAGE_ID } from './documents';
import { traceChannel } from './trace';

/** Used when the extension itself is being debugged. .vscode/launch.json attaches to this port. */
const DEBUG_FLAGS = ['--nolazy', '--inspect=6009'];

const ASK_FOR_NOTIFICATIONS: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { ...capabilities.experimental, [NOTIFICATIONS_CAPABILITY]: true };
  },
  initialize: () => undefined,
  getState: () => ({ kind: 'static' }),
  clear: () => undefined,
};

/** Of the texts that are lent to the server, and that no editor shows. */
export const LENT_SCHEME = 'cubic-row';

type Listener = (params: never) => void;

/** The language server, with its own messages typed. Callers need not wait for it to start. */
export class Connection {
  private readonly client: LanguageClient;
  /** The language client holds one handler a notification, and several parts of the extension listen. */
  private readonly listeners = new Map<string, Set<Listener>>();

  constructor(context: ExtensionContext) {
    const run = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
    const server = { run, debug: { ...run, options: { execArgv: DEBUG_FLAGS } } };
    const outputChannel = window.createOutputChannel('Cubic', { log: true });
    context.subscriptions.push(outputChannel);
    const initializationOptions: InitializationOptions = { hasComputeTourCommand: true };
    // The client reads `trace.server` in the section that its id names.
    this.client = new LanguageClient('cubic', 'Cubic', server, {
      documentSelector: [{ language: LANGUAGE_ID }],
      initializationOptions,
      middleware: {
        handleDiagnostics: (uri, diagnostics, next) =>
          uri.scheme === LENT_SCHEME ? undefined : next(uri, diagnostics),
      },
      outputChannel,
      traceOutputChannel: traceChannel(outputChannel),
    });
    this.client.registerFeature(ASK_FOR_NOTIFICATIONS);
  }

  start(): Promise<void> {
    return this.client.start();
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }

  /** Pending edits reach the server first. Rejects only if the server is gone. */
  async request<Name extends RequestName>(
    name: Name,
    params: Params<Name>,
    token?: CancellationToken,
  ): Promise<Result<Name>> {
    await this.start();
    return token ? this.client.sendRequest(name, params, token) : this.client.sendRequest(name, params);
  }

  /** Lets the server answer about a text that is in no document, until it is taken back. */
  async lend(uri: string, version: number, text: string): Promise<void> {
    await this.start();
    const textDocument = { uri, languageId: LANGUAGE_ID, version, text };
    await this.client.sendNotification('textDocument/didOpen', { textDocument });
  }

  takeBack(uri: string): void {
    // It waits as `lend` does, so as not to overtake it. A server that is gone holds nothing.
    this.start()
      .then(() => this.client.sendNotification('textDocument/didClose', { textDocument: { uri } }))
      .catch(() => undefined);
  }

  notify<Name extends keyof ClientNotifications>(name: Name, params: ClientNotifications[Name]): Promise<void> {
    return this.client.sendNotification(name, params);
  }

  on<Name extends keyof ServerNotifications>(
    name: Name,
    listener: (params: ServerNotifications[Name]) => void,
  ): Disposable {
    const listeners = this.listenersOf(name);
    listeners.add(listener);
    return { dispose: () => listeners.delete(listener) };
  }

  /** Subscribes to the notification on first use. */
  private listenersOf(name: string): Set<Listener> {
    const known = this.listeners.get(name);
    if (known) return known;
    const listeners = new Set<Listener>();
    this.listeners.set(name, listeners);
    this.client.onNotification(name, (params: unknown) => listeners.forEach((listener) => listener(params as never)));
    return listeners;
  }
}

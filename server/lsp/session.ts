import {
  type ClientCapabilities,
  type Connection,
  DidChangeConfigurationNotification,
  type InitializeParams,
} from 'vscode-languageserver';
import {
  DEFAULT_SETTINGS,
  type InitializationOptions,
  NOTIFICATIONS_CAPABILITY,
  type ServerNotifications,
  SETTINGS_SECTION,
} from '../../src-core/protocol';
import { Documents } from '../documents/documents';
import type { Reading } from '../documents/reading';
import { diagnosticsOf } from '../features/diagnostics';
import { Progress } from '../jobs/progress';
import { Workers } from '../jobs/workers';
import { fitDiagnostics } from './client-support';
import { readSettings } from './settings';

/**
 * For a few small graphs, what hovers show is worked out in a pause of the typing, so that the first one finds it
 * ready.
 */
const PREPARE = { afterMs: 300, graphs: 8, vertices: 300 };
const REFRESH_DELAY_MS = 50;

const ignore = (): void => undefined;

/** What the server knows of its one client. */
export class Session {
  readonly workers: Workers;
  readonly documents: Documents;
  settings = DEFAULT_SETTINGS;
  /** Settles once the latest change of settings has arrived. */
  settingsFetched: Promise<void> = Promise.resolve();
  client: ClientCapabilities = {};
  options: InitializationOptions = {};
  /** Other clients would log each of Cubic's own notifications as a fault. */
  wantsNotifications = false;
  private prepareTimer?: NodeJS.Timeout;
  private refreshTimer?: NodeJS.Timeout;

  constructor(
    readonly connection: Connection,
    workerScript: string,
  ) {
    this.workers = new Workers(
      workerScript,
      (stop) => new Progress(connection, stop),
      (text) => connection.console.error(text),
    );
    this.documents = new Documents(connection, this.workers, {
      onRead: (reading) => this.onRead(reading),
      onClose: (uri) => void connection.sendDiagnostics({ uri, diagnostics: [] }).catch(ignore),
    });
    connection.onInitialized(() => {
      if (this.client.workspace?.didChangeConfiguration?.dynamicRegistration) {
        connection.client
          .register(DidChangeConfigurationNotification.type, { section: SETTINGS_SECTION })
          .catch(ignore);
      }
      this.fetchSettings(undefined);
    });
    connection.onDidChangeConfiguration(({ settings }) => this.fetchSettings(settings?.[SETTINGS_SECTION]));
  }

  initialize({ capabilities, initializationOptions }: InitializeParams): void {
    this.client = capabilities;
    this.options = initializationOptions ?? {};
    this.wantsNotifications = Boolean(capabilities.experimental?.[NOTIFICATIONS_CAPABILITY]);
  }

  notify<Name extends keyof ServerNotifications>(name: Name, params: ServerNotifications[Name]): void {
    if (this.wantsNotifications) this.connection.sendNotification(name, params).catch(ignore);
  }

  /** Asks the client to fetch code lenses and inlay hints again. */
  refresh(): void {
    this.refreshTimer ??= setTimeout(() => {
      this.refreshTimer = undefined;
      const { workspace } = this.client;
      if (workspace?.codeLens?.refreshSupport) this.connection.sendRequest('workspace/codeLens/refresh').catch(ignore);
      if (workspace?.inlayHint?.refreshSupport) this.connection.languages.inlayHint.refresh().catch(ignore);
    }, REFRESH_DELAY_MS);
  }

  private publish(reading: Reading): void {
    const { uri, version } = reading;
    const diagnostics = fitDiagnostics(this.client, diagnosticsOf(reading, this.settings));
    this.connection.sendDiagnostics({ uri, version, diagnostics }).catch(ignore);
  }

  private onRead(reading: Reading): void {
    const { uri, version } = reading;
    this.publish(reading);
    this.notify('cubic/changed', { uri, version, reason: 'text' });
    clearTimeout(this.prepareTimer);
    this.prepareTimer = setTimeout(() => this.prepareHovers(uri), PREPARE.afterMs);
  }

  private prepareHovers(uri: string): void {
    const graphs = this.documents.readings().find((reading) => reading.uri === uri)?.graphs ?? [];
    for (const { check, cache } of graphs.slice(0, PREPARE.graphs)) {
      if (!check.graph || check.graph.n > PREPARE.vertices) continue;
      cache.task(check.graph, 'vertexRoles', null);
      cache.task(check.graph, 'facts', null);
    }
  }

  private fetchSettings(pushed: unknown): void {
    const { connection, client } = this;
    const fetched = client.workspace?.configuration
      ? connection.workspace.getConfiguration(SETTINGS_SECTION).catch(ignore)
      : Promise.resolve();
    this.settingsFetched = fetched.then((section: unknown) => {
      const earlier = this.settings;
      this.settings = readSettings(section ?? pushed);
      if (JSON.stringify(earlier) === JSON.stringify(this.settings)) return;
      for (const reading of this.documents.readings()) this.publish(reading);
      this.refresh();
    });
  }
}

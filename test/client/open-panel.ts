// A real PanelHost between a fake page and a fake server, whose long requests the test answers when it likes.
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, vi } from 'vitest';
import { PanelHost } from '../../client/panel/host';
import { editor, EventEmitter, TabInputText, Uri, window, workspace } from './fake-vscode';

vi.mock('vscode', () => import('./fake-vscode'));
vi.mock('../../client/panel/page', () => ({ pageHtml: () => '' }));

export const FILE = 'file:///work/graphs.cubic';

/** Lets every promise that can settle do so. */
export const settle = () => setImmediate();

export function setTabs(...uris: string[]) {
  window.tabGroups.all = [{ viewColumn: 1, tabs: uris.map((uri) => ({ input: new TabInputText(Uri.parse(uri)) })) }];
  editor.tabsChanged.fire();
}

export const graph = (name: string, shapeId: number, more = {}) => ({
  name,
  shapeId,
  n: 3,
  m: 3,
  vertexNames: ['a', 'b', 'two words'],
  complete: true,
  solvable: true,
  range: { start: { line: 4, character: 0 }, end: { line: 9, character: 1 } },
  ...more,
});

export const tour = (length: number, more = {}) => ({
  method: 'best',
  length,
  optimal: true,
  walk: [0, 1, 2, 0],
  ...more,
});

export class FakeServer {
  files = new Map();
  running = true;
  /** While it is set, the answers to 'cubic/graph' wait for it. */
  delay?: Promise<void>;
  unanswered = [];
  notify = vi.fn(async () => undefined);
  notifications = new EventEmitter();

  on(name, listener) {
    return this.notifications.event((sent) => {
      if (sent.name === name) listener(sent.params);
    });
  }

  async send(name, params) {
    this.notifications.fire({ name, params });
    await settle();
  }

  async request(name, params, token) {
    if (!this.running) throw new Error('Connection is closed.');
    const file = this.files.get(params.uri);
    if (name === 'cubic/graphs') return file ?? null;
    // Each graph takes one line.
    if (name === 'cubic/summary') return file?.graphs[params.position.line] ?? null;
    if (name === 'cubic/graph') {
      const snapshot = file?.version === params.version ? file.graphs[params.graphIndex] : null;
      await this.delay;
      return snapshot;
    }
    return new Promise((resolve, reject) => this.unanswered.push({ name, params, token, resolve, reject }));
  }

  write(uri, graphs) {
    const version = (this.files.get(uri)?.version ?? 0) + 1;
    this.files.set(uri, { version, graphs: graphs.map((each, graphIndex) => ({ ...each, graphIndex })) });
    return version;
  }

  /** The requests that are neither answered nor cancelled. */
  open() {
    return this.unanswered.filter(({ token }) => !token?.isCancellationRequested);
  }

  openNames() {
    return this.open().map(({ name }) => name.replace('cubic/', ''));
  }

  /** The one open request of that name. */
  asked(name) {
    const requests = this.open().filter((request) => request.name === `cubic/${name}`);
    expect(requests, `open requests for ${name}`).toHaveLength(1);
    return requests[0];
  }

  async reply(request, reply) {
    this.unanswered = this.unanswered.filter((other) => other !== request);
    if (reply instanceof Error) request.reject(reply);
    else request.resolve(reply);
    await settle();
  }

  finish(name, value) {
    const request = this.asked(name);
    return this.reply(request, { status: 'done', version: request.params.version, value });
  }
}

export function fakeTab() {
  const [fromPage, viewChanged, disposed] = [new EventEmitter(), new EventEmitter(), new EventEmitter()];
  const shown = {};
  const posted = [];
  const postMessage = (message) => {
    posted.push(message);
    Object.assign(shown, message.changes);
  };
  const tab = {
    visible: true,
    title: '',
    reveal: vi.fn(),
    webview: { postMessage, onDidReceiveMessage: fromPage.event },
    onDidChangeViewState: viewChanged.event,
    onDidDispose: disposed.event,
  };
  return { tab, shown, posted, fromPage, viewChanged, disposed };
}

/** Opens a panel on the first of `graphs`. `shown` is the model as the page has put it together from its messages. */
export async function openPanel(graphs = [graph('one', 1)]) {
  vi.resetAllMocks();
  editor.disk.clear();
  workspace.textDocuments = [];
  setTabs(FILE);
  const server = new FakeServer();
  server.write(FILE, graphs);

  const { tab, shown, posted, fromPage, viewChanged, disposed } = fakeTab();
  const host = new PanelHost(tab, new Uri('/extension'), server);
  const close = () => disposed.fire();
  onTestFinished(close);

  async function say(type, more = {}) {
    fromPage.fire({ type, ...more });
    await settle();
  }

  function follow(uri) {
    return host.follow({ uri: Uri.parse(uri), graphIndex: 0, method: 'best', mode: 'tour' });
  }

  /** An edit that the editor has told of, and the server not yet. */
  function type(newGraphs, uri = FILE) {
    const document = { uri: Uri.parse(uri), version: server.write(uri, newGraphs) };
    workspace.textDocuments = [document];
    editor.changed.fire({ document, contentChanges: [{}] });
  }

  function announce(uri = FILE) {
    return server.send('cubic/changed', { uri, version: server.files.get(uri).version, reason: 'text' });
  }

  async function edit(newGraphs, uri = FILE) {
    type(newGraphs, uri);
    await announce(uri);
  }

  async function setVisible(visible) {
    tab.visible = visible;
    viewChanged.fire();
    await settle();
  }

  await follow(FILE);
  await say('ready');
  return { host, server, tab, shown, posted, say, follow, type, announce, edit, setVisible, close };
}

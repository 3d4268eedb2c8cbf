// Which panel follows the cursor, and which one a command means.
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { FakeServer, fakeTab, FILE, graph, setTabs, settle } from './open-panel';
import { registerTourPanel } from '../../client/panel';
import { cubicEditorsInView, rememberActiveEditor } from '../../client/text-in-view';
import { commands, editor, TabInputTextDiff, textDocument, Uri, window } from './fake-vscode';

vi.mock('vscode', () => import('./fake-vscode'));
vi.mock('../../client/panel/page', () => ({ pageHtml: () => '' }));

const OTHER = 'file:///work/other.cubic';
const [BY_EDIT, BY_MOUSE] = [undefined, 2];

const textEditor = (uri) => ({ document: textDocument(uri), selection: { active: { line: 0, character: 0 } } });

function activate(text) {
  window.activeTextEditor = text;
  if (text) window.visibleTextEditors = [text];
  editor.activated.fire(text);
  return vi.runAllTimersAsync();
}

function moveCursor(line, kind) {
  window.activeTextEditor.selection.active.line = line;
  editor.selected.fire({ textEditor: window.activeTextEditor, kind });
  return vi.runAllTimersAsync();
}

async function start() {
  vi.resetAllMocks();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  setTabs(FILE, OTHER);
  const server = new FakeServer();
  server.write(FILE, [graph('one', 1), graph('two', 2)]);
  server.write(OTHER, [graph('other', 3)]);
  const tabs = [];
  const newTab = () => {
    tabs.push(fakeTab());
    return tabs.at(-1).tab;
  };
  window.createWebviewPanel.mockImplementation(newTab);
  await activate(textEditor(FILE));
  const subscriptions = [];
  const panel = registerTourPanel({ subscriptions, extensionUri: new Uri('/extension') }, server);
  onTestFinished(() => {
    tabs.forEach(({ disposed }) => disposed.fire());
    subscriptions.forEach((subscription) => subscription?.dispose());
    vi.useRealTimers();
  });
  return {
    tabs,
    titles: () => tabs.map(({ tab }) => tab.title),
    show: (uri, graphIndex = 0) => panel.show({ uri: Uri.parse(uri), graphIndex }),
    run: (id) => commands.registerCommand.mock.calls.find(([name]) => name === id)[1](),
    async restore(state) {
      await window.registerWebviewPanelSerializer.mock.calls[0][1].deserializeWebviewPanel(newTab(), state);
      await settle();
    },
  };
}

describe('the cursor', () => {
  it('turns the panel to its graph, and an editor of another language does not', async () => {
    const { show, titles } = await start();
    await show(FILE);
    await moveCursor(1, BY_MOUSE);
    expect(titles()).toEqual(['Tour of two']);
    await activate({ ...textEditor(OTHER), document: textDocument(OTHER, '', { languageId: 'markdown' }) });
    expect(titles()).toEqual(['Tour of two']);
    await activate(textEditor(OTHER));
    expect(titles()).toEqual(['Tour of other']);
  });

  it('leaves a chosen graph on show until the user moves it', async () => {
    const { show, titles } = await start();
    const text = window.activeTextEditor;
    await show(FILE, 1);
    await activate(undefined);
    await activate(text);
    text.document.version++;
    await moveCursor(0, BY_EDIT);
    expect(titles()).toEqual(['Tour of two']);
    await moveCursor(0, BY_MOUSE);
    expect(titles()).toEqual(['Tour of one']);
  });

  it('is on the new side of a diff, unless it was last on the old', async () => {
    const [older, newer] = [textEditor(FILE), textEditor(OTHER)];
    window.activeTextEditor = undefined;
    window.visibleTextEditors = [older, newer];
    window.tabGroups.all = [{ activeTab: { input: new TabInputTextDiff(older.document.uri, newer.document.uri) } }];
    const subscription = rememberActiveEditor();
    expect(cubicEditorsInView()[0]).toBe(newer);
    editor.activated.fire(older);
    editor.activated.fire(undefined);
    expect(cubicEditorsInView()[0]).toBe(older);
    subscription.dispose();
  });
});

describe('a locked panel', () => {
  it('lets a second open, which alone follows, and takes its own commands when it has the focus', async () => {
    const { show, run, tabs, titles } = await start();
    await show(FILE);
    run('cubic.lockPanel');
    await show(FILE);
    await activate(textEditor(OTHER));
    expect(titles()).toEqual(['[Locked] Tour of one', 'Tour of other']);

    const exports = () => tabs.map(({ posted }) => posted.filter(({ type }) => type === 'export').length);
    window.showQuickPick.mockImplementation(async (items) => items[0]);
    await run('cubic.exportPicture');
    expect(exports()).toEqual([0, 1]);
    tabs[0].tab.active = true;
    await run('cubic.exportPicture');
    expect(exports()).toEqual([1, 1]);
    await show(FILE);
    expect(titles()).toEqual(['[Locked] Tour of one', 'Tour of other']);

    run('cubic.unlockPanel');
    await vi.runAllTimersAsync();
    expect(titles()).toEqual(['Tour of other', '[Locked] Tour of other']);
  });

  it('comes back locked, and a state without a lock follows unless another panel does', async () => {
    const { restore, titles } = await start();
    await restore({ version: 1, uri: FILE, locked: true });
    await restore({ version: 1, uri: OTHER });
    await restore({ version: 1, uri: FILE, graphIndex: 1 });
    expect(titles()).toEqual(['[Locked] Tour of one', 'Tour of other', '[Locked] Tour of two']);
  });
});

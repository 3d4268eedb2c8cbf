// As much of the `vscode` module as the panel's host uses. Tests act as the editor through `editor`.
import { posix } from 'node:path';
import { vi } from 'vitest';

export class EventEmitter {
  listeners = new Set<(value) => unknown>();
  event = (listener) => {
    this.listeners.add(listener);
    return { dispose: () => this.listeners.delete(listener) };
  };
  fire(value?) {
    for (const listener of [...this.listeners]) listener(value);
  }
}

export class CancellationTokenSource {
  token = { isCancellationRequested: false };
  cancel() {
    this.token.isCancellationRequested = true;
  }
  dispose() {}
}

export const Disposable = { from: (...parts) => ({ dispose: () => parts.forEach((part) => part.dispose()) }) };

export class Uri {
  constructor(readonly path: string) {}
  static parse = (text: string) => new Uri(text.replace('file://', ''));
  static joinPath = (base: Uri, ...parts: string[]) => new Uri(posix.join(base.path, ...parts));
  get fsPath() {
    return this.path;
  }
  with({ path }) {
    return new Uri(path);
  }
  toString() {
    return `file://${this.path}`;
  }
}

export class Range {
  readonly numbers: number[];
  constructor(...numbers: number[]) {
    this.numbers = numbers;
  }
}
export class TabInputText {
  constructor(readonly uri: Uri) {}
}
export class TabInputTextDiff {
  constructor(
    readonly original: Uri,
    readonly modified: Uri,
  ) {}
}
export class TabInputWebview {
  constructor(readonly viewType: string) {}
}
export const ViewColumn = { Beside: -2 };

export const editor = {
  saved: new EventEmitter(),
  activated: new EventEmitter(),
  tabsChanged: new EventEmitter(),
  changed: new EventEmitter(),
  closed: new EventEmitter(),
  renamed: new EventEmitter(),
  selected: new EventEmitter(),
  /** The files on disk, by path. */
  disk: new Map<string, Buffer>(),
};

export const textDocument = (uri: string, text = '', more = {}) => ({
  uri: Uri.parse(uri),
  languageId: 'cubic',
  version: 1,
  getText: () => text,
  ...more,
});

export const workspace = {
  textDocuments: [],
  getConfiguration: () => new Map(),
  onDidChangeTextDocument: editor.changed.event,
  onDidCloseTextDocument: editor.closed.event,
  onDidRenameFiles: editor.renamed.event,
  onDidSaveTextDocument: editor.saved.event,
  openTextDocument: vi.fn(async (uri) => textDocument(uri.toString())),
  asRelativePath: (uri: Uri) => posix.basename(uri.path),
  fs: {
    isWritableFileSystem: (scheme: string) => scheme !== 'git',
    writeFile: vi.fn(async (uri: Uri, bytes: Buffer) => {
      editor.disk.set(uri.path, bytes);
    }),
    rename: vi.fn(async (from: Uri, to: Uri) => {
      editor.disk.set(to.path, editor.disk.get(from.path)!);
      editor.disk.delete(from.path);
    }),
    delete: async (uri: Uri) => editor.disk.delete(uri.path),
  },
};

export const window = {
  activeTextEditor: undefined,
  visibleTextEditors: [],
  tabGroups: { all: [], onDidChangeTabs: editor.tabsChanged.event },
  showTextDocument: vi.fn(),
  createWebviewPanel: vi.fn(),
  registerWebviewPanelSerializer: vi.fn(),
  onDidChangeActiveTextEditor: editor.activated.event,
  onDidChangeTextEditorSelection: editor.selected.event,
  showErrorMessage: vi.fn(),
  showQuickPick: vi.fn(),
  showSaveDialog: vi.fn(),
  setStatusBarMessage: vi.fn(),
};

export const commands = { registerCommand: vi.fn(), executeCommand: vi.fn() };

export const env = { clipboard: { writeText: vi.fn() } };

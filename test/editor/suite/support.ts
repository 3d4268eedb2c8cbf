import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import type { Hover, MarkdownString, Position, TextDocument } from 'vscode';
import { commands, ConfigurationTarget, languages, Range, Uri, window, workspace } from 'vscode';

const WAIT_LIMIT_MS = 60_000;

/** Repeats a check until it passes: the server answers in its own time. */
export async function eventually<Value>(check: () => Value | Thenable<Value>): Promise<Value> {
  for (const deadline = Date.now() + WAIT_LIMIT_MS; ; await pause(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const inFolder = (name: string): Uri => Uri.joinPath(workspace.workspaceFolders?.[0].uri ?? Uri.file('/'), name);

/** Commands act on the active editor and its cursor, and news of those can come after `showTextDocument` ends. */
async function activate(document: TextDocument, cursor: Position): Promise<void> {
  await window.showTextDocument(document, { selection: new Range(cursor, cursor) });
  await eventually(() => {
    assert.equal(window.activeTextEditor?.document, document);
    assert.ok(window.activeTextEditor.selection.active.isEqual(cursor));
  });
}

export async function openExample(name: string): Promise<TextDocument> {
  const document = await workspace.openTextDocument(inFolder(name));
  await activate(document, document.positionAt(0));
  return document;
}

/**
 * Opens an untitled document, with the cursor at the `|` of the text.
 * Tests leave these open: VS Code gives a closed one's name to the next, and if that follows at once, its text too.
 */
export async function openText(marked: string): Promise<{ document: TextDocument; cursor: Position }> {
  const document = await workspace.openTextDocument({ language: 'cubic', content: marked.replace('|', '') });
  const cursor = document.positionAt(Math.max(0, marked.indexOf('|')));
  await activate(document, cursor);
  return { document, cursor };
}

/** What a feature gives, through the command that VS Code offers for it. */
export const provided = <Value>(feature: string, { uri }: TextDocument, ...args: unknown[]): Thenable<Value> =>
  commands.executeCommand<Value>(`vscode.execute${feature}Provider`, uri, ...args);

/** Each diagnostic as its code and the text that it stands on. */
export const marks = (document: TextDocument): string[] =>
  languages
    .getDiagnostics(document.uri)
    .map(({ code, range }) => `${typeof code === 'object' ? code.value : code}: ${document.getText(range)}`);

export async function hoverText(document: TextDocument, position: Position): Promise<string> {
  const hovers = await provided<Hover[]>('Hover', document, position);
  return hovers.flatMap(({ contents }) => contents.map((content) => (content as MarkdownString).value)).join('\n');
}

export async function withSetting(key: string, value: unknown, check: () => Promise<unknown>): Promise<void> {
  const update = (to: unknown) => workspace.getConfiguration('cubic').update(key, to, ConfigurationTarget.Global);
  await update(value);
  try {
    await check();
  } finally {
    await update(undefined);
  }
}

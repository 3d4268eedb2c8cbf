import { Range, type TextDocument, type TextEditor, Uri, ViewColumn, window, workspace, WorkspaceEdit } from 'vscode';

export const LANGUAGE_ID = 'cubic';

export const isCubicEditor = (editor: TextEditor | undefined): editor is TextEditor =>
  editor?.document.languageId === LANGUAGE_ID;

/** Where an unsaved document would be saved. */
export interface SuggestedName {
  readonly stem: string;
  /** A file whose folder it belongs in. Default: the workspace's first folder. */
  readonly beside?: Uri;
}

const MAX_STEM = 80;

const exists = (file: Uri): Thenable<boolean> =>
  workspace.fs.stat(file).then(
    () => true,
    () => false,
  );

/** The address of an unsaved STEM.cubic, or STEM-2.cubic and so on, that no file or open document has. */
async function freeAddress({ stem, beside }: SuggestedName): Promise<Uri | undefined> {
  const folders = [beside && Uri.joinPath(beside, '..'), workspace.workspaceFolders?.[0]?.uri];
  const folder = folders.find((each) => each?.scheme === 'file');
  if (!folder) return undefined;
  const safeStem = stem.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '-').slice(0, MAX_STEM) || 'graph';
  for (let number = 1; ; number++) {
    const file = Uri.joinPath(folder, `${safeStem}${number > 1 ? `-${number}` : ''}.cubic`);
    const isOpen = workspace.textDocuments.some(({ uri }) => uri.path === file.path);
    if (!isOpen && !(await exists(file))) return file.with({ scheme: 'untitled' });
  }
}

/** VS Code asks before it saves such a document over a file that has appeared since. */
async function createUntitled(content: string, name?: SuggestedName): Promise<TextDocument> {
  const address = name && (await freeAddress(name));
  if (address) {
    const document = await workspace.openTextDocument(address);
    const edit = new WorkspaceEdit();
    edit.replace(document.uri, new Range(0, 0, document.lineCount, 0), content);
    if (await workspace.applyEdit(edit)) return document;
  }
  return workspace.openTextDocument({ language: LANGUAGE_ID, content });
}

/** Shows the text as an unsaved document. It prefers a group that holds text, so as not to cover the tour panel. */
export async function openUntitled(content: string, name?: SuggestedName): Promise<void> {
  const neighbour = window.activeTextEditor ?? window.visibleTextEditors.find(isCubicEditor);
  const viewColumn = neighbour?.viewColumn ?? ViewColumn.Active;
  const document = await createUntitled(content, name);
  await window.showTextDocument(document, { viewColumn, selection: new Range(0, 0, 0, 0) });
}

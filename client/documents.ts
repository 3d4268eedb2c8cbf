import { type TextEditor, ViewColumn, window, workspace } from 'vscode';

export const LANGUAGE_ID = 'cubic';

export const isCubicEditor = (editor: TextEditor | undefined): editor is TextEditor =>
  editor?.document.languageId === LANGUAGE_ID;

/** Shows the text as an unsaved document. It prefers a group that holds text, so as not to cover the tour panel. */
export async function openUntitled(content: string): Promise<void> {
  const document = await workspace.openTextDocument({ language: LANGUAGE_ID, content });
  const neighbour = window.activeTextEditor ?? window.visibleTextEditors.find(isCubicEditor);
  await window.showTextDocument(document, neighbour?.viewColumn ?? ViewColumn.Active);
}

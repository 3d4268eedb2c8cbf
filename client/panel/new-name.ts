import { Disposable, type TextDocument, type Uri, window, workspace } from 'vscode';
import { LANGUAGE_ID } from '../documents';
import { hasTab } from '../text-in-view';

/**
 * Tells when a text goes on under another name, by a rename or by Save As. Save As has no event. It shows as another
 * document that gets the same text, outside the active editor, and is then saved.
 */
export function onNewName(followed: () => string | undefined, listener: (uri: Uri) => void): Disposable {
  let copy: TextDocument | undefined;

  function isCopy(document: TextDocument): boolean {
    if (document.languageId !== LANGUAGE_ID || document === window.activeTextEditor?.document) return false;
    const source = workspace.textDocuments.find(({ uri }) => uri.toString() === followed());
    if (!source || source === document || !hasTab(source.uri.toString())) return false;
    return source.lineCount === document.lineCount && source.getText() === document.getText();
  }

  return Disposable.from(
    workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) {
        // With a slash after both, this matches the file itself and every folder above it.
        const path = `${followed()}/`;
        const oldPath = `${oldUri.toString()}/`;
        if (!path.startsWith(oldPath)) continue;
        const below = decodeURIComponent(path.slice(oldPath.length - 1, -1));
        return listener(newUri.with({ path: newUri.path + below }));
      }
    }),
    // Noted before the save, which may format the copy.
    workspace.onDidChangeTextDocument(({ document }) => {
      if (document === window.activeTextEditor?.document) copy = undefined;
      else if (isCopy(document)) copy = document;
    }),
    workspace.onDidSaveTextDocument((document) => {
      const isSavedAs = document === copy || (!hasTab(document.uri.toString()) && isCopy(document));
      copy = undefined;
      if (isSavedAs) listener(document.uri);
    }),
  );
}

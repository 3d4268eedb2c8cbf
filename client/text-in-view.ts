// Which text the user means. The status bar, the commands and the panel all ask here, so that they agree.
import { type Disposable, TabInputText, TabInputTextDiff, type TextEditor, type Uri, window } from 'vscode';
import { isCubicEditor } from './documents';

let lastActive: TextEditor | undefined;

export function rememberActiveEditor(): Disposable {
  lastActive = window.activeTextEditor;
  return window.onDidChangeActiveTextEditor((editor) => {
    if (isCubicEditor(editor)) lastActive = editor;
  });
}

const tabInputs = (): unknown[] => window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ input }) => input));

function textsOf(input: unknown): Uri[] {
  if (input instanceof TabInputTextDiff) return [input.original, input.modified];
  return input instanceof TabInputText ? [input.uri] : [];
}

export const hasTab = (uri: string): boolean =>
  tabInputs()
    .flatMap(textsOf)
    .some((text) => text.toString() === uri);

function isOldSideOfDiff({ document }: TextEditor): boolean {
  return window.tabGroups.all.some(({ activeTab }) => {
    const input = activeTab?.input;
    return input instanceof TabInputTextDiff && input.original.toString() === document.uri.toString();
  });
}

/** The visible .cubic editors, the likeliest first. With the focus in a panel, none of them is active. */
export function cubicEditorsInView(): TextEditor[] {
  const visible = window.visibleTextEditors.filter(isCubicEditor);
  const last = visible.find((editor) => editor === lastActive);
  const newSides = visible.filter((editor) => !isOldSideOfDiff(editor));
  return [...new Set([window.activeTextEditor, last, ...newSides, ...visible])].filter(isCubicEditor);
}

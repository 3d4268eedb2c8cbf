import { type Disposable, StatusBarAlignment, window } from 'vscode';
import { COMPUTE_TOUR_COMMAND, type GraphSummary } from '../src-core/protocol';
import type { Connection } from './connection';
import { isCubicEditor } from './documents';
import { cubicEditorsInView } from './text-in-view';

/** Shows the summary of the graph at the cursor. */
export function registerStatusBar(connection: Connection): Disposable[] {
  const item = window.createStatusBarItem('cubic.summary', StatusBarAlignment.Left);
  item.name = 'Cubic Graph';
  let latestRefresh = 0;

  function show(summary: GraphSummary, uri: string): void {
    item.text = `${summary.solving ? '$(loading~spin)' : '$(type-hierarchy)'} ${summary.text}`;
    item.tooltip = `Compute a short tour of ${summary.name}`;
    item.accessibilityInformation = { label: `${summary.name}: ${summary.text}`, role: 'button' };
    item.command = { command: COMPUTE_TOUR_COMMAND, title: 'Compute Short Tour', arguments: [uri, summary.graphIndex] };
    item.show();
  }

  async function refresh(): Promise<void> {
    latestRefresh++;
    const thisRefresh = latestRefresh;
    // With the focus in the tour panel no text editor is active, but the graph's text is still in view.
    const editor = window.activeTextEditor ?? cubicEditorsInView().at(0);
    if (!isCubicEditor(editor)) return item.hide();
    const uri = editor.document.uri.toString();
    const { line, character } = editor.selection.active;
    // The language client itself tells the user when the server is gone.
    const summary = await connection.request('cubic/summary', { uri, position: { line, character } }).catch(() => null);
    if (thisRefresh !== latestRefresh) return;
    if (summary) show(summary, uri);
    else item.hide();
  }

  void refresh();
  return [
    item,
    connection.on('cubic/changed', refresh),
    window.onDidChangeActiveTextEditor(refresh),
    window.onDidChangeVisibleTextEditors(refresh),
    window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (isCubicEditor(textEditor)) void refresh();
    }),
  ];
}

// The text's cursor shows in the picture, and a vertex of the picture shows in the text.
import {
  Disposable,
  Selection,
  TabInputWebview,
  type TextDocumentShowOptions,
  type TextEditor,
  Uri,
  ViewColumn,
  window,
} from 'vscode';
import type { GraphRef } from '../../src-core/protocol';
import type { Connection } from '../connection';
import { cubicEditorsInView } from '../text-in-view';
import type { Model } from './model';

export function followCursor(
  connection: Connection,
  model: Model,
  current: () => Required<GraphRef> | undefined,
): Disposable {
  let latest = 0;
  const look = async (editor: TextEditor | undefined): Promise<void> => {
    const uri = editor?.document.uri.toString();
    if (!editor || !uri || uri !== current()?.uri || !model.now.graph) return;
    latest++;
    const turn = latest;
    const { line, character } = editor.selection.active;
    const found = await connection
      .request('cubic/verticesAt', { uri, position: { line, character } })
      .catch(() => null);
    const shown = current();
    if (turn !== latest || uri !== shown?.uri) return;
    const cursor = found?.version === shown.version && found.graphIndex === shown.graphIndex ? found.vertices : [];
    if (cursor.length + model.now.cursor.length > 0) model.update({ cursor });
  };
  return Disposable.from(
    window.onDidChangeTextEditorSelection(({ textEditor }) => look(textEditor)),
    model.onChange(({ graph }) => {
      if (graph) void look(window.activeTextEditor);
    }),
  );
}

/** Shows a text where it covers no panel. */
export async function showText(uri: Uri, options: TextDocumentShowOptions): Promise<void> {
  const free = window.tabGroups.all.find(({ activeTab }) => !(activeTab?.input instanceof TabInputWebview));
  await window.showTextDocument(uri, { ...options, viewColumn: free?.viewColumn ?? ViewColumn.Beside });
}

/** The focus stays in the picture. */
export async function revealVertex(connection: Connection, graph: GraphRef | undefined, vertex: number): Promise<void> {
  if (!graph) return;
  const range = await connection.request('cubic/vertexRange', { ...graph, vertex });
  if (!range) return;
  const selection = new Selection(range.start.line, range.start.character, range.end.line, range.end.character);
  const showing = cubicEditorsInView().find(({ document }) => document.uri.toString() === graph.uri);
  if (!showing) return showText(Uri.parse(graph.uri), { selection, preserveFocus: true });
  // Showing the document anew would put it on top of a diff that it is a side of.
  showing.selection = selection;
  showing.revealRange(selection);
}

// The text's cursor shows in the picture, and a vertex of the picture shows in the text.
import { Disposable, Range, type TextEditor, Uri, ViewColumn, window } from 'vscode';
import type { GraphRef } from '../../src-core/protocol';
import type { Connection } from '../connection';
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

/** The focus stays in the picture. */
export async function revealVertex(
  connection: Connection,
  graph: GraphRef | undefined,
  vertex: number,
  panelColumn: ViewColumn | undefined,
): Promise<void> {
  if (!graph) return;
  const range = await connection.request('cubic/vertexRange', { ...graph, vertex });
  if (!range) return;
  const showing = window.visibleTextEditors.find(({ document }) => document.uri.toString() === graph.uri);
  await window.showTextDocument(Uri.parse(graph.uri), {
    viewColumn: showing?.viewColumn ?? (panelColumn === ViewColumn.One ? ViewColumn.Two : ViewColumn.One),
    selection: new Range(range.start.line, range.start.character, range.end.line, range.end.character),
    preserveFocus: true,
  });
}

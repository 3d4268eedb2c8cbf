import { env, type Position, Range, Selection, type TextDocument, window } from 'vscode';
import type { Connection } from '../connection';
import { isCubicEditor, openUntitled } from '../documents';
import { readSource } from '../import/read-source';

/** Adds the clipboard's graph to the open .cubic file, or else opens it as a new one. */
export async function pasteGraph(connection: Connection): Promise<void> {
  const content = await env.clipboard.readText();
  if (content.trim() === '') {
    throw new Error('The clipboard holds no text. Copy a graph first, such as a line of graph6.');
  }
  const editor = window.activeTextEditor;
  const text = await readSource({ name: 'pasted', content }, 'the clipboard');
  if (!text) return;
  const place = isCubicEditor(editor)
    ? await placeForBlock(connection, editor.document, editor.selection.active)
    : undefined;
  if (!editor || !place) return openUntitled(text);

  const gap = place.character === 0 ? '' : '\n\n';
  const inserted = await editor.edit((edit) => edit.insert(place, gap + text.trimEnd()));
  if (!inserted) return openUntitled(text);
  const header = place.with(place.line + gap.length, 0);
  editor.selection = new Selection(header, header);
  editor.revealRange(editor.selection);
}

/**
 * Blocks do not nest, so it goes after the graph at the cursor.
 * A file that is one graph without a block has no room for another.
 */
async function placeForBlock(
  connection: Connection,
  document: TextDocument,
  cursor: Position,
): Promise<Position | undefined> {
  const answer = await connection.request('cubic/graphs', { uri: document.uri.toString() });
  let place = document.lineAt(cursor).range.end;
  for (const { n, range } of answer?.graphs ?? []) {
    const { start, end } = range;
    const block = new Range(start.line, start.character, end.line, end.character);
    if (n > 0 && !/^graph\b[^]*\}$/.test(document.getText(block))) return undefined;
    if (block.contains(place)) place = document.lineAt(end.line).range.end;
  }
  return place;
}

// Carries out what is drawn in the picture, as edits of the text.
import { commands, Range, Uri, type WebviewPanel, window, workspace, WorkspaceEdit } from 'vscode';
import type { EditOutcome, EditWish, GraphEdit, GraphRef, GraphSnapshot, Subject } from '../../src-core/protocol';
import type { Connection } from '../connection';
import { showText } from './linking';

const STALE = { message: 'The text has changed. Try again.' };

export const isEditable = (uri: string): boolean => workspace.fs.isWritableFileSystem(Uri.parse(uri).scheme) !== false;

/** What the panel shows for a file that has no graph yet, so that one can be drawn. */
export function blankGraph(uri: string, version: number): GraphSnapshot {
  const name = (Uri.parse(uri).path.split('/').at(-1) ?? '').replace(/\.cubic$/i, '') || 'graph';
  const nothing = { n: 0, ends: [], vertexNames: [], faults: [], bridges: [], chordedCycles: [] };
  return { ...nothing, version, graphIndex: 0, shapeId: -1, name, complete: true, solvable: false };
}

async function applyEdit(connection: Connection, graph: Required<GraphRef>, edit: GraphEdit): Promise<EditOutcome> {
  const document = await workspace.openTextDocument(Uri.parse(graph.uri));
  const answer = await connection.request('cubic/edit', { ...graph, edit });
  if ('refusal' in answer) return { message: answer.refusal };
  if (document.version !== graph.version) return STALE;
  const edits = new WorkspaceEdit();
  for (const { range, newText } of answer.edits) {
    const { start, end } = range;
    edits.replace(document.uri, new Range(start.line, start.character, end.line, end.character), newText);
  }
  if (!(await workspace.applyEdit(edits))) return { message: 'The text cannot be changed.' };
  return document.version === graph.version ? {} : { version: document.version, message: answer.note };
}

/** Undo and redo act only on the editor that has the focus, so the text borrows it. */
async function takeBack(uri: string, command: 'undo' | 'redo', panel: WebviewPanel): Promise<EditOutcome> {
  const showing = window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
  const document = await workspace.openTextDocument(Uri.parse(uri));
  if (showing?.viewColumn) await window.showTextDocument(document, showing.viewColumn);
  else await showText(document.uri, { preserveFocus: false });
  const before = document.version;
  await commands.executeCommand(command);
  panel.reveal();
  return document.version === before ? { message: `There is nothing to ${command}.` } : { version: document.version };
}

/** `version` is that of the picture in which the wish was made. Never rejects: the page waits for the outcome. */
export async function carryOut(
  connection: Connection,
  panel: WebviewPanel,
  subject: Subject | null,
  { wish, visit, version }: { wish: EditWish; visit: number; version: number },
): Promise<EditOutcome> {
  if (subject?.visit !== visit) return STALE;
  const { uri, graphIndex, editable } = subject;
  if (!editable) return { message: 'This graph cannot be edited.' };
  try {
    if (wish.kind === 'undo' || wish.kind === 'redo') return await takeBack(uri, wish.kind, panel);
    return await applyEdit(connection, { uri, graphIndex, version }, wish);
  } catch (error) {
    return { message: `The text was not changed. ${error instanceof Error ? error.message : ''}` };
  }
}

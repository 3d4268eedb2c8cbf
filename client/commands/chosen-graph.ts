import { TabInputText, TabInputTextDiff, Uri, window, workspace } from 'vscode';
import type { Connection } from '../connection';
import { MAX_EDITOR_CHARACTERS, TOO_LARGE_TO_EDIT } from '../editor-limit';
import type { TourPanel } from '../panel';
import { cubicEditorsInView } from '../text-in-view';

/** The graph that a command acts on. */
export interface ChosenGraph {
  readonly uri: Uri;
  readonly graphIndex: number;
}

/** A code lens passes a URI string and an index, a menu passes a Uri, and the palette passes nothing. */
export async function findChosenGraph(
  connection: Connection,
  panel: TourPanel,
  [resource, graphIndex]: unknown[],
  mayBeBlank = false,
): Promise<ChosenGraph> {
  if (typeof resource === 'string' && typeof graphIndex === 'number') return { uri: Uri.parse(resource), graphIndex };
  const pictured = resource instanceof Uri ? undefined : panel.focused();
  if (pictured) return pictured;

  // A diff's title button names its new side, whichever side the cursor is in.
  const isDiff = window.tabGroups.activeTabGroup.activeTab?.input instanceof TabInputTextDiff;
  const named = resource instanceof Uri && !isDiff ? resource.toString() : undefined;
  const editor = cubicEditorsInView().find(({ document }) => named === undefined || document.uri.toString() === named);
  if (await isTooLargeToEdit()) throw new Error(`This file ${TOO_LARGE_TO_EDIT}`);
  if (!editor) throw new Error('Open a .cubic file first, or run "Cubic: New Graph…".');
  // The panel opens beside the active tab. If that were the walkthrough, say, it would cover the text.
  if (editor !== window.activeTextEditor && !isDiff) await window.showTextDocument(editor.document, editor.viewColumn);

  const { uri } = editor.document;
  const { line, character } = editor.selection.active;
  const summary = await connection.request('cubic/summary', { uri: uri.toString(), position: { line, character } });
  if (!summary && !mayBeBlank) throw new Error('There is no graph in this file.');
  return { uri, graphIndex: summary?.graphIndex ?? 0 };
}

async function isTooLargeToEdit(): Promise<boolean> {
  const input = window.tabGroups.activeTabGroup.activeTab?.input;
  if (window.activeTextEditor || !(input instanceof TabInputText) || input.uri.scheme === 'untitled') return false;
  return (await workspace.fs.stat(input.uri)).size > MAX_EDITOR_CHARACTERS;
}

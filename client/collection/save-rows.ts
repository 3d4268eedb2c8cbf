import { Uri, window, workspace } from 'vscode';
import { counted, withCommas } from '../../src-core/base';
import { describeFileName } from '../../src-core/formats';
import { showBriefly } from '../messages';
import { replaceFile } from '../panel/export';
import type { SavedRows } from './engine/messages';

const LABELS = { g6: 'graph6', s6: 'sparse6', csv: 'CSV' };

export async function saveRows(source: Uri, { bytes, extension, count, leftOut, unsolved }: SavedRows): Promise<void> {
  if (count === 0) throw new Error('None of these rows has a graph to save.');
  const target = await window.showSaveDialog({
    defaultUri: Uri.joinPath(source, '..', `${describeFileName(source.path).stem}-selection.${extension}`),
    filters: { [LABELS[extension]]: [extension] },
  });
  if (!target) return;
  await replaceFile(target, bytes);
  const saved = `Saved ${counted(count, extension === 'csv' ? 'row' : 'graph')}`;
  const caveats = [
    leftOut > 0 ? ` Left out, as unreadable: ${counted(leftOut, 'row')}.` : '',
    unsolved > 0 ? ` Not solved yet, and so with no numbers to filter by or to save: ${withCommas(unsolved)}.` : '',
  ].join('');
  if (caveats) void window.showWarningMessage(`${saved}.${caveats}`, 'OK');
  else showBriefly(`${saved} in ${workspace.asRelativePath(target)}`);
}

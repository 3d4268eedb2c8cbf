import { posix } from 'node:path';
import { Uri, window, workspace } from 'vscode';
import { LIMITS, overLimit } from '../../src-core/base';
import { describeFileName, FILE_EXTENSIONS } from '../../src-core/formats';
import { openUntitled } from '../documents';
import type { Source } from '../import/request';
import { readSource } from '../import/read-source';

/** The Explorer's menu passes the file. */
export async function importGraph(resource: unknown): Promise<void> {
  const file = resource instanceof Uri ? resource : await askForFile();
  if (!file) return;
  const name = posix.basename(file.path);
  const text = await readSource({ name, content: await contentOf(file) }, name);
  if (!text) return;
  const suggested = { stem: describeFileName(name).stem, beside: file };
  await openUntitled(`# Imported from ${name.replace(/[\r\n]+/g, ' ')}\n${text}`, suggested);
}

async function askForFile(): Promise<Uri | undefined> {
  // Much of this field's output has no extension, so the first filter hides nothing.
  const filters = { 'All files': ['*'], Graphs: [...FILE_EXTENSIONS] };
  return (await window.showOpenDialog({ title: 'Import Graph', openLabel: 'Import', filters }))?.[0];
}

export async function contentOf(file: Uri): Promise<Source['content']> {
  if (file.scheme === 'file') return { path: file.fsPath };
  if ((await workspace.fs.stat(file)).size > LIMITS.fileBytes) throw new Error(overLimit('fileBytes', 'This file'));
  return workspace.fs.readFile(file);
}

import { Uri, window, workspace } from 'vscode';
import type { PictureFormat } from '../../src-core/protocol';
import { showBriefly } from '../messages';

const FORMATS = {
  svg: { label: 'SVG', extension: 'svg', description: 'a vector picture' },
  png: { label: 'PNG', extension: 'png', description: 'pixels, at print resolution' },
  tikz: { label: 'TikZ', extension: 'tex', description: 'for LaTeX' },
  certificate: { label: 'Certificate', extension: 'jsonl', description: 'the tour and the proof of its lower bound' },
} as const;

type ExportFormat = PictureFormat | 'certificate';

export async function askFormat(): Promise<ExportFormat | undefined> {
  const items = Object.entries(FORMATS).map(([format, { label, description }]) => ({
    label,
    description,
    format: format as ExportFormat,
  }));
  return (await window.showQuickPick(items, { title: 'Export' }))?.format;
}

/** Writes beside the target and then renames, so that a failed write leaves an existing file as it was. */
export async function replaceFile(target: Uri, bytes: Uint8Array): Promise<void> {
  const draft = target.with({ path: `${target.path}.${process.pid}.tmp` });
  try {
    await workspace.fs.writeFile(draft, bytes);
    await workspace.fs.rename(draft, target, { overwrite: true });
  } catch (error) {
    await workspace.fs.delete(draft).then(undefined, () => undefined);
    throw new Error(`${target.fsPath} could not be written. ${error instanceof Error ? error.message : ''}`, {
      cause: error,
    });
  }
}

export async function saveExport(
  format: ExportFormat,
  content: string | null,
  graphName: string,
  source?: string,
): Promise<void> {
  if (content === null) throw new Error('There is no picture to export.');
  const { label, extension } = FORMATS[format];
  const folder =
    !source || source.startsWith('untitled:')
      ? workspace.workspaceFolders?.[0]?.uri
      : Uri.joinPath(Uri.parse(source), '..');
  const fileName = `${graphName.replace(/[^\p{L}\p{N}_-]+/gu, '-').slice(0, 100)}.${extension}`;
  const target = await window.showSaveDialog({
    defaultUri: folder && Uri.joinPath(folder, fileName),
    filters: { [label]: [extension] },
  });
  if (!target) return;
  await replaceFile(target, Buffer.from(content, format === 'png' ? 'base64' : 'utf8'));
  showBriefly(`Exported ${workspace.asRelativePath(target)}`);
}

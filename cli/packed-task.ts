// Cloning an object for each line of a census would take longer than solving it, so lines travel as one string.
import type { Item } from '../src-core/formats';
import type { Task } from './slice';

interface PackedLines {
  readonly file: string;
  /** Each graph's name and then its text, one to a line. */
  readonly joined: string;
  readonly lines: Int32Array;
}

export type PackedTask = Task | PackedLines;

export function packTask({ file, items }: Task): PackedTask {
  const parts: string[] = [];
  const lines = new Int32Array(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (!('text' in item) || item.warnings || item.line >= 2 ** 31 || file.includes('\n')) return { file, items };
    parts.push(item.name, item.text);
    lines[index] = item.line;
  }
  return { file, joined: parts.join('\n'), lines };
}

export function unpackTask(packed: PackedTask): Task {
  if ('items' in packed) return packed;
  const { file, joined, lines } = packed;
  const parts = joined.split('\n');
  const items: Item[] = [];
  for (let index = 0; index < lines.length; index++) {
    items.push({ text: parts[2 * index + 1], line: lines[index], name: parts[2 * index] });
  }
  return { file, items };
}

import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { FormatError, quoted } from '../src-core/codecs';
import { type Chunks, type Item, NO_GRAPH, readItems, type ReadOptions } from '../src-core/formats';
import { causeOf, EXIT, Failure } from './failure';
import { graphCount } from './progress';
import type { Task } from './slice';
import { windowsDevice } from './windows';

const CHUNK_BYTES = 2 ** 16;

export async function* readTasks(
  files: readonly string[],
  { from, undirected }: ReadOptions,
  which?: string,
): AsyncGenerator<Task> {
  for (const path of files) {
    const fileName = path === '-' ? undefined : path;
    const file = fileName ?? 'stdin';
    const batches = readItems(chunksOf(path), { from, undirected, fileName });
    if (which !== undefined) yield { file, items: [await pick(batches, which)] };
    else for await (const items of batches) if (items.length > 0) yield { file, items };
  }
}

async function pick(batches: AsyncIterable<Item[]>, which: string): Promise<Item> {
  let count = 0;
  let last: Item | undefined;
  for await (const items of batches) {
    const found = items.find(({ name }) => name === which) ?? items[Number(which.replace(/^#/, '')) - 1 - count];
    if (found) return found;
    count += items.length;
    last = items.at(-1);
  }
  return last && 'error' in last
    ? last
    : { name: which, error: `There is no graph ${quoted(which)} among the ${graphCount(count)} here.` };
}

/** A picture holds one graph, and which one is not for us to guess. */
export async function* onlyOne(tasks: AsyncIterable<Task>): AsyncGenerator<Task> {
  const seen: Item[] = [];
  let file = 'input';
  for await (const task of tasks) {
    file = task.file;
    seen.push(...task.items.slice(0, 2));
    if (seen.length > 1) break;
  }
  if (seen.length === 0) return;
  const unread = seen.find((item) => 'error' in item);
  if (seen.length > 1 && !unread) {
    const names = `${quoted(seen[0].name)}, ${quoted(seen[1].name)}, …`;
    throw new Failure(`there are several graphs (${names}). Pick one with --graph NAME or --graph NUMBER.`, EXIT.usage);
  }
  yield { file, items: [unread ?? seen[0] ?? { name: 'graph', error: NO_GRAPH }] };
}

async function* chunksOf(path: string): Chunks {
  try {
    const device = windowsDevice(path);
    if (device) return yield* createReadStream(device);
    const stats = path === '-' ? fstatSync(0) : statSync(path);
    // A pipe may keep us waiting, and Ctrl-C must be heard meanwhile. A file is read directly, which starts sooner.
    if (!stats.isFile() && !stats.isDirectory()) return yield* path === '-' ? process.stdin : createReadStream(path);
    yield* fileChunks(path === '-' ? 0 : openSync(path, 'r'));
  } catch (error) {
    throw new FormatError(`This file cannot be read: ${causeOf(error)}.`);
  }
}

function* fileChunks(descriptor: number): Generator<Uint8Array> {
  try {
    for (;;) {
      const chunk = new Uint8Array(CHUNK_BYTES);
      const size = readSync(descriptor, chunk);
      if (size === 0) return;
      yield chunk.subarray(0, size);
    }
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

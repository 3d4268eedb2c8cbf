import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import type { Chunks } from '../src-core/formats/bytes';
import { FormatError } from '../src-core/formats/format-error';
import { readItems, type ReadOptions } from '../src-core/formats/read';
import { causeOf } from './failure';
import type { Task } from './slice';

const CHUNK_BYTES = 2 ** 16;

export async function* readTasks(files: readonly string[], options: ReadOptions): AsyncGenerator<Task> {
  for (const path of files) {
    const [file, fileName] = path === '-' ? ['stdin', undefined] : [path, path];
    for await (const items of readItems(chunksOf(path), { ...options, fileName })) yield { file, items };
  }
}

async function* chunksOf(path: string): Chunks {
  try {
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

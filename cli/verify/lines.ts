// Files as numbered lines, of which no more than a limited size is ever held.
import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { causeOf } from '../failure';

export const MOST_LINE_BYTES = 2 ** 28;
const LINE_FEED = 10;

/** Lines that follow each other from the numbered one, or the fault of that line, or without a number of the file. */
export type Batch = { readonly file: string } & (
  { readonly line: number; readonly texts: readonly string[] } | { readonly line?: number; readonly fault: string }
);

type Chunks = AsyncIterable<Buffer>;

/** The first two bytes in hexadecimal, and the whole stream again. */
async function peek(chunks: Chunks): Promise<[string, Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < 2) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): Chunks {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head.toString('hex', 0, 2), whole()];
}

/** Undoes gzip, and the UTF-16 that PowerShell's `>` writes. */
async function* asUtf8(source: Chunks): Chunks {
  const [signature, raw] = await peek(source);
  // A fault anywhere in the pipeline is thrown where its end is read.
  const unpacked = signature === '1f8b' ? pipeline(Readable.from(raw), createGunzip(), () => undefined) : raw;
  const [mark, chunks] = await peek(unpacked);
  if (mark !== 'fffe') return yield* chunks;
  const decoder = new TextDecoder('utf-16le');
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

async function* split(file: string, chunks: Chunks): AsyncGenerator<Batch> {
  let line = 1;
  let held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    const firstEnd = chunk.indexOf(LINE_FEED);
    const wasRefused = size > MOST_LINE_BYTES;
    size += firstEnd < 0 ? chunk.length : firstEnd;
    const isRefused = size > MOST_LINE_BYTES;
    if (isRefused) held = [];
    if (isRefused && !wasRefused) {
      yield { file, line, fault: `the line is longer than the limit of ${MOST_LINE_BYTES / 2 ** 20} MiB` };
    }
    if (firstEnd < 0) {
      if (!isRefused) held.push(chunk);
      continue;
    }
    const lastEnd = chunk.lastIndexOf(LINE_FEED);
    const ended = Buffer.concat([...held, chunk.subarray(isRefused ? firstEnd : 0, lastEnd)]);
    const texts = ended.toString().split('\n');
    held = [chunk.subarray(lastEnd + 1)];
    size = held[0].length;
    yield { file, line, texts };
    line += texts.length;
  }
  if (size > 0 && size <= MOST_LINE_BYTES) yield { file, line, texts: [Buffer.concat(held).toString()] };
}

export async function* batchesOf(path: string): AsyncGenerator<Batch> {
  const file = path === '-' ? 'stdin' : path;
  try {
    yield* split(file, asUtf8(path === '-' ? process.stdin : createReadStream(path)));
  } catch (error) {
    const isGzip = (error as NodeJS.ErrnoException).code?.startsWith('Z_');
    const fault = isGzip ? 'this gzip file is truncated or damaged' : `this file cannot be read: ${causeOf(error)}`;
    yield { file, fault };
  }
}

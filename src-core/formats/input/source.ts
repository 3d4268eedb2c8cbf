// Whatever a program has a file in, as chunks of bytes.
import type { Chunks } from './bytes';

type Data = string | ArrayBufferLike | ArrayBufferView;

/** A file's content: whole, or in pieces, as from a stream. A string is the text itself, not a path. */
export type Source = Data | AsyncIterable<Data>;

const CHUNK_BYTES = 2 ** 16;
const KINDS = 'a string, bytes, or a stream of either';

/** Not by `instanceof`, which fails for a buffer of another realm. */
const isBuffer = (value: unknown): value is ArrayBufferLike =>
  Object.prototype.toString.call(value).endsWith('ArrayBuffer]');

const isData = (value: unknown): value is Data =>
  typeof value === 'string' || ArrayBuffer.isView(value) || isBuffer(value);

function bytesOf(data: Data): Uint8Array {
  if (typeof data === 'string') return new TextEncoder().encode(data);
  return ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
}

function* inChunks(data: Data): Generator<Uint8Array> {
  const bytes = bytesOf(data);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

export async function* chunksOf(source: Source): Chunks {
  if (isData(source)) return yield* inChunks(source);
  if (typeof source?.[Symbol.asyncIterator] !== 'function') throw new TypeError(`The input must be ${KINDS}.`);
  // A piece of text may end in the middle of a character of two code units.
  let halfCharacter = '';
  for await (const piece of source) {
    if (!isData(piece)) throw new TypeError(`The input must be ${KINDS}, but this stream gives something else.`);
    if (typeof piece !== 'string') {
      yield* inChunks(piece);
      continue;
    }
    const text = halfCharacter + piece;
    halfCharacter = /^[\ud800-\udbff]$/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield* inChunks(text.slice(0, text.length - halfCharacter.length));
  }
  yield* inChunks(halfCharacter);
}

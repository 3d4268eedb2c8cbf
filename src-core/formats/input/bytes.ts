// From the bytes of a file to UTF-8 or text: compression, encodings and line ends are dealt with here alone.
import { LIMITS, overLimit } from '../../base';
import { FormatError } from '../../codecs';

export type Chunks = AsyncIterable<Uint8Array>;

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** Reads until `enough` likes a chunk or the input ends. Gives what was read, and the whole input again. */
export async function peek(
  chunks: Chunks,
  enough: (chunk: Uint8Array, size: number) => boolean,
): Promise<[Uint8Array, Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  const seen: Uint8Array[] = [];
  for (let size = 0, next = await iterator.next(); !next.done; next = await iterator.next()) {
    seen.push(next.value);
    size += next.value.length;
    if (enough(next.value, size) || size > LIMITS.fileBytes) break;
  }
  const head = concatenate(seen);
  // `again` would keep these alive beside their copy.
  seen.length = 0;
  async function* again(): Chunks {
    try {
      if (head.length > 0) yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, again()];
}

export async function readAll(chunks: Chunks): Promise<Uint8Array> {
  const seen: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw new FormatError(overLimit('fileBytes', 'This file'));
    seen.push(chunk);
  }
  return concatenate(seen);
}

/** The first bytes, one character each, to be matched against signatures. */
export const signature = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 256));

const OTHER_CONTAINERS: readonly [string, string][] = [
  ['PK\x03\x04', 'a zip archive or a spreadsheet. Unpack it, or save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
  ['BZh9', 'compressed with bzip2. Unpack it first'],
  ['\xfd7zXZ', 'compressed with xz. Unpack it first'],
  ['(\xb5/\xfd', 'compressed with zstd. Unpack it first'],
  ['%PDF', 'a PDF document, not a graph'],
  ['\x89PNG', 'a picture, not a graph'],
  ['{\\rtf', 'rich text. Save it as plain text'],
  ['version https://git-lfs', 'a Git LFS pointer, not the file itself. Run "git lfs pull"'],
];

const holdsSignature = (chunk: Uint8Array, size: number): boolean => size >= 32 || (size > 1 && chunk.includes(10));

/** Undoes gzip, even twice, as when a browser has compressed a .gz file again. Gives the first bytes and the whole. */
export async function unpack(chunks: Chunks): Promise<[Uint8Array, Chunks]> {
  let [head, whole] = await peek(chunks, holdsSignature);
  for (let layer = 0; layer < 2 && head[0] === 0x1f && head[1] === 0x8b; layer++) {
    const { gunzip } = await import('./gzip');
    [head, whole] = await peek(gunzip(whole), holdsSignature);
  }
  const container = OTHER_CONTAINERS.find(([magic]) => signature(head).startsWith(magic));
  if (container) throw new FormatError(`This file is ${container[1]}.`);
  return [head, whole];
}

type WideEncoding = 'utf-16le' | 'utf-16be';

/** By its byte-order mark, or by a zero in every other byte. */
export function wideEncoding(head: Uint8Array): WideEncoding | undefined {
  const start = signature(head);
  if (start.startsWith('\xff\xfe\0\0') || start.startsWith('\0\0\xfe\xff')) {
    throw new FormatError('This file is in UTF-32. Save it as UTF-8.');
  }
  if (start.startsWith('\xff\xfe') || /^(?:[\t\n\r -\xff]\0){4}/.test(start)) return 'utf-16le';
  if (start.startsWith('\xfe\xff') || /^(?:\0[\t\n\r -\xff]){4}/.test(start)) return 'utf-16be';
  return undefined;
}

export async function* toUtf8(chunks: Chunks, encoding: WideEncoding): Chunks {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}

/** Also drops what joining files, or an old editor, leaves behind: byte-order marks and a final Ctrl-Z. */
export function tidy(text: string): string {
  const lines = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  return (lines.endsWith('\x1a') ? lines.slice(0, -1) : lines).replaceAll('\ufeff', '');
}

/** UTF-8 if it is valid, else what an XML declaration says, else Windows-1252 as a guess. */
export function decodeText(bytes: Uint8Array): { text: string; guessed: boolean } {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(signature(bytes))?.[1];
  for (const encoding of declared ? ['utf-8', declared] : ['utf-8']) {
    try {
      return { text: tidy(decodeWhole(new TextDecoder(encoding, { fatal: true }), bytes)), guessed: false };
    } catch {
      continue;
    }
  }
  return { text: tidy(decodeWhole(new TextDecoder('windows-1252'), bytes)), guessed: true };
}

/** Without `stream`, some versions of Node read Windows-1252 as Latin-1. */
function decodeWhole(decoder: TextDecoder, bytes: Uint8Array): string {
  return decoder.encoding === 'utf-8'
    ? decoder.decode(bytes)
    : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The text in pieces of whole lines, as they arrive. Each piece ends with \n. */
export async function* wholeLines(chunks: Chunks): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let unfinished = '';
  let afterReturn = false;
  for await (const chunk of chunks) {
    const decoded = decoder.decode(chunk, { stream: true });
    if (decoded === '') continue;
    const text = tidy(afterReturn && decoded[0] === '\n' ? decoded.slice(1) : decoded);
    afterReturn = decoded.endsWith('\r');
    const cut = text.lastIndexOf('\n') + 1;
    if (cut > 0) yield unfinished + text.slice(0, cut);
    unfinished = cut > 0 ? text.slice(cut) : unfinished + text;
    if (unfinished.length > LIMITS.fileBytes) throw new FormatError(overLimit('fileBytes', 'A line of this file'));
  }
  if (unfinished !== '') yield `${unfinished}\n`;
}

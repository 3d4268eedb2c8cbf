// From bytes to graphs.
// Files of many graphs are streamed; the readers of the other formats are loaded only when needed.
import { LIMITS, overLimit } from '../../base';
import { FormatError, orError } from '../../codecs';
import { type Entry, NO_GRAPH } from '../entry';
import { describeFileName, type InputFormat } from '../names';
import { isDigraph6, readDigraph6 } from '../readers/digraph6';
import { isShortcode, readShortcode } from '../readers/genreg';
import { decodeLine, type Graph6Line, Graph6Splitter, startsWithGraph6 } from '../readers/graph6-lines';
import { binaryCodeOf, guessBinaryCode, isBinaryCode, readBinaryCode } from '../readers/planar-code';
import { WRITEGRAPH_HEADER, WritegraphReader } from '../readers/writegraph';
import { type Chunks, decodeText, peek, readAll, toUtf8, unpack, wholeLines, wideEncoding } from './bytes';
import { settleDirection } from './direction';
import { chunksOf, type Source } from './source';
import type { Found, TextOptions } from './text';

export interface ReadOptions {
  /** Names the graphs that have no name of their own, and helps to tell the format. */
  readonly fileName?: string;
  /** Default: told by the content and the file's name. */
  readonly from?: InputFormat;
  /** Reads a directed graph as the undirected one beneath its arcs. Default: it is refused. */
  readonly undirected?: boolean;
}

/** A graph, or a line that `toEntry` will decode, perhaps on another thread. */
export type Item = Entry | Graph6Line;

export const toEntry = (item: Item): Entry => ('text' in item ? decodeLine(item) : item);

/**
 * Every graph of a file, in order. Bad input never throws: it gives an entry with an `error`.
 * So does an input with no graph, so there is always a first entry.
 */
export async function* readGraphs(input: Source, options: ReadOptions = {}): AsyncGenerator<Entry> {
  let isEmpty = true;
  for await (const items of readItems(chunksOf(input), options)) {
    isEmpty = false;
    for (const item of items) yield toEntry(item);
  }
  if (isEmpty) yield { name: describeFileName(options.fileName ?? '').stem || 'graph', error: NO_GRAPH };
}

/**
 * The graphs in batches, as they arrive. A file's only graph is named "stem", and one of many "stem #2".
 * An input that holds no more than comments and a generator's header gives no batch.
 */
export async function* readItems(chunks: Chunks, { fileName, from, undirected }: ReadOptions): AsyncGenerator<Item[]> {
  const { stem, suggested } = describeFileName(fileName ?? '');
  let count = 0;
  let first: Found | undefined;
  for await (const batch of untilError(readFound(chunks, { stem, from, suggested }))) {
    if (batch.length === 0) continue;
    if (stem && count === 0 && !first && batch.length === 1) {
      first = batch[0];
      continue;
    }
    const ready = first ? [first, ...batch] : batch;
    yield ready.map((found, index) => withName(found, `${stem || 'graph'} #${count + index + 1}`, undirected));
    count += ready.length;
    first = undefined;
  }
  if (first) yield [withName(first, stem, undirected)];
}

function withName(read: Found, name: string, undirected?: boolean): Item {
  const decoded = 'text' in read && isDigraph6(read.text) ? orError(() => readDigraph6(read)) : read;
  const found = 'graph' in decoded ? settleDirection(decoded, undirected) : decoded;
  if (found instanceof FormatError) return { name, error: found.message, place: found.place };
  if (!('text' in found)) return { ...found, name: found.name ?? name };
  // A census has millions of lines, and spreading an object is slow.
  return found.warnings ? { ...found, name } : { text: found.text, line: found.line, name };
}

async function* untilError(batches: AsyncIterable<Found[]>): AsyncGenerator<Found[]> {
  try {
    yield* batches;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    yield [error];
  }
}

/** Enough for the first graph of a binary file that has no header. */
const BINARY_SAMPLE_BYTES = 2 ** 20;
const TEXT_SAMPLE_BYTES = 4096;

async function* readFound(raw: Chunks, options: TextOptions): AsyncGenerator<Found[]> {
  const { from, suggested } = options;
  let [head, chunks] = await unpack(raw);
  let code = isBinaryCode(from) ? from : binaryCodeOf(head);
  const wide = code ? undefined : wideEncoding(head);
  if (!code && !wide && head.includes(0)) {
    [head, chunks] = await peek(chunks, (_, size) => size >= BINARY_SAMPLE_BYTES);
    if (isShortcode(head)) return yield* inBatches(readShortcode(await readAll(chunks)));
    code = guessBinaryCode(head) ?? (isBinaryCode(suggested) ? suggested : undefined);
    if (!code) {
      throw new FormatError(
        'This file is binary, and not planar_code, multi_code or genreg’s shortcode of cubic graphs.',
      );
    }
  }
  if (code) return yield* readBinaryCode(chunks, code);
  if (wide) [head, chunks] = await peek(toUtf8(chunks, wide), () => true);

  const sampleOf = (bytes: Uint8Array): string => decodeText(bytes.subarray(0, TEXT_SAMPLE_BYTES)).text;
  if (!from && !startsWithGraph6(sampleOf(head))) {
    [head, chunks] = await peek(chunks, (_, size) => size >= TEXT_SAMPLE_BYTES);
  }
  const sample = sampleOf(head);
  if (from === 'graph6' || from === 'sparse6' || (!from && startsWithGraph6(sample))) {
    const splitter = new Graph6Splitter();
    yield* inPieces(chunks, (piece) => splitter.split(piece));
  } else if (from === 'writegraph3d' || (!from && WRITEGRAPH_HEADER.test(sample))) {
    const reader = new WritegraphReader();
    yield* inPieces(chunks, (piece) => [...reader.read(piece)]);
    yield [...reader.close()];
  } else {
    const { readText } = await import('./text');
    yield* readText(await readAll(chunks), options);
  }
}

const BATCH = 256;

function* inBatches(results: Iterable<Found>): Generator<Found[]> {
  const batch: Found[] = [];
  for (const found of results) {
    batch.push(found);
    if (batch.length === BATCH) yield batch.splice(0);
  }
  yield batch;
}

/** A streamed file may be of any size, but not the text from one graph to the next. */
async function* inPieces(chunks: Chunks, read: (piece: string) => Found[]): AsyncGenerator<Found[]> {
  let sinceLastGraph = 0;
  for await (const piece of wholeLines(chunks)) {
    const found = read(piece);
    sinceLastGraph = found.length > 0 ? 0 : sinceLastGraph + piece.length;
    if (sinceLastGraph > LIMITS.fileBytes) {
      throw new FormatError(overLimit('fileBytes', 'The text up to the next graph'));
    }
    yield found;
  }
}

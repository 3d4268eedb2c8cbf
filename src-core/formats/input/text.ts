// The formats that are read whole.
import { LIMITS, overLimit } from '../../base';
import { FormatError, orError } from '../../codecs';
import { type FoundGraph, NO_GRAPH, type Results, type UnreadGraph } from '../entry';
import type { InputFormat } from '../names';
import { readFacts } from '../readers/asp';
import { readDimacs } from '../readers/dimacs';
import { readGml } from '../readers/gml';
import { Graph6Splitter, type ListedLine } from '../readers/graph6-lines';
import { readHcp } from '../readers/hcp';
import { readLcf, readLiterals } from '../readers/literals';
import { readMatrixMarket } from '../readers/matrix-market';
import { readPajek } from '../readers/pajek';
import { readPlantriAscii } from '../readers/plantri-ascii';
import { guessTable, readTableText, type TableKind } from '../readers/table';
import { readTgf } from '../readers/tgf';
import { readUnmistakable } from '../readers/unmistakable';
import { WritegraphReader } from '../readers/writegraph';
import { isWrittenEdges, readWrittenEdges } from '../readers/written-edges';
import { decodeText } from './bytes';
import { detectFormat } from './detect';
import { countWords, isComment, linesOf } from './lines';
import { unrecognised } from './unrecognised';

export type Found = FoundGraph | UnreadGraph | FormatError | ListedLine;

export interface TextOptions {
  readonly stem: string;
  readonly from?: InputFormat;
  readonly suggested?: InputFormat;
}

/** What comes along when a graph is copied from Markdown. */
const CODE_FENCE = /^```\w{0,10}$/gm;
const BATCH = 256;
const GUESSED_ENCODING = {
  message: 'This file is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.',
};

export async function* readText(bytes: Uint8Array, options: TextOptions): AsyncGenerator<Found[]> {
  const decoded = decodeText(bytes);
  const text = decoded.text.replace(CODE_FENCE, '');
  if (isEmptyList(text)) return;
  const results = atLeastOne(await parse(text, options));
  let mustWarn = decoded.guessed;
  let batch: Found[] = [];
  for (;;) {
    const next = orError(() => results.next());
    if (next instanceof FormatError) return yield [...batch, next];
    if (next.done) return yield batch;
    let found = next.value;
    if (mustWarn && 'graph' in found && found.vertexNames?.some((name) => /[^\0-~]/.test(name))) {
      found = { ...found, warnings: [GUESSED_ENCODING, ...(found.warnings ?? [])] };
      mustWarn = false;
    }
    batch.push(found);
    if (batch.length === BATCH || ('graph' in found && found.graph.n > BATCH)) {
      yield batch;
      batch = [];
    }
  }
}

/** What a generator writes when it finds nothing: its header, and nauty's messages if 2>&1 mixes them in. */
const GENERATOR_LINE = /^(?:>>(?:graph6|sparse6)<<)*(?:$|>[AZ] )/;

function isEmptyList(text: string): boolean {
  // Not comments, although they look it: each promises a graph.
  if (/^\s*(?:%+MatrixMarket|# source target\n)/i.test(text)) return false;
  for (const { text: line } of linesOf(text)) {
    if (!isComment(line) && !GENERATOR_LINE.test(line)) return false;
  }
  return true;
}

/** A text that says something, but gives no graph, must not pass for an empty list. */
function* atLeastOne(results: Iterable<Found>): Generator<Found> {
  let isEmpty = true;
  for (const found of results) {
    isEmpty = false;
    yield found;
  }
  if (isEmpty) yield new FormatError(NO_GRAPH);
}

async function parse(text: string, { stem, from, suggested }: TextOptions): Promise<Iterable<Found>> {
  if (countWords(text) > LIMITS.values) throw new FormatError(overLimit('values', 'This file'));
  if ((from ?? 'edges') === 'edges' && isWrittenEdges(text)) return readWrittenEdges(text);
  const unmistakable = from ? undefined : readUnmistakable(text);
  if (unmistakable) return unmistakable;
  const format = from ?? detectFormat(text, suggested);
  switch (format) {
    case 'cubic':
      return (await import('../readers/cubic')).readCubicEntries(text, stem || 'graph');
    case 'dot':
      return (await import('../readers/dot')).readDot(text);
    case 'graphml':
    case 'gexf':
      return (await import('../readers/xml')).readXml(text);
    case 'graph6':
    case 'sparse6':
      return new Graph6Splitter().split(text);
    case 'writegraph3d':
      return new WritegraphReader().readWhole(text);
    case 'plantri-ascii':
      return readPlantriAscii(text);
    case 'hcp':
      return readHcp(text);
    case 'dimacs':
      return readDimacs(text);
    case 'gml':
      return readGml(text);
    case 'pajek':
      return readPajek(text);
    case 'matrix-market':
      return readMatrixMarket(text);
    case 'lcf':
      return readLcf(text);
    case 'asp':
      return readFacts(text);
    case 'json':
      return readLiterals(text);
    case 'edges':
    case 'adjacency':
    case 'matrix':
      return readTableOfKind(text, format);
    case 'tgf':
      return readTgf(text);
    case 'csv':
      return readTableText(text);
    case 'unknown':
      throw unrecognised(text, suggested);
    default:
      return guessTable(text, suggested);
  }
}

/** The user has named the kind of table, which may be written in rows or in brackets. */
function readTableOfKind(text: string, kind: TableKind): Results {
  return detectFormat(text) === 'json' ? readLiterals(text, kind) : readTableText(text, kind);
}

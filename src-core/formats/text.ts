// The formats that are read whole.
import { LIMITS, overLimit } from '../limits';
import { decodeText } from './bytes';
import { detectFormat } from './detect';
import { readDimacs } from './dimacs';
import type { FoundGraph, Results, UnreadGraph } from './entry';
import { FormatError, orError } from './format-error';
import { readGml } from './gml';
import { Graph6Splitter } from './graph6-lines';
import { readHcp } from './hcp';
import { countWords, type Line } from './lines';
import { readLiterals } from './literals';
import { readMatrixMarket } from './matrix-market';
import type { InputFormat } from './names';
import { readPajek } from './pajek';
import { readPlantriAscii } from './plantri-ascii';
import { readTable, type Shape } from './table';
import { splitRows } from './table/rows';
import { WritegraphReader } from './writegraph';
import { isWrittenEdges, readWrittenEdges } from './written-edges';

export type Found = FoundGraph | UnreadGraph | FormatError | Line;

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
  const results = (await parse(text, options))[Symbol.iterator]();
  let mustWarn = decoded.guessed;
  const batch: Found[] = [];
  for (;;) {
    const next = orError(() => results.next());
    if (next instanceof FormatError) return yield [...batch, next];
    if (next.done) return yield batch;
    let found = next.value;
    if (mustWarn && 'graph' in found && found.vertexNames?.some((name) => /[^\0-~]/.test(name))) {
      found = { ...found, warnings: [GUESSED_ENCODING, ...(found.warnings ?? [])] };
      mustWarn = false;
    }
    if (batch.push(found) === BATCH || ('graph' in found && found.graph.n > BATCH)) yield batch.splice(0);
  }
}

async function parse(text: string, { stem, from, suggested }: TextOptions): Promise<Iterable<Found>> {
  if (countWords(text) > LIMITS.values) throw new FormatError(overLimit('values', 'This file'));
  if ((from ?? 'edges') === 'edges' && isWrittenEdges(text)) return readWrittenEdges(text);
  const format = from ?? detectFormat(text, suggested);
  switch (format) {
    case 'cubic': return (await import('./cubic')).readCubicEntries(text, stem || 'graph');
    case 'dot': return (await import('./dot')).readDot(text);
    case 'graphml': case 'gexf': return (await import('./xml')).readXml(text);
    case 'graph6': case 'sparse6': return new Graph6Splitter().split(text);
    case 'writegraph3d': return new WritegraphReader().readWhole(text);
    case 'plantri-ascii': return readPlantriAscii(text);
    case 'hcp': return readHcp(text);
    case 'dimacs': return readDimacs(text);
    case 'gml': return readGml(text);
    case 'pajek': return readPajek(text);
    case 'matrix-market': return readMatrixMarket(text);
    case 'json': return readLiterals(text);
    case 'edges': case 'adjacency': case 'matrix': return readShape(text, format);
    default: return readTable(splitRows(text));
  }
}

/** The user has named the shape, which may be written in rows or in brackets. */
function readShape(text: string, shape: Shape): Results {
  return detectFormat(text) === 'json' ? readLiterals(text, shape) : readTable(splitRows(text), shape);
}

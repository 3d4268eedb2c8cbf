// Matrix Market's sparse and dense adjacency matrices, as SciPy and the Network Repository write them.
import { errorAtLine, orError, quoted } from '../../codecs';
import type { FoundGraph, Results } from '../entry';
import { type Line, linesOf, wordsOf } from '../input/lines';
import { GraphBuilder, numberIn, requireUnitWeight, toLabel } from './builder';
import { type Announcement, finishAnnounced } from './dimacs';

const BANNER = /^%+MatrixMarket/i;

export function* readMatrixMarket(text: string): Results {
  let rows: Line[] = [];
  for (const row of linesOf(text)) {
    if (BANNER.test(row.text) && rows.length > 0) {
      yield orError(() => readMatrix(rows));
      rows = [];
    }
    if (BANNER.test(row.text) || !/^[%#]/.test(row.text)) rows.push(row);
  }
  if (rows.length > 0) yield readMatrix(rows);
}

function readMatrix([banner, ...rows]: readonly Line[]): FoundGraph {
  const [, layout, symmetry] =
    /^%+MatrixMarket\s+matrix\s+(coordinate|array)\s+(?!complex)[\w-]+\s+(general|symmetric)/i.exec(banner.text) ?? [];
  if (!layout) {
    throw errorAtLine(banner.line, 'Cubic reads Matrix Market files of a real matrix, general or symmetric.');
  }
  if (rows.length === 0) throw errorAtLine(banner.line, 'This Matrix Market file is truncated: it has no size.');
  const read = /array/i.test(layout) ? readDense : readSparse;
  return read(new GraphBuilder(banner.line), rows, /general/i.test(symmetry) ? 'symmetric' : 'undirected');
}

/** The entries column by column; of a symmetric matrix, only those from the diagonal down. */
function readDense(
  builder: GraphBuilder,
  [size, ...rows]: readonly Line[],
  listing: 'symmetric' | 'undirected',
): FoundGraph {
  const [n, columns] = wordsOf(size).map(toLabel);
  if (typeof n !== 'number' || n !== columns) {
    throw errorAtLine(size.line, `Expected the size of a square matrix, but found ${quoted(size.text)}.`);
  }
  builder.declareOrder(n, size.line);
  let row = 1;
  let column = 1;
  for (const entries of rows) {
    for (const entry of wordsOf(entries)) {
      if (column > n || Number.isNaN(numberIn(entry))) {
        throw errorAtLine(entries.line, `${quoted(entry)} is not an entry of this matrix of ${n} rows.`);
      }
      if (numberIn(entry) !== 0) {
        requireUnitWeight(entry, entries.line);
        builder.addEdge(row, column, entries.line);
      }
      row++;
      if (row <= n) continue;
      column++;
      row = listing === 'symmetric' ? 1 : column;
    }
  }
  if (column <= n) throw errorAtLine(size.line, `This matrix is truncated: it ends in column ${column} of ${n}.`);
  return builder.finish(listing);
}

function readSparse(builder: GraphBuilder, rows: readonly Line[], listing: 'symmetric' | 'undirected'): FoundGraph {
  let size: Announcement | undefined;
  let zeros = 0;
  for (const row of rows) {
    const [first, second, third = ''] = wordsOf(row).map(toLabel);
    if (
      typeof first !== 'number' ||
      typeof second !== 'number' ||
      (!size && (first !== second || typeof third !== 'number'))
    ) {
      throw errorAtLine(
        row.line,
        `Expected ${size ? 'a row and a column' : 'the size of a square matrix'}, but found ${quoted(row.text)}.`,
      );
    }
    if (!size) {
      size = { n: first, m: Number(third), line: row.line };
    } else if (numberIn(third) === 0) {
      zeros++;
    } else {
      requireUnitWeight(third, row.line);
      builder.addEdge(first, second, row.line);
    }
  }
  const { n = 0, m = 0, line = 1 } = size ?? {};
  return finishAnnounced(builder, { n, m: m - zeros, line }, listing);
}

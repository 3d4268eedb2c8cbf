// Edge lists, adjacency lists and matrices look alike, so one reader takes them all and tells them apart by their
// shape.
import { directedError, errorAtLine, FormatError } from '../../../codecs';
import type { Results } from '../../entry';
import { mostly } from '../../input/lines';
import { countedRecords, readEdgeRows } from './edge-rows';
import { type Table, withoutHeadings } from './headings';
import { looksLikeMatrix, readMatrixRows } from './matrix-rows';
import {
  looksHeaded,
  multilineEdges,
  positionalRecord,
  readHeadedRows,
  readPositionalRows,
  refuseAmbiguousPairs,
} from './neighbour-rows';
import { dropZeroDecimals, type Row } from './rows';

/** What a table lists. It is given only if the user has named it. */
export type TableKind = 'edges' | 'adjacency' | 'matrix';

export function* readTable(rows: Row[], kind?: TableKind): Results {
  if (rows.length === 0) return;
  dropZeroDecimals(rows);
  if (kind === 'matrix' || (!kind && looksLikeMatrix(rows) && !rows.slice(0, 10).some(namesEdgeEnds))) {
    return yield* readMatrixRows(rows);
  }
  const table = withoutHeadings(multilineEdges(rows) ?? rows);
  if (table.rows.length === 0) throw errorAtLine(rows[0].line, 'No edges follow this title.');
  let { warnings } = table;
  for (const found of readLists(table, kind)) {
    yield found instanceof FormatError || warnings.length === 0
      ? found
      : { ...found, warnings: [...warnings, ...(found.warnings ?? [])] };
    warnings = [];
  }
}

const isPair = ({ cells }: Row): boolean => cells.length === 2;
const namesEdgeEnds = ({ cells }: Row): boolean => cells.some((cell) => /^(?:source|target)$/i.test(String(cell)));

function pairsInOneRow(rows: readonly Row[]): Row[] | undefined {
  const [{ cells, line, headed }] = rows;
  if (
    rows.length > 1 ||
    headed ||
    cells.length < 6 ||
    cells.length % 2 === 1 ||
    cells.some((cell) => typeof cell !== 'number')
  ) {
    return undefined;
  }
  return Array.from({ length: cells.length / 2 }, (_, pair) => ({ cells: cells.slice(2 * pair, 2 * pair + 2), line }));
}

function readLists(table: Table, kind?: TableKind): Results {
  const { rows, columns } = table;
  const arrow = rows.find((row) => row.arrow);
  if (arrow && !mostly(rows, ({ cells }) => cells.length > 2)) throw directedError(arrow.line, 'it has an arrow');
  const edges = pairsInOneRow(rows);
  if (edges || kind === 'edges') return readEdgeRows({ ...table, rows: edges ?? rows });
  if (!kind && rows.every(isPair)) {
    if (!columns) refuseAmbiguousPairs(rows);
    return readEdgeRows(table);
  }
  if (mostly(rows.slice(0, 50), (row) => row.headed === true)) return readHeadedRows(rows);
  if (!kind && (columns || countedRecords(rows))) return readEdgeRows(table);
  if (positionalRecord(rows, 0)) return readPositionalRows(rows);
  if (!kind && rows.length > 3 && rows.slice(2).every(isPair) && rows[0].cells.length === 1) {
    return readEdgeRows(table);
  }
  if (looksHeaded(rows)) return readHeadedRows(rows);
  const triples = rows.filter(({ cells }) => cells.length === 3 && cells[2] !== 1);
  const highest = triples.reduce((most, { cells }) => Math.max(most, Number(cells[0]), Number(cells[1])), 0);
  // No more rows than vertices is too few for the edges of anything but a tree.
  if (2 * triples.length > rows.length && rows.length > 3 && highest + 1 >= triples.length) {
    const asEdges = 'As edges they have weights, which Cubic does not read.';
    const asLists =
      'As lists of neighbours they disagree: the graph is directed, or the file is truncated or mistyped.';
    throw errorAtLine(triples[0].line, `These rows of three numbers cannot be read. ${asEdges} ${asLists}`);
  }
  return kind ? readHeadedRows(rows) : readEdgeRows(table);
}

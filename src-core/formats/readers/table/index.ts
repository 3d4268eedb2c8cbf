// Edge lists, adjacency lists and matrices look alike, so one reader takes them all and tells them apart by their
// shape.
import { errorAtLine } from '../../../codecs';
import type { Results } from '../../entry';
import { mostly, sampleLines } from '../../input/lines';
import { unrecognised } from '../../input/unrecognised';
import type { InputFormat } from '../../names';
import { asArcs } from '../arcs';
import { countedRecords, readEdgeRows } from './edge-rows';
import { evidenceOf, speaksInSymbols } from './evidence';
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
import { Notes } from './notes';
import { dropZeroDecimals, type Row, splitRows } from './rows';
import {
  readOrderLines,
  withoutDegrees,
  withoutEndMarks,
  withoutNumberedHeader,
  withoutProperties,
  withoutRowNames,
} from './trimmings';

/** What a table lists. It is given only if the user has named it. */
export type TableKind = 'edges' | 'adjacency' | 'matrix';

/** Rows that are known to be a graph, by the user's word or by the brackets around them. */
export function* readTable(rows: Row[], kind?: TableKind): Results {
  const notes = new Notes();
  yield* notes.attachTo(readRows(rows, notes, kind));
}

/**
 * A text that no other reader has recognised, which is read only on evidence.
 * `named` is the format that the file's name promises.
 */
export function* guessTable(text: string, named?: InputFormat): Results {
  const notes = new Notes();
  const isNamedTable = named === 'edges' || named === 'adjacency';
  const otherFormat = isNamedTable || named === 'csv' || named === 'matrix' ? undefined : named;
  const requireEvidence = (table: Table): void => {
    const { rows } = table;
    const isColumn = rows.every(({ cells, headed }) => cells.length < 2 && !headed);
    if (isColumn && (rows.length !== 1 || rows[0].cells[0] !== 1)) throw unrecognised(text, otherFormat);
    if (!otherFormat && speaksInSymbols(table)) return;
    const evidence = evidenceOf(table);
    if (evidence === 'strong' || (evidence === 'fair' && !otherFormat)) return;
    if (isNamedTable && rows.length > 1 && rows.every((row) => isPair(row) && !row.headed)) return;
    if (evidence === 'none' || (evidence === 'weak' && otherFormat)) throw unrecognised(text, otherFormat);
    const doubt = otherFormat ? `the file is named for ${otherFormat}` : 'little shows that they are a graph';
    notes.warn(rows[0].line, `These rows are read as vertices and their neighbours, although ${doubt}.`);
  };
  yield* notes.attachTo(readRows(rowsOfText(text, notes), notes, undefined, requireEvidence));
}

/** The user has named the kind of table, or said that it is one. */
export function* readTableText(text: string, kind?: TableKind): Results {
  const notes = new Notes();
  yield* notes.attachTo(readRows(rowsOfText(text, notes, kind), notes, kind));
}

/** Two headers are known by their punctuation, which rows do not keep. */
function rowsOfText(text: string, notes: Notes, kind?: TableKind): Row[] {
  const rows = splitRows(text);
  const [firstLine] = sampleLines(text, 1);
  if (rows.length === 0) return rows;
  if (!kind && /^0[,;\t]1$/.test(firstLine)) return withoutNumberedHeader(rows, notes);
  return /^(?:"[^"]*"\s*,?\s*|[VX]\d\s*){2,3}$/.test(firstLine) ? withoutRowNames(rows) : rows;
}

function* readRows(all: Row[], notes: Notes, kind?: TableKind, check?: (table: Table) => void): Results {
  if (all.length === 0) return;
  readOrderLines(all);
  const unlabelled = withoutProperties(all, notes);
  dropZeroDecimals(unlabelled);
  const rows = kind === 'edges' ? unlabelled : withoutDegrees(unlabelled, notes);
  if (kind === 'matrix' || (!kind && looksLikeMatrix(rows) && !rows.slice(0, 10).some(namesEdgeEnds))) {
    return yield* readMatrixRows(rows, notes);
  }
  const table = withoutHeadings(multilineEdges(rows, notes) ?? rows, notes);
  if (table.rows.length === 0 && table.columns) throw errorAtLine(rows[0].line, 'No edges follow this header.');
  check?.(table);
  if (table.rows.length === 0) throw errorAtLine(rows[0].line, 'No edges follow this title.');
  yield* readLists(table.columns ? table : { rows: withoutEndMarks(table.rows) }, notes, kind);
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

const saysDirected = ({ cells }: Row): boolean =>
  cells.length > 2 && cells.slice(2).some((cell) => /^directed$/i.test(String(cell)));

function* readLists(table: Table, notes: Notes, kind?: TableKind): Results {
  const { rows } = table;
  const arrow = rows.find((row) => row.arrow);
  const areLists = arrow?.headed && mostly(rows, ({ cells }) => cells.length > 2);
  const areArcs = (arrow && !areLists) || rows.some(saysDirected);
  const chain = rows.find((row) => row.chained);
  for (const read of readByShape(table, notes, kind)) {
    const found = areArcs ? asArcs(read) : read;
    if (chain && 'oneWay' in found) {
      throw errorAtLine(
        chain.line,
        'These arrows may be a directed path or a list of neighbours. Write one arc a line.',
      );
    }
    yield found;
  }
}

function readByShape(table: Table, notes: Notes, kind?: TableKind): Results {
  const { rows, columns } = table;
  const edges = pairsInOneRow(rows);
  if (edges || kind === 'edges') return readEdgeRows({ ...table, rows: edges ?? rows });
  if (!kind && rows.every(isPair)) {
    if (!columns) refuseAmbiguousPairs(rows);
    return readEdgeRows(table);
  }
  if (mostly(rows.slice(0, 50), (row) => row.headed === true)) return readHeadedRows(rows, notes);
  if (!kind && (columns || countedRecords(rows))) return readEdgeRows(table);
  if (positionalRecord(rows, 0)) return readPositionalRows(rows);
  if (!kind && rows.length > 3 && rows.slice(2).every(isPair) && rows[0].cells.length === 1) {
    return readEdgeRows(table);
  }
  if (looksHeaded(rows)) return readHeadedRows(rows, notes);
  const triples = rows.filter(({ cells }) => cells.length === 3 && cells[2] !== 1);
  const highest = triples.reduce((most, { cells }) => Math.max(most, Number(cells[0]), Number(cells[1])), 0);
  // No more rows than vertices is too few for the edges of anything but a tree.
  if (2 * triples.length > rows.length && rows.length > 3 && highest + 1 >= triples.length) {
    const asEdges = 'As edges they have weights, which Cubic does not read.';
    const asLists =
      'As lists of neighbours they disagree: the graph is directed, or the file is truncated or mistyped.';
    throw errorAtLine(triples[0].line, `These rows of three numbers cannot be read. ${asEdges} ${asLists}`);
  }
  return kind ? readHeadedRows(rows, notes) : readEdgeRows(table);
}

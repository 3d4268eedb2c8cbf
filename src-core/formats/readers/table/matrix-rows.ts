// Adjacency matrices: spaced or packed digits, with or without labels along the top and down the side.
import { withCommas } from '../../../base';
import { errorAtLine, type FormatError, orError, quoted, startOfLine } from '../../../codecs';
import type { FoundGraph } from '../../entry';
import { mostly } from '../../input/lines';
import { GraphBuilder, type Label, numberIn, requireUnitWeight } from '../builder';
import type { Notes } from './notes';
import type { Row } from './rows';

const WORDS = new Map<Label, number>([
  ['', 0],
  ['.', 0],
  ['-', 0],
  ['false', 0],
  ['true', 1],
  ['x', 1],
]);

const entryOf = (cell: Label): number =>
  typeof cell === 'number' ? cell : (WORDS.get(cell.toLowerCase()) ?? numberIn(cell));
const isBit = (cell: Label): boolean => entryOf(cell) === 0 || entryOf(cell) === 1;
const isPacked = ({ cells }: Row): boolean => cells.length === 1 && /^[01]+$/.test(String(cells[0]));
const sampleOf = (rows: readonly Row[]): Row[] =>
  rows.slice(0, 50).filter(({ cells }) => cells.some((cell) => !Number.isNaN(entryOf(cell))));

/** The first cell may be a label, and another mistyped. "Graph 1" is a title. */
const hasEntries = ({ cells }: Row): boolean =>
  cells.length > 1 &&
  4 * cells.slice(1).filter((cell) => Number.isNaN(entryOf(cell))).length < cells.length &&
  !/^(?:graph|matrix)$/i.test(String(cells[0]));

export function looksLikeMatrix(rows: readonly Row[]): boolean {
  const sample = sampleOf(rows);
  if (mostly(sample, isPacked)) return sample.length > 1 && sample.some(({ cells }) => String(cells[0]).length > 1);
  const isSquare =
    rows.length > 2 && rows.every(({ cells }, at) => cells.length === rows.length && entryOf(cells[at]) === 0);
  const isMatrixRow = ({ cells }: Row): boolean =>
    cells.length >= 4 && cells.filter(isBit).length >= Math.max(4, 0.7 * cells.length);
  return (
    isSquare || mostly(sample, isMatrixRow) || mostly(sample, ({ cells }) => cells.length === 3 && cells.every(isBit))
  );
}

interface Matrix {
  readonly n: number;
  readonly rows: Row[];
  readonly top?: readonly Label[];
  /** Row i starts at column i + 1, as nauty's showg -t writes. */
  readonly triangle: boolean;
}

export function* readMatrixRows(all: readonly Row[], notes: Notes): Generator<FoundGraph | FormatError> {
  const packed = mostly(sampleOf(all), isPacked);
  const cellsOf = (row: Row): Label[] =>
    packed && isPacked(row) ? Array.from(String(row.cells[0]), Number) : row.cells;
  const isData = (row: Row): boolean => (packed ? isPacked(row) : hasEntries(row));
  const width = (at: number): number => {
    if (at >= all.length) return 0;
    const { cells } = all[at];
    return packed && isPacked(all[at]) ? String(cells[0]).length : cells.length;
  };
  const isTop = (at: number): boolean => {
    // A sentence may have as many words as the matrix has columns.
    if (packed || all[at].headed || /\p{L}{3}[.:!?]$/u.test(String(all[at].cells.at(-1)))) return false;
    const labels = all[at].cells.slice(1);
    const fits = width(at) > 2 && (all[at].cells[0] === '' || Math.abs(width(at + 1) - width(at) - 0.5) < 1);
    return (
      fits &&
      !labels.every(isBit) &&
      new Set(labels).size === labels.length &&
      at + 1 < all.length &&
      isData(all[at + 1])
    );
  };
  const isCount = (at: number): boolean =>
    all[at].cells.length <= 2 && Math.abs(Number(all[at].cells[0]) - width(at + 1)) <= 1 && width(at + 1) > 2;

  for (let at = 0; at < all.length;) {
    let announced: number | undefined;
    const isFirst = at === 0;
    for (; at < all.length && !isTop(at) && (isCount(at) || !isData(all[at])); at++) {
      const { cells, line } = all[at];
      if (isCount(at)) announced = Number(cells[0]);
      else notes.skip(all[at]);
      if (isFirst && at === all.length - 1) {
        throw errorAtLine(line, `Expected a row of a matrix, but found ${quoted(cells.join(' '))}.`);
      }
    }
    if (at === all.length) return;
    const header = isTop(at) ? all[at].cells : undefined;
    if (header) at++;
    const top = header && (header[0] === '' || all[at].cells[0] === header[1] ? header.slice(1) : header);
    const triangle = !top && width(at + 1) === width(at) - 1 && width(at + width(at) - 1) === 1;
    const hasSideLabels = !top && !packed && (all[at].headed || Number.isNaN(entryOf(all[at].cells[0])));
    const n = top?.length ?? width(at) + Number(triangle) - Number(hasSideLabels);
    const height = triangle ? n - 1 : n;
    const rows = all.slice(at, at + height);
    at += height;
    if (announced !== undefined && announced !== n) {
      throw errorAtLine(
        rows[0].line,
        `This matrix has ${withCommas(n)} columns, but ${withCommas(announced)} were announced.`,
      );
    }
    if (rows.length < height) {
      const rowCount = `${withCommas(rows.length)} ${rows.length === 1 ? 'row' : 'rows'}`;
      const size = `${withCommas(n)} columns and only ${rowCount}`;
      const hasOtherData = rows.some((row) => !cellsOf(row).slice(1).every(isBit));
      const fault = hasOtherData ? 'is not square, and holds more than 0 and 1' : 'is truncated or not square';
      throw errorAtLine(rows[0].line, `This matrix ${fault}: it has ${size}.`);
    }
    yield orError(() => readMatrix({ n, rows, top, triangle }, cellsOf));
  }
}

function readMatrix({ n, rows, top, triangle }: Matrix, cellsOf: (row: Row) => Label[]): FoundGraph {
  const hasSideLabels =
    cellsOf(rows[0]).length > n || (top !== undefined && rows.every(({ cells }, at) => cells[0] === top[at]));
  const labels = hasSideLabels
    ? rows.map(({ cells }) => cells[0])
    : (top ?? Array.from({ length: n }, (_, vertex) => vertex));
  const builder = new GraphBuilder(rows[0].line);
  labels.forEach((label, vertex) => {
    const { line } = rows[Math.min(vertex, rows.length - 1)];
    const number = builder.addVertex(label, line);
    if (number !== vertex) {
      throw errorAtLine(line, `Two rows of this matrix have the label ${quoted(label)}.`);
    }
  });
  // Spreadsheets may have sorted the rows but not the columns. R calls its columns V1, V2, …
  const columnLabels = top?.every((label) => builder.has(label)) ? top : labels;
  const halves = new Set<boolean>();
  rows.forEach((row, vertex) => {
    const cells = cellsOf(row).slice(Number(hasSideLabels));
    const firstColumn = triangle ? vertex + 1 : 0;
    // A row whose zeros are empty cells ends at its last 1.
    if (firstColumn + cells.length > n || (firstColumn + cells.length < n && (!top || cells.includes(0)))) {
      throw errorAtLine(
        row.line,
        `This row has ${withCommas(cells.length)} entries, not ${withCommas(n - firstColumn)}. Is the file truncated?`,
      );
    }
    cells.forEach((cell, column) => {
      if (entryOf(cell) === 0) return;
      if (entryOf(cell) !== 1) requireUnitWeight(cell, row.line);
      halves.add(firstColumn + column > vertex);
      builder.addEdge(labels[vertex], columnLabels[firstColumn + column], row.line);
    });
  });
  if (halves.size !== 1 || triangle) return builder.finish(triangle ? 'undirected' : 'symmetric');
  const message = 'Only one triangle of this matrix is filled. It is read as an undirected graph.';
  return { ...builder.finish('undirected'), warnings: [{ message, place: startOfLine(rows[0].line) }] };
}

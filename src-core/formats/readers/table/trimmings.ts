// What programs add to a table beside the graph: properties, end marks, sums and numbered headings.
import { quoted } from '../../../codecs';
import type { Label } from '../builder';
import type { Notes } from './notes';
import { isSymbol, type Row } from './rows';

const isNumber = (cell: Label): boolean => typeof cell === 'number';

/** House of Graphs writes invariants, such as "Girth: 5", under the rows of numbered vertices. */
export function withoutProperties(rows: Row[], notes: Notes): Row[] {
  const isProperty = ({ cells, headed, arrow }: Row): boolean =>
    headed === true && !arrow && !isSymbol(cells[0]) && (cells.length <= 2 || !cells.slice(1).every(isSymbol));
  if (!rows.some(isProperty) || rows.filter(({ cells }) => cells.every(isNumber)).length < 2) return rows;
  const neighbours = new Set(rows.flatMap(({ cells }) => cells.slice(1)));
  const heads = new Set(rows.map(({ cells }) => cells[0]));
  const isApart = ({ cells }: Row): boolean =>
    !neighbours.has(cells[0]) && !cells.slice(1).some((cell) => !isNumber(cell) && heads.has(cell));
  const kept: Row[] = [];
  let afterProperty = false;
  for (const row of rows) {
    const isSkipped = isProperty(row) && isApart(row);
    if (isSkipped) notes.skip(row);
    else kept.push(afterProperty ? { ...row, after: 'heading' } : row);
    afterProperty = isSkipped;
  }
  return kept;
}

/** The planarity suite's "N=10" counts the lists below it. */
export function readOrderLines(rows: Row[]): void {
  rows.forEach((row, at) => {
    const order = row.cells.length === 1 && rows[at + 1]?.headed && /^N=(\d+)$/.exec(String(row.cells[0]));
    if (order) row.cells = [Number(order[1])];
  });
}

const isMinusOne = (cell?: Label): boolean => cell === '-1' || cell === '−1';

/** Lists may each end with -1, or with 0 if the vertices count from 1. A list of edges may end with "0 0". */
export function withoutEndMarks(rows: Row[]): Row[] {
  const last = rows[rows.length - 1];
  const isCounts = ({ cells, headed }: Row): boolean => !headed && cells.length <= 2 && cells.every(isNumber);
  for (const isMark of [isMinusOne, (cell?: Label): boolean => cell === 0]) {
    const isEnded = ({ cells }: Row): boolean => cells.findIndex(isMark) === cells.length - 1;
    if (!rows.slice(0, 4).some(isEnded) || !rows.every((row) => isEnded(row) || isCounts(row))) continue;
    const lists = rows.filter((row) => isEnded(row) && row.cells.length > 1);
    // Rows of two are edges, and rows of three have weights. Three rows may all name a vertex 0.
    const areLists = lists.some(({ cells, headed }) => cells.length > (headed ? 2 : 3));
    const areMarks = isMark === isMinusOne || lists.length > 3 || isCounts(rows[0]);
    const others = rows.filter((row) => !isEnded(row));
    if (!areLists || !areMarks || 2 * others.length > lists.length) continue;
    if (others.some(({ cells }) => cells.some(isMark))) continue;
    return rows
      .map((row) => (isEnded(row) ? { ...row, cells: row.cells.slice(0, -1) } : row))
      .filter(({ cells }) => cells.length > 0);
  }
  const endsEdges =
    rows.length > 3 &&
    !last.headed &&
    last.cells.length <= 2 &&
    last.cells.every((cell) => cell === 0) &&
    rows.every((row, at) => row === last || ((at === 0 || row.cells.length === 2) && !row.cells.includes(0)));
  return endsEdges && rows[0].cells.length === 2 ? rows.slice(0, -1) : rows;
}

const SUM_NAME = /^(?:deg|sum|total|row|Σ)/i;

/** A spreadsheet's matrix may have each row's sum in a last column, and each column's in a last row. */
export function withoutDegrees(rows: Row[], notes: Notes): Row[] {
  const width = rows[rows.length >> 1].cells.length;
  if (width < 4 || rows.length > width + 3) return rows;
  for (const labels of [0, 1]) {
    const endsWithSum = ({ cells }: Row): boolean => {
      const entries = cells.slice(labels, -1);
      const areBits = entries.every((cell) => cell === 0 || cell === 1 || cell === '');
      return cells.length === width && areBits && cells.at(-1) === entries.filter((cell) => cell === 1).length;
    };
    const body = rows.filter(endsWithSum);
    if (body.length !== width - 1 - labels || body.every(({ cells }) => Number(cells.at(-1)) <= 1)) continue;
    notes.warn(body[0].line, 'The last column of this matrix holds the degrees, and is skipped.');
    const namesSums = ({ cells }: Row): boolean => cells.length === width || SUM_NAME.test(String(cells.at(-1)));
    const trimmed = (row: Row): Row => ({ ...row, cells: row.cells.slice(0, -1) });
    return rows.flatMap((row) => {
      if (row.line <= body[body.length - 1].line) return namesSums(row) && row.cells.length > 2 ? trimmed(row) : row;
      notes.skip(row);
      return [];
    });
  }
  return rows;
}

/** pandas heads unnamed columns "0,1", which is also an edge. The rows below tell which, or the doubt is told. */
export function withoutNumberedHeader(rows: Row[], notes: Notes): Row[] {
  const [{ line }, ...edges] = rows;
  if (edges.length < 3 || edges.some(({ cells, after }) => cells.length !== 2 || after)) return rows;
  const degrees = new Map<Label, number>();
  for (const { cells } of edges) for (const end of cells) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  const isRepeated = edges.some(({ cells }) => cells[0] === 0 && cells[1] === 1);
  const isCubicBelow = [...degrees.values()].every((degree) => degree === 3);
  const hasNoRoom = !degrees.has(0) && degrees.get(1) === 3;
  const header = quoted('0,1');
  if (isRepeated || isCubicBelow || hasNoRoom) {
    notes.warn(line, `${header} is skipped as pandas' header. If it is an edge, use --from edges.`);
    return edges;
  }
  if (!degrees.has(0) && degrees.has(1)) {
    notes.warn(line, `${header} is read as an edge, the only one at vertex 0. If it is pandas' header, delete it.`);
  }
  return rows;
}

/** R's write.table quotes its header, which has no cell above the row names. */
export function withoutRowNames(rows: Row[]): Row[] {
  const [header, ...body] = rows;
  const width = header.cells.length;
  const hasRowNames =
    width >= 2 &&
    width < 4 &&
    body.length > 0 &&
    body.every(({ cells }) => cells.length === width + 1 && isNumber(cells[0])) &&
    new Set(body.map(({ cells }) => cells[0])).size === body.length;
  // A square body is a matrix.
  if (!hasRowNames || (body.length === width && body.every(({ cells }, at) => cells[at + 1] === 0))) return rows;
  const isNamed = header.cells.some((cell) => /^(?:source|from)$/i.test(String(cell)));
  const names = isNamed ? header.cells : ['from', 'to', ...header.cells.slice(2)];
  return [{ ...header, cells: names }, ...body.map((row) => ({ ...row, cells: row.cells.slice(1) }))];
}

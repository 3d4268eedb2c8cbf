// Tells titles and header rows from data.
import { mostly } from '../../input/lines';
import { isWeightName, type Label } from '../builder';
import type { Notes } from './notes';
import { isSymbol, type Row } from './rows';

/** Where an edge list's header row says that things are. */
export interface Columns {
  readonly from: number;
  readonly to: number;
  readonly weights: readonly number[];
  readonly names: readonly string[];
}

export interface Table {
  readonly rows: Row[];
  readonly columns?: Columns;
}

const END_NAME = '(?:[ _.]?(?:node|vertex)?[ _.]?(?:id|name)?)';
const COLUMN_PAIRS = [
  ['source', 'target'],
  ['source', 'dest(?:ination)?'],
  ['src', 'd(?:e?st)|tgt'],
  ['from', 'to'],
  ['start', 'end'],
  ['tail', 'head'],
  ['origin', 'destination'],
  ['(?:node|vertex)[ _]?[1a]', '(?:node|vertex)[ _]?[2b]'],
].map((pair) => pair.map((name) => new RegExp(`^[#% ]*(?:${name})${END_NAME}$`, 'i')));

const EDGE_NUMBER = /^(?:#|no\.?|nr\.?|index|id|edge(?:[ _]?id)?)$/i;

const isWord = (cell: Label): boolean => typeof cell === 'string' && cell !== '';

function columnsOf({ cells, headed }: Row): Columns | undefined {
  if (headed || cells.length > 100 || cells.filter(isWord).length < 2) return undefined;
  const names = cells.map(String);
  const weights = names.flatMap((name, column) => (isWeightName(name) ? [column] : []));
  for (const pair of COLUMN_PAIRS) {
    const [from, to] = pair.map((pattern) => names.findIndex((name) => pattern.test(name)));
    if (from >= 0 && to >= 0) return { from, to, weights, names };
  }
  return EDGE_NUMBER.test(names[0]) && names.length - weights.length === 3
    ? { from: 1, to: 2, weights, names }
    : undefined;
}

const isEndMark = ({ cells }: Row): boolean =>
  cells.length <= 2 && cells.every((cell) => /^(?:-1|EOF|END|\$\$)$/.test(String(cell)));

/** `rows` without its titles; the row after a title is marked. */
export function withoutHeadings(rows: Row[], notes: Notes): Table {
  const top = rows.slice(0, 10);
  const header = top.find(columnsOf) ?? top.find(({ cells }) => cells[0] === '' && cells.length >= 3);
  // pandas and R leave the corner empty, above their row numbers.
  const columns =
    header &&
    (columnsOf(header) ?? {
      from: 1,
      to: 2,
      weights: header.cells.length > 3 ? [3] : [],
      names: header.cells.map(String),
    });
  const isHeading = headingTest(rows, header);
  const data: Row[] = [];
  let afterHeading = false;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const endsBlock = index === rows.length - 1 || rows[index + 1].after !== undefined;
    const isMark = index > 0 && endsBlock && isEndMark(row);
    if (isMark || isHeading(row, index)) {
      if (!isMark && (!header || row.line < header.line)) notes.skip(row);
      afterHeading = true;
      continue;
    }
    if (afterHeading) row.after = 'heading';
    afterHeading = false;
    data.push(row);
  }
  // R and pandas print row numbers without a heading.
  const isIndexed =
    columns &&
    data.length > 1 &&
    data.every(
      ({ cells }, at) => cells.length === columns.names.length + 1 && cells[0] === at + Number(data[0].cells[0]),
    );
  if (isIndexed) {
    for (const row of data) row.cells = row.cells.slice(1);
  }
  return { rows: data, columns };
}

type HeadingTest = (row: Row, index: number) => boolean;

function headingTest(rows: readonly Row[], header: Row | undefined): HeadingTest {
  if (header) return underHeader(header);
  const verticesAreNumbers = mostly(rows.slice(0, 200), ({ cells }) => !isWord(cells[0]));
  return verticesAreNumbers ? amongNumbers(rows) : amongNames(rows);
}

function underHeader(header: Row): HeadingTest {
  return ({ cells, line }) =>
    line <= header.line ||
    (cells.length === header.cells.length && cells.every((cell, at) => cell === header.cells[at]));
}

/** "Graph 2", "girth: 5", "n=10" or "10 vertices". */
function isCaption({ cells: [first, second], cells, headed }: Row): boolean {
  if (typeof first === 'number') return typeof second === 'string' && /^(?:vertices|nodes|edges)\b/i.test(second);
  return /^(?:graph|[nm] ?=)/i.test(first) || (headed === true && cells.length <= 2);
}

/** Where vertices are numbers, a title is made of words that no row of data uses. */
function amongNumbers(rows: readonly Row[]): HeadingTest {
  const kind = ({ cells }: Row): string => String(cells[0]).replace(/\d+/g, '');
  const isProse = ({ cells }: Row): boolean =>
    isWord(cells[0]) && cells.filter(isWord).length > Math.min(1, cells.length - 1);
  const uses = new Map<Label, number>();
  for (const { cells } of rows) {
    for (const cell of cells) if (isWord(cell) && uses.size < 1e6) uses.set(cell, (uses.get(cell) ?? 0) + 1);
  }
  // Two words may be an edge, if either is found again.
  const isSentence = ({ cells, headed }: Row): boolean =>
    !headed && !cells.every(isSymbol) && (cells.length !== 2 || cells.every((cell) => uses.get(cell) === 1));
  const kinds = new Set<string>();
  const headings = new Set<Row>();
  rows.forEach((row, index) => {
    const startsBlock = (): boolean =>
      index === 0 || row.after !== undefined || headings.has(rows[index - 1]) || kinds.has(kind(row));
    const isTitle = index === 0 && /^\p{L}{4}/u.test(String(row.cells[0]));
    if (!isTitle && !isCaption(row) && !(isProse(row) && (startsBlock() || isSentence(row)))) return;
    headings.add(row);
    kinds.add(kind(row));
  });
  const vertices = new Set<Label>();
  for (const row of rows) {
    if (headings.has(row)) continue;
    for (const cell of row.cells) if (isWord(cell) && vertices.size < 1e6) vertices.add(cell);
  }
  return (row) => headings.has(row) && !row.cells.some((cell) => vertices.has(cell));
}

/** Where vertices are words, a title comes first, and its words are found nowhere below. */
function amongNames(rows: readonly Row[]): HeadingTest {
  if (mostly(rows.slice(0, 200), (row) => row.headed === true)) return (row) => !row.headed && row.cells.some(isWord);
  let count = 0;
  const isStranger = ({ cells }: Row): boolean => {
    const words = new Set(cells);
    return !rows.some((row, index) => index > count && row.cells.some((cell) => words.has(cell)));
  };
  while (count < 5 && count + 3 < rows.length && isStranger(rows[count])) count++;
  return (_, index) => index < count;
}

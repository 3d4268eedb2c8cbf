// Edge lists: a row is an edge, perhaps with a weight or attributes, perhaps under a line of counts.
import { DisjointSets, withCommas } from '../../../base';
import { errorAtLine, FormatError, orError, quoted, startOfLine } from '../../../codecs';
import type { EdgeList } from '../../../graph';
import type { FoundGraph, ReadWarning } from '../../entry';
import { GraphBuilder, type Label, numberIn, requireUnitWeight } from '../builder';
import type { Columns, Table } from './headings';
import { blocksOf, type Row } from './rows';

/** One for each column that is ignored. */
type Warnings = Map<number, ReadWarning>;

const SPREADSHEET_ERROR = /^#(?:[A-Z/0]+[!?]|N\/A)$/;
/** Numbers under these headings are clearly no weights. */
const LABEL_COLUMN = /^(?:#|no\.?|id|edge|key|index|label|name|colou?r)$/i;

const allNumbers = (cells: readonly Label[]): cells is number[] => cells.every((cell) => typeof cell === 'number');

/** Splits the rows if they are exactly a series of "n m" and m pairs on n vertices, as nauty's showg -e writes. */
export function countedRecords(rows: readonly Row[]): Row[][] | undefined {
  const records: Row[][] = [];
  let spansPairs = false;
  for (let at = 0; at < rows.length;) {
    const counts = rows[at];
    at++;
    if (counts.cells.length !== 2 || !allNumbers(counts.cells)) return undefined;
    const [n, m] = counts.cells;
    const record = [{ ...counts, cells: [n] }];
    const vertices = new Set<number>();
    for (; record.length <= m && at < rows.length; at++) {
      const { cells, line } = rows[at];
      if (cells.length % 2 === 1 || !allNumbers(cells) || cells.some((cell) => cell > n)) return undefined;
      for (let end = 0; end < cells.length; end += 2) record.push({ cells: cells.slice(end, end + 2), line });
      for (const cell of cells) vertices.add(cell);
      spansPairs ||= cells.length > 2;
    }
    const namesAll = n === 1 ? counts.after === 'heading' : vertices.size === n && vertices.has(0) !== vertices.has(n);
    if (record.length !== m + 1 || m < n - 1 || !namesAll) return undefined;
    records.push(record);
  }
  // A single record of plain rows might start with an edge, which `startsWithCounts` decides.
  return records.length > 1 || spansPairs || rows[0].after === 'heading' ? records : undefined;
}

export function* readEdgeRows({ rows, columns }: Table): Generator<FoundGraph | FormatError> {
  const records = columns ? undefined : countedRecords(rows);
  if (records) {
    for (const record of records) yield orError(() => readEdges(record));
    return;
  }
  const whole = orError(() => readEdges(rows, columns));
  const isOneGraph = !(whole instanceof FormatError) && isTourable(whole.graph);
  const several = isOneGraph ? undefined : asSeveralGraphs(rows, columns, whole);
  yield* several ?? [whole];
}

/** Blank lines may be mere spacing. They separate graphs only if the blocks make better sense apart. */
function asSeveralGraphs(
  rows: readonly Row[],
  columns: Columns | undefined,
  whole: FoundGraph | FormatError,
): FoundGraph[] | undefined {
  if (!rows.some((row, index) => index > 0 && row.after)) return undefined;
  const graphs: FoundGraph[] = [];
  let pieceLike = 0;
  for (const block of blocksOf(rows)) {
    const found = orError(() => readEdges(block, columns));
    if (found instanceof FormatError || !isConnected(found.graph)) return undefined;
    if (block[0].after !== 'heading' && found.graph.ends.length < 2 * found.graph.n) pieceLike++;
    graphs.push(found);
    if (2 * pieceLike > graphs.length + 100) return undefined;
  }
  const titled = rows.some((row, index) => index > 0 && row.after === 'heading');
  const areComponents =
    !(whole instanceof FormatError) && whole.graph.n === graphs.reduce((sum, { graph }) => sum + graph.n, 0);
  return 2 * pieceLike > graphs.length || (areComponents && !titled) ? undefined : graphs;
}

function isConnected({ n, ends }: EdgeList): boolean {
  const parts = new DisjointSets(n);
  for (let end = 0; end < ends.length; end += 2) parts.union(ends[end], ends[end + 1]);
  return n > 0 && parts.sizeOf(0) === n;
}

function isTourable(graph: EdgeList): boolean {
  const degrees = new Int32Array(graph.n);
  for (const vertex of graph.ends) {
    degrees[vertex]++;
    if (degrees[vertex] > 3) return false;
  }
  return isConnected(graph);
}

/** How many rows at the top give the numbers of vertices or edges. */
function rowsOfCounts(rows: readonly Row[], columns?: Columns): number {
  const loneNumbers = rows.slice(0, 3).findIndex(({ cells }) => cells.length !== 1 || typeof cells[0] !== 'number');
  if (loneNumbers < 0) return Math.min(rows.length, 2);
  if (loneNumbers > 0) return loneNumbers;
  return !columns && startsWithCounts(rows) ? 1 : 0;
}

function readEdges(rows: readonly Row[], columns?: Columns): FoundGraph {
  const builder = new GraphBuilder(rows[0].line);
  const countRows = rowsOfCounts(rows, columns);
  const warnings: Warnings = new Map();
  const edges = rows.slice(countRows);
  if (!columns) refuseProse(edges);
  for (const { cells, line } of edges) {
    const from = cells[columns?.from ?? 0] ?? '';
    const to = cells[columns?.to ?? 1] ?? '';
    if (from === '' || to === '' || (typeof to === 'string' && to[0] === '{')) {
      const doubt = line === edges[edges.length - 1].line ? ' Is the file truncated?' : '';
      throw errorAtLine(
        line,
        `An edge needs two ends, but this row has only ${quoted(cells.join(' ').trim())}.${doubt}`,
      );
    }
    const broken = [from, to].find((end) => typeof end === 'string' && SPREADSHEET_ERROR.test(end));
    if (broken) throw errorAtLine(line, `${quoted(broken)} is a spreadsheet's error, not a vertex.`);
    builder.addEdge(from, to, line);
  }
  for (const row of edges) if (row.cells.length > 2) checkAttributes(row, columns, builder, warnings);
  const counts = rows.slice(0, countRows).flatMap(({ cells }) => cells as number[]);
  const found = counts.length > 0 ? finishCounted(builder, counts, rows[0].line) : builder.finish('edges');
  return warnings.size > 0 ? { ...found, warnings: [...warnings.values()] } : found;
}

/** Words after an edge are its attributes only if every edge has as many. */
function refuseProse(edges: readonly Row[]): void {
  const vertices = (): Set<Label> => new Set(edges.flatMap(({ cells }) => cells.slice(0, 2)));
  const wordy = edges.find(
    ({ cells }) => cells.length > 2 && cells.slice(2).some((cell) => /^\p{L}/u.test(String(cell))),
  );
  if (!wordy || (edges.length > 2 && edges.every(({ cells }) => cells.length === wordy.cells.length))) return;
  // A third vertex, or the word "directed", has a message of its own.
  const third = wordy.cells.length === 3 ? wordy.cells[2] : undefined;
  if (third !== undefined && (vertices().has(third) || /^directed$/i.test(String(third)))) return;
  const advice = 'If it is a remark, start it with "#".';
  throw errorAtLine(wordy.line, `${quoted(wordy.cells.join(' '))} is no edge and no list of neighbours. ${advice}`);
}

function checkAttributes(
  { cells, line }: Row,
  columns: Columns | undefined,
  builder: GraphBuilder,
  warnings: Warnings,
): void {
  cells.forEach((cell, column) => {
    if (column === (columns?.from ?? 0) || column === (columns?.to ?? 1) || cell === '') return;
    const text = String(cell);
    const name = columns?.names[column];
    const isNumber = !Number.isNaN(numberIn(cell));
    if (/^directed$/i.test(text)) return;
    if (text[0] === '{') {
      requireUnitWeight(/["']weight["']: *(?:np\.\w+\()?([^,)}]*)/.exec(text)?.[1] ?? '', line);
    } else if (name === undefined ? isNumber : columns?.weights.includes(column)) {
      requireUnitWeight(cell, line);
    } else if (name === undefined && builder.has(cell)) {
      const advice =
        'Name the columns "source" and "target" in a header row, or write neighbours as "vertex: neighbours".';
      throw errorAtLine(line, `This row is ambiguous: it holds a third vertex, ${quoted(cell)}. ${advice}`);
    } else if (name && isNumber && numberIn(cell) !== 1 && !LABEL_COLUMN.test(name)) {
      const message = `The column ${quoted(name)} is ignored: every edge counts 1.`;
      if (!warnings.has(column)) warnings.set(column, { message, place: startOfLine(line) });
    }
  });
}

/**
 * Whether the first row, two numbers, counts the vertices and edges or is itself an edge.
 * Throws if it could be either.
 */
function startsWithCounts(rows: readonly Row[]): boolean {
  const { cells: first, line } = rows[0];
  if (first.length !== 2 || !allNumbers(first) || rows.length < 2) return false;
  const degrees = new Map<Label, number>();
  let repeated = false;
  let highest = 0;
  const room = Math.max(...first) + 1;
  for (let at = 1; at < rows.length; at++) {
    const [from, to] = rows[at].cells;
    for (const end of [from, to]) {
      degrees.set(end, (degrees.get(end) ?? 0) + 1);
      if (typeof end === 'number') highest = Math.max(highest, end);
    }
    repeated ||= from === first[0] && to === first[1];
    if (degrees.size > room) return false;
  }
  const listed = rows.length - 1;
  const agrees = (n: number, m: number): boolean => n === degrees.size && (m === listed || 2 * m === listed);
  const bothWays = rows.some(({ cells }) => cells[0] === rows[1].cells[1] && cells[1] === rows[1].cells[0]);
  const reversed = rows.some(({ cells }) => cells[0] === first[1] && cells[1] === first[0]);
  const fits = (end: number): boolean => end <= highest + 1 && (degrees.get(end) ?? 0) < (bothWays ? 6 : 3);
  const isEdge =
    first[0] !== first[1] &&
    !repeated &&
    first.every(fits) &&
    first.some((end) => degrees.has(end)) &&
    (reversed || !bothWays);
  const isCounts = agrees(first[0], first[1]) || (!isEdge && agrees(first[1], first[0]));
  if (isEdge && isCounts) {
    const advice = 'If it is an edge, put the header "source target" above it; if not, delete it.';
    const doubt = `${quoted(first.join(' '))} may be an edge, or the numbers of vertices and edges`;
    throw errorAtLine(line, `This line is ambiguous: ${doubt}. ${advice}`);
  }
  // Counts that the rest of the file does not live up to: `finishCounted` says so.
  return (
    isCounts ||
    (!isEdge && first[0] >= highest && first[1] > highest && first[1] <= 3 * first[0] && 2 * first[1] >= first[0])
  );
}

function finishCounted(builder: GraphBuilder, counts: readonly number[], line: number): FoundGraph {
  const { edgeCount: listed, vertexCount: vertices } = builder;
  const countsEdges = (m: number): boolean =>
    m === listed || (2 * m === listed && builder.finish('edges').graph.ends.length === listed);
  if (counts.length === 1 && countsEdges(counts[0]) && listed > 0) return builder.finish('edges');
  const [n, m] = counts[1] === vertices && countsEdges(counts[0]) ? [counts[1], counts[0]] : counts;
  if (m === undefined ? n !== vertices && n > 1 : !countsEdges(m)) {
    const announced =
      m === undefined ? `${withCommas(n)} vertices or edges` : `${withCommas(n)} vertices and ${withCommas(m)} edges`;
    const found = `${withCommas(listed)} edges on ${withCommas(vertices)} vertices`;
    throw errorAtLine(line, `This line announces ${announced}, but ${found} follow. Is the file truncated?`);
  }
  if (n !== vertices) builder.declareOrder(n, line);
  return builder.finish('edges');
}

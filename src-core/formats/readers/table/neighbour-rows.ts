// Adjacency lists:
// a row holds a vertex's neighbours, after the vertex itself ("headed") or with the vertex told by the row's position.
import { withCommas } from '../../../base';
import { errorAtLine, type FormatError, orError, quoted } from '../../../codecs';
import type { FoundGraph } from '../../entry';
import { mostly } from '../../input/lines';
import { GraphBuilder, type Label } from '../builder';
import type { Notes } from './notes';
import type { Row } from './rows';

/** Wider rows are not searched for symmetry, which takes time quadratic in the width. */
const WIDEST_POSITIONAL_ROW = 64;

/** A row that is a number, such as that of the vertices, or two, such as METIS's vertices and edges. */
const isCountRow = (row: Row | undefined): boolean =>
  row !== undefined && !row.headed && row.cells.length <= 2 && row.cells.every((cell) => typeof cell === 'number');

interface Positional {
  readonly start: number;
  readonly end: number;
  /** The number of the first vertex. */
  readonly base: number;
  /** 1 when each row starts with the degree. */
  readonly skipped: number;
}

const READINGS = [0, 1].flatMap((skipped) => [0, 1].map((base) => ({ skipped, base })));

/**
 * The graph whose rows start at `at`, perhaps after some counts.
 * Only symmetry shows that rows are positional, and from which number.
 */
export function positionalRecord(rows: readonly Row[], at: number): Positional | undefined {
  for (let start = at; start <= at + 3 && start < rows.length; start++) {
    if (start > at && !isCountRow(rows[start - 1])) break;
    for (const { skipped, base } of READINGS) {
      const end =
        start > at ? start + Number(rows[start - 1].cells[0]) : closingRow(rows, { start, end: start, base, skipped });
      const record = { start, end, base, skipped };
      if (end > start + 1 && end <= rows.length && isSymmetric(rows, record)) return record;
    }
  }
  return undefined;
}

/** A connected graph's rows end when every vertex named so far has had its row. */
function closingRow(rows: readonly Row[], { start, base, skipped }: Positional): number {
  let end = start + 1;
  for (let at = start; at < end && end <= rows.length; at++) {
    for (const cell of rows[at].cells.slice(skipped)) {
      end = typeof cell === 'number' ? Math.max(end, start + cell - base + 1) : Infinity;
    }
  }
  return end;
}

function isSymmetric(rows: readonly Row[], { start, end, base, skipped }: Positional): boolean {
  for (let at = start; at < end; at++) {
    const { cells, headed } = rows[at];
    if (headed || cells.length > WIDEST_POSITIONAL_ROW || (skipped === 1 && cells[0] !== cells.length - 1)) {
      return false;
    }
    for (let column = skipped; column < cells.length; column++) {
      const other = start + Number(cells[column]) - base;
      if (
        !(other >= start && other < end) ||
        other === at ||
        !rows[other]?.cells.includes(at - start + base, skipped)
      ) {
        return false;
      }
    }
  }
  return true;
}

/**
 * Rows of two are edges, unless they could as well be the lists of a cycle's vertices.
 * For a triangle the readings agree.
 */
export function refuseAmbiguousPairs(rows: readonly Row[]): void {
  if (rows.length <= 3 || ![0, 1].some((base) => isSymmetric(rows, { start: 0, end: rows.length, base, skipped: 0 }))) {
    return;
  }
  const advice = 'Say which with --from edges or --from adjacency.';
  throw errorAtLine(
    rows[0].line,
    `These pairs are ambiguous: they may be edges, or each vertex's neighbours in turn. ${advice}`,
  );
}

export function* readPositionalRows(rows: readonly Row[]): Generator<FoundGraph> {
  for (let at = 0; at < rows.length;) {
    const record = positionalRecord(rows, at);
    if (!record) {
      const cause = 'The graph is directed, or the file is truncated or mistyped.';
      throw errorAtLine(rows[at].line, `The lists of neighbours from here on disagree with each other. ${cause}`);
    }
    const builder = new GraphBuilder(rows[record.start].line);
    for (at = record.start; at < record.end; at++) {
      const { cells, line } = rows[at];
      builder.addVertex(at - record.start + record.base, line);
      for (const neighbour of cells.slice(record.skipped)) {
        builder.addEdge(at - record.start + record.base, neighbour, line);
      }
    }
    yield builder.finish('symmetric');
  }
}

/**
 * networkx's multiline lists: a row "vertex degree", then a row "neighbour {attributes}" for each.
 * Gives the edges as rows.
 */
export function multilineEdges(rows: readonly Row[], notes: Notes): Row[] | undefined {
  const edges: Row[] = [];
  for (let at = 0; at < rows.length;) {
    const [vertex, count] = rows[at].cells;
    at++;
    if (typeof count !== 'number' || at + count > rows.length) return undefined;
    for (const { cells, line } of rows.slice(at, at + count)) {
      if (cells.length !== 2 || !String(cells[1]).startsWith('{')) return undefined;
      edges.push({ cells: [vertex, ...cells], line });
    }
    at += count;
  }
  if (edges.length === 0) return undefined;
  const joined = new Set(edges.flatMap(({ cells }) => cells.slice(0, 2)));
  const isolated = rows.find(({ cells }) => cells[1] === 0 && !joined.has(cells[0]));
  if (isolated) notes.warn(isolated.line, `Vertices with no edges, such as ${quoted(isolated.cells[0])}, are skipped.`);
  return edges;
}

interface HeadedRecord {
  readonly counts?: Row;
  readonly rows: Row[];
}

/** A new graph starts where a vertex gets a second row. */
function* headedRecords(rows: readonly Row[], notes?: Notes): Generator<HeadedRecord> {
  const withColons = rows.slice(0, 10).some((row) => row.headed);
  const startsRecord = (at: number): boolean => {
    if (!isCountRow(rows[at]) || withColons) return isCountRow(rows[at]);
    const n = Number(rows[at].cells[0]);
    const [first, last] = [rows[at + 1]?.cells ?? [], rows[at + n]?.cells ?? []];
    return n > 2 && first.length > 2 && (first[0] === 0 || first[0] === 1) && last[0] === first[0] + n - 1;
  };
  for (let at = 0; at < rows.length;) {
    const counts = startsRecord(at) ? rows[at] : undefined;
    if (counts) at++;
    const start = at;
    const heads = new Set<Label>();
    const isRepeat = ({ cells: [head], after }: Row): boolean =>
      heads.has(head) && (head === rows[start].cells[0] || after !== undefined);
    for (; at < rows.length && !isRepeat(rows[at]); at++) {
      const [head] = rows[at].cells;
      if ((withColons || heads.has(head)) && startsRecord(at)) break;
      const hasAllAnnounced = counts !== undefined && at > start && at - start >= Number(counts.cells[0]);
      if (hasAllAnnounced && !withColons) break;
      heads.add(head);
    }
    if (at > start) yield { counts, rows: rows.slice(start, at) };
    else if (counts) notes?.skip(counts);
  }
}

/**
 * Whether rows without colons are an adjacency list.
 * Rows of one width, 2 or 3, are edges unless they are symmetric.
 */
export function looksHeaded(all: readonly Row[]): boolean {
  const [firstRecord] = headedRecords(all);
  const rows = firstRecord?.rows ?? [];
  const heads = new Set(rows.map(({ cells }) => cells[0]));
  if (heads.size < Math.max(rows.length, 2) || (rows.length < 3 && all.length > 2)) return false;
  if (rows.some(({ cells }) => cells.some((cell) => typeof cell === 'string' && cell[0] === '{'))) return false;
  const widths = new Set(rows.map(({ cells }) => cells.length));
  const namesHeads = ({ cells }: Pick<Row, 'cells'>): boolean => cells.every((cell) => heads.has(cell));
  if (widths.size === 1 && widths.has(2)) return false;
  if (widths.size === 1 && widths.has(3)) {
    const rowOf = new Map(rows.map(({ cells }) => [cells[0], cells]));
    return rows.every(({ cells: [head, ...others] }) => others.every((other) => rowOf.get(other)?.includes(head, 1)));
  }
  const isLongList = ({ cells }: Row): boolean =>
    cells.length >= 4 && (cells.every((cell) => typeof cell === 'number') || namesHeads({ cells }));
  return rows.every(namesHeads) || rows.some(isLongList) || (mostly(rows, namesHeads) && widths.has(3));
}

export function* readHeadedRows(all: readonly Row[], notes: Notes): Generator<FoundGraph | FormatError> {
  for (const record of headedRecords(all, notes)) yield orError(() => readHeaded(record));
}

function readHeaded({ counts, rows }: HeadedRecord): FoundGraph {
  const builder = new GraphBuilder(rows[0].line);
  const listsDegrees = rows.length > 4 && rows.every(({ cells }) => cells[1] === cells.length - 2);
  for (const { cells, line, headed } of rows) {
    if (!headed && rows[0].headed) {
      throw errorAtLine(line, `Expected "vertex: neighbours", but found ${quoted(cells.join(' '))}.`);
    }
    builder.addVertex(cells[0], line);
  }
  for (const { cells, line } of rows) {
    for (const neighbour of cells.slice(listsDegrees ? 2 : 1)) {
      if (neighbour !== '') builder.addEdge(cells[0], neighbour, line);
    }
  }
  const found = builder.finish(rows[0].arrow ? 'symmetric' : 'neighbours');
  const n = Number(counts?.cells[0] ?? found.graph.n);
  if (counts && n !== found.graph.n) {
    throw errorAtLine(
      counts.line,
      `This line announces ${withCommas(n)} vertices, but ${withCommas(found.graph.n)} follow. Is the file truncated?`,
    );
  }
  return found;
}

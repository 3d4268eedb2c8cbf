// Rows of the table as a file.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { csvHeader, csvRows } from '../../../batch/csv';
import { firstOfSameEnds } from '../../../src-core/analysis';
import { toEntry, writeGraph } from '../../../src-core/formats';
import type { EdgeList } from '../../../src-core/graph';
import type { Items } from './items';
import type { SavedRows } from './messages';
import type { Results } from './results';

type Written = Omit<SavedRows, 'unsolved'>;

/** graph6 grows with the square of the order. */
const MOST_GRAPH6_VERTICES = 1000;
const ROWS_A_TURN = 2048;

/** Where `cubic tour --csv` has the same column, it has the same name. */
const CSV_COLUMNS = [
  ...['number', 'name', 'n', 'length', 'excess', 'lowerBound', 'optimal', 'girth', 'edgeConnectivity'],
  ...['planar', 'bipartite', 'threeEdgeColourable', 'error', 'warning'],
];

const truth = (fact: number | undefined): string | undefined => (fact === undefined ? undefined : String(fact === 1));

function cellsOf(row: number, items: Items, results: Results): (string | number | undefined)[] {
  const { measures, error, warning } = results.describe(row);
  const { n, tour, excess, gap, girth, edgeConnectivity, planar, bipartite, threeEdgeColourable } = measures;
  const proof = tour === undefined || gap === undefined ? [undefined, undefined] : [tour - gap, String(gap === 0)];
  const facts = [planar, bipartite, threeEdgeColourable].map(truth);
  return [row + 1, items.nameOf(row), n, tour, excess, ...proof, girth, edgeConnectivity, ...facts, error, warning];
}

export async function rowsAsCsv(rows: Int32Array, items: Items, results: Results): Promise<Written> {
  const pieces = [Buffer.from(csvHeader(CSV_COLUMNS))];
  for (let start = 0; start < rows.length; start += ROWS_A_TURN) {
    const cells = Array.from(rows.subarray(start, start + ROWS_A_TURN), (row) => cellsOf(row, items, results));
    pieces.push(Buffer.from(csvRows(cells)));
    await nextTurn();
  }
  return { bytes: Buffer.concat(pieces), extension: 'csv', count: rows.length, leftOut: 0 };
}

function suitsGraph6(graph: EdgeList): boolean {
  const { n, ends } = graph;
  const isSimple = (first: number, edge: number): boolean => first === edge && ends[2 * edge] !== ends[2 * edge + 1];
  return n <= MOST_GRAPH6_VERTICES && firstOfSameEnds(graph).every(isSimple);
}

/** All in graph6, or all in sparse6 if one is large or has what graph6 cannot hold. */
export async function rowsAsGraphs(rows: Int32Array, items: Items, sparse = false): Promise<Written> {
  const pieces: Buffer[] = [];
  let count = 0;
  for (let start = 0; start < rows.length; start += ROWS_A_TURN) {
    let text = '';
    for (const row of rows.subarray(start, start + ROWS_A_TURN)) {
      const entry = toEntry(items.at(row));
      if ('error' in entry) continue;
      if (!sparse && !suitsGraph6(entry.graph)) return rowsAsGraphs(rows, items, true);
      text += writeGraph(entry, sparse ? 'sparse6' : 'graph6');
      count++;
    }
    pieces.push(Buffer.from(text));
    await nextTurn();
  }
  return { bytes: Buffer.concat(pieces), extension: sparse ? 's6' : 'g6', count, leftOut: rows.length - count };
}

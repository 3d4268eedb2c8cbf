import type { Solution } from '../src-core/graph';

/** More than any number of vertices. */
const SIZES = 2 ** 21;
/** The tour of a single vertex has length n − 1. */
const LEAST_EXCESS = -1;

/** One number, and for most graphs a small one, so that counting is quick. */
export function summaryKey(n: number, { length, optimal }: Solution): number {
  return n + SIZES * (2 * (length - n - LEAST_EXCESS) + Number(optimal));
}

function readKey(key: number): { n: number; length: number; optimal: number } {
  const n = key % SIZES;
  const rest = (key - n) / SIZES;
  return { n, length: n + LEAST_EXCESS + Math.floor(rest / 2), optimal: rest % 2 };
}

/** A row for each pair of a size and a tour length. The numbers are plain, for awk. */
export function summaryTable(tally: ReadonlyMap<number, number>, failed: number): string {
  const groups = new Map<string, { n: number; length: number; graphs: number; proved: number }>();
  for (const [key, count] of tally) {
    const { n, length, optimal } = readKey(key);
    const group = groups.get(`${n} ${length}`) ?? { n, length, graphs: 0, proved: 0 };
    group.graphs += count;
    group.proved += optimal * count;
    groups.set(`${n} ${length}`, group);
  }
  const sorted = [...groups.values()].sort((first, second) => first.n - second.n || first.length - second.length);
  const excess = (over: number): string => (over === 0 ? 'n' : `n${over > 0 ? '+' : ''}${over}`);
  const total = (column: 'graphs' | 'proved'): number => sorted.reduce((sum, group) => sum + group[column], 0);
  const rows = [
    ['n', 'tour', '', 'graphs', 'optimal'],
    ...sorted.map(({ n, length, graphs, proved }) => [n, length, excess(length - n), graphs, proved]),
    ['all', '', '', total('graphs'), total('proved')],
    ...(failed > 0 ? [['errors', '', '', failed, '']] : []),
  ].map((cells) => cells.map(String));
  const widths = rows[0].map((_, column) => rows.reduce((widest, cells) => Math.max(widest, cells[column].length), 0));
  const align = (cell: string, column: number): string =>
    column === 2 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((cells) => `${cells.map(align).join('  ').trimEnd()}\n`).join('');
}

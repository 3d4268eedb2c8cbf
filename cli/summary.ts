import type { Solution } from '../src-core/graph';

export const summaryKey = (n: number, { length, optimal }: Solution): string => `${n} ${length} ${Number(optimal)}`;

/** A row for each pair of a size and a tour length. The numbers are plain, for awk. */
export function summaryTable(tally: ReadonlyMap<string, number>, failed: number): string {
  const groups = new Map<string, { n: number; length: number; graphs: number; proved: number }>();
  for (const [key, count] of tally) {
    const [n, length, optimal] = key.split(' ').map(Number);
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

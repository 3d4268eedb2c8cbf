import { withCommas } from '../../../src-core/base';
import { type Column, FACT_COLUMNS, type TableRow } from '../../../src-core/protocol';

const NUMBERS = 'Filter: 3, >3, <=3, !=3 or 2..5';
const FACT = 'Filter: yes, no, or ? for not known';

export const COLUMNS: readonly { column: Column; title: string; help: string; filter: string }[] = [
  { column: 'number', title: '#', help: 'Number in the file', filter: NUMBERS },
  { column: 'name', title: 'Name', help: 'Name', filter: 'Filter: a part of the name' },
  { column: 'n', title: 'n', help: 'Vertices', filter: NUMBERS },
  { column: 'tour', title: 'Tour', help: 'Shortest tour found', filter: NUMBERS },
  { column: 'excess', title: 'Excess', help: 'Excess of the tour over n', filter: NUMBERS },
  {
    column: 'gap',
    title: 'Proved',
    help: 'Proved shortest, or the gap',
    filter: 'Filter: yes, no, >1, error, warning',
  },
  { column: 'girth', title: 'Girth', help: 'Length of a shortest cycle', filter: NUMBERS },
  { column: 'edgeConnectivity', title: 'Conn.', help: 'Edge connectivity', filter: NUMBERS },
  { column: 'planar', title: 'Planar', help: 'Planar', filter: FACT },
  { column: 'bipartite', title: 'Bip.', help: 'Bipartite', filter: FACT },
  { column: 'threeEdgeColourable', title: '3-col.', help: '3-edge-colourable', filter: FACT },
];

export function cellText({ row, name, measures, solved, warning }: TableRow, column: Column): string {
  if (column === 'number') return withCommas(row + 1);
  if (column === 'name') return warning === undefined ? name : `⚠ ${name}`;
  const value = measures[column];
  if (value === undefined && column === 'girth' && measures.n !== undefined) return 'none';
  if (value === undefined && !solved) return column === 'tour' || measures.tour !== undefined ? '…' : '';
  if (value === undefined) return '?';
  if (column === 'gap') return value === 0 ? 'yes' : `gap ${withCommas(value)}`;
  if (FACT_COLUMNS.includes(column)) return value === 1 ? 'yes' : 'no';
  return withCommas(value);
}

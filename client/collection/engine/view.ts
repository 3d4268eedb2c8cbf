// The rows that pass the filters, in their order.
import type { Column, TableQuery, TableState } from '../../../src-core/protocol';
import { rowTest, type Test } from './filters';
import type { Items } from './items';
import type { Results } from './results';

export interface View extends Pick<TableState, 'histogram' | 'badFilters'> {
  readonly rows: Int32Array;
}

/** A value and a row share one double, which the native sort orders many times faster than a comparison would. */
const ROW_RANGE = 2 ** 28;
const ABOVE_EVERY_VALUE = 2 ** 23;

/** Ties keep the file's order, and what is not known comes last in both directions. */
function sortByValue(rows: Int32Array, values: Float32Array, descending: boolean): void {
  const keys = new Float64Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const value = descending ? -values[rows[index]] : values[rows[index]];
    const rank = ABOVE_EVERY_VALUE + (Number.isNaN(value) ? ABOVE_EVERY_VALUE : value);
    keys[index] = rank * ROW_RANGE + rows[index];
  }
  keys.sort();
  for (let index = 0; index < rows.length; index++) rows[index] = keys[index] % ROW_RANGE;
}

function sort(rows: Int32Array, { sortBy, descending }: TableQuery, items: Items, results: Results): void {
  if (sortBy !== 'number' && sortBy !== 'name') return sortByValue(rows, results.columns[sortBy], descending);
  if (sortBy === 'name' && items.hasOwnNames) {
    const { compare } = new Intl.Collator('en', { numeric: true });
    rows.sort((first, second) => compare(items.nameOf(first), items.nameOf(second)));
  }
  if (descending) rows.reverse();
}

export function viewOf(query: TableQuery, items: Items, results: Results): View {
  const tests: Test[] = [];
  const badFilters: Column[] = [];
  let excessTest: Test | undefined;
  for (const [column, typed] of Object.entries(query.filters) as [Column, string][]) {
    if (typed.trim() === '') continue;
    const test = rowTest(column, typed, items, results);
    if (!test) badFilters.push(column);
    else if (column === 'excess') excessTest = test;
    else tests.push(test);
  }
  const { excess } = results.columns;
  const counts = new Map<number, number>();
  const passing = new Int32Array(items.count);
  let count = 0;
  for (let row = 0; row < items.count; row++) {
    if (tests.length > 0 && !tests.every((test) => test(row))) continue;
    if (!Number.isNaN(excess[row])) counts.set(excess[row], (counts.get(excess[row]) ?? 0) + 1);
    if (excessTest && !excessTest(row)) continue;
    passing[count] = row;
    count++;
  }
  const rows = passing.subarray(0, count);
  sort(rows, query, items, results);
  return { rows, badFilters, histogram: [...counts].sort(([first], [second]) => first - second) };
}

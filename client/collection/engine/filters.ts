// What is typed under a column's title, as a test of rows.
import { type Column, FACT_COLUMNS } from '../../../src-core/protocol';
import type { Items } from './items';
import type { Results } from './results';

export type Test = (value: number) => boolean;

const SIGNS = new Map(Object.entries({ '≤': '<=', '≥': '>=', '≠': '!=', '−': '-', '–': '..' }));
const FACT_WORDS = new Map(Object.entries({ yes: '1', no: '0', unknown: '?' }));
const GAP_WORDS = new Map(Object.entries({ yes: '0', proved: '0', no: '>0', gap: '>0', unproved: '>0' }));

/** A word may be cut short, so that the rows follow its first letter. */
function meaningOf(typed: string, words: ReadonlyMap<string, string>): string {
  return [...words].find(([word]) => word.startsWith(typed))?.[1] ?? typed;
}

/** "32", ">=2", "!=0", "1..3", or "?" for a value that is not known. */
function valueTest(text: string): Test | undefined {
  if (text === '?') return Number.isNaN;
  const range = /^(-?\d+)(?:\.\.|-)(-?\d+)$/.exec(text);
  if (range) {
    const [least, most] = [Number(range[1]), Number(range[2])];
    return (value) => value >= least && value <= most;
  }
  const comparison = /^(<=?|>=?|!=|=?)(-?\d+)$/.exec(text);
  if (!comparison) return undefined;
  const bound = Number(comparison[2]);
  switch (comparison[1]) {
    case '<':
      return (value) => value < bound;
    case '<=':
      return (value) => value <= bound;
    case '>':
      return (value) => value > bound;
    case '>=':
      return (value) => value >= bound;
    case '!=':
      return (value) => value < bound || value > bound;
    default:
      return (value) => value === bound;
  }
}

/** A test of row numbers. Undefined if the text means nothing in that column. */
export function rowTest(column: Column, typed: string, items: Items, results: Results): Test | undefined {
  const lower = typed.trim().toLowerCase();
  if (column === 'name') return (row) => items.nameOf(row).toLowerCase().includes(lower);
  let text = lower.replace(/\s|,(?=\d{3})/g, '').replace(/[≤≥≠−–]/g, (sign) => SIGNS.get(sign) ?? sign);
  if (column === 'gap') {
    if ('errors'.startsWith(text)) return (row) => results.errors.has(row);
    if ('warnings'.startsWith(text)) return (row) => results.warnings.has(row);
    text = meaningOf(text.replace(/^gap(?=.)/, ''), GAP_WORDS);
  }
  const test = valueTest(FACT_COLUMNS.includes(column) ? meaningOf(text, FACT_WORDS) : text);
  if (!test) return undefined;
  if (column === 'number') return (row) => test(row + 1);
  const values = results.columns[column];
  return (row) => test(values[row]);
}

// Text becomes rows of cells, whatever separates them.
import { LIMITS, overLimit } from '../../../base';
import { errorAtLine } from '../../../codecs';
import { isComment, linesOf, mostly, sampleLines } from '../../input/lines';
import { type Label, toLabel } from '../builder';
import { eachRecord, LONGEST_ROW } from './csv';
import { namesAreTuples } from './tuples';

export interface Row {
  cells: Label[];
  readonly line: number;
  /** Written "vertex: neighbours". */
  readonly headed?: boolean;
  /** Written "vertex -> neighbours", which is undirected only if it is symmetric. */
  readonly arrow?: boolean;
  /** Written "vertex -> vertex -> vertex". */
  readonly chained?: boolean;
  /** Written "vertex -- vertex". */
  readonly joined?: boolean;
  /** What stands between the row before and this one: blank lines or comments, or a title. */
  after?: 'gap' | 'heading';
}

/** A name such as 7, a, v12, u[3] or (0, 1), which is hardly a word of a text. */
export const isSymbol = (cell: Label): boolean =>
  typeof cell === 'number' || /^(?:\p{L}'*|\p{L}*[_-]?\d+[a-z']?|\p{L}?[([].*[)\]])$/u.test(cell);

/** Counts what a reader keeps in memory. */
export class ValueBudget {
  private left: number = LIMITS.values;

  spend(values: number, line: number): void {
    this.left -= values;
    if (this.left < 0) throw errorAtLine(line, overLimit('values', 'This file'));
  }
}

const HEADED_ROW = /^(?:- )?("[^"]*"|'[^']*'|(?:vertex |node )?[^\s:,;{}"]+(?: \p{L}+){0,5})\s*:(?![^"']*:)/iu;
/** "0) 1 4 5", "0 = 1 4 5" or "0 - 1, 4, 5". */
const LOOSELY_HEADED_ROW = /^(\w+)(?:(?:\)| =) (?=[\w ,]+$)| [-–] (?=\w+,[\w ,]+$))/;
const headOf = (line: string): RegExpExecArray | null => HEADED_ROW.exec(line) ?? LOOSELY_HEADED_ROW.exec(line);
const IN_BRACKETS = /^[[({]+([^[\](){}]*)[\])}]*[,;.]?$/;
const WORD = /[“"]([^"”]*)["”]|'([^']*)'(?![^\s,;])|\{[^{}]*\}|\((?:[^()]|\([^()]*\)){0,200}\)|[^\s,;]+/g;
const QUOTE_OR_COMMENT = /"[^"]{0,1000}"|\{[^{}]{0,1000}\}|(\s(?:#|\/\/).*)/g;
const QUOTED_OR_BRACKETED = /"[^"]*"|\{.*\}|\([^()]*\)|\[[^[\]]*\]| #.*/g;
/** "0 1,5" has a decimal comma, and "0-1, 0-4" is two edges. */
const SPACED_ROW = /^\d+ +\d|^\d+ ?[-–] ?\d+[,;] |->/;
const BRACED_REMARK = /^\{ [^{}]*\p{L}{4}[^{}]*\}$/u;
const DASH = /^(?:-+|[–—↔]|<-+>)$/;
const DASHED_PAIR = /^([^-–—↔<]+)(?:-+|[–—↔]|<-+>)([^-–—↔>]+)$/;
const TABLE_RULE = /^(?::?-{3,}:?)?$/;
/** Nearly every row of a large file, which is read faster for being singled out. */
const PLAIN_PAIR = /^(0|[1-9]\d{0,8}) (0|[1-9]\d{0,8})$/;
const ARROW_ROW = /^(\w+) ?(?:->|→|=>)/;
const ARROW = /(?<![<-])-+>|→/;

export function splitRows(text: string): Row[] {
  const declared = /^sep=(.)\n/.exec(text)?.[1];
  const sample = sampleLines(text, 40);
  if (namesAreTuples(sampleLines(text, 200))) return looseRows(text, true);
  const delimiter = declared ?? delimiterOf(sample);
  return delimiter ? delimitedRows(declared ? text.slice('sep=;'.length) : text, delimiter) : looseRows(text);
}

function delimiterOf(sample: readonly string[]): string | undefined {
  const bare = sample.map((line) => line.slice(0, 2000).replace(QUOTED_OR_BRACKETED, 'x'));
  if (mostly(sample, (line) => headOf(line) !== null) || mostly(bare, (line) => SPACED_ROW.test(line))) {
    return undefined;
  }
  // Rows of single vertices, and titles, have no delimiter.
  return ['\t', ';', ',', '|'].find(
    (delimiter) => 3 * bare.filter((line) => line.slice(0, -1).includes(delimiter)).length > bare.length,
  );
}

function delimitedRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  const budget = new ValueBudget();
  let previousLine = 0;
  eachRecord(text, delimiter, (record, line) => {
    const cells = record.map((cell) => toLabel(cell.trim()));
    while (cells.at(-1) === '') cells.pop();
    if (cells.every((cell) => typeof cell === 'string' && TABLE_RULE.test(cell))) return;
    budget.spend(cells.length + 2, line);
    rows.push({
      cells: cells.length < record.length ? cells.slice() : cells,
      line,
      after: line > previousLine + 1 ? 'gap' : undefined,
    });
    previousLine = line;
  });
  let emptyColumns = Infinity;
  for (const { cells } of rows) {
    const firstFilled = cells.findIndex((cell) => cell !== '');
    emptyColumns = Math.min(emptyColumns, firstFilled);
  }
  if (emptyColumns > 0) {
    for (const row of rows) row.cells = row.cells.slice(emptyColumns);
  }
  return withListsOpened(rows);
}

/** A sheet of two columns may hold all of a vertex's neighbours in one cell. */
function withListsOpened(rows: Row[]): Row[] {
  const membersOf = ({ cells }: Row): Label[] =>
    String(cells[1] ?? '')
      .split(/[\s,;|[\](){}']+/, 100)
      .filter((word) => word !== '')
      .map(toLabel);
  const sample = rows.slice(0, 50);
  if (!mostly(sample, (row) => row.cells.length === 2 && membersOf(row).length > 1)) return rows;
  const heads = new Set(rows.map(({ cells }) => cells[0]));
  const listsHeads = (row: Row): boolean =>
    !heads.has(row.cells[1]) && membersOf(row).every((member) => heads.has(member));
  if (!mostly(sample, listsHeads)) return rows;
  return rows.map((row) =>
    membersOf(row).some((member) => heads.has(member))
      ? { ...row, cells: [row.cells[0], ...membersOf(row)], headed: true }
      : row,
  );
}

function looseRows(text: string, hasTuples = false): Row[] {
  const rows: Row[] = [];
  const budget = new ValueBudget();
  let previousLine = 0;
  for (const { text: content, line } of linesOf(text)) {
    // A header may hide in a comment, where other programs skip it.
    if (isComment(content) && !/^[#%] ?source\s+target\b/i.test(content)) continue;
    if (content[0] === '{' && BRACED_REMARK.test(content.slice(0, 1000))) continue;
    const after = line > previousLine + 1 ? 'gap' : undefined;
    previousLine = line;
    const pair = PLAIN_PAIR.exec(content);
    if (pair) {
      budget.spend(4, line);
      rows.push({ cells: [Number(pair[1]), Number(pair[2])], line, after });
      continue;
    }
    const found = hasTuples ? [tupleRow(content, line, budget)] : looseRow(content, line, budget);
    if (found.length > 0) found[0].after = after;
    for (const row of found) rows.push(row);
  }
  return rows;
}

function tupleRow(content: string, line: number, budget: ValueBudget): Row {
  if (content.length > LONGEST_ROW) throw errorAtLine(line, 'This line is too long for a row of a table.');
  budget.spend(2, line);
  return { cells: wordsOfRow(content, budget, line).words.map(toLabel), line };
}

function looseRow(content: string, line: number, budget: ValueBudget): Row[] {
  if (content.length > LONGEST_ROW && /[^\w\s,;-]/.test(content)) {
    throw errorAtLine(line, 'This line is too long for a row of a table.');
  }
  const statement = content
    .replace(/^[#%] ?/, '')
    .replace(QUOTE_OR_COMMENT, (found, comment) => (comment ? '' : found));
  const arrow = ARROW_ROW.exec(statement);
  const head = arrow ?? headOf(statement);
  const rest = (head ? statement.slice(head[0].length).replace(/\.$/, '') : statement).trim();
  budget.spend(2, line);
  const { words, joined, hasArrow } = wordsOfRow(IN_BRACKETS.exec(rest)?.[1] ?? rest, budget, line);
  if (head) {
    const vertex = /^["']/.test(head[1]) ? head[1].slice(1, -1) : head[1].replace(/^(?:vertex|node) /i, '');
    return [
      {
        cells: [vertex, ...words].map(toLabel),
        line,
        headed: true,
        arrow: arrow !== null || hasArrow,
        chained: arrow !== null && hasArrow,
        after: undefined,
      },
    ];
  }
  const mayBeDashedPairs = words.length === 1 || /^\d+\D+\d+$/.test(words[0] ?? '');
  const pairs = mayBeDashedPairs ? words.map((word) => DASHED_PAIR.exec(word)) : [];
  if (pairs.length > 0 && pairs.every((pair) => pair !== null)) {
    budget.spend(3 * pairs.length, line);
    return pairs.map(([, from, to]) => ({
      cells: [toLabel(from), toLabel(to)],
      line,
      joined: content.includes('--'),
      after: undefined,
    }));
  }
  return words.length === 0 ? [] : [{ cells: words.map(toLabel), line, joined, arrow: hasArrow, after: undefined }];
}

/** Without their quotes, and without the dashes and arrows that stand between them. */
function wordsOfRow(
  text: string,
  budget: ValueBudget,
  line: number,
): { words: string[]; joined: boolean; hasArrow: boolean } {
  const words: string[] = [];
  let joined = false;
  let hasArrow = false;
  for (const [word, inDoubleQuotes, inSingleQuotes] of text.matchAll(WORD)) {
    const inQuotes = inDoubleQuotes ?? inSingleQuotes;
    budget.spend(1, line);
    if (inQuotes !== undefined) {
      words.push(inQuotes);
    } else if (word.length < 100 && ARROW.test(word)) {
      hasArrow = true;
      words.push(...word.split(ARROW).filter((end) => end !== ''));
    } else if (DASH.test(word)) {
      joined = true;
    } else {
      words.push(word);
    }
  }
  return { words, joined, hasArrow };
}

/**
 * numpy and pandas write whole numbers as 3.0 or 3.000e+00.
 * If all the decimals are like that, they are read as whole.
 */
export function dropZeroDecimals(rows: readonly Row[]): void {
  const isDecimal = (cell: Label): boolean =>
    typeof cell === 'string' && /^\d+(?:[.,]\d*(?:e[+-]\d+)?|e[+-]\d+)$/i.test(cell);
  const value = (cell: Label): Label =>
    isDecimal(cell) ? toLabel(String(Number(String(cell).replace(',', '.')))) : cell;
  const withDecimals = rows.filter(({ cells }) => cells.some(isDecimal));
  if (withDecimals.some(({ cells }) => cells.some((cell) => isDecimal(value(cell))))) return;
  for (const row of withDecimals) row.cells = row.cells.map(value);
}

/** The runs of rows between gaps and titles. */
export function* blocksOf(rows: readonly Row[]): Generator<Row[]> {
  for (let start = 0, end = 1; end <= rows.length; end++) {
    if (end < rows.length && !rows[end].after) continue;
    yield rows.slice(start, end);
    start = end;
  }
}

// One lenient parser for the bracket notations of JSON, Python, Sage, Mathematica, GAP, Magma and Maple.
import { LIMITS, overLimit } from '../../../base';
import { directedError, FormatError, quoted } from '../../../codecs';
import { PlaceFinder, sampleLines, unescaped } from '../../input/lines';
import { type Label, toLabel } from '../builder';
import { ValueBudget } from '../table/rows';

export type Value = Label | Group;

/** What a pair of brackets holds. */
export interface Group {
  cells: Value[];
  readonly line: number;
  /** A dictionary: `cells` are keys and values in turn. */
  keyed: boolean;
}

export const isGroup = (value: Value | undefined): value is Group => typeof value === 'object';

const CLOSER: Record<string, string | undefined> = { '[': ']', '(': ')', '{': '}' };
const TOKEN = new RegExp(
  [
    /[\s,;]+|#.*|\/\/.*/,
    /(?<mark>[[\](){}]|:=|[:=|]|<->|\\\[(?:Und|D)irectedEdge\]|[\uf3d4\uf3d5↔]|->)/,
    /(?<quote>b?["'])/,
    /(?<word>(?:[^\s,;[\](){}:=|"'#<>\\\uf3d4\uf3d5↔-]|-(?!>)){1,1000})/,
    /[<>]/,
  ]
    .map((part) => part.source)
    .join('|'),
  'y',
);
const JOINS = /^(?:<->|\\\[UndirectedEdge\]|[\uf3d4↔])$/;

const ASSIGNMENT = String.raw`(?:[\w. ]+:?=\s*)?`;
const CALLS = String.raw`(?:[\w.]+[[(]\s*(?:\d+\s*,\s*)*)`;
const OPENING = new RegExp(
  String.raw`^${ASSIGNMENT}(?:${CALLS}*[[({]|[\w.]*graph[<([]|[\w.]+\($)|^\p{L}+:\s*[[{]+\s*[[({]`,
  'iu',
);

/** Such as `[(0, 1),`, `edges = [`, `G = Graph({` or `Edges: [(`. */
export const opensLiteral = (line: string): boolean => OPENING.test(line.slice(0, 400));

class LiteralParser {
  private readonly places: PlaceFinder;
  private readonly budget = new ValueBudget();
  readonly root: Group = { cells: [], line: 1, keyed: false };
  /** `call` is the name before the bracket, as in Graph(…). `joinAt` is where an edge's second end will stand. */
  private readonly open: { group: Group; closer: string; call?: string; joinAt?: number }[] = [
    { group: this.root, closer: '' },
  ];
  /** The bare word that ended where the current token starts. */
  private touching?: string;

  constructor(
    private readonly text: string,
    private at: number,
  ) {
    this.places = new PlaceFinder(text);
  }

  private fault(message: string): FormatError {
    return new FormatError(message, this.places.placeAt(this.at));
  }

  parse(): void {
    while (this.at < this.text.length) {
      TOKEN.lastIndex = this.at;
      const match = TOKEN.exec(this.text);
      if (!match?.groups) throw this.fault(`Unexpected ${quoted(this.text[this.at])}.`);
      const { mark, quote, word } = match.groups;
      if (mark) this.readMark(mark);
      if (word) this.add(toLabel(word));
      this.at += match[0].length;
      if (quote) this.readString(quote.slice(-1));
      this.touching = word && /^\p{L}/u.test(word) ? word : undefined;
    }
    const { group, closer } = this.open[this.open.length - 1];
    if (closer) {
      throw this.fault(`This file is truncated: the ${closer} for the bracket in line ${group.line} is missing.`);
    }
  }

  private readString(quote: string): void {
    let end = this.at;
    while (end < this.text.length && this.text[end] !== quote && this.text[end] !== '\n') {
      end += this.text[end] === '\\' ? 2 : 1;
    }
    if (this.text[end] !== quote) throw this.fault('This string is never closed. Is the file truncated?');
    this.add(toLabel(unescaped(this.text.slice(this.at, end))));
    this.at = end + 1;
  }

  private add(value: Value): void {
    const top = this.open[this.open.length - 1];
    const line = this.places.lineAt(this.at);
    this.budget.spend(1, line);
    top.group.cells.push(value);
    if (top.group.cells.length === top.joinAt) {
      top.joinAt = undefined;
      const ends = top.group.cells.splice(-2);
      this.add({ cells: ends, line, keyed: false });
    }
  }

  private readMark(mark: string): void {
    const top = this.open[this.open.length - 1];
    const { cells } = top.group;
    const line = this.places.lineAt(this.at);
    const closer = CLOSER[mark];
    if (closer) {
      const call = this.touching === undefined ? undefined : String(cells.at(-1));
      if (call !== undefined) cells.pop();
      if (/digraph$|^directededge$/i.test(call ?? '')) throw directedError(line, `it says ${call}`);
      this.budget.spend(1, line);
      if (this.open.length === LIMITS.nesting) throw this.fault(overLimit('nesting', 'This file'));
      this.open.push({ group: { cells: [], line, keyed: false }, closer, call });
    } else if (/[\])}]/.test(mark[0])) {
      if (mark !== top.closer) {
        throw this.fault(top.closer ? `Expected ${top.closer}, but found ${mark}.` : `This ${mark} closes nothing.`);
      }
      if (top.group.keyed && cells.length % 2 === 1) throw this.fault('A key in this dictionary has no value.');
      this.open.pop();
      top.group.cells = cells.slice();
      this.add(top.call === undefined || top.call === 'UndirectedEdge' ? top.group : dataOfCall(top.group));
    } else if (mark === ':' && top.closer) {
      if (cells.length % 2 === 0 || (!top.group.keyed && cells.length > 1)) {
        throw this.fault('Expected one key before this colon.');
      }
      top.group.keyed = true;
    } else if (JOINS.test(mark)) {
      top.joinAt = cells.length + 1;
    } else if (mark === '=' || mark === ':=' || mark === ':' || mark === '|') {
      // What came before is a variable, an argument's name or Magma's order.
      if (!isGroup(cells.at(-1))) cells.pop();
    } else {
      throw directedError(line, 'it has an arrow');
    }
  }
}

/** Graph(data), np.int64(3) and Matrix(4, 4, data) stand for their data; Graph[vertices, edges] for its edges. */
function dataOfCall(call: Group): Value {
  const groups = call.cells.filter(isGroup);
  const nested = groups.findLast((group) => group.cells.some(isGroup));
  if (nested) return nested;
  if (groups.length > 1) return call;
  return groups[0] ?? call.cells[0] ?? call;
}

/** The values at the top level of the text, from below its title. */
export function parseLiterals(text: string): Group {
  const parser = new LiteralParser(text, text.indexOf(sampleLines(text, 4).find(opensLiteral) ?? ''));
  parser.parse();
  return parser.root;
}

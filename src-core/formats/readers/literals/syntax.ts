// One lenient parser for the bracket notations of JSON, Python, Sage, Mathematica, GAP, Magma and Maple.
import { LIMITS, overLimit } from '../../../base';
import { FormatError, quoted } from '../../../codecs';
import { PlaceFinder, unescaped } from '../../input/lines';
import { toLabel } from '../builder';
import { ValueBudget } from '../table/rows';
import { isGraphCall, valueOfCall } from './calls';
import { opensGraphCall } from './openings';
import { checkOption, endOfOption, holdsData, isMathematicaOption } from './options';
import { type Group, isGroup, type Value } from './values';

const CLOSER: Record<string, string | undefined> = { '[': ']', '(': ')', '{': '}', '<': '>' };
const TOKEN = new RegExp(
  [
    /\n|[^\S\n]+|[,;]+|#.*|\/\/.*|\(\*[^]{0,9999}?\*\)|\/\*[^]{0,9999}?\*\/|(?<=\{)@|@(?=\})/,
    /(?<mark>[[\](){}]|:=|[:=|]|<->|\\\[(?:Und|D)irectedEdge\]|[\uf3d4\uf3d5↔]|->|\\\[Rule\]|(?<=[Gg]raph ?)<)/,
    /(?<quote>[br]?["'])/,
    /(?<word>(?:[^\s,;[\](){}:=|"'#<>\\\uf3d4\uf3d5↔@-]|-(?!>)|@(?!\})){1,1000})/,
    /[<>]/,
  ]
    .map((part) => part.source)
    .join('|'),
  'y',
);
/** Of a function, or of a method as in Graph(…).show(). */
const NAME_START = /^\.?\p{L}/u;
const JOINS = /^(?:<->|\\\[UndirectedEdge\]|[\uf3d4↔])$/;

const isGraphOrEdge = (call = ''): boolean => isGraphCall(call) || call.endsWith('.add_edge');

interface OpenBracket {
  readonly group: Group;
  readonly closer: string;
  /** The name before the bracket, as in Graph(…). */
  readonly call?: string;
  /** Where an edge's second end will stand. */
  joinAt?: number;
  hasString?: boolean;
  /** From the option `name`. */
  graphName?: string;
}

export class LiteralParser {
  private readonly places: PlaceFinder;
  private readonly budget = new ValueBudget();
  private open: OpenBracket[] = [];
  private at = 0;
  /** The bare word that ended where the current token starts. */
  private touching?: string;
  /** Whether anything since the last graph has spoken of direction. */
  private isDirected = false;

  constructor(private readonly text: string) {
    this.places = new PlaceFinder(text);
  }

  private fault(message: string): FormatError {
    return new FormatError(message, this.places.placeAt(this.at));
  }

  /** Of the line in which reading stopped. */
  endOfLine(): number {
    const end = this.text.indexOf('\n', this.at);
    return end < 0 ? this.text.length : end;
  }

  /** The values from `start` to the first line end outside brackets. */
  readStatement(start: number): Value[] {
    const root: Group = { cells: [], line: 1, keyed: false };
    this.open = [{ group: root, closer: '' }];
    this.at = start;
    this.touching = undefined;
    this.isDirected = false;
    while (this.at < this.text.length && !this.endsStatement()) this.readToken();
    const { group, closer } = this.open[this.open.length - 1];
    if (closer) {
      throw this.fault(`This file is truncated: the ${closer} for the bracket in line ${group.line} is missing.`);
    }
    return root.cells.map((value) => this.withDirection(value));
  }

  private withDirection(value: Value): Value {
    return this.isDirected && isGroup(value) ? { ...value, isDirected: true } : value;
  }

  private endsStatement(): boolean {
    if (this.text[this.at] !== '\n') return false;
    if (this.open.length === 1) return true;
    // A graph that was cut short must not swallow the next.
    return isGraphCall(this.open[1].call ?? '') && opensGraphCall(this.text.slice(this.at + 1, this.at + 100));
  }

  private readToken(): void {
    TOKEN.lastIndex = this.at;
    const match = TOKEN.exec(this.text);
    if (!match?.groups) throw this.fault(`Unexpected ${quoted(this.text[this.at])}.`);
    const { mark, quote, word } = match.groups;
    const { group, closer } = this.open[this.open.length - 1];
    if (mark && this.readOption(mark)) return;
    if (mark || (match[0] === '>' && closer === '>')) this.readMark(match[0]);
    // The name before a bracket is not yet the end of an edge.
    if (word && NAME_START.test(word) && /[[({]/.test(this.text.charAt(this.at + word.length))) group.cells.push(word);
    else if (word) this.add(toLabel(word));
    this.at += match[0].length;
    if (quote) this.readString(quote.slice(-1), quote[0] === 'r');
    this.touching = word && NAME_START.test(word) ? word : undefined;
  }

  /** Passes over `name=value` or `Name -> value` in a call, if that is what the mark stands in. */
  private readOption(mark: string): boolean {
    const top = this.open[this.open.length - 1];
    const name = top.group.cells.at(-1);
    if (typeof name !== 'string') return false;
    const isRule = mark === '->' || mark === '\\[Rule]';
    const isArgument = (mark === '=' || mark === ':=') && isGraphOrEdge(top.call) && !holdsData(name);
    const followsData = top.call !== undefined && top.group.cells.some(isGroup);
    if (!isArgument && !(isRule && (followsData || isMathematicaOption(name)))) return false;
    const start = this.at + mark.length;
    const end = endOfOption(this.text, start, top.closer);
    const value = this.text.slice(start, end).trim();
    checkOption(name, value, this.places.lineAt(this.at));
    if (name === 'name') top.graphName = /^["'](.*)["']$/.exec(value)?.[1];
    if (name === 'DirectedEdges' && value === 'False') this.isDirected = false;
    if (name === 'directed' && /^true$/i.test(value)) this.isDirected = true;
    top.group.cells.pop();
    this.at = end;
    this.touching = undefined;
    return true;
  }

  private readString(quote: string, isRaw: boolean): void {
    let end = this.at;
    while (end < this.text.length && this.text[end] !== quote && this.text[end] !== '\n') {
      end += this.text[end] === '\\' ? 2 : 1;
    }
    if (this.text[end] !== quote) throw this.fault('This string is never closed. Is the file truncated?');
    const written = this.text.slice(this.at, end);
    this.open[this.open.length - 1].hasString = true;
    this.add(toLabel(isRaw ? written : unescaped(written)));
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
      const call = this.touching === undefined && mark !== '<' ? undefined : String(cells.at(-1));
      if (call !== undefined) cells.pop();
      if (/digraph$|^directededge$/i.test(call ?? '')) this.isDirected = true;
      this.budget.spend(1, line);
      if (this.open.length === LIMITS.nesting) throw this.fault(overLimit('nesting', 'This file'));
      this.open.push({ group: { cells: [], line, keyed: false }, closer, call });
    } else if (/[\])}>]/.test(mark[0])) {
      if (mark !== top.closer) {
        throw this.fault(top.closer ? `Expected ${top.closer}, but found ${mark}.` : `This ${mark} closes nothing.`);
      }
      if (top.group.keyed && cells.length % 2 === 1) throw this.fault('A key in this dictionary has no value.');
      this.open.pop();
      top.group.cells = cells.slice();
      const { call: name, hasString = false, graphName } = top;
      let value = name === undefined ? top.group : valueOfCall({ name, closer: mark, hasString }, top.group);
      if (isGraphCall(name ?? '')) {
        value = this.withDirection(value);
        this.isDirected = false;
      }
      this.add(graphName !== undefined && isGroup(value) ? { ...value, name: graphName } : value);
    } else if (top.closer === '>' && (mark === '|' || mark === ':')) {
      // These part Magma's vertices, edges and options.
    } else if (mark === ':' && top.closer) {
      if (cells.length % 2 === 0 || (!top.group.keyed && cells.length > 1)) {
        throw this.fault('Expected one key before this colon.');
      }
      top.group.keyed = true;
    } else if (JOINS.test(mark)) {
      top.joinAt = cells.length + 1;
    } else if (mark === '=' || mark === ':=' || mark === ':' || mark === '|') {
      // What came before is a variable or an argument's name.
      if (!isGroup(cells.at(-1))) cells.pop();
    } else {
      this.isDirected = true;
      top.joinAt = cells.length + 1;
    }
  }
}

import type { Place } from '../src-core/codecs';

export interface Remark {
  readonly message: string;
  readonly place?: Place;
  readonly code?: string;
}

/** What a run of graphs has produced. */
export interface SliceResult {
  /** For standard output and standard error in turn, starting with standard output. */
  readonly texts: string[];
  /** How many graphs were dealt with, and how many of those had errors. */
  done: number;
  failed: number;
  /** For the summary: how many graphs have each key that `summaryKey` gives. */
  readonly tally: Map<number, number>;
}

export const emptySliceResult = (): SliceResult => ({ texts: [''], done: 0, failed: 0, tally: new Map() });

/** Names come from files, and must not move a terminal's cursor or start a new line. */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);

/**
 * Where a command puts what it has to say about the graphs of one file. Of a graph that is begun and not ended, nothing
 * is kept.
 */
export class Report {
  readonly result = emptySliceResult();
  private name = '';
  private output = '';
  private messages = '';
  private failed = false;

  constructor(private readonly file: string) {}

  begin(name: string): void {
    this.name = name;
    this.output = '';
    this.messages = '';
    this.failed = false;
  }

  write(text: string): void {
    this.output += text;
  }

  /** Without a place, as in a binary file, one graph of many is told by its number. */
  message(severity: string, { message, place, code }: Remark): void {
    const where = place ? `:${place.line}:${place.column}` : (/ #\d+$/.exec(this.name)?.[0] ?? '');
    this.messages += `${printable(`${this.file}${where}: ${severity}: ${message}${code ? ` [${code}]` : ''}`)}\n`;
  }

  fail(): void {
    this.failed = true;
  }

  count(key: number): void {
    const { tally } = this.result;
    tally.set(key, (tally.get(key) ?? 0) + 1);
  }

  end(): void {
    const { result } = this;
    const { texts } = result;
    if (this.messages !== '') texts.push(this.messages, this.output);
    else if (this.output !== '') texts[texts.length - 1] += this.output;
    result.done++;
    if (this.failed) result.failed++;
  }
}

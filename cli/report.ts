import type { Place } from '../src-core/formats';

/** What a run of graphs has produced. */
export interface Outcome {
  /** For standard output and standard error in turn, starting with standard output. */
  readonly texts: string[];
  /** How many graphs were dealt with, and how many of those had errors. */
  done: number;
  failed: number;
  /** For the summary: how many graphs have each key that `summaryKey` gives. */
  readonly tally: Map<string, number>;
}

export const emptyOutcome = (): Outcome => ({ texts: [''], done: 0, failed: 0, tally: new Map() });

/** Names come from files, and must not move a terminal's cursor or start a new line. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);

export function messageLine(file: string, severity: string, message: string, place?: Place): string {
  return `${printable(`${file}${place ? `:${place.line}:${place.column}` : ''}: ${severity}: ${message}`)}\n`;
}

/** Where a command puts what it has to say about the graphs of one file. */
export class Report {
  readonly outcome = emptyOutcome();

  constructor(readonly file: string) {}

  write(text: string): void {
    const { texts } = this.outcome;
    texts[texts.length - 1] += text;
  }

  message(severity: string, message: string, place?: Place): void {
    const { texts } = this.outcome;
    const line = messageLine(this.file, severity, message, place);
    if (texts.length > 1 && texts.at(-1) === '') texts[texts.length - 2] += line;
    else texts.push(line, '');
  }

  count(key: string): void {
    const { tally } = this.outcome;
    tally.set(key, (tally.get(key) ?? 0) + 1);
  }
}

import { LIMITS, overLimit } from '../../base';
import { errorAtLine, type Place } from '../../codecs';

export interface Line {
  /** Never empty. */
  readonly text: string;
  readonly line: number;
}

/** The lines that are not blank, one at a time: splitting a large file at once would take many times its size. */
export function* linesOf(text: string, firstLine = 1, trim = true): Generator<Line> {
  for (let start = 0, line = firstLine; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const content = trim ? text.slice(start, end).trim() : text.slice(start, end);
    if (content !== '') yield { text: content, line };
    start = end + 1;
  }
}

/** The first lines that are neither blank nor comments, to tell the format by. */
export function sampleLines(text: string, count: number): string[] {
  const sample: string[] = [];
  for (const { text: line } of linesOf(text)) {
    if (!isComment(line)) sample.push(line);
    if (sample.length === count) break;
  }
  return sample;
}

export const isComment = (line: string): boolean => /^(?:[#%!]|\/\/)/.test(line);

/** Whether more than half of the items pass. */
export const mostly = <Item>(items: readonly Item[], test: (item: Item) => boolean): boolean =>
  2 * items.filter(test).length > items.length;

export function wordsOf({ text, line }: Line): string[] {
  const words = text.split(/\s+/, LIMITS.edges + 1);
  if (words.length > LIMITS.edges) throw errorAtLine(line, overLimit('edges', 'This line'));
  return words;
}

/** Turns offsets, which must be asked for in rising order, into places. */
export class PlaceFinder {
  /** That of the last offset asked for. */
  line = 1;
  private lineStart = 0;
  private nextBreak: number;

  constructor(private readonly text: string) {
    this.nextBreak = text.indexOf('\n');
  }

  lineAt(offset: number): number {
    while (this.nextBreak >= 0 && this.nextBreak < offset) {
      this.line++;
      this.lineStart = this.nextBreak + 1;
      this.nextBreak = this.text.indexOf('\n', this.lineStart);
    }
    return this.line;
  }

  placeAt(offset: number): Place {
    return { line: this.lineAt(offset), column: offset - this.lineStart + 1 };
  }
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

const ESCAPES: Record<string, string | undefined> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' };

/** What stands between the quotes of a JSON or Python string. */
export function unescaped(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|(["'\\/ntrbf]))/g, (_, wide, narrow, letter) =>
    letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(parseInt(wide ?? narrow, 16)),
  );
}

const IS_SEPARATOR = new Uint8Array(128).map((_, code) => Number(/[\s,;:()[\]{}"-]/.test(String.fromCharCode(code))));

/**
 * Roughly how many names and numbers a reader would meet.
 * Counting them is a hundred times faster than reading them.
 */
export function countWords(text: string): number {
  let count = 0;
  for (let at = 0, inWord = false; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isWord = code > 127 || IS_SEPARATOR[code] === 0;
    if (isWord && !inWord) count++;
    inWord = isWord;
  }
  return count;
}

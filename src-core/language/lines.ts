import { Table } from './table';

/** Turns offsets into lines and columns. */
export class Lines {
  private readonly starts = new Table<0>(1);

  constructor(text: string) {
    this.starts.addRow();
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) {
      const row = this.starts.addRow();
      this.starts.set(row, 0, lineEnd.lastIndex);
    }
  }

  /** Both count from 1. */
  place(offset: number): { line: number; column: number } {
    const line = countWhile(this.starts.rows, (index) => this.starts.get(index, 0) <= offset);
    return { line, column: offset - this.starts.get(line - 1, 0) + 1 };
  }
}

const isLineEnd = (character: string): boolean => character === '\n' || character === '\r';

export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineEnd(text[start - 1])) start--;
  return start;
}

/** Before the line's break. */
export function endOfLine(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineEnd(text[end])) end++;
  return end;
}

export const lineBreakOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

/** Binary search: how many of 0..size-1 pass a test that holds up to some point and fails from there on. */
export function countWhile(size: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = size;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

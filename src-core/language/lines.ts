/** Turns offsets into lines and columns. */
export class Lines {
  private readonly starts = [0];

  constructor(text: string) {
    for (const match of text.matchAll(/\r\n?|\n/g)) this.starts.push(match.index + match[0].length);
  }

  /** Both count from 1. */
  place(offset: number): { line: number; column: number } {
    const line = countWhile(this.starts.length, (index) => this.starts[index] <= offset);
    return { line, column: offset - this.starts[line - 1] + 1 };
  }
}

/** Binary search: how many of 0..size-1 pass a test that holds up to some point and fails from there on. */
export function countWhile(size: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, size];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

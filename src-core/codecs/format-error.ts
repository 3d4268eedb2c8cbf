/** A place in a file. Both count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Input that cannot be read, or a graph that cannot be written. The message is a sentence for the user. */
export class FormatError extends Error {
  override name = 'FormatError';

  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

export const startOfLine = (line: number): Place => ({ line, column: 1 });

export const errorAtLine = (line: number, message: string): FormatError => new FormatError(message, startOfLine(line));

/** The user's text, safe to put into a message: one short line. */
export function quoted(text: string | number): string {
  const whole = String(text);
  return JSON.stringify(whole.length > 40 ? `${whole.slice(0, 40)}…` : whole);
}

/** The result, or the FormatError that was thrown, so that a file's other graphs can still be read. */
export function orError<Result>(read: () => Result): Result | FormatError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

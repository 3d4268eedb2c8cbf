export const EXIT = { done: 0, failed: 1, usage: 2, hungUp: 129, interrupted: 130 } as const;

/** Ends the run with one line on standard error. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.failed,
  ) {
    super(message);
  }
}

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** The operating system's reason, in lower case, without Node's code and call. */
export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? /^E\w+: ([^,]+)/.exec(message)?.[1] ?? message;
}

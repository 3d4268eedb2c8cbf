import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { destinationOf } from './destination';
import { causeOf, EXIT, Failure } from './failure';

export type Completeness = 'complete' | 'partial' | 'useless';

export interface Output {
  write(text: string): Promise<void>;
  /** Returns remarks for the user, such as that the text did not go where they asked. */
  close(state: Completeness): Promise<string[]>;
}

/** The reader has seen enough, as `head` has. That is no error, and needs no message. */
const closedPipe = (): Failure => new Failure('', EXIT.done);

const failure = (target: string, error: unknown): Failure =>
  (error as NodeJS.ErrnoException).code === 'EPIPE'
    ? closedPipe()
    : new Failure(`${target} cannot be written: ${causeOf(error)}.`);

function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw failure(path, error);
  }
}

export function openOutput(path = '-'): Output {
  return attempt(path, () => {
    const destination = destinationOf(path);
    if (destination.kind === 'file') return fileOutput(path, destination.path);
    if (destination.kind === 'device') {
      const appending = process.platform === 'win32' ? 0 : constants.O_APPEND;
      return descriptorOutput(path, openSync(destination.path, constants.O_WRONLY | appending));
    }
    const { descriptor } = destination;
    if (descriptor === 1) return standardOutput();
    if (descriptor === 2) return streamOutput(process.stderr);
    if (!isGivenForWriting(descriptor)) throw new Error('it is not open for writing');
    return descriptorOutput(path, descriptor);
  });
}

function isWritable(descriptor: number): boolean {
  try {
    writeSync(descriptor, '');
    return true;
  } catch {
    return false;
  }
}

/** Numbers that the shell left free are taken by Node itself: for event queues, and both ends of its own pipes. */
function isGivenForWriting(descriptor: number): boolean {
  if (!isWritable(descriptor)) return false;
  const stats = fstatSync(descriptor);
  const before = stats.isFIFO() ? statSync(`/dev/fd/${descriptor - 1}`, { throwIfNoEntry: false }) : undefined;
  return before?.ino !== stats.ino || isWritable(descriptor - 1);
}

const FULL_PIPE_PAUSE_MS = 5;

/** Writes at the descriptor's own position. It stays open until the process ends. */
function descriptorOutput(path: string, descriptor: number): Output {
  return {
    async write(text) {
      const bytes = Buffer.from(text);
      for (let written = 0; written < bytes.length;) {
        try {
          written += writeSync(descriptor, bytes, written);
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw failure(path, error);
          await pause(FULL_PIPE_PAUSE_MS);
        }
      }
    },
    close: async () => [],
  };
}

/** Any pipe that is empty takes this much at once. */
const SHORT_TEXT_BYTES = 4096;

/** Node's stream is slow to load, so a first short text goes round it. A console of Windows needs the stream. */
function standardOutput(): Output {
  let output: Output | undefined;
  let isFirst = process.platform !== 'win32';
  return {
    write(text) {
      const isDirect = isFirst && Buffer.byteLength(text) <= SHORT_TEXT_BYTES;
      isFirst = false;
      if (isDirect) return descriptorOutput('The output', 1).write(text);
      output ??= streamOutput(process.stdout);
      return output.write(text);
    },
    close: async () => [],
  };
}

/** Waits until the text is taken, so that a slow reader holds the run back. */
export function streamOutput(stream: NodeJS.WriteStream): Output {
  stream.on('error', () => undefined);
  return {
    write: (text) =>
      new Promise((resolve, reject) => {
        stream.write(text, (error) => {
          if (error) reject(failure('The output', error));
          else resolve();
        });
      }),
    close: async () => [],
  };
}

/** Writes beside the file and renames at the end, so that only a run that succeeds replaces it. */
function fileOutput(path: string, target: string): Output {
  const existing = statSync(target, { throwIfNoEntry: false });
  if (existing) accessSync(target, constants.W_OK);
  accessSync(dirname(target), constants.W_OK);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.tmp`);
  let descriptor: number | undefined;
  const openOnce = (): number => {
    if (descriptor !== undefined) return descriptor;
    descriptor = openSync(temporary, 'wx');
    process.on('exit', () => rmSync(temporary, { force: true }));
    if (existing) fchmodSync(descriptor, existing.mode);
    return descriptor;
  };
  return {
    write: async (text) => attempt(path, () => writeFileSync(openOnce(), text)),
    close: async (state) =>
      attempt(path, () => {
        const written = openOnce();
        fsyncSync(written);
        closeSync(written);
        if (state === 'useless') return existing ? [`${path} is left as it was.`] : [];
        const aside = existing && state === 'partial' ? unusedName(`${path}.partial`) : undefined;
        renameSync(temporary, aside ?? target);
        return aside ? [`${path} is left as it was. The incomplete output is in ${aside}.`] : [];
      }),
  };
}

function unusedName(wanted: string): string {
  let name = wanted;
  for (let copy = 2; statSync(name, { throwIfNoEntry: false }); copy++) name = `${wanted}${copy}`;
  return name;
}

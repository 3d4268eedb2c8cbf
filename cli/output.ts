import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, EXIT, Failure } from './failure';

export type Completeness = 'complete' | 'partial' | 'useless';

export interface Output {
  write(text: string): Promise<void>;
  /** Returns a remark for the user, if the text did not go where they asked. */
  close(state: Completeness): string | undefined;
}

/** The reader has seen enough, as `head` has. That is no error, and needs no message. */
const closedPipe = (): Failure => new Failure('', EXIT.done);

const failure = (target: string, error: unknown): Failure =>
  (error as NodeJS.ErrnoException).code === 'EPIPE'
    ? closedPipe()
    : new Failure(`${target} cannot be written: ${causeOf(error)}.`);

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
    close: () => undefined,
  };
}

/** Writes beside the file and renames at the end, so that only a run that succeeds replaces it. */
export function fileOutput(path: string): Output {
  const attempt = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      throw failure(path, error);
    }
  };
  const existing = attempt(() => statSync(path, { throwIfNoEntry: false }));
  if (existing && !existing.isFile()) {
    const device = attempt(() => openSync(path, 'w'));
    return { write: async (text) => attempt(() => writeFileSync(device, text)), close: () => void closeSync(device) };
  }
  const target = existing ? realpathSync(path) : path;
  for (const place of existing ? [target, dirname(target)] : [dirname(target)]) {
    attempt(() => accessSync(place, constants.W_OK));
  }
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
    write: async (text) => attempt(() => writeFileSync(openOnce(), text)),
    close: (state) =>
      attempt(() => {
        const written = openOnce();
        fsyncSync(written);
        closeSync(written);
        if (state === 'useless') return existing && `${path} is left as it was.`;
        const aside = existing && state === 'partial' ? unusedName(`${path}.partial`) : undefined;
        renameSync(temporary, aside ?? target);
        return aside && `${path} is left as it was. The incomplete output is in ${aside}.`;
      }),
  };
}

function unusedName(wanted: string): string {
  let name = wanted;
  for (let copy = 2; statSync(name, { throwIfNoEntry: false }); copy++) name = `${wanted}${copy}`;
  return name;
}

// One run of the checker, from its files to its exit status. `cubic verify` and cubic-verify.mjs both are this.
import { availableParallelism } from 'node:os';
import { causeOf, EXIT, Failure } from '../failure';
import { type Batch, batchesOf } from './lines';
import { CheckingThread } from './thread';
import { inQuotes, type Verdict } from './verdict';

export interface VerifyOptions {
  readonly json?: boolean;
  readonly maxSteps: number;
  readonly jobs?: number;
}

type Placed = { readonly file: string; readonly line?: number } & Verdict;

/** A further thread starts only after so many batches, since it takes a while to warm up. */
const BATCHES_FOR_A_THREAD = 64;

/** Nothing may move a terminal's cursor, start a line or reverse the text. The escapes are JSON's. */
const harmless = (text: string): string =>
  text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });

const counted = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

function inWords(verdict: Placed): string {
  const { file, line, name } = verdict;
  const place = line === undefined ? file : `${file}:${line}`;
  const subject = name ? `${inQuotes(name)}: ` : '';
  if (!verdict.verified) return `${place}: FAILED: ${subject}${verdict.error}`;
  const { n, length, lowerBound, optimal } = verdict;
  const size = `${counted(n)} ${n === 1 ? 'vertex' : 'vertices'}`;
  const standing = optimal ? 'optimal' : `gap ${counted(length - lowerBound)}`;
  const figures = `tour ${counted(length)}, lower bound ${counted(lowerBound)}`;
  return `${place}: verified: ${subject}${size}, ${figures}, ${standing}`;
}

async function verdictsOnBatch(batch: Batch, thread: CheckingThread): Promise<Placed[]> {
  const { file } = batch;
  if ('fault' in batch) return [{ file, line: batch.line, verified: false, error: batch.fault }];
  const verdicts = await thread.verdictsOn(batch.texts);
  return verdicts.flatMap((verdict, index) => (verdict ? [{ file, line: batch.line + index, ...verdict }] : []));
}

/** Waits until the text is taken. A closed pipe is a failure too, since the rest goes unchecked. */
const write = (text: string): Promise<void> =>
  new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else reject(new Failure(error.code === 'EPIPE' ? '' : `The output cannot be written: ${causeOf(error)}.`));
    });
  });

/** The `script` is cubic-verify.mjs, which the threads run. */
export async function verifyFiles(
  paths: readonly string[],
  options: VerifyOptions,
  script: string | URL,
): Promise<number> {
  const { json, maxSteps, jobs = availableParallelism() } = options;
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const tell = (text: string): Promise<unknown> =>
    new Promise((resolve) => process.stderr.write(`${harmless(text)}\n`, resolve));
  const total = { verified: 0, optimal: 0, failed: 0 };
  const report = (verdicts: readonly Placed[]): Promise<void> => {
    for (const verdict of verdicts) {
      total[verdict.verified ? 'verified' : 'failed']++;
      if (verdict.verified && verdict.optimal) total.optimal++;
    }
    return write(verdicts.map((each) => `${harmless(json ? JSON.stringify(each) : inWords(each))}\n`).join(''));
  };

  const lanes = Array.from({ length: jobs }, () => ({
    thread: new CheckingThread(script, maxSteps),
    free: Promise.resolve(),
  }));
  let reported = Promise.resolve();
  let sent = 0;
  try {
    for (const path of paths) {
      let isEmpty = true;
      for await (const batch of batchesOf(path)) {
        isEmpty &&= 'texts' in batch && batch.texts.every((text) => text.trim() === '');
        const lane = lanes[sent % Math.min(jobs, 1 + Math.floor(sent / BATCHES_FOR_A_THREAD))];
        sent++;
        await lane.free;
        reported = Promise.all([verdictsOnBatch(batch, lane.thread), reported]).then(([verdicts]) => report(verdicts));
        // A failure is thrown where this is next awaited.
        reported.catch(() => undefined);
        lane.free = reported;
      }
      if (!isEmpty) continue;
      await reported;
      await tell(`${path === '-' ? 'stdin' : path}: there is no certificate here, so nothing is proved.`);
    }
    await reported;
  } finally {
    for (const { thread } of lanes) thread.end();
  }
  const { verified, optimal, failed } = total;
  if (verified + failed > 1) {
    const ofThem = optimal > 0 ? ` (${counted(optimal)} optimal)` : '';
    await tell(`${counted(verified)} verified${ofThem}, ${counted(failed)} failed.`);
  }
  return failed > 0 ? EXIT.failed : EXIT.done;
}

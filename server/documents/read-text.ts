// Reads and checks a text without holding up the server.
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  checkSource,
  type CubicFile,
  placeCheck,
  readCubicInSteps,
  type SourceCheck,
  type SourceGraph,
  type Steps,
} from '../../src-core/language';
import { type PackedCheck, unpackCheck } from '../jobs/packed-check';
import type { Workers } from '../jobs/workers';

/** A request takes a few turns of the event loop to be answered, and each may wait for one slice. */
const SLICE_MS = 4;
/** The check cannot pause. Above this many vertices and edges together, it is worth a thread. */
const INLINE_CHECK_SIZE = 300_000;

export interface CheckedFile {
  readonly file: CubicFile;
  readonly checks: readonly SourceCheck[];
}

class TimeSlices {
  private end = performance.now() + SLICE_MS;

  constructor(private readonly signal: AbortSignal) {}

  get isUsedUp(): boolean {
    return performance.now() >= this.end;
  }

  async run<Result>(steps: Steps<Result>): Promise<Result> {
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (this.isUsedUp) await this.next();
    }
  }

  /** Lets the server handle its messages. */
  async next(): Promise<void> {
    await nextTurn();
    this.signal.throwIfAborted();
    this.end = performance.now() + SLICE_MS;
  }
}

/** Undefined if the thread failed, which leaves the check to the caller. */
async function checkInThread(
  { graph, vertexNames }: SourceGraph,
  workers: Workers,
  signal: AbortSignal,
): Promise<PackedCheck | undefined> {
  const ignore = (): void => undefined;
  let stop = ignore;
  const check = await new Promise<PackedCheck | undefined>((resolve) => {
    stop = workers.run(
      { name: 'check', graph, input: vertexNames },
      {
        onNews: ignore,
        onStop: () => resolve(undefined),
        onEnd: (ending) => resolve(ending.status === 'done' ? (ending.value as PackedCheck) : undefined),
      },
    );
    signal.addEventListener('abort', stop);
  });
  signal.removeEventListener('abort', stop);
  signal.throwIfAborted();
  return check;
}

/** A small text is done within one turn of the event loop. Rejects soon after the signal is aborted. */
export async function readText(
  text: string,
  name: string,
  workers: Workers,
  signal: AbortSignal,
): Promise<CheckedFile> {
  const slices = new TimeSlices(signal);
  const file = await slices.run(readCubicInSteps(text, name));
  const checks: SourceCheck[] = [];
  for (const source of file.graphs) {
    if (slices.isUsedUp) await slices.next();
    const isLarge = source.graph.n + source.graph.ends.length / 2 > INLINE_CHECK_SIZE;
    const packed = isLarge ? await checkInThread(source, workers, signal) : undefined;
    checks.push(packed ? placeCheck(source, await slices.run(unpackCheck(packed))) : checkSource(source));
  }
  return { file, checks };
}

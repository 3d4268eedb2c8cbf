// Reads and checks a text without holding up the server.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { GraphCheck } from '../../src-core/analysis';
import {
  checkSource,
  type CubicFile,
  placeCheck,
  readCubicInSteps,
  type SourceCheck,
  type SourceGraph,
} from '../../src-core/language';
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
): Promise<GraphCheck | undefined> {
  const ignore = (): void => undefined;
  let stop = ignore;
  const check = await new Promise<GraphCheck | undefined>((resolve) => {
    stop = workers.run(
      { name: 'check', graph, input: vertexNames },
      {
        onNews: ignore,
        onStop: () => resolve(undefined),
        onEnd: (ending) => resolve(ending.status === 'done' ? (ending.value as GraphCheck) : undefined),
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
  const steps = readCubicInSteps(text, name);
  let step = steps.next();
  while (!step.done) {
    if (slices.isUsedUp) await slices.next();
    step = steps.next();
  }
  const file = step.value;
  const checks: SourceCheck[] = [];
  for (const source of file.graphs) {
    if (slices.isUsedUp) await slices.next();
    const isLarge = source.graph.n + source.graph.ends.length / 2 > INLINE_CHECK_SIZE;
    const check = isLarge ? await checkInThread(source, workers, signal) : undefined;
    checks.push(check ? placeCheck(source, check) : checkSource(source));
  }
  return { file, checks };
}

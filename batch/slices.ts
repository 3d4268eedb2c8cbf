// A worker's end of the pool: it deals with a few graphs at a time.
import { parentPort } from 'node:worker_threads';
import { type Monitor, StopFlag } from '../src-core/base';
import type { Item } from '../src-core/formats';
import type { FromWorker, WorkerSetup } from './pool';

/** A slice ends after this long, so that its results are seen and its remaining graphs can be shared out. */
const SLICE_MS = 100;
const PROGRESS_MS = 100;

/** The thread that does the work. */
export interface Host extends Monitor {
  /** Called before each graph. False ends the slice. */
  begin(item: Item, done: number): boolean;
}

const send = (message: FromWorker<unknown>): void => parentPort?.postMessage(message);

class WorkerHost implements Host {
  private readonly start = performance.now();
  private lastProgress = this.start;
  private name = '';

  constructor(
    private readonly stopFlag: StopFlag,
    private readonly watched: boolean,
  ) {}

  begin({ name }: { name: string }, done: number): boolean {
    this.name = name;
    return !this.cancelled() && (done === 0 || performance.now() - this.start < SLICE_MS);
  }

  cancelled(): boolean {
    return this.stopFlag.isRaised;
  }

  progress(activity: string, done?: number): void {
    if (!this.watched || performance.now() - this.lastProgress < PROGRESS_MS) return;
    this.lastProgress = performance.now();
    send({ activity: `${this.name}: ${activity}${done === undefined ? '' : ` (${Math.floor(100 * done)}%)`}` });
  }
}

type SliceRunner<Task> = (task: Task, host: Host) => Promise<unknown>;

/** Answers the pool's tasks in turn. The time that the runner takes to load is counted in no slice. */
export function serveSlices<Task>(
  { stopMemory, watched }: WorkerSetup,
  runner: SliceRunner<Task> | Promise<SliceRunner<Task>>,
): void {
  const stopFlag = new StopFlag(stopMemory);
  let previous = Promise.resolve();
  parentPort?.on('message', (task: Task) => {
    previous = previous.then(async () => {
      const run = await runner;
      const start = performance.now();
      const result = await run(task, new WorkerHost(stopFlag, watched));
      send({ result, milliseconds: performance.now() - start });
    });
  });
}

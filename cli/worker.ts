// A thread that runs slices of the invocation.
import { parentPort, workerData } from 'node:worker_threads';
import { StopFlag } from '../src-core/base';
import type { FromWorker, WorkerSetup } from './pool';
import { type Host, loadCommand, runSlice, type Task } from './slice';

/** A slice ends after this long, so that its results are seen and its remaining graphs can be shared out. */
const SLICE_MS = 100;
const PROGRESS_MS = 100;

const { invocation, stopMemory, watched } = workerData as WorkerSetup;
const stopFlag = new StopFlag(stopMemory);
const send = (message: FromWorker): void => parentPort?.postMessage(message);

class WorkerHost implements Host {
  private readonly start = performance.now();
  private lastProgress = this.start;
  private name = '';

  begin({ name }: { name: string }, done: number): boolean {
    this.name = name;
    return !this.cancelled() && (done === 0 || performance.now() - this.start < SLICE_MS);
  }

  cancelled(): boolean {
    return stopFlag.isRaised;
  }

  progress(activity: string, done?: number): void {
    if (!watched || performance.now() - this.lastProgress < PROGRESS_MS) return;
    this.lastProgress = performance.now();
    send({ activity: `${this.name}: ${activity}${done === undefined ? '' : ` (${Math.floor(100 * done)}%)`}` });
  }
}

const command = loadCommand(invocation);
let previous = Promise.resolve();
parentPort?.on('message', (task: Task) => {
  previous = previous.then(async () => {
    const loaded = await command;
    const start = performance.now();
    const result = await runSlice(loaded, task, new WorkerHost());
    send({ result, milliseconds: performance.now() - start });
  });
});

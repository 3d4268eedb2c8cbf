import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Invocation } from './invocation';
import type { SliceResult } from './report';
import type { Task } from './slice';

export interface WorkerSetup {
  readonly invocation: Invocation;
  /** Of the `StopFlag` that Ctrl-C raises. */
  readonly stopMemory: SharedArrayBuffer;
  readonly watched: boolean;
}

export type FromWorker =
  { readonly activity: string } | { readonly result: SliceResult; readonly milliseconds: number };

interface PoolListener<Sent> {
  finished(task: Sent, result: SliceResult, milliseconds: number): void;
  /** The first of the tasks was running when its worker died. */
  crashed(tasks: Sent[], cause: string): void;
  activity(text: string): void;
}

/** Worker threads, each started when there is first work for it. */
export class Pool<Sent extends Task> {
  private readonly queues = new Map<Worker, Sent[]>();

  constructor(
    private readonly setup: WorkerSetup,
    private readonly listener: PoolListener<Sent>,
  ) {}

  /** Whether one of at most `size` workers has fewer than `depth` tasks. */
  hasRoom(size: number, depth: number): boolean {
    return this.queues.size < size || [...this.queues.values()].some((queue) => queue.length < depth);
  }

  send(task: Sent, size: number): void {
    const [leastBusy] = [...this.queues].sort(([, first], [, second]) => first.length - second.length);
    const [worker, queue] =
      leastBusy && (leastBusy[1].length === 0 || this.queues.size >= size) ? leastBusy : this.startWorker();
    queue.push(task);
    worker.postMessage({ file: task.file, items: task.items } satisfies Task);
  }

  private startWorker(): [Worker, Sent[]] {
    const worker = new Worker(join(__dirname, 'cubic-worker.js'), {
      workerData: this.setup,
      stdout: true,
      stderr: true,
    });
    const queue: Sent[] = [];
    worker.on('message', (message: FromWorker) => {
      if ('activity' in message) return this.listener.activity(message.activity);
      const task = queue.shift();
      if (task) this.listener.finished(task, message.result, message.milliseconds);
    });
    worker.on('error', (error: NodeJS.ErrnoException) => {
      this.queues.delete(worker);
      const outOfMemory = 'Cubic ran out of memory. NODE_OPTIONS=--max-old-space-size=MEGABYTES allows it more.';
      const cause = error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory : `The solver stopped: ${error.message}`;
      const unfinished = queue.splice(0);
      this.listener.crashed(unfinished, cause);
    });
    this.queues.set(worker, queue);
    return [worker, queue];
  }
}

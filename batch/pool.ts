import { Worker } from 'node:worker_threads';

export interface WorkerSetup {
  /** Of the `StopFlag` that ends the graphs in hand. */
  readonly stopMemory: SharedArrayBuffer;
  /** Whether anyone wants to hear what a slow graph is doing. */
  readonly watched: boolean;
}

export type FromWorker<Result> =
  { readonly activity: string } | { readonly result: Result; readonly milliseconds: number };

interface PoolListener<Sent, Result> {
  finished(task: Sent, result: Result, milliseconds: number): void;
  /** The first of the tasks was running when its worker died. */
  crashed(tasks: Sent[], cause: string): void;
  activity?(text: string): void;
}

/** Worker threads, each started when there is first work for it. Their script calls `serveSlices`. */
export class Pool<Sent, Result> {
  private readonly queues = new Map<Worker, Sent[]>();

  constructor(
    private readonly script: string,
    private readonly setup: WorkerSetup,
    private readonly listener: PoolListener<Sent, Result>,
  ) {}

  /** Whether one of at most `size` workers has fewer than `depth` tasks. */
  hasRoom(size: number, depth: number): boolean {
    return this.queues.size < size || [...this.queues.values()].some((queue) => queue.length < depth);
  }

  /** The worker gets `message`, and the listener gets `task` back. */
  send(task: Sent, message: unknown, size: number): void {
    const [leastBusy] = [...this.queues].sort(([, first], [, second]) => first.length - second.length);
    const [worker, queue] =
      leastBusy && (leastBusy[1].length === 0 || this.queues.size >= size) ? leastBusy : this.startWorker();
    queue.push(task);
    worker.postMessage(message);
  }

  /** Ends the workers at once, and gives back their unfinished tasks. */
  dismiss(): Sent[] {
    const unfinished = [...this.queues.values()].flatMap((queue) => queue.splice(0));
    for (const worker of this.queues.keys()) void worker.terminate();
    this.queues.clear();
    return unfinished;
  }

  private startWorker(): [Worker, Sent[]] {
    const worker = new Worker(this.script, { workerData: this.setup, stdout: true, stderr: true });
    const queue: Sent[] = [];
    worker.on('message', (message: FromWorker<Result>) => {
      if ('activity' in message) return this.listener.activity?.(message.activity);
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

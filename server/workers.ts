import { Worker } from 'node:worker_threads';
import type { JobName } from './jobs';
import { crashed, type Ending, type News, type Order, OUT_OF_MEMORY } from './worker-messages';

/** Each lane has its own queue, so that a slow job holds up only others like it. */
const LANES = { solve: 'tour', explain: 'detail', subtourLp: 'detail', fates: 'fates', guarantee: 'quick', facts: 'quick', cuts: 'quick' } satisfies Record<JobName, string>;
const LANE_WIDTHS: Record<string, number> = { tour: 4, detail: 2, fates: 2, quick: 1 };
const HEAP_MEGABYTES = 2048;
/** GLPK cannot be interrupted, so a thread that does not stop in this time is ended. */
const GRACE_MS = 1000;
const IDLE_MS = 60_000;

interface Assignment {
  readonly order: Order;
  readonly onNews: (news: News) => void;
  readonly onEnd: (ending: Ending<unknown>) => void;
}

interface Thread {
  readonly worker: Worker;
  assignment?: Assignment;
  timer?: NodeJS.Timeout;
}

/** Threads are started on demand, reused, and let go when idle. One that dies fails its own job and nothing else. */
export class Workers {
  private readonly threads = new Set<Thread>();
  private queue: Assignment[] = [];

  constructor(private readonly script: string) {}

  /** `onEnd` is called exactly once. The function returned stops the job. */
  run(job: Omit<Order, 'stopFlag'>, onNews: Assignment['onNews'], onEnd: Assignment['onEnd']): () => void {
    const assignment = { order: { ...job, stopFlag: new Int32Array(new SharedArrayBuffer(4)) }, onNews, onEnd };
    this.queue.push(assignment);
    this.dispatch();
    return () => this.stop(assignment);
  }

  get solving(): boolean {
    return this.running('tour') > 0;
  }

  private running(lane: string): number {
    return [...this.threads].filter(({ assignment }) => assignment && LANES[assignment.order.name] === lane).length;
  }

  private dispatch(): void {
    this.queue = this.queue.filter((assignment) => {
      const lane = LANES[assignment.order.name];
      if (this.running(lane) >= LANE_WIDTHS[lane]) return true;
      const thread = [...this.threads].find((candidate) => !candidate.assignment) ?? this.start();
      clearTimeout(thread.timer);
      thread.assignment = assignment;
      thread.worker.postMessage(assignment.order);
      return false;
    });
  }

  private start(): Thread {
    // A thread's standard output would otherwise mix with the protocol's.
    const worker = new Worker(this.script, { resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES }, stdout: true });
    worker.stdout.resume();
    const thread: Thread = { worker };
    worker.on('message', (message: News | Ending<unknown>) => {
      if (message.status === 'progress' || message.status === 'improved') thread.assignment?.onNews(message);
      // After a fault, such as an abort inside GLPK, the thread's state cannot be trusted.
      else if (message.status === 'failed' && !message.witness) this.dismiss(thread, message);
      else this.finish(thread, message);
    });
    worker.on('error', (error: NodeJS.ErrnoException) => this.dismiss(thread, error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? OUT_OF_MEMORY : crashed(error.message)));
    worker.on('exit', (code) => this.dismiss(thread, crashed(`exit code ${code}`)));
    this.threads.add(thread);
    return thread;
  }

  private stop(assignment: Assignment): void {
    if (Atomics.exchange(assignment.order.stopFlag, 0, 1) !== 0) return;
    const thread = [...this.threads].find((candidate) => candidate.assignment === assignment);
    if (thread) {
      this.dismissAfter(thread, GRACE_MS);
    } else if (this.queue.includes(assignment)) {
      this.queue.splice(this.queue.indexOf(assignment), 1);
      assignment.onEnd({ status: 'cancelled' });
    }
  }

  private finish(thread: Thread, ending: Ending<unknown>): void {
    const { assignment } = thread;
    thread.assignment = undefined;
    clearTimeout(thread.timer);
    if (this.threads.has(thread)) this.dismissAfter(thread, IDLE_MS);
    assignment?.onEnd(ending);
    this.dispatch();
  }

  private dismissAfter(thread: Thread, milliseconds: number): void {
    thread.timer = setTimeout(() => this.dismiss(thread, { status: 'cancelled' }), milliseconds);
  }

  private dismiss(thread: Thread, ending: Ending<unknown>): void {
    if (!this.threads.delete(thread)) return;
    void thread.worker.terminate();
    this.finish(thread, ending);
  }
}

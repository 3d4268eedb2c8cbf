import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { Cores } from '../../batch/helpers';
import { StopFlag } from '../../src-core/base';
import type { Failure } from '../../src-core/protocol';
import type { Progress } from './progress';
import { type Crash, crashOf, type Ending, type FromWorker, type News, type Order } from './worker-messages';

/** How many jobs of each lane run at once. Lanes are there so that a slow job holds up only others like it. */
const LANE_WIDTHS = { tour: 4, slow: 3, linear: 1, small: 1, check: 2 };
const SMALL_VERTICES = 300;
const HEAP_MEGABYTES = 2048;
/** GLPK cannot be interrupted, so a thread that does not stop in this time is ended. */
const GRACE_MS = 1000;
const IDLE_MS = 60_000;

type JobRequest = Omit<Order, 'stopMemory' | 'coresMemory'>;
type Lane = keyof typeof LANE_WIDTHS;

function laneOf({ name, graph }: JobRequest): Lane {
  if (name === 'check') return 'check';
  if (name === 'solve' || name === 'certificate' || name === 'argument') return 'tour';
  if (graph.n <= SMALL_VERTICES) return 'small';
  return name === 'explain' || name === 'vertexRoles' || name === 'subtourLp' ? 'slow' : 'linear';
}

interface Listener {
  readonly onNews: (news: News) => void;
  /** The job has been told to stop. Its ending follows. */
  readonly onStop: () => void;
  /** Called exactly once. */
  readonly onEnd: (ending: Ending<unknown>) => void;
}

interface Assignment extends Listener {
  readonly order: Order;
  readonly stopFlag: StopFlag;
  readonly progress: Progress;
  ended?: boolean;
}

interface Thread {
  readonly worker: Worker;
  assignment?: Assignment;
  timer?: NodeJS.Timeout;
}

/** Threads are started on demand, reused, and let go when idle. One that dies fails its own job and nothing else. */
export class Workers {
  private cores = Cores.numbering(availableParallelism());
  private readonly threads = new Set<Thread>();
  private queue: Assignment[] = [];

  constructor(
    private readonly script: string,
    private readonly newProgress: (stop: () => void) => Progress,
    private readonly logError: (text: string) => void,
  ) {}

  /** The function returned stops the job. */
  run(job: JobRequest, listener: Listener): () => void {
    const stop = (): void => this.stop(assignment);
    const stopFlag = new StopFlag();
    // A thread that was ended by force gave back neither its core nor its helpers'.
    if (![...this.threads].some(({ assignment }) => assignment)) this.cores = Cores.numbering(availableParallelism());
    const order = { ...job, stopMemory: stopFlag.memory, coresMemory: this.cores.memory };
    const assignment: Assignment = { ...listener, order, stopFlag, progress: this.newProgress(stop) };
    this.queue.push(assignment);
    this.dispatch();
    return stop;
  }

  get solving(): boolean {
    return this.running('tour') > 0;
  }

  /** Puts the stack in the log, and gives what the user is to be told. */
  reportCrash(jobName: string | undefined, { message, details }: Crash): Failure {
    const subject = jobName ? `The job "${jobName}"` : 'An idle worker';
    this.logError(`${subject} crashed: ${details}`);
    return { status: 'failed', message };
  }

  private running(lane: Lane): number {
    return [...this.threads].filter(({ assignment }) => assignment && laneOf(assignment.order) === lane).length;
  }

  private dispatch(): void {
    const waiting: Assignment[] = [];
    for (const assignment of this.queue) {
      const lane = laneOf(assignment.order);
      if (this.running(lane) < LANE_WIDTHS[lane]) this.assign(assignment);
      else waiting.push(assignment);
    }
    this.queue = waiting;
  }

  private assign(assignment: Assignment): void {
    const thread = [...this.threads].find((candidate) => !candidate.assignment) ?? this.start();
    clearTimeout(thread.timer);
    thread.assignment = assignment;
    thread.worker.postMessage(assignment.order);
  }

  private start(): Thread {
    // A thread's standard output would otherwise mix with the protocol's.
    const worker = new Worker(this.script, {
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
      stdout: true,
    });
    worker.stdout.resume();
    const thread: Thread = { worker };
    worker.on('message', (message: FromWorker) => this.receive(thread, message));
    worker.on('error', (error) => this.dismissCrashed(thread, crashOf(error)));
    worker.on('exit', (code) => this.dismissCrashed(thread, crashOf(`exit code ${code}`)));
    this.threads.add(thread);
    return thread;
  }

  private receive(thread: Thread, message: FromWorker): void {
    const { assignment } = thread;
    if (message.status === 'progress') assignment?.progress.report(message.activity, message.done);
    if (message.status === 'progress' || message.status === 'improved') assignment?.onNews(message);
    else if (message.status === 'crashed') this.dismissCrashed(thread, message);
    else this.finish(thread, message);
  }

  /** After a fault, such as an abort inside GLPK, the thread's state cannot be trusted. */
  private dismissCrashed(thread: Thread, crash: Crash): void {
    // A thread that was dismissed exits too, and that is no crash.
    if (!this.threads.has(thread)) return;
    const failure = this.reportCrash(thread.assignment?.order.name, crash);
    this.dismiss(thread, failure);
  }

  private stop(assignment: Assignment): void {
    if (assignment.ended || assignment.stopFlag.isRaised) return;
    assignment.stopFlag.raise();
    assignment.onStop();
    const thread = [...this.threads].find((candidate) => candidate.assignment === assignment);
    if (thread) {
      this.dismissAfter(thread, GRACE_MS);
    } else {
      this.queue.splice(this.queue.indexOf(assignment), 1);
      assignment.onEnd({ status: 'cancelled' });
    }
  }

  private finish(thread: Thread, ending: Ending<unknown>): void {
    const { assignment } = thread;
    thread.assignment = undefined;
    clearTimeout(thread.timer);
    if (this.threads.has(thread)) this.dismissAfter(thread, IDLE_MS);
    if (assignment) {
      assignment.ended = true;
      assignment.progress.end();
      assignment.onEnd(ending);
    }
    this.dispatch();
  }

  private dismissAfter(thread: Thread, milliseconds: number): void {
    thread.timer = setTimeout(() => this.dismiss(thread, { status: 'cancelled' }), milliseconds);
  }

  private dismiss(thread: Thread, ending: Ending<unknown>): void {
    if (!this.threads.has(thread)) return;
    this.threads.delete(thread);
    void thread.worker.terminate();
    this.finish(thread, ending);
  }
}

import type { EdgeList, Solution } from '../../src-core/graph';
import type { Failure } from '../../src-core/protocol';
import type { JobName } from './jobs';

export interface Order {
  /** `check` alone takes a graph that may have faults. Its input is the vertices' names. */
  readonly name: JobName | 'check';
  readonly input: unknown;
  readonly graph: EdgeList;
  /** Of the job's `StopFlag`. */
  readonly stopMemory: SharedArrayBuffer;
  readonly coresMemory: SharedArrayBuffer;
}

export type News =
  | { readonly status: 'progress'; readonly activity: string; readonly done?: number }
  | { readonly status: 'improved'; readonly solution: Solution };

export type Ending<Value> = { readonly status: 'done'; readonly value: Value } | Failure;

/** A job threw, or its thread died. */
export interface Crash {
  readonly status: 'crashed';
  /** For the user. */
  readonly message: string;
  /** For the log: the stack, where there is one. */
  readonly details: string;
}

export type FromWorker = News | Ending<unknown> | Crash;

const OUT_OF_MEMORY =
  'Cubic ran out of memory on this graph. Try another method, or the command line with a larger heap.';

export function crashOf(error: unknown): Crash {
  const thrown: Partial<NodeJS.ErrnoException> = error instanceof Error ? error : {};
  const cause = thrown.message ?? String(error);
  const isOutOfMemory = thrown.code === 'ERR_WORKER_OUT_OF_MEMORY' || /allocation failed/i.test(cause);
  const [firstLine] = cause.split('\n');
  return {
    status: 'crashed',
    message: isOutOfMemory ? OUT_OF_MEMORY : `Cubic's solver stopped unexpectedly (${firstLine}). Try again.`,
    details: thrown.stack ?? cause,
  };
}

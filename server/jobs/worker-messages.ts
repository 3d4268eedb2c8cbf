import type { EdgeList, Solution } from '../../src-core/graph';
import type { Failure } from '../../src-core/protocol';
import type { JobName } from './jobs';

export interface Order {
  readonly name: JobName;
  readonly input: unknown;
  readonly graph: EdgeList;
  /** Shared memory, set to 1 to stop the job: a busy thread reads no messages. */
  readonly stopFlag: Int32Array;
}

export type News =
  | { readonly status: 'progress'; readonly activity: string; readonly done?: number }
  | { readonly status: 'improved'; readonly solution: Solution };

export type Ending<Value> = { readonly status: 'done'; readonly value: Value } | Failure;

export const OUT_OF_MEMORY: Failure = {
  status: 'failed',
  message: 'Cubic ran out of memory on this graph. Try another method, or the command line with a larger heap.',
};

export const crashed = (cause: string): Failure => ({
  status: 'failed',
  message: `Cubic's solver stopped unexpectedly (${cause}). Try again.`,
});

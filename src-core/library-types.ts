// A program may switch over every `Method`, or key a record by it, so that type never grows. Only a program that asks
// for a later method sees it in a type.
import type { Method as AnyMethod, Solution as AnySolution, SolveOptions as AnyOptions } from './graph';

/** Later releases may add methods here. */
export type { AnyMethod };

/** The methods of the first release. `AnyMethod` has them all. */
export type Method = 'best' | 'paper' | 'barnette' | 'momke-svensson';

/** A verified tour and a proved lower bound. */
export interface Solution<Methods extends AnyMethod = Method> extends AnySolution {
  readonly method: Methods;
}

export interface SolveOptions<Methods extends AnyMethod = Method> extends Omit<AnyOptions, 'onImproved'> {
  /** Default: 'best'. */
  readonly method?: Methods;
  /** Called by 'best' with its first tour and then, a few times a second at most, with better ones. */
  readonly onImproved?: (solution: Solution) => void;
}

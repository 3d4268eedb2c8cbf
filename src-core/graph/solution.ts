import type { Monitor } from '../base';

export const METHODS = ['best', 'paper', 'barnette', 'momke-svensson', 'wigal-yoo-yu'] as const;
export type Method = (typeof METHODS)[number];

export const DEFAULT_TIME_LIMIT_SECONDS = 5;

/** A theorem's promise about the length of a tour of one graph. */
export interface Guarantee {
  /** Such as "Theorem 2". */
  readonly theorem: string;
  /** Such as "(4/3 − 1/61236)n − 2". */
  readonly formula: string;
  /** The formula's value for this graph, rounded down. */
  readonly bound: number;
}

export const LOWER_BOUND_REASONS = [
  'Hamiltonian cycle',
  'vertex count',
  'parity',
  'cuts',
  'matching bound',
  'exhaustive',
  'Grinberg',
  'no 3-edge-colouring',
] as const;
/** Later releases may add reasons. */
export type LowerBoundReason = (typeof LOWER_BOUND_REASONS)[number];

/** A verified tour and a proved lower bound. */
export interface Solution {
  readonly method: Method;
  readonly length: number;
  /** `length` + 1 vertex numbers, the first equal to the last. */
  readonly walk: Int32Array;
  readonly lowerBound: number;
  readonly lowerBoundReason: LowerBoundReason;
  /** Exactly when `lowerBound` equals `length`. */
  readonly optimal: boolean;
  /** Given by every method but 'best': the theorem that was run. */
  readonly guarantee?: Guarantee;
}

export interface SolveOptions {
  /** Default: 'best'. */
  readonly method?: Method;
  /** Seconds of search for 'best'. */
  readonly timeLimit?: number;
  readonly seed?: number;
  /** Once it cancels, 'best' returns the best tour so far; the other methods throw `Cancelled`. */
  readonly monitor?: Monitor;
  /** Called by 'best' with its first tour and then, a few times a second at most, with better ones. */
  readonly onImproved?: (solution: Solution) => void;
  /** How a message names a vertex. Default: by its number. */
  readonly vertexName?: (vertex: number) => string;
}

/**
 * The method does not apply to the graph. The message names the property that fails; `witness` holds vertices that show
 * it.
 */
export class MethodNotApplicable extends Error {
  override name = 'MethodNotApplicable';

  constructor(
    message: string,
    readonly witness: readonly number[] = [],
  ) {
    super(message);
  }
}

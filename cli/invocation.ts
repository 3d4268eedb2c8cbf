// What the command line asks for, as plain data that can be sent to another thread.
import type { LayoutChoice } from '../src-core/drawing';
import type { OutputFormat } from '../src-core/formats';
import type { Method } from '../src-core/graph';
import type { LengthBound } from './length-bound';

export interface SolverSettings {
  readonly method: Method;
  readonly timeLimit: number;
  readonly seed?: number;
}

export const RESULT_FORMATS = ['text', 'json', 'csv', 'tsplib', 'certificate'] as const;
export type TourOutput = (typeof RESULT_FORMATS)[number] | OutputFormat;

export interface TourInvocation {
  readonly command: 'tour';
  readonly solver: SolverSettings;
  /** Without it, only the summary is written. */
  readonly to?: TourOutput;
  readonly subtourLp?: boolean;
  readonly why?: boolean;
  readonly summary?: boolean;
  readonly longerThan?: LengthBound;
  readonly atMost?: LengthBound;
  readonly unproved?: boolean;
}

export interface DrawInvocation {
  readonly command: 'draw';
  readonly solver: SolverSettings;
  readonly to: 'svg' | 'tikz';
  readonly layout: LayoutChoice;
}

export type Invocation =
  | TourInvocation
  | DrawInvocation
  | { readonly command: 'check' | 'explain'; readonly to: 'text' | 'json' }
  | { readonly command: 'convert'; readonly to: OutputFormat };

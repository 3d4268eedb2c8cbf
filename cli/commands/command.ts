import type { Place, ReadGraph } from '../../src-core/formats';
import type { Monitor } from '../../src-core/graph/monitor';
import type { Solution } from '../../src-core/solution';
import type { Report } from '../report';

export interface Context {
  readonly report: Report;
  readonly monitor: Monitor;
  /** Set only where someone watches, since building each better tour takes time. */
  readonly onImproved?: (solution: Solution) => void;
}

/** What a command does with each graph. */
export interface Command {
  /** Throws, before it has written anything, if it cannot deal with the graph. Returns false if the graph has errors that it has reported. */
  run(entry: ReadGraph, context: Context): Promise<boolean>;
  /** The line of standard output that stands for a graph with an error. */
  errorRecord(name: string, error: string): string;
}

export interface Fault {
  readonly message: string;
  readonly place?: Place;
}

/** The graph has no tour, for these reasons. */
export class GraphRefused extends Error {
  constructor(readonly faults: readonly Fault[]) {
    super(faults.map(({ message }) => message).join(' '));
  }
}

export const jsonError = (name: string, error: string): string => `${JSON.stringify({ name, error })}\n`;

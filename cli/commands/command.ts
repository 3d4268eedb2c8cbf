import type { Monitor } from '../../src-core/base';
import type { ReadGraph, UnreadGraph } from '../../src-core/formats';
import type { Helpers } from '../../src-core/search';
import type { Remark, Report } from '../report';

export interface Context {
  readonly report: Report;
  readonly monitor: Monitor;
  readonly helpers: Helpers;
}

/** What a command does with each graph. */
export interface Command {
  /** Throws if it cannot deal with the graph. */
  run(entry: ReadGraph, context: Context): Promise<void> | void;
  /** What stands on standard output for a graph that could not be read or dealt with. */
  errorRecord(entry: UnreadGraph): string;
}

const MOST_FAULTS = 10;

/** The graph has no tour, for these reasons. */
export class GraphRefused extends Error {
  readonly faults: readonly Remark[];

  constructor(all: readonly Remark[]) {
    const more =
      all.length > MOST_FAULTS ? [{ message: '"cubic check" lists more errors.', place: all[MOST_FAULTS].place }] : [];
    const faults = [...all.slice(0, MOST_FAULTS), ...more];
    super(faults.map(({ message }) => message).join(' '));
    this.faults = faults;
  }
}

export const jsonError = ({ name, error, place }: UnreadGraph): string =>
  `${JSON.stringify({ name, error, ...place })}\n`;

export const noRecord = (): string => '';

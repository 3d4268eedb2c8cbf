// Runs a command on a few graphs. The main thread and the workers share this code.
import { FormatError } from '../src-core/formats/format-error';
import { type Item, toEntry } from '../src-core/formats/read';
import { Cancelled, type Monitor } from '../src-core/graph/monitor';
import { MethodNotApplicable, type Solution } from '../src-core/solution';
import { type Command, type Fault, GraphRefused } from './commands/command';
import type { Job } from './job';
import { type Outcome, Report } from './report';

export interface Task {
  readonly file: string;
  readonly items: Item[];
}

/** The thread that does the work. */
export interface Host extends Monitor {
  /** Asked before each graph. */
  begin(item: Item, done: number): boolean;
  readonly onImproved?: (solution: Solution) => void;
}

/** Thrown by a host's monitor to drop the graph in hand, which another thread will take. */
export class HandOver extends Error {}

export async function loadCommand(job: Job): Promise<Command> {
  switch (job.command) {
    case 'tour': return (await import('./commands/tour')).tourCommand(job);
    default: throw new Error('not yet');
  }
}

/** Deals with the task's first graphs, for as long as the host allows. */
export async function runSlice(command: Command, { file, items }: Task, host: Host): Promise<Outcome> {
  const report = new Report(file);
  const { outcome } = report;
  const context = { report, monitor: host, onImproved: host.onImproved };
  for (; outcome.done < items.length && host.begin(items[outcome.done], outcome.done); outcome.done++) {
    const entry = toEntry(items[outcome.done]);
    let faults: readonly Fault[];
    try {
      if ('error' in entry) throw new FormatError(entry.error, entry.place);
      if (!(await command.run(entry, context))) outcome.failed++;
      continue;
    } catch (error) {
      if (error instanceof HandOver || error instanceof Cancelled) break;
      faults = error instanceof GraphRefused ? error.faults : [{ message: describe(error), place: entry.place }];
    }
    for (const { message, place } of faults) report.message('error', place ? message : `${entry.name}: ${message}`, place);
    report.write(command.errorRecord(entry.name, faults.map(({ message }) => message).join(' ')));
    outcome.failed++;
  }
  return outcome;
}

function describe(error: unknown): string {
  if (error instanceof FormatError || error instanceof MethodNotApplicable) return error.message;
  return `Cubic failed on this graph, which is a bug: ${error instanceof Error ? error.message : String(error)}`;
}

// Runs a command on a few graphs. The main thread and the workers share this code.
import { type Cores, helpersOn } from '../batch/helpers';
import type { WorkerSetup } from '../batch/pool';
import type { Host } from '../batch/slices';
import { Cancelled, shareSmallArrays } from '../src-core/base';
import { FormatError } from '../src-core/codecs';
import { type Item, toEntry, type UnreadGraph } from '../src-core/formats';
import { MethodNotApplicable } from '../src-core/graph';
import type { Helpers } from '../src-core/search';
import { type Command, GraphRefused } from './commands/command';
import type { Invocation } from './invocation';
import { type SliceResult, type Remark, Report } from './report';

export interface Task {
  readonly file: string;
  readonly items: Item[];
}

export interface CommandSetup extends WorkerSetup {
  readonly invocation: Invocation;
  readonly coresMemory: SharedArrayBuffer;
}

/** Thrown by a host's monitor to drop the graph in hand, which another thread will take. */
export class HandOver extends Error {}

export async function loadCommand(invocation: Invocation): Promise<Command> {
  shareSmallArrays();
  switch (invocation.command) {
    case 'tour':
      return (await import('./commands/tour')).tourCommand(invocation);
    case 'check':
      return (await import('./commands/check')).checkCommand(invocation.to === 'json');
    case 'explain':
      return (await import('./commands/explain')).explainCommand(invocation.to === 'json');
    case 'convert':
      return (await import('./commands/convert')).convertCommand(invocation.to);
    case 'draw':
      return (await import('./commands/draw')).drawCommand(invocation);
  }
}

/** Deals with the task's first graphs, for as long as the host allows. */
export async function runSlice(command: Command, task: Task, host: Host, cores: Cores): Promise<SliceResult> {
  cores.take();
  try {
    return await runOnCore(command, task, host, helpersOn(cores));
  } finally {
    cores.giveBack();
  }
}

async function runOnCore(command: Command, { file, items }: Task, host: Host, helpers: Helpers): Promise<SliceResult> {
  const report = new Report(file);
  const context = { report, monitor: host, helpers };
  for (let done = 0; done < items.length; done++) {
    const mayGoOn = host.begin(items[done], done);
    if (!mayGoOn) break;
    const entry = toEntry(items[done]);
    report.begin(entry.name);
    if (entry.warnings) for (const warning of entry.warnings) report.message('warning', warning);
    try {
      if ('error' in entry) {
        refuse(
          command,
          entry,
          entry.diagnostics?.filter(({ severity }) => severity === 'error'),
          report,
        );
      } else {
        const pending = command.run(entry, context);
        // An await for each graph would slow a census.
        if (pending) await pending;
      }
    } catch (error) {
      if (error instanceof HandOver || error instanceof Cancelled) break;
      const faults = error instanceof GraphRefused ? error.faults : undefined;
      refuse(
        command,
        { name: entry.name, error: describe(error), place: (faults?.[0] ?? entry).place },
        faults,
        report,
      );
    }
    report.end();
  }
  return report.result;
}

function refuse(command: Command, entry: UnreadGraph, faults: readonly Remark[] | undefined, report: Report): void {
  for (const fault of faults?.length ? faults : [{ message: entry.error, place: entry.place }]) {
    report.message('error', fault);
  }
  report.write(command.errorRecord(entry));
  report.fail();
}

function describe(error: unknown): string {
  if (error instanceof GraphRefused || error instanceof FormatError || error instanceof MethodNotApplicable) {
    return error.message;
  }
  if (error instanceof RangeError && /string length|allocation failed/.test(error.message)) {
    return 'The result is too large to hold in memory.';
  }
  return `Cubic failed on this graph, which is a bug: ${error instanceof Error ? error.message : String(error)}`;
}

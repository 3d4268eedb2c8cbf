// One run of a command, from its files to its exit status.
import type { InputFormat } from '../src-core/formats';
import { edgeListOutput } from './edge-list-output';
import { EXIT } from './failure';
import { onlyOne, readTasks } from './input';
import type { Invocation } from './invocation';
import { type Completeness, openOutput, type Output, streamOutput } from './output';
import { graphCount, Progress } from './progress';
import { emptySliceResult, type SliceResult } from './report';
import { Scheduler } from './scheduler';
import type { Task } from './slice';
import { summaryTable } from './summary';
import { isTerminal } from './terminal';

export interface RunOptions {
  readonly from?: InputFormat;
  readonly undirected?: boolean;
  readonly graph?: string;
  readonly output?: string;
  readonly jobs: number;
  /** Default: when standard error is a terminal, and the graphs are not being typed there. */
  readonly progress?: boolean;
}

function completenessOf({ command }: Invocation, { done, failed }: SliceResult, stopped: boolean): Completeness {
  // An empty list is a result, but an empty picture is none.
  if (done === 0 && !stopped && command !== 'draw') return 'complete';
  if (failed === done) return 'useless';
  return failed > 0 || stopped ? 'partial' : 'complete';
}

export async function run(invocation: Invocation, files: readonly string[], options: RunOptions): Promise<number> {
  const opened = openOutput(options.output);
  const output = invocation.to === 'edges' ? edgeListOutput(opened) : opened;
  let stoppedStatus: number = EXIT.interrupted;
  let messages: Output | undefined;
  const tell = (text: string): Promise<void> => {
    messages ??= streamOutput(process.stderr);
    return messages.write(text).catch(() => undefined);
  };
  const isTyped = (): boolean => files.includes('-') && isTerminal(0);
  const showsProgress = options.progress ?? (isTerminal(2) && !isTyped());
  const progress = showsProgress ? new Progress() : undefined;
  const writesToTerminal = showsProgress && isTerminal(1);
  const total = emptySliceResult();

  const deliver = async ({ texts, done, failed, tally }: SliceResult): Promise<void> => {
    for (const [index, text] of texts.entries()) {
      if (text === '') continue;
      if (index % 2 === 1 || writesToTerminal) progress?.clear();
      if (index % 2 === 0) await output.write(text);
      else await tell(text);
    }
    total.done += done;
    total.failed += failed;
    for (const [key, count] of tally) total.tally.set(key, (total.tally.get(key) ?? 0) + count);
    progress?.advance(done);
  };
  const activity =
    progress &&
    ((text: string): void => {
      progress.activity = text;
    });
  async function* tasks(): AsyncGenerator<Task> {
    const all = readTasks(files, options, options.graph);
    let isFirst = true;
    for await (const task of invocation.command === 'draw' ? onlyOne(all) : all) {
      if (isFirst) await begin();
      isFirst = false;
      yield task;
    }
    if (isFirst) await begin();
  }
  // Until a graph has been read there is nothing to save, and Ctrl-C may end even a long parse at once.
  const begin = async (): Promise<void> => {
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.on(signal, () => {
        if (scheduler.stopped) process.exit(EXIT.interrupted);
        scheduler.stop();
      });
    }
    // A closing terminal may send this twice, which is no request to hurry.
    process.on('SIGHUP', () => {
      stoppedStatus = EXIT.hungUp;
      scheduler.stop();
    });
    if (invocation.to === 'csv') await output.write((await import('./commands/tour-csv')).CSV_HEADER);
  };
  const scheduler = new Scheduler({ invocation, threads: options.jobs, tasks: tasks(), deliver, activity });
  await scheduler.run().finally(() => progress?.end());
  if (invocation.command === 'tour' && invocation.summary) {
    const table = summaryTable(total.tally, total.failed);
    if (invocation.to) await tell(table);
    else await output.write(table);
  }
  if (scheduler.stopped) await tell(`cubic: stopped after ${graphCount(total.done)}.\n`);
  else if (total.done === 0 && invocation.command === 'draw') await tell('cubic: there is no graph to draw.\n');
  const remarks = await output.close(completenessOf(invocation, total, scheduler.stopped));
  for (const remark of remarks) await tell(`cubic: ${remark}\n`);
  if (scheduler.stopped) return stoppedStatus;
  return total.failed > 0 ? EXIT.failed : EXIT.done;
}

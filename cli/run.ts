// One run of a command, from its files to its exit status.
import { isatty } from 'node:tty';
import type { InputFormat } from '../src-core/formats';
import { EXIT } from './failure';
import { onlyOne, readTasks } from './input';
import type { Invocation } from './invocation';
import { fileOutput, type Output, streamOutput } from './output';
import { graphCount, Progress } from './progress';
import { emptySliceResult, type SliceResult } from './report';
import { Scheduler } from './scheduler';
import type { Task } from './slice';
import { summaryTable } from './summary';

export interface RunOptions {
  readonly from?: InputFormat;
  readonly graph?: string;
  readonly output?: string;
  readonly jobs: number;
  /** Default: when standard error is a terminal, and the graphs are not being typed there. */
  readonly progress?: boolean;
}

export async function run(invocation: Invocation, files: readonly string[], options: RunOptions): Promise<number> {
  const output =
    options.output === undefined || options.output === '-' ? streamOutput(process.stdout) : fileOutput(options.output);
  let messages: Output | undefined;
  const tell = (text: string): Promise<void> =>
    (messages ??= streamOutput(process.stderr)).write(text).catch(() => undefined);
  const progress =
    (options.progress ?? (isatty(2) && !(files.includes('-') && isatty(0)))) ? new Progress() : undefined;
  const total = emptySliceResult();

  const deliver = async ({ texts, done, failed, tally }: SliceResult): Promise<void> => {
    for (const [index, text] of texts.entries()) {
      if (text === '') continue;
      if (index % 2 === 1 || isatty(1)) progress?.clear();
      await (index % 2 === 0 ? output.write(text) : tell(text));
    }
    total.done += done;
    total.failed += failed;
    for (const [key, count] of tally) total.tally.set(key, (total.tally.get(key) ?? 0) + count);
    progress?.advance(done);
  };
  const activity = progress && ((text: string): void => void (progress.activity = text));
  async function* tasks(): AsyncGenerator<Task> {
    const all = readTasks(files, options.from, options.graph);
    let isFirst = true;
    for await (const task of invocation.command === 'draw' ? onlyOne(all) : all) {
      if (isFirst) await begin();
      isFirst = false;
      yield task;
    }
  }
  // Until a graph has been read there is nothing to save, and Ctrl-C may end even a long parse at once.
  const begin = async (): Promise<void> => {
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.on(signal, () => (scheduler.stopped ? process.exit(EXIT.interrupted) : scheduler.stop()));
    }
    if (invocation.to === 'csv') await output.write((await import('./commands/tour-csv')).CSV_HEADER);
  };
  const scheduler = new Scheduler({ invocation, threads: options.jobs, tasks: tasks(), deliver, activity });
  await scheduler.run().finally(() => progress?.end());
  if (invocation.command === 'tour' && invocation.summary) {
    await (invocation.to ? tell : output.write)(summaryTable(total.tally, total.failed));
  }
  if (scheduler.stopped) await tell(`cubic: stopped after ${graphCount(total.done)}.\n`);
  const remark = output.close(
    total.failed === total.done ? 'useless' : total.failed > 0 || scheduler.stopped ? 'partial' : 'complete',
  );
  if (remark) await tell(`cubic: ${remark}\n`);
  return scheduler.stopped ? EXIT.interrupted : total.failed > 0 ? EXIT.failed : EXIT.done;
}

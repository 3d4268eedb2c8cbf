// Shows that a long step is under way.
import { writeSync } from 'node:fs';
import { isMainThread, Worker, workerData } from 'node:worker_threads';

const STANDARD_ERROR = 2;

/** Names the step and prints a dot every so often. `work` may block, so the dots come from a thread of their own. */
export function withProgress(title, work, dotMs = 2000) {
  const started = Date.now();
  const finished = new Int32Array(new SharedArrayBuffer(4));
  writeSync(STANDARD_ERROR, `${title} `);
  new Worker(new URL(import.meta.url), { workerData: { finished, dotMs }, execArgv: [] }).unref();
  let outcome = 'failed';
  try {
    const result = work();
    outcome = 'done';
    return result;
  } finally {
    Atomics.store(finished, 0, 1);
    Atomics.notify(finished, 0);
    writeSync(STANDARD_ERROR, ` ${outcome} (${Math.round((Date.now() - started) / 1000)} s)\n`);
  }
}

if (!isMainThread && workerData?.dotMs) {
  while (Atomics.wait(workerData.finished, 0, 0, workerData.dotMs) === 'timed-out') writeSync(STANDARD_ERROR, '.');
}

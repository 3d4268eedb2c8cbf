import type { Task } from '../documents/graph-cache';
import type { Ending } from './worker-messages';
import type { Workers } from './workers';

const WHILE_SOLVING_MS = 5;
const AFTER_START_MS = 3000;

/**
 * What a hover can know of a task: it waits only for one that has just begun, and hardly at all while a solve has the
 * processor.
 */
export async function endingAfterBriefWait<Value>(
  task: Task<Value>,
  workers: Workers,
): Promise<Ending<Value> | undefined> {
  const waitMs = Math.min(
    task.started + AFTER_START_MS - performance.now(),
    workers.solving ? WHILE_SOLVING_MS : Infinity,
  );
  if (task.ending || waitMs <= 0) return task.ending;
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise((resolve) => {
    timer = setTimeout(resolve, waitMs);
  });
  await Promise.race([task.ended, timeUp]);
  clearTimeout(timer);
  return task.ending;
}

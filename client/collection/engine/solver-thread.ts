// A thread that solves slices of the table's rows.
import { workerData } from 'node:worker_threads';
import { serveSlices } from '../../../batch/slices';
import type { Item } from '../../../src-core/formats';
import { measure, type Measured } from './measure';
import type { SolverSetup } from './solvers';

const setup = workerData as SolverSetup;

serveSlices<Item[]>(setup, async (items, host) => {
  const results: Measured[] = [];
  for (const item of items) {
    if (!host.begin(item, results.length)) break;
    results.push(await measure(item, setup.timeLimit, host));
  }
  return results;
});

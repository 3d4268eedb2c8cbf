// A thread that solves slices of the table's rows.
import { workerData } from 'node:worker_threads';
import { serveSlices } from '../../../batch/slices';
import { colour, measure, type Measured } from './measure';
import type { SolverSetup, Task } from './solvers';

const setup = workerData as SolverSetup;

serveSlices<Task>(setup, async ({ items, pass }, host) => {
  const results: Measured[] = [];
  for (const item of items) {
    if (!host.begin(item, results.length)) break;
    results.push(pass === 'colour' ? colour(item) : await measure(item, setup.timeLimit, host));
  }
  return results;
});

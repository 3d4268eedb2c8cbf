// One hard graph on several cores.
import { expect, test } from 'vitest';
import { encodeSparse6 } from '../../src-core/codecs/graph6';
import { type Graph, tourFault } from '../../src-core/graph';
import { hardGraph } from '../support/hard-families';
import { cubic, file, folder, jsonLines, started } from './support';

const snark = hardGraph('loupekine', 300);
const endless = hardGraph('subplanar', 8000);
file('snark.s6', `${encodeSparse6(snark)}\n`);
file('endless.s6', `${encodeSparse6(endless)}\n`);

/** Threads inherit --require, so a helper announces itself. */
file(
  'announce.cjs',
  `const { workerData } = require('node:worker_threads');
   if (workerData?.order) require('node:fs').writeSync(2, 'helper ' + workerData.order.rank + '\\n');`,
);
const ANNOUNCING = ['--require', `${folder}/announce.cjs`];

function checkedResult(graph: Graph, stdout: string) {
  const [result] = jsonLines(stdout);
  expect(tourFault(graph, result.walk.map(Number), result.length)).toBeUndefined();
  return result;
}

test('with one job a seed fixes the walk', () => {
  const [first, second] = [1, 2].map(() => cubic('tour snark.s6 --json -j 1 -t 1000 --seed 5', '', ANNOUNCING));
  expect(checkedResult(snark, first.stdout).optimal).toBe(true);
  expect(second).toMatchObject({ stdout: first.stdout, stderr: '' });
});

test('with two jobs the tour is valid and proved', () => {
  const { stdout } = cubic('tour snark.s6 --json -j 2 -t 1000');
  expect(checkedResult(snark, stdout)).toMatchObject({ length: snark.n + 1, optimal: true });
});

test('the time limit ends a search and its helpers, of which there is one for each other job', () => {
  const { status, stdout, stderr } = cubic('tour endless.s6 --json -j 3 -t 3', '', ANNOUNCING);
  expect(stderr.match(/^helper \d+$/gm)?.sort()).toEqual(['helper 1', 'helper 2']);
  expect([status, checkedResult(endless, stdout).optimal]).toEqual([0, false]);
});

test('Ctrl-C ends a search and its helper, with the best tour so far', async () => {
  const run = started('tour endless.s6 --json -j 2 -t 1000', ANNOUNCING);
  await run.until('stderr', /helper 1/);
  run.child.kill('SIGINT');
  const { status, stdout } = await run.ended();
  expect([status, checkedResult(endless, stdout).optimal]).toEqual([130, false]);
});

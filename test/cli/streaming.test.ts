import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { encodeGraph6, encodeSparse6 } from '../../src-core/codecs/graph6';
import { tourFault } from '../../src-core/graph/verify';
import { census, generalisedPetersen } from '../support/graphs';
import { hardGraph } from '../support/hard-families';
import { cubic, file, jsonLines, K4, PETERSEN, started } from './support';

/** Makes the run say when it starts a worker, and lets a test give that worker too little memory. */
const spyOnWorkers = (resourceLimits = {}) => [
  '--require',
  `./${file(
    'spy.cjs',
    `
  const threads = require('node:worker_threads');
  threads.Worker = class extends threads.Worker {
    constructor(path, options) {
      super(path, { ...options, resourceLimits: ${JSON.stringify(resourceLimits)} });
      console.error('worker');
    }
  };`,
  )}`,
];

test('one small graph starts no worker', () => {
  expect(cubic('convert --to sparse6 --jobs 4', PETERSEN, spyOnWorkers())).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['sparse6', encodeSparse6],
  ['graph6', encodeGraph6],
])('a worker takes a graph of over 62 vertices from the start, however easy, in %s', (_, encode) => {
  const [small, larger] = [31, 32].map((half) =>
    cubic('tour --json --jobs 4', `${encode(generalisedPetersen(half, 1))}\n`, spyOnWorkers()),
  );
  expect([small.stderr, larger.stderr]).toEqual(['', 'worker\n']);
  expect(jsonLines(small.stdout + larger.stdout).map(({ length }) => length)).toEqual([62, 64]);
});

test('a small graph that runs away is still handed to a worker', () => {
  const hurried = file(
    'hurried.cjs',
    `let seconds = 0;
    if (require('node:worker_threads').isMainThread) process.hrtime = () => [(seconds += 2), 0];`,
  );
  const command = 'tour --json --jobs 1 --time-limit 1000000';
  const graph = `${encodeSparse6(hardGraph('dotproducts', 50))}\n`;
  const { stdout, stderr } = cubic(command, graph, [...spyOnWorkers(), '--require', `./${hurried}`]);
  expect({ stdout, stderr }).toEqual({ stdout: cubic(command, graph).stdout, stderr: 'worker\n' });
});

test('many threads give what one gives, in input order', () => {
  const graphs = census('cubic-4-14');
  const large = `${encodeSparse6(generalisedPetersen(20_000, 1))}\n`;
  const many = readFileSync('test/fixtures/cubic-4-14.g6', 'utf8').repeat(8);
  file('many.g6', `${many}IheA@GU\n${large}${many}`);
  const [alone, together] = [
    cubic('tour many.g6 --json -j 1 -t 100'),
    cubic('tour many.g6 --json -j 3 -t 100', '', spyOnWorkers()),
  ];
  expect(together.stdout === alone.stdout).toBe(true);
  expect(together.stderr.match(/^worker$/gm)?.length).toBeOneOf([1, 2, 3]);
  const results = jsonLines(together.stdout);
  expect(results.map(({ name }) => name)).toEqual(
    Array.from({ length: 16 * graphs.length + 2 }, (_, index) => `many #${index + 1}`),
  );
  results
    .slice(-graphs.length)
    .forEach(({ walk, length }, index) => expect(tourFault(graphs[index], walk.map(Number), length)).toBeUndefined());
});

test('a worker that runs out of memory costs one graph', () => {
  const large = `${encodeSparse6(generalisedPetersen(150_000, 1))}\n`;
  const { status, stdout, stderr } = cubic(
    'convert --to dot -j 1',
    K4 + large + K4,
    spyOnWorkers({ maxOldGenerationSizeMb: 16, maxYoungGenerationSizeMb: 2 }),
  );
  expect(stdout.match(/^graph .*/gm)).toEqual(['graph "graph #1" {', 'graph "graph #3" {']);
  expect(stderr).toMatch(/^stdin #2: error: Cubic ran out of memory/m);
  expect(status).toBe(1);
});

test('each result is written while the input is still open', async () => {
  const run = started('tour --json');
  for (const [graph, length] of [
    [PETERSEN, 11],
    [K4, 4],
  ] as const) {
    run.child.stdin.write(graph);
    await run.until('stdout', new RegExp(`"length":${length}`));
  }
  run.child.kill('SIGINT');
  expect(await run.ended()).toMatchObject({ status: 130, stderr: 'cubic: stopped after 2 graphs.\n' });
});

test('a closed pipe ends the run quietly', async () => {
  const run = started('tour --json');
  run.child.stdin.write(PETERSEN);
  await run.until('stdout', /\n/);
  run.child.stdout.destroy();
  run.child.stdin.write(PETERSEN.repeat(1000));
  expect(await run.ended()).toMatchObject({ status: 0, stderr: '' });
});

test('a long search shows progress, and Ctrl-C gives its best tour so far', async () => {
  const graph = hardGraph('subplanar', 8000);
  const run = started(
    `tour ${file('hard.s6', `${encodeSparse6(graph)}\n`.repeat(3))} --json --time-limit 1000 --jobs 1 --progress`,
  );
  await run.until('stderr', /hard #1: .*tour/);
  run.child.kill('SIGINT');
  const { status, stdout, stderr } = await run.ended();
  const [result, ...others] = jsonLines(stdout);
  expect(tourFault(graph, result.walk.map(Number), result.length)).toBeUndefined();
  expect({ status, others, optimal: result.optimal }).toEqual({ status: 130, others: [], optimal: false });
  expect(stderr).toContain('stopped after 1 graph.');
});

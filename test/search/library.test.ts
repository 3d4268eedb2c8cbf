import { expect, test } from 'vitest';
import * as library from '../../src-core';

const { graphOf, MethodNotApplicable, readGraphs, solve, writeGraph } = library;

test('exports what it has promised, and no more', () => {
  expect(Object.keys(library).sort()).toEqual([
    'Cancelled',
    'FormatError',
    'MethodNotApplicable',
    'graphOf',
    'readGraphs',
    'solve',
    'writeGraph',
  ]);
});

test('reads, solves and writes', async () => {
  const results = [];
  for await (const entry of readGraphs('IheA@GUAo\n')) {
    if ('error' in entry) throw new Error(entry.error);
    results.push([
      (await solve(entry.graph)).length,
      (await solve(entry.graph, { method: 'paper' })).guarantee?.bound,
      writeGraph(entry, 'graph6'),
    ]);
  }
  expect(results).toEqual([[11, 11, 'IheA@GUAo\n']]);
  expect(
    await solve(
      graphOf([
        [0, 1],
        [1, 2],
        [2, 0],
        [1, 0],
      ]),
    ),
  ).toMatchObject({ length: 3, optimal: true });
});

test('says what is wrong with a graph or an option', async () => {
  const star = graphOf([
    [0, 1],
    [0, 2],
    [0, 3],
    [0, 4],
  ]);
  await expect(solve(star, { vertexName: (vertex) => `town${vertex}` })).rejects.toThrow(/town0/);
  await expect(
    solve(
      graphOf([
        [0, 1],
        [2, 3],
      ]),
    ),
  ).rejects.toThrow(MethodNotApplicable);
  await expect(solve({ n: 2, ends: Int32Array.of(0, 2) })).rejects.toThrow(/0\.\.n-1/);
  await expect(solve(star, { timeLimit: NaN })).rejects.toThrow(/time limit/);
  await expect(solve(star, { method: 'fast' as never })).rejects.toThrow(/Choose from/);
  expect(() => graphOf([[0, 1.5]])).toThrow(/Edge 0/);
});

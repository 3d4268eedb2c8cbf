// The path that most graphs of a census take.
import { expect, test } from 'vitest';
import { packTask, unpackTask } from '../../cli/packed-task';
import { summaryKey, summaryTable } from '../../cli/summary';
import { shareSmallArrays, zeroedInts } from '../../src-core/base';
import { graphFromEdges, isConnected, tourFault } from '../../src-core/graph';
import { cycleAtFirstTry } from '../../src-core/search';
import { solve, solveAtOnce } from '../../src-core/solve';
import { familyGraph } from '../support/families';
import { bruteForceShortestTour, census, range } from '../support/graphs';

test('finds only Hamiltonian cycles, and nearly all that a census has', () => {
  const graphs = [...census('subcubic-1-9'), ...census('cubic-4-14')];
  const found = graphs.flatMap((graph) => {
    const walk = cycleAtFirstTry(graph, 1);
    return walk ? [tourFault(graph, walk, graph.n)] : [];
  });
  const hamiltonian = graphs.filter((graph) => graph.n > 2 && bruteForceShortestTour(graph) === graph.n);
  expect(found.filter(Boolean)).toEqual([]);
  expect(found.length).toBeGreaterThan(0.99 * hamiltonian.length);
});

test('gives what solving gives, and nothing for another method or two separate cycles', async () => {
  const graph = familyGraph('random', 60);
  expect(solveAtOnce(graph, { seed: 3 })).toEqual(await solve(graph, { seed: 3 }));
  expect(solveAtOnce(graph, { method: 'paper' })).toBeUndefined();
  const triangles = graphFromEdges(6, [0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3]);
  expect([solveAtOnce(triangles, {}), isConnected(triangles)]).toEqual([undefined, false]);
});

test('arrays that share slabs start as zeros and never overlap', () => {
  shareSmallArrays();
  const arrays = range(1000).map((length) => zeroedInts(length % 300));
  for (const [mark, array] of arrays.entries()) {
    expect(array.some(Boolean)).toBe(false);
    array.fill(mark);
  }
  expect(arrays.every((array, mark) => array.length === mark % 300 && array.every((each) => each === mark))).toBe(true);
  expect(arrays[1].buffer).toBe(arrays[2].buffer);
});

test.each([
  ['a.g6', { name: 'a #2', text: 'C~', line: 7 }],
  ['a\nb.g6', { name: 'a\nb #2', text: 'C~', line: 7 }],
  ['a.g6', { name: 'a #2', text: 'C~', line: 2 ** 32 }],
  ['a.g6', { name: 'a #2', text: 'C~', line: 7, warnings: [{ message: 'Skipped.' }] }],
  ['a.g6', { name: 'a #2', error: 'Damaged.' }],
])('a task reaches a worker whole (%#)', (file, item) => {
  const task = { file, items: [{ name: 'a #1', text: 'A_', line: 1 }, item] };
  expect(unpackTask(structuredClone(packTask(task)))).toEqual(task);
});

test('the summary keeps the least and the greatest sizes apart', () => {
  const keys = [summaryKey(1, { length: 0, optimal: true }), summaryKey(2e6, { length: 3_999_998, optimal: false })];
  const rows = summaryTable(new Map(keys.map((key) => [key, 5])), 0).split('\n');
  expect(rows.slice(1, 3).map((row) => row.trim().split(/ +/).join(' '))).toEqual([
    '1 0 n-1 5 5',
    '2000000 3999998 n+1999998 5 0',
  ]);
});

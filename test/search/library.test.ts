import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import * as library from '../../src-core';

const { graphOf, MethodNotApplicable, readGraphs, solve, writeGraph } = library;

test('exports what it has promised, and no more', () => {
  expect(Object.keys(library).sort()).toEqual([
    'Cancelled',
    'FormatError',
    'MethodNotApplicable',
    'certify',
    'graphOf',
    'readGraphs',
    'solve',
    'verify',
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

const PATH = { name: 'path', graph: { n: 3, ends: Int32Array.of(0, 1, 1, 2) } };

async function entriesOf(...given: Parameters<typeof readGraphs>) {
  const entries = [];
  for await (const entry of readGraphs(...given)) entries.push(entry);
  return entries;
}

test('reads buffers, views and streams of text', async () => {
  const text = 'graph g { "𝒜" -- b -- c }';
  const padded = new TextEncoder().encode(`?${text}?`);
  const inputs = [
    padded.slice(1, -1).buffer,
    new DataView(padded.buffer, 1, padded.length - 2),
    Readable.from(text.split('')),
    new Blob([text]).stream(),
  ];
  for (const input of inputs) expect(await entriesOf(input)).toMatchObject([{ vertexNames: ['𝒜', 'b', 'c'] }]);
});

test.each([
  [() => writeGraph(PATH, 'g6'), RangeError, /no output format "g6".*graph6/],
  [() => writeGraph(PATH.graph, 'dot'), TypeError, /\{ name, graph \}/],
  [() => writeGraph({ name: 'x', error: 'Damaged.' }, 'dot'), TypeError, /Damaged/],
  [() => writeGraph({ ...PATH, graph: { n: 2, ends: PATH.graph.ends } }, 'graph6'), RangeError, /ends\[3\] is 2/],
  [() => writeGraph({ ...PATH, graph: { n: 3, ends: [0, 1, 2] } }, 'sparse6'), RangeError, /odd/],
  [() => writeGraph({ ...PATH, vertexNames: ['1', '0'] }, 'edges'), RangeError, /3 names/],
  [() => writeGraph({ ...PATH, vertexNames: ['a', 'b', 'a'] }, 'dot'), RangeError, /name "a"/],
  [() => writeGraph({ ...PATH, vertexNames: [1, 2, 3] }, 'dot'), TypeError, /strings/],
  [() => entriesOf('C~', { from: 'g6' }), RangeError, /no input format "g6"/],
  [() => entriesOf('C~', 'k4.g6'), TypeError, /options/],
  [() => entriesOf(undefined), TypeError, /a string, bytes/],
  [() => entriesOf(Readable.from([{}])), TypeError, /stream gives/],
  [() => graphOf('0 1'), TypeError, /array of pairs/],
  [() => graphOf([[0, 1], null]), RangeError, /Edge 1/],
  [() => graphOf([[0, 2 ** 32]]), RangeError, /limit/],
  [() => library.certify([[0, 1]]), TypeError, /\{ n, ends \}/],
  [() => library.certify({ name: 'x', error: 'Damaged.' }), TypeError, /Damaged/],
  [() => library.certify({ ...PATH, vertexNames: ['a'] }), RangeError, /3 names/],
  [() => library.certify(PATH, { timeLimit: '5' }), TypeError, /timeLimit/],
  [() => library.certify(graphOf([[0, 2]])), MethodNotApplicable, /connected/],
  [() => library.verify({}, { maxSteps: NaN }), RangeError, /maxSteps/],
  [() => library.verify({}, 5), TypeError, /options/],
  [() => solve(PATH), TypeError, /\{ n, ends \}/],
  [() => solve({ n: 2, ends: [0, 0.5] }), RangeError, /ends\[1\]/],
  [() => solve(PATH.graph, { timeLimit: '5' }), TypeError, /timeLimit/],
  [() => solve(PATH.graph, { monitor: { cancelled: true } }), TypeError, /monitor/],
])('refuses a wrong argument: %s', async (call, kind, message) => {
  const error = await Promise.resolve()
    .then(call)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(message);
});

test('its errors carry their names', () => {
  const errors = [new library.Cancelled(), new library.FormatError(''), new MethodNotApplicable('')];
  expect(errors.map(({ name }) => name)).toEqual(['Cancelled', 'FormatError', 'MethodNotApplicable']);
});

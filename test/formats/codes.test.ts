import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeGraph6, encodeGraph6, encodeSparse6 } from '../../src-core/codecs/graph6';
import { type Graph, neighboursOf } from '../../src-core/graph/graph';
import { generalisedPetersen, range } from '../support/graphs';
import { asGraph, byName, inChunks, readAll } from './support';

describe('graph6 and sparse6', () => {
  test("agree with the examples in nauty's description of the formats", () => {
    expect(Array.from(decodeGraph6('DQc').ends)).toEqual([0, 2, 1, 3, 0, 4, 3, 4]);
    expect(decodeGraph6(':Fa@x^')).toEqual({ n: 7, ends: Int32Array.of(0, 1, 0, 2, 1, 2, 5, 6) });
    expect(encodeSparse6({ n: 12345, ends: new Int32Array(0) })).toBe(':~B?x');
  });

  // Each line is a graph in graph6 and in sparse6, as nauty's copyg wrote it.
  // The orders include those with special padding.
  test('are written exactly as nauty writes them', () => {
    for (const line of readFileSync('test/fixtures/nauty-codes.txt', 'utf8').trim().split('\n')) {
      const [dense, sparse] = line.split(' ');
      expect([encodeGraph6(decodeGraph6(sparse)), encodeSparse6(decodeGraph6(dense))]).toEqual([dense, sparse]);
    }
  });

  test('hold orders that need eight characters', () => {
    const graph = { n: 300_000, ends: Int32Array.of(0, 1, 5, 299_999) };
    expect(decodeGraph6(encodeSparse6(graph))).toEqual(graph);
  });
});

function binary(graph: Graph, code: string, width: 'byte' | 'le' | 'be'): Buffer {
  const listOf = (vertex: number) =>
    neighboursOf(graph, vertex).filter((other) => code === 'planar_code' || other > vertex);
  const numbers = [
    graph.n,
    ...range(graph.n - Number(code === 'multi_code')).flatMap((vertex) => [
      ...listOf(vertex).map((other) => other + 1),
      0,
    ]),
  ];
  if (width === 'byte') return Buffer.from(numbers);
  return Buffer.from([
    0,
    ...numbers.flatMap((number) => (width === 'le' ? [number & 255, number >> 8] : [number >> 8, number & 255])),
  ]);
}

const fromOne = (graph: Graph) =>
  byName({ name: '', graph, vertexNames: range(graph.n).map((vertex) => String(vertex + 1)) });

describe.each(['planar_code', 'multi_code'])('%s', (code) => {
  // The orders 10 and 62 are the bytes of a line end and of ">".
  const small = [5, 31, 4].map((k) => generalisedPetersen(k, 1));
  const large = [128, 129, 257, 5].map((k) => generalisedPetersen(k, 1));

  test.each([
    ['byte', `>>${code}<<`],
    ['byte', ''],
    ['le', `>>${code} le<<`],
    ['be', `>>${code} be<<`],
    ['le', `>>${code}<<`],
    ['be', `>>${code}<<`],
    ['le', ''],
    ['be', ''],
  ] as const)('is read with %s numbers under the header "%s"', async (width, header) => {
    const graphs = width === 'byte' ? small : large;
    const file = Buffer.concat([Buffer.from(header), ...graphs.map((graph) => binary(graph, code, width))]);
    const twice = Buffer.concat([file, file]);
    for (const size of [7, twice.length]) {
      expect((await readAll(inChunks(twice, size))).map(asGraph).map(byName)).toEqual(
        [...graphs, ...graphs].map(fromOne),
      );
    }
  });

  test('names the graph and the byte where it is cut or damaged', async () => {
    const file = Buffer.concat([Buffer.from(`>>${code}<<`), ...small.map((graph) => binary(graph, code, 'byte'))]);
    expect((await readAll(file.subarray(0, -3))).at(-1)).toMatchObject({
      error: expect.stringMatching(/truncated in graph 3, which starts at byte \d+/),
    });
    file[code.length + 5] = 99;
    expect(await readAll(file)).toMatchObject([{ error: expect.stringMatching(/damaged in graph 1.*neighbour 99/) }]);
  });
});

test('planar_code must list each edge from both ends', async () => {
  const file = Buffer.concat([Buffer.from('>>planar_code<<'), Buffer.from([3, 2, 3, 0, 1, 3, 0, 2, 0])]);
  expect(await readAll(file)).toMatchObject([{ error: expect.stringContaining('only one of the vertices 1 and 3') }]);
});

import { expect } from 'vitest';
import { type Entry, type ReadGraph, readGraphs, type ReadOptions } from '../../src-core/formats';
import { type EdgeList, type NamedGraph, neighboursOf, vertexName } from '../../src-core/graph/graph';
import { type Pair, pairsOf, petersen, range } from '../support/graphs';

export const PAIRS: Pair[] = pairsOf(petersen());
export const NEIGHBOURS = range(10).map((vertex) => neighboursOf(petersen(), vertex).sort());
export const MATRIX = NEIGHBOURS.map((list) => range(10).map((vertex) => Number(list.includes(vertex))));
export const CITIES = ['Zürich', 'Genève', 'Köln', 'Århus', 'Málaga', 'Orléans', 'Tromsø', 'León', 'Évora', 'Nîmes'];
export const PLACES = [
  'New York',
  'San José',
  'St. Louis',
  "L'Aquila",
  'Aix-en-Provence',
  'Rome',
  'Den Haag',
  'Oslo',
  'Graph City',
  'Source',
];
export const FROM_ZERO = range(10).map(String);
export const FROM_ONE = range(10).map((vertex) => String(vertex + 1));
export const LETTERS = [...'abcdefghij'];

export const lines = (rows: readonly string[]) => rows.map((row) => `${row}\n`).join('');
export const edges = (row: (from: string, to: string, index: number) => string, names = FROM_ZERO) =>
  PAIRS.map(([from, to], index) => row(names[from], names[to], index));
export const arcs = (row: (from: string, to: string) => string, names = FROM_ZERO) =>
  NEIGHBOURS.flatMap((list, from) => list.map((to) => row(names[from], names[to])));
export const lists = (row: (vertex: string, neighbours: string[]) => string, names = FROM_ZERO) =>
  NEIGHBOURS.map((list, vertex) =>
    row(
      names[vertex],
      list.map((neighbour) => names[neighbour]),
    ),
  );

export async function readAll(input: Parameters<typeof readGraphs>[0], options?: ReadOptions): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const entry of readGraphs(input, options)) entries.push(entry);
  return entries;
}

export function asGraph(entry: Entry): ReadGraph {
  if ('error' in entry) throw new Error(`line ${entry.place?.line}: ${entry.error}`);
  return entry;
}

/** The vertices and edges by name, in an order that does not depend on the file's. */
export function byName(named: NamedGraph<EdgeList>) {
  const { n, ends } = named.graph;
  const edge = (index: number) =>
    JSON.stringify([vertexName(named, ends[2 * index]), vertexName(named, ends[2 * index + 1])].sort());
  return {
    vertices: range(n)
      .map((vertex) => vertexName(named, vertex))
      .sort(),
    edges: range(ends.length / 2)
      .map(edge)
      .sort(),
  };
}

export function expectPetersen(entries: Entry[], vertexNames = FROM_ZERO, copies = 1) {
  expect(entries.map(asGraph).map(byName)).toEqual(
    Array(copies).fill(byName({ name: '', graph: petersen(), vertexNames })),
  );
}

export async function* inChunks(bytes: Uint8Array, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

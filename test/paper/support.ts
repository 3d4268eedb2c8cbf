import Fraction from 'fraction.js';
import { expect } from 'vitest';
import { Random } from '../../src-core/base/random';
import { randomCubicGraph } from '../../src-core/graph/generate';
import { type Graph, graphFromEdges, neighboursOf } from '../../src-core/graph/graph';
import type { WeightedMatching } from '../../src-core/paper/matchings/combination';
import { census, glue, type Pair, pairsOf, petersen, range, relabel, withChorded4Cycles } from '../support/graphs';

/** For each vertex, the least vertex that the pairs connect it to. */
export function componentsOf(n: number, pairs: readonly Pair[]): number[] {
  const adjacent = range(n).map((): number[] => []);
  for (const [from, to] of pairs) {
    adjacent[from].push(to);
    adjacent[to].push(from);
  }
  const component = new Array<number>(n).fill(-1);
  for (const root of range(n)) {
    if (component[root] >= 0) continue;
    const reached = new Set([root]);
    for (const vertex of reached) {
      component[vertex] = root;
      for (const next of adjacent[vertex]) reached.add(next);
    }
  }
  return component;
}

/** By removing each edge in turn. */
export function isTwoConnected(graph: Graph): boolean {
  const pairs = pairsOf(graph);
  return pairs.every((_, gone) => componentsOf(graph.n, pairs.toSpliced(gone, 1)).every((root) => root === 0));
}

/** Throws on a loop, a repeated edge or a fourth edge. Vertices with no edge are left out. */
export function compacted(pairs: readonly (readonly [number, number])[]): Graph {
  const vertices = [...new Set(pairs.flat())];
  return graphFromEdges(
    vertices.length,
    pairs.flat().map((vertex) => vertices.indexOf(vertex)),
  );
}

/** Every cycle of the length, once for each start and direction. */
export function cyclesOf(graph: Graph, length: number): number[][] {
  let paths = range(graph.n).map((vertex) => [vertex]);
  for (let size = 1; size < length; size++) {
    paths = paths.flatMap((path) =>
      neighboursOf(graph, path[size - 1])
        .filter((next) => !path.includes(next))
        .map((next) => [...path, next]),
    );
  }
  return paths.filter((path) => neighboursOf(graph, path[0]).includes(path[length - 1]));
}

export const edgesAmong = (graph: Graph, vertices: readonly number[]) =>
  pairsOf(graph).filter((pair) => pair.every((end) => vertices.includes(end)));

export const twoConnectedCensus = () => census('cubic-4-14').filter(isTwoConnected);

/** 2-connected cubic graphs that are larger than the census's, and full of small cuts and short cycles. */
export function gluedGraphs(count: number, parts: number, seed: number): Graph[] {
  const random = new Random(seed);
  const part = (): Graph => {
    const graph = random.below(3) === 0 ? petersen() : randomCubicGraph(4 + 2 * random.below(7), random);
    return isTwoConnected(graph) ? graph : part();
  };
  return range(count).map(() => {
    const glued = range(random.below(parts)).reduce(
      (graph) => glue(graph, part(), random.below(2) ? 2 : 3, random),
      part(),
    );
    return relabel(withChorded4Cycles(glued, random.below(2) / 10, random), random);
  });
}

export function expectOneThirdOnEachEdge(graph: Graph, terms: readonly WeightedMatching[]): void {
  const sum = (some: readonly WeightedMatching[]) =>
    some.reduce((total, { weight }) => total.add(weight), new Fraction(0)).toFraction();
  expect(sum(terms)).toBe('1');
  for (const { weight, matching } of terms) {
    expect(weight.gt(0)).toBe(true);
    expect(
      pairsOf(graph)
        .filter((_, edge) => matching[edge])
        .flat()
        .sort((a, b) => a - b)
        .join(),
    ).toBe(range(graph.n).join());
  }
  expect(new Set(range(graph.m).map((edge) => sum(terms.filter(({ matching }) => matching[edge]))))).toEqual(
    new Set(['1/3']),
  );
}

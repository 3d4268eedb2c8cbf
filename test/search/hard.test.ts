import { expect, test } from 'vitest';
import { facesOf, findBridges, isCubic, isThreeEdgeColourable, planarEmbedding, tourFault } from '../../src-core/graph';
import { solve } from '../../src-core/solve';
import { bruteForceShortestTour, range } from '../support/graphs';
import { HARD_FAMILIES, hardGraph, SNARK_FAMILIES } from '../support/hard-families';

const UNTIL_PROVED = { timeLimit: Infinity };

test.each(HARD_FAMILIES)('a %s graph is simple, has no bridge, and has about the size asked for', (family) => {
  const graph = hardGraph(family, 300);
  const edges = range(graph.m).map((edge) =>
    graph.ends
      .slice(2 * edge, 2 * edge + 2)
      .sort()
      .join(),
  );
  expect(new Set(edges).size).toBe(graph.m);
  expect(findBridges(graph)).toEqual([]);
  expect(Math.abs(graph.n - 300)).toBeLessThan(20);
});

test('a Grinberg graph is cubic and planar, and all faces but one have 2 mod 3 sides', () => {
  for (const seed of range(5)) {
    const graph = hardGraph('grinberg', 46 + 90 * seed, seed);
    const { count, start } = facesOf(graph, planarEmbedding(graph)!);
    expect(isCubic(graph)).toBe(true);
    expect(range(count).filter((face) => (start[face + 1] - start[face]) % 3 !== 2)).toHaveLength(1);
  }
});

test.each(SNARK_FAMILIES)('a small %s graph is cubic and not Hamiltonian, by brute force', (family) => {
  for (const seed of range(5)) {
    const graph = hardGraph(family, 22, seed);
    expect([isCubic(graph), bruteForceShortestTour(graph)]).toEqual([true, graph.n + 1]);
  }
});

test.each(SNARK_FAMILIES)('a %s graph has no 3-edge-colouring', (family) => {
  expect(isThreeEdgeColourable(hardGraph(family, 150))).toBe(false);
});

test.each([
  ['loupekine', 150, 1, /no 3-edge-colouring|exhaustive/],
  ['dotproducts', 200, 1, /no 3-edge-colouring/],
  ['grinberg', 300, 1, /Grinberg/],
  ['gadgets', 1000, 0, /Hamiltonian cycle/],
])('a %s graph of %i vertices is proved to need n + %i, for the reason %s', async (family, n, excess, reason) => {
  const graph = hardGraph(family, n, 2);
  const { walk, length, lowerBound, lowerBoundReason } = await solve(graph, UNTIL_PROVED);
  expect(tourFault(graph, walk, length)).toBeUndefined();
  expect([length, lowerBound, lowerBoundReason]).toEqual([
    graph.n + excess,
    graph.n + excess,
    expect.stringMatching(reason),
  ]);
});

test.each(['hexsquare', 'hexagon', 'hexsquareholes', 'hexagonholes', 'subrandom', 'subplanar'])(
  'a %s graph agrees with brute force when small, and has one proved optimum for every seed at 200 vertices',
  async (family) => {
    const small = hardGraph(family, family.startsWith('hex') ? 50 : 32);
    expect((await solve(small, UNTIL_PROVED)).length).toBe(bruteForceShortestTour(small));
    const graph = hardGraph(family, 200);
    const { walk, length } = await solve(graph, UNTIL_PROVED);
    expect(tourFault(graph, walk, length)).toBeUndefined();
    expect(await solve(graph, { ...UNTIL_PROVED, seed: 2 })).toMatchObject({ length, optimal: true });
  },
);

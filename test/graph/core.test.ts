import { expect, test } from 'vitest';
import { findBridges, splitAtBridges } from '../../src-core/graph/cuts/bridges';
import { edgeConnectivity, smallCutThrough } from '../../src-core/graph/cuts/cuts';
import { type Graph, graphFromEdges, neighboursOf } from '../../src-core/graph/graph';
import { closedWalk, tourLength } from '../../src-core/graph/tour';
import { tourFault } from '../../src-core/graph/verify';
import { greedyEvenSubgraph } from '../../src-core/search/local/greedy';
import { census, fromPairs, pairsOf, range } from '../support/graphs';

const graphs = [...census('subcubic-1-9'), ...census('cubic-4-14').filter(({ n }) => n <= 12)];

/** Every set of vertices without the last, with the edges that leave it. */
const allCuts = (graph: Graph) =>
  range(2 ** (graph.n - 1))
    .slice(1)
    .map((side) => ({
      sizes: [range(graph.n).filter((vertex) => (side >> vertex) & 1).length].flatMap((size) => [size, graph.n - size]),
      edges: range(graph.m).filter((edge) => ((side >> graph.ends[2 * edge]) ^ (side >> graph.ends[2 * edge + 1])) & 1),
    }));

test('bridges, connectivity and small cuts agree with a list of all cuts', () => {
  for (const graph of graphs.filter(({ n }) => n > 1)) {
    const cuts = allCuts(graph).filter(({ edges }) => edges.length <= 3);
    const bridges = findBridges(graph);
    expect(bridges.map(({ edge }) => edge).sort()).toEqual(
      cuts
        .filter(({ edges }) => edges.length === 1)
        .map(({ edges }) => edges[0])
        .sort(),
    );
    for (const { edge, sideSize } of bridges) {
      expect(cuts.find(({ edges }) => String(edges) === String(edge))!.sizes).toContain(sideSize);
    }
    const connectivity = Math.min(...cuts.map(({ edges }) => edges.length));
    expect(edgeConnectivity(graph)).toBe(connectivity);
    if (connectivity < 3) continue;
    for (const edge of range(graph.m)) {
      expect(smallCutThrough(graph, edge) !== undefined).toBe(
        cuts.some(({ edges, sizes }) => edges.includes(edge) && !sizes.includes(1)),
      );
    }
  }
});

test('the pieces and the bridges make up the graph', () => {
  for (const graph of graphs) {
    const bridges = findBridges(graph);
    const pieces = splitAtBridges(graph, bridges);
    expect(pieces).toHaveLength(bridges.length + 1);
    expect(pieces.flatMap(({ vertices }) => [...vertices]).sort()).toEqual(range(graph.n).sort());
    expect([...pieces.flatMap(({ edges }) => [...edges]), ...bridges.map(({ edge }) => edge)].sort()).toEqual(
      range(graph.m).sort(),
    );
    for (const { graph: piece, vertices, edges } of pieces) {
      expect(pairsOf(piece).map((pair) => pair.map((vertex) => vertices[vertex]))).toEqual(
        [...edges].map((edge) => pairsOf(graph)[edge]),
      );
    }
  }
});

test('an even subgraph gives a closed walk through every vertex', () => {
  for (const graph of graphs) {
    const even = greedyEvenSubgraph(graph);
    const walk = [...closedWalk(graph, even)];
    expect([walk.length - 1, walk.at(-1), new Set(walk).size]).toEqual([tourLength(graph, even), walk[0], graph.n]);
    expect(walk.slice(1).every((vertex, step) => neighboursOf(graph, walk[step]).includes(vertex))).toBe(true);
  }
});

test('the verifier refuses each kind of false tour', () => {
  const square = fromPairs(4, [
    [0, 1],
    [1, 2],
    [2, 3],
    [3, 0],
  ]);
  expect(tourFault(square, [0, 1, 2, 3, 0], 4)).toBeUndefined();
  expect(tourFault(square, [0, 1, 2, 3, 0], 3)).toMatch(/4 steps/);
  expect(tourFault(square, [0, 1, 2, 3], 3)).toMatch(/does not end/);
  expect(tourFault(square, [0, 2, 1, 3, 0], 4)).toMatch(/not an edge/);
  expect(tourFault(square, [0, 1, 2, 1, 0], 4)).toMatch(/misses vertex 3/);
  expect(tourFault(square, [0, -1, 0], 2)).toMatch(/not a vertex/);
});

test('a graph refuses loops, repeats, a fourth edge and unknown vertices', () => {
  for (const ends of [
    [0, 0],
    [0, 1, 1, 0],
    [0, 1, 0, 2, 0, 3, 0, 4],
    [0, 5],
  ]) {
    expect(() => graphFromEdges(5, ends)).toThrow(RangeError);
  }
});

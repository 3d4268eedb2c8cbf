import { describe, expect, test } from 'vitest';
import { guaranteeFor } from '../../src-core/analysis/guarantees';
import { UNMONITORED } from '../../src-core/base/monitor';
import { Random } from '../../src-core/base/random';
import { findBridges } from '../../src-core/graph/cuts/bridges';
import { randomCubicGraph } from '../../src-core/graph/generate';
import { degree, type Graph } from '../../src-core/graph/graph';
import type { Solution } from '../../src-core/graph/solution';
import { tourLength } from '../../src-core/graph/tour';
import { tourFault } from '../../src-core/graph/verify';
import { searchShortestTour } from '../../src-core/search';
import { solve } from '../../src-core/solve';
import { familyGraph } from '../support/families';
import {
  bruteForceShortestTour,
  census,
  flowerSnark,
  fromPairs,
  generalisedPetersen,
  glue,
  type Pair,
  petersen,
  range,
  relabel,
} from '../support/graphs';
import { hardGraph } from '../support/hard-families';
import { subdivided } from '../support/subdivide';
import { gluedGraph, subdivide } from './support';

/** Far more than any of these needs; it only ends a search that has gone wrong. */
const AMPLE = { timeLimit: 100 };

async function expectProved(graph: Graph, shortest: number, seed = 1) {
  const { walk, length, lowerBound, optimal } = await solve(graph, { ...AMPLE, seed });
  expect({ fault: tourFault(graph, walk, length), length, lowerBound, optimal }).toEqual({
    fault: undefined,
    length: shortest,
    lowerBound: shortest,
    optimal: true,
  });
}

/** Cancels at the given poll, which unlike a time limit is the same on every machine. */
function cancellingAt(poll: number) {
  let polls = 0;
  const cancelled = () => {
    polls++;
    return polls >= poll;
  };
  return { cancelled, progress: () => undefined };
}

describe('agrees with brute force', () => {
  test.each(['cubic-4-14', 'subcubic-1-9'] as const)('on the census %s', async (name) => {
    for (const graph of census(name)) await expectProved(graph, bruteForceShortestTour(graph));
  });

  test.each([[[1]], [[2]], [[3]], [[1, 2, 3]]] as (1 | 2 | 3)[][][])(
    'on graphs glued across cuts of %j edges, subdivided and relabelled',
    async (cutSizes) => {
      for (const seed of range(30)) {
        const random = new Random(seed);
        const graph = subdivide(gluedGraph(28, cutSizes, random), (seed % 3) * random.below(12), random);
        const shortest = bruteForceShortestTour(graph);
        for (const round of range(3)) await expectProved(relabel(graph, random), shortest, round);
      }
    },
  );

  test('on bipartite graphs, where the bound is rounded by parity', async () => {
    for (const seed of range(40)) {
      const random = new Random(seed);
      const base = gluedGraph(26, [2, 3], random);
      // An even or odd number of new vertices on each edge, as a random 2-colouring demands.
      const colour = range(base.n).map(() => random.below(2));
      const graph = subdivided(base, (edge) =>
        colour[base.ends[2 * edge]] === colour[base.ends[2 * edge + 1]] ? 1 : 0,
      );
      await expectProved(graph, bruteForceShortestTour(graph));
    }
  });

  test('wherever it is stopped: the tour is valid and the bound true', async () => {
    let unproved = 0;
    for (const seed of range(15)) {
      const random = new Random(seed);
      const graph = subdivide(gluedGraph(28, [2, 3], random), 6, random);
      const shortest = bruteForceShortestTour(graph);
      for (const poll of range(25)) {
        const { walk, length, lowerBound, optimal } = await solve(graph, { ...AMPLE, monitor: cancellingAt(poll) });
        expect(tourFault(graph, walk, length)).toBeUndefined();
        expect(lowerBound).toBeLessThanOrEqual(shortest);
        expect(optimal).toBe(length === lowerBound);
        if (!optimal) unproved++;
      }
    }
    expect(unproved).toBeGreaterThan(10);
  });
});

describe('proves known optima', () => {
  test('flower snarks and GP(6k + 5, 2) are hypohamiltonian', async () => {
    for (const graph of [
      flowerSnark(5),
      flowerSnark(15),
      flowerSnark(101),
      generalisedPetersen(11, 2),
      generalisedPetersen(305, 2),
    ]) {
      await expectProved(relabel(graph, new Random(graph.n)), graph.n + 1);
    }
  });

  test.each(['random', 'bipartite', 'barnette', 'fullerene'])(
    'a %s graph of 2,000 vertices is Hamiltonian',
    async (family) => {
      const graph = familyGraph(family, 2000);
      await expectProved(graph, graph.n);
    },
  );

  test.each(['nested', 'threecuts', 'bridged', 'alldiamonds'])(
    'a %s graph has one optimum under every labelling',
    async (family) => {
      const graph = familyGraph(family, 500);
      const { length } = await solve(graph, AMPLE);
      expect(length).toBeGreaterThan(graph.n + 5);
      for (const seed of range(4)) await expectProved(relabel(graph, new Random(seed)), length, seed);
    },
  );

  test('a path and a cycle of 100,000 vertices', async () => {
    const path = range(99_999).map((vertex): Pair => [vertex, vertex + 1]);
    await expectProved(fromPairs(100_000, path), 199_998);
    await expectProved(fromPairs(100_000, [...path, [0, 99_999]]), 100_000);
  });
});

test('gives the reason for its bound', async () => {
  const reason = async (graph: Graph) => (await solve(graph, AMPLE)).lowerBoundReason;
  expect(await reason(generalisedPetersen(4, 1))).toBe('Hamiltonian cycle');
  expect(await reason(petersen())).toBe('exhaustive');
  expect(await reason(glue(petersen(), petersen(), 1, new Random(1)))).toBe('cuts');
  expect(await reason(familyGraph('alldiamonds', 2000))).toMatch(/matching bound|cuts/);
});

test('stays within (5n + n₂)/4 − 1 on 2-connected graphs', async () => {
  const random = new Random(1);
  const larger = range(40).map((index) => subdivide(gluedGraph(60, [2, 3], random), 2 * index, random));
  for (const graph of [...census('cubic-4-14'), ...census('subcubic-1-9'), ...larger].filter(
    (each) => each.n > 2 && findBridges(each).length === 0,
  )) {
    const ofDegreeTwo = range(graph.n).filter((vertex) => degree(graph, vertex) === 2).length;
    expect((await solve(graph, AMPLE)).length).toBeLessThanOrEqual((5 * graph.n + ofDegreeTwo) / 4 - 1);
  }
});

test("is within the paper's guarantee even with no time to search", async () => {
  let rescued = 0;
  for (const seed of range(200)) {
    const graph = gluedGraph(16 + 2 * (seed % 20), [2], new Random(seed));
    const { bound } = guaranteeFor(graph);
    expect((await solve(graph, { timeLimit: 0 })).length).toBeLessThanOrEqual(bound);
    if (tourLength(graph, searchShortestTour(graph, { seconds: 0, seed: 1, monitor: UNMONITORED }).even) > bound) {
      rescued++;
    }
  }
  expect(rescued).toBeGreaterThan(0);
});

test('the same seed gives the same walk, watched or not, and another seed another', async () => {
  const graph = familyGraph('planar', 1000);
  const { walk } = await solve(graph, { ...AMPLE, seed: 7 });
  await solve(randomCubicGraph(40, new Random(1)));
  expect((await solve(graph, { ...AMPLE, seed: 7, onImproved: () => undefined })).walk).toEqual(walk);
  expect((await solve(graph, { ...AMPLE, seed: 8 })).walk).not.toEqual(walk);
});

test('hears a cancellation between the direct attempts on many pieces', async () => {
  const random = new Random(1);
  const graph = range(30).reduce((chain) => glue(chain, flowerSnark(7), 1, random), petersen());
  expect((await solve(graph, { monitor: cancellingAt(3) })).optimal).toBe(false);
  expect((await solve(graph, AMPLE)).optimal).toBe(true);
});

test('reports a first tour at once and better ones later, and ends with the best when cancelled', async () => {
  const graph = hardGraph('subplanar', 8000);
  const reports: Solution[] = [];
  const monitor = {
    cancelled: () => reports.length >= 2 && reports.at(-1)!.length < reports[0].length,
    progress: () => undefined,
  };
  const last = await solve(graph, { ...AMPLE, monitor, onImproved: (solution) => reports.push(solution) });
  expect(reports.filter(({ walk, length }) => tourFault(graph, walk, length))).toEqual([]);
  expect(last.length).toBeLessThan(reports[0].length);
  expect(last.length).toBeLessThanOrEqual(reports.at(-1)!.length);
  expect(last.optimal).toBe(false);
});

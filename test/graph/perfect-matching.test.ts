import { describe, expect, it } from 'vitest';
import { Cancelled } from '../../src-core/base/monitor';
import { Random } from '../../src-core/base/random';
import { type EdgeList, NONE } from '../../src-core/graph/graph';
import { isTutteSet, optimalityFault } from '../../src-core/graph/matching/certificate';
import { minimumPerfectMatching } from '../../src-core/graph/matching/perfect-matching';
import { FAMILIES, familyGraph } from '../support/families';
import { census, range } from '../support/graphs';

const edgeList = (n: number, ends: number[]): EdgeList => ({ n, ends: Int32Array.from(ends) });

/** The least weight that matches each set of vertices, built up by matching the lowest vertex not yet matched. */
function bruteForce({ n, ends }: EdgeList, weights: number[]): number | undefined {
  const least = new Map([[0, 0]]);
  for (const [set, weight] of least) {
    const lowest = 31 - Math.clz32(~set & (set + 1));
    ends.forEach((vertex, end) => {
      const other = ends[end ^ 1];
      if (vertex !== lowest || other === vertex || set & (1 << other)) return;
      const larger = set | (1 << vertex) | (1 << other);
      least.set(larger, Math.min(least.get(larger) ?? Infinity, weight + weights[end >> 1]));
    });
  }
  return least.get(2 ** n - 1);
}

function checkedWeight(graph: EdgeList, weights: number[]): number | undefined {
  const matching = minimumPerfectMatching(graph, weights);
  if (!matching) return undefined;
  const edges = Array.from(matching.edges);
  const covered = edges.flatMap((edge) => [graph.ends[2 * edge], graph.ends[2 * edge + 1]]);
  expect(covered.sort((a, b) => a - b).join()).toBe(range(graph.n).join());
  expect(edges.reduce((sum, edge) => sum + weights[edge], 0)).toBe(matching.weight);
  return matching.weight;
}

describe('minimumPerfectMatching', () => {
  it.each([2, 4, 30, 2 ** 30])('agrees with brute force on random multigraphs with %i different weights', (spread) => {
    const random = new Random(spread);
    const outcomes = new Set<boolean>();
    for (let round = 0; round < 1500; round++) {
      const n = random.below(17);
      const m = random.below(4 * n);
      const graph = edgeList(
        n,
        range(2 * m).map(() => random.below(n)),
      );
      const weights = range(m).map(() => random.below(spread) - spread / 2);
      const expected = bruteForce(graph, weights);
      expect(checkedWeight(graph, weights)).toBe(expected);
      outcomes.add(expected === undefined);
    }
    expect(outcomes.size).toBe(2);
  });

  it('agrees with brute force on the census', () => {
    const random = new Random(1);
    for (const graph of [...census('cubic-4-14'), ...census('subcubic-1-9')]) {
      const weights = range(graph.m).map(() => random.below(10));
      expect(checkedWeight(graph, weights)).toBe(bruteForce(graph, weights));
    }
  });

  it('agrees with brute force on distances between clustered points, which nest and expand blossoms', () => {
    const random = new Random(2);
    for (let round = 0; round < 300; round++) {
      const points = range(14).map(() =>
        range(2).map(() => 100 * random.below(3) + 10 * random.below(3) + random.below(5)),
      );
      const pairs = range(14).flatMap((to) => range(to).map((from) => [from, to]));
      const weights = pairs.map(([from, to]) =>
        Math.round(Math.hypot(points[from][0] - points[to][0], points[from][1] - points[to][1])),
      );
      const graph = edgeList(14, pairs.flat());
      expect(checkedWeight(graph, weights)).toBe(bruteForce(graph, weights));
    }
  });

  it.each(FAMILIES.filter((family) => family !== 'bridged'))(
    'moves by the sum of shifts at the vertices, on a large %s graph',
    (family) => {
      const graph = familyGraph(family, 1000);
      const random = new Random(3);
      for (const spread of [3, 2 ** 30]) {
        const weights = range(graph.m).map(() => random.below(spread));
        const shifts = range(graph.n).map(() => random.below(spread));
        const shifted = weights.map(
          (weight, edge) => weight + shifts[graph.ends[2 * edge]] + shifts[graph.ends[2 * edge + 1]],
        );
        expect(checkedWeight(graph, shifted)).toBe(
          shifts.reduce((sum, shift) => sum + shift, checkedWeight(graph, weights) ?? NaN),
        );
      }
    },
  );

  it('takes blossoms nested 20,000 deep', () => {
    // A strip of triangles that grow dearer, and one far vertex at its cheap end.
    const layers = 20_000;
    const strip = range(layers).flatMap((layer) => {
      const [left, right] = [2 * layer + 1, 2 * layer + 2];
      return [left, right, left - 1, left, Math.max(0, left - 2), right];
    });
    const graph = edgeList(2 * layers + 2, [...strip, 0, 2 * layers + 1]);
    expect(checkedWeight(graph, [...range(layers).flatMap(() => [0, 1, 1]), 1000])).toBe(1000);
  });

  it('is exact up to the limit on weights, and refuses weights beyond it', () => {
    const square = edgeList(4, [0, 1, 1, 2, 2, 3, 3, 0]);
    expect(checkedWeight(square, [2 ** 48, 2 ** 48, -(2 ** 48), 1 - 2 ** 48])).toBe(0);
    for (const weight of [2 ** 49, 0.5, NaN]) {
      expect(() => minimumPerfectMatching(square, [0, 0, 0, weight])).toThrow(RangeError);
    }
  });

  it('can be cancelled', () => {
    const graph = familyGraph('random', 30_000);
    const monitor = { cancelled: () => true, progress: () => undefined };
    expect(() => minimumPerfectMatching(graph, range(graph.m), monitor)).toThrow(Cancelled);
  });
});

describe('the certificates', () => {
  // Two free triangles, 0 1 2 (set 6) and 3 4 5 (set 7), joined by three edges.
  const prism = edgeList(6, [0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 0, 3, 1, 4, 2, 5]);
  const fault = (matched: number[], setDuals: number[], rungs = [4, 4, 8], parent = [6, 6, 6, 7, 7, 7, NONE, NONE]) =>
    optimalityFault(prism, Float64Array.of(0, 0, 0, 0, 0, 0, ...rungs), Int32Array.from(matched), {
      parent: Int32Array.from(parent),
      dual: Float64Array.of(0, 0, 0, 0, 0, 0, ...setDuals),
    });

  it('accept a cheapest matching with its duals', () => {
    expect(fault([1, 4, 6], [2, 2])).toBeUndefined();
  });

  it('reject each way of being wrong', () => {
    expect(fault([1, 4], [2, 2])).toMatch(/matched 0 times/);
    expect(fault([0, 3, 8], [2, 2])).toMatch(/costs more/);
    expect(fault([0, 3, 8], [4, 4])).toMatch(/costs less/);
    expect(fault([6, 7, 8], [2, 2], [4, 4, 4])).toMatch(/left by 3/);
    expect(fault([1, 4, 6], [5, -1])).toMatch(/negative/);
    expect(fault([1, 4, 6], [1.5, 2.5])).toMatch(/not exact/);
    expect(fault([1, 4, 6], [0, 0], [0, 0, 0], [NONE, 6, 6, NONE, 7, 7, NONE, NONE])).toMatch(/left by 0/);
  });

  it('tell a Tutte set from another set', () => {
    const claw = edgeList(4, [0, 1, 0, 2, 0, 3]);
    expect(isTutteSet(claw, Uint8Array.of(1, 0, 0, 0))).toBe(true);
    expect(isTutteSet(claw, Uint8Array.of(0, 1, 0, 0))).toBe(false);
  });
});

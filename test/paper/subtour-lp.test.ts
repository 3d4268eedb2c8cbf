import { describe, expect, it } from 'vitest';
import { Cancelled, UNMONITORED } from '../../src-core/base/monitor';
import { Random } from '../../src-core/base/random';
import { findBridges } from '../../src-core/graph/cuts/bridges';
import { edgeConnectivity } from '../../src-core/graph/cuts/cuts';
import { edgeBetween, type Graph, neighboursOf } from '../../src-core/graph/graph';
import { minimise, type Row } from '../../src-core/paper/lp/glpk';
import { violatedCuts } from '../../src-core/paper/lp/subtour-cuts';
import { subtourLp } from '../../src-core/paper/lp/subtour-lp';
import { familyGraph } from '../support/families';
import { bruteForceShortestTour, census, fromPairs, type Pair, pairsOf, range, relabel } from '../support/graphs';
import { subdivided } from '../support/subdivide';

const random = new Random(1);

/** Every cut of the graph that has these edges, as a list of their numbers. */
const allCuts = (n: number, pairs: Pair[]) =>
  range(2 ** (n - 1) - 1).map((set) =>
    range(pairs.length).filter((edge) => (((set + 1) >> pairs[edge][0]) ^ ((set + 1) >> pairs[edge][1])) & 1),
  );

/** The LP with a row for every cut. */
async function fullLp(graph: Graph): Promise<number> {
  const rows = allCuts(graph.n, pairsOf(graph)).map((columns): Row => ({ columns, relation: '>=', bound: 2 }));
  return (await minimise({ costs: range(graph.m).map(() => 1), rows })).value;
}

/** The LP as the TSP literature states it: on all pairs at their distance, with degree exactly 2. */
async function metricLp(graph: Graph): Promise<number> {
  const { n } = graph;
  const distance = range(n).map((from) => range(n).map((to): number => (from === to ? 0 : n)));
  for (const [from, to] of pairsOf(graph)) {
    distance[from][to] = 1;
    distance[to][from] = 1;
  }
  for (const via of range(n)) {
    for (const row of distance) {
      for (const to of range(n)) row[to] = Math.min(row[to], row[via] + distance[via][to]);
    }
  }
  const pairs = range(n).flatMap((to) => range(to).map((from): Pair => [from, to]));
  const rows = allCuts(n, pairs).map((columns): Row => ({
    columns,
    relation: columns.length === n - 1 ? '=' : '>=',
    bound: 2,
  }));
  return (await minimise({ costs: pairs.map(([from, to]) => distance[from][to]), rows })).value;
}

/** On the whole graph at once, with no bound on x and no splitting. */
async function plainCuttingPlanes(graph: Graph): Promise<number> {
  const cuts = range(graph.n).map((vertex) =>
    neighboursOf(graph, vertex).map((next) => edgeBetween(graph, vertex, next)),
  );
  for (;;) {
    const rows = cuts.map((columns): Row => ({ columns, relation: '>=', bound: 2 }));
    const { value, columns } = await minimise({ costs: range(graph.m).map(() => 1), rows });
    const violated = violatedCuts(graph, columns, UNMONITORED);
    if (violated.length === 0) return value;
    cuts.push(...violated);
  }
}

function withDegreeTwo(graph: Graph, count: number): Graph {
  const rank = random.permutation(graph.m);
  return subdivided(graph, (edge) => Number(rank[edge] < count));
}

describe('subtourLp', () => {
  it('equals the full LP, and exceeds no tour, on every connected subcubic graph of 2 to 9 vertices', async () => {
    for (const graph of census('subcubic-1-9').filter(({ n }) => n > 1)) {
      const value = await subtourLp(relabel(graph, random));
      expect(value).toBeCloseTo(await fullLp(graph), 5);
      expect(value).toBeLessThanOrEqual(bruteForceShortestTour(graph));
    }
  });

  it('agrees with the LP of the shortest-path metric', async () => {
    for (const graph of census('subcubic-1-9').filter(({ n }) => n > 2 && n < 8)) {
      expect(await subtourLp(graph)).toBeCloseTo(await metricLp(graph), 5);
    }
  });

  it('agrees with the full LP on subdivided cubic graphs, which need cutting planes', async () => {
    let laterRounds = 0;
    const monitor = {
      cancelled: () => false,
      progress: (activity: string) => {
        if (activity.includes('round 2')) laterRounds++;
      },
    };
    for (const cubic of census('cubic-4-14').filter(({ n }) => n <= 10)) {
      for (const count of [1, 2, 3]) {
        const graph = withDegreeTwo(cubic, count);
        expect(await subtourLp(graph, monitor)).toBeCloseTo(await fullLp(graph), 5);
      }
    }
    expect(laterRounds).toBeGreaterThan(5);
  });

  it('is 0 for a single vertex, and n with no LP on a 3-connected cubic graph', async () => {
    expect(await subtourLp(fromPairs(1, []))).toBe(0);
    const monitor = { cancelled: () => false, progress: () => expect.unreachable() };
    for (const graph of [
      ...census('cubic-4-14').filter((cubic) => edgeConnectivity(cubic) === 3),
      familyGraph('flower', 20_000),
    ]) {
      expect(await subtourLp(graph, monitor)).toBe(graph.n);
    }
  });

  it('exceeds n on a 2-connected cubic graph: three chorded 4-cycles between two vertices', async () => {
    const diamond = (a: number): Pair[] => [
      [a, a + 1],
      [a, a + 2],
      [a + 1, a + 2],
      [a + 1, a + 3],
      [a + 2, a + 3],
    ];
    const graph = fromPairs(
      14,
      [0, 4, 8].flatMap((a): Pair[] => [[12, a], ...diamond(a), [a + 3, 13]]),
    );
    expect(findBridges(graph)).toEqual([]);
    expect(await subtourLp(graph)).toBe(15);
    expect(await fullLp(graph)).toBeCloseTo(15, 5);
  });

  it.each(['diamonds', 'nested', 'bridged', 'planar', 'threecuts'])(
    'agrees with plain cutting planes on %s graphs',
    async (family) => {
      for (let seed = 0; seed < 6; seed++) {
        const cubic = familyGraph(family, 80, seed);
        const graph = withDegreeTwo(cubic, 6 * seed);
        expect(await subtourLp(graph)).toBeCloseTo(await plainCuttingPlanes(graph), 5);
      }
    },
  );

  it('can be cancelled', async () => {
    await expect(
      subtourLp(familyGraph('diamonds', 100), { cancelled: () => true, progress: () => undefined }),
    ).rejects.toThrow(Cancelled);
  });
});

describe('violatedCuts', () => {
  it('finds only cuts below 2, and one whenever there is one', () => {
    const outcomes = new Set<boolean>();
    for (const graph of census('cubic-4-14').filter(({ n }) => n === 10 || n === 12)) {
      const cuts = allCuts(graph.n, pairsOf(graph));
      const known = new Set(cuts.map(String));
      for (let round = 0; round < 10; round++) {
        const weights = new Float64Array(graph.m).fill(1);
        const weightOf = (cut: ArrayLike<number>) => Array.from(cut).reduce((sum, edge) => sum + weights[edge], 0);
        const room = (vertex: number) => weightOf(graph.edges.subarray(3 * vertex, 3 * vertex + 3)) - 2;
        for (const edge of random.permutation(graph.m)) {
          weights[edge] -= Math.min(
            room(graph.ends[2 * edge]),
            room(graph.ends[2 * edge + 1]),
            (1 + random.below(round)) / 8,
          );
        }
        const found = violatedCuts(graph, weights, UNMONITORED);
        expect(found.every((cut) => weightOf(cut) < 2 && known.has(String(cut.sort((a, b) => a - b))))).toBe(true);
        expect(found.length > 0).toBe(cuts.some((cut) => weightOf(cut) < 2));
        outcomes.add(found.length > 0);
      }
    }
    expect(outcomes.size).toBe(2);
  });
});

describe('minimise', () => {
  it('gives the optimum with its duals', async () => {
    const rows: Row[] = [
      { columns: [0, 1], relation: '=', bound: 4 },
      { columns: [0], relation: '<=', bound: 1 },
    ];
    expect(await minimise({ costs: [1, 3], rows })).toEqual({
      value: 10,
      columns: Float64Array.of(1, 3),
      duals: Float64Array.of(3, -2),
    });
  });

  it('refuses a program with no optimum or that would abort GLPK, can be cancelled, and then still works', async () => {
    const atLeast = (columns: number[], bound: number): Row => ({ columns, relation: '>=', bound });
    await expect(minimise({ costs: [-1], rows: [atLeast([0], 1)] })).rejects.toThrow(/no optimum/);
    await expect(minimise({ costs: [], rows: [] })).rejects.toThrow(RangeError);
    await expect(minimise({ costs: [1], rows: [atLeast([0, 0], 1)] })).rejects.toThrow(RangeError);
    const cancelling = { ...UNMONITORED, cancelled: () => true };
    await expect(minimise({ costs: [1], rows: [atLeast([0], 1)] }, cancelling)).rejects.toThrow(Cancelled);
    expect((await minimise({ costs: [1], rows: [atLeast([0], 2)] })).value).toBe(2);
  });
});

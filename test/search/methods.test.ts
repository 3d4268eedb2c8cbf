// Each method of the search by itself, against a list of all choices.
import { describe, expect, test } from 'vitest';
import { Random } from '../../src-core/base/random';
import { findBridges } from '../../src-core/graph/cuts/bridges';
import { CutFinder } from '../../src-core/graph/cuts/cut-candidates';
import { edgeConnectivity } from '../../src-core/graph/cuts/cuts';
import { randomCubicGraph } from '../../src-core/graph/generate';
import { Backtracker } from '../../src-core/search/backtrack/backtrack';
import { Bounds } from '../../src-core/search/bounds';
import { CoreSearch } from '../../src-core/search/core-search';
import { choiceOfEdges, type CostGraph, costGraphOf, multigraphOf } from '../../src-core/search/cost-graph';
import { greedyEvenSubgraph } from '../../src-core/search/local/greedy';
import { LocalSearch } from '../../src-core/search/local/local-search';
import { cheapestCover } from '../../src-core/search/matching/cheapest-cover';
import { MatchingBound } from '../../src-core/search/matching/matching-bound';
import { rebalance } from '../../src-core/search/rebalance';
import { enumerate } from '../../src-core/search/shrink/enumerate';
import { shrinkCuts } from '../../src-core/search/shrink/shrink';
import { ShrunkSearch } from '../../src-core/search/shrink/shrunk-search';
import { Sweep, type Swept } from '../../src-core/search/sweep/sweep';
import { growSweepOrder } from '../../src-core/search/sweep/sweep-order';
import { fromPairs, pairsOf, range } from '../support/graphs';
import { allChoices, forRandomCosts, gluedGraph, leastPrice, never, priceOf, withRandomCosts } from './support';

function greedyChoice(graph: CostGraph) {
  const { graph: multigraph, portOfEnd } = multigraphOf(graph);
  return choiceOfEdges(graph.size, portOfEnd, greedyEvenSubgraph(multigraph));
}

const sweep = (graph: CostGraph, ceiling: number, random: Random) =>
  new Sweep(graph, growSweepOrder(graph, Infinity, random).order!.nodes, ceiling).advance(Infinity, never()) as Swept;

test('enumeration finds the best choice for each state of the last node', () => {
  forRandomCosts(60, 12, (graph) => {
    const choices = allChoices(graph);
    enumerate(graph).forEach(({ cost, choice }, state) => {
      expect(cost).toBe(
        Math.min(...choices.filter((each) => each.at(-1)! >> 1 === state).map((each) => priceOf(graph, each))),
      );
      expect([priceOf(graph, choice), choice.at(-1)! >> 1]).toEqual([cost, state]);
    });
  });
});

test('rebalancing changes no total, and leaves no negative cost', () => {
  forRandomCosts(40, 12, (graph) => {
    const { graph: balanced, base } = rebalance(graph, never());
    expect(Math.min(...balanced.cost)).toBe(0);
    expect(allChoices(graph).filter((choice) => priceOf(balanced, choice) + base !== priceOf(graph, choice))).toEqual(
      [],
    );
  });
});

test('the matching gives the least node costs', () => {
  forRandomCosts(60, 14, (graph) =>
    expect(priceOf(graph, cheapestCover(graph, never())!.choice, 0)).toBe(leastPrice(graph, 0)),
  );
});

test('tolls raise the matching bound, and never above the least cost', () => {
  let raised = 0;
  forRandomCosts(150, 30, (graph, random) => {
    const least = sweep(graph, 1e6, random).cost;
    const bounds = new Bounds(graph, 1);
    new MatchingBound(graph, rebalance(graph, never()), bounds, {
      random,
      deadline: never(),
      spacing: 1,
      rivals: 1,
    }).advance(1e6);
    expect(bounds.lower).toBeLessThanOrEqual(least);
    if (bounds.lower > priceOf(graph, cheapestCover(graph, never())!.choice, 0) + 2) raised++;
  });
  expect(raised).toBeGreaterThan(30);
});

test('the sweep finds the least cost, and nothing under it', () => {
  forRandomCosts(80, 16, (graph, random) => {
    const least = leastPrice(graph);
    const { cost, choice } = sweep(graph, least + random.below(3), random);
    expect([cost, priceOf(graph, choice!)]).toEqual([least, least]);
    expect(sweep(graph, least - 1, random).cost).toBe(Infinity);
  });
});

test('the sweep is right when it uses the upper lanes too', () => {
  for (const seed of range(6)) {
    const random = new Random(seed);
    const graph = withRandomCosts(randomCubicGraph(20, random), 3, random);
    // In a random order, 20 nodes put about 15 edges on the frontier.
    const widthOf = (order: Int32Array) =>
      Math.max(
        ...range(20).map((count) => {
          const swept = new Set(order.subarray(0, count));
          return range(80).filter(
            (port) => graph.mate[port] >= 0 && swept.has(port >> 2) && !swept.has(graph.mate[port] >> 2),
          ).length;
        }),
      );
    const order = range(200)
      .map(() => random.permutation(20))
      .find((each) => widthOf(each) === 15 + (seed % 2))!;
    expect((new Sweep(graph, order, 1000).advance(Infinity, never()) as Swept).cost).toBe(leastPrice(graph));
  }
});

test('backtracking finds a single cycle through allowed states exactly when there is one', () => {
  const outcomes = new Set();
  forRandomCosts(100, 14, (graph, random) => {
    const cycles = allChoices(graph).filter((choice) => priceOf(graph, choice, 1) - priceOf(graph, choice, 0) === 1);
    for (let round = 0; round < 20; round++) {
      const allowed = new Uint8Array(graph.size).map(() =>
        random.below(3) === 0 ? 1 + random.below(15) : 14 + random.below(2),
      );
      const fitting = cycles.filter((choice) => choice.every((mask, node) => (allowed[node] >> (mask >> 1)) & 1));
      const backtracker = new Backtracker(graph.size);
      const outcome = backtracker.search(graph.mate, allowed, Infinity, random);
      outcomes.add(outcome);
      expect(outcome).toBe(fitting.length > 0 ? 'found' : 'none');
      if (outcome === 'found') expect(fitting.map(String)).toContain(String(backtracker.choice()));
    }
  });
  expect(outcomes.size).toBe(2);
});

test('every 3-edge cut of a 3-connected graph is found', () => {
  let total = 0;
  for (const graph of range(60)
    .map((seed) => gluedGraph(30, [3], new Random(seed)))
    .filter((each) => edgeConnectivity(each) === 3)) {
    const without = (gone: number[]) =>
      fromPairs(
        graph.n,
        pairsOf(graph).filter((_, edge) => !gone.includes(edge)),
      );
    const expected = range(graph.m).flatMap((first) =>
      range(first).flatMap((second) => {
        const edgesLeft = range(graph.m).filter((edge) => edge !== first && edge !== second);
        const thirds = findBridges(without([first, second]))
          .filter(({ sideSize }) => sideSize > 1 && sideSize < graph.n - 1)
          .map(({ edge }) => edgesLeft[edge]);
        return thirds.filter((third) => third < second).map((third) => String([third, second, first]));
      }),
    );
    const found = new CutFinder(graph)
      .threeEdgeCuts(() => false)
      .map(({ innerEnds }) => String(innerEnds.map((end) => end >> 1).sort((a, b) => a - b)));
    expect(found.sort()).toEqual(expected.sort());
    total += found.length;
  }
  expect(total).toBeGreaterThan(150);
});

test('shrinking keeps the least cost, and choices carry over both ways', () => {
  let removed = 0;
  const solveInside = (closed: CostGraph) =>
    enumerate(closed).map(({ cost, choice }, state) => ({ cost: state ? cost - 2 : cost, choice }));
  forRandomCosts(80, 16, (whole, random) => {
    let graph = whole;
    for (const cutSize of [2, 3] as const) {
      const shrinking = shrinkCuts(graph, cutSize, solveInside, never());
      const [large, small] = [graph, shrinking.graph]
        .map(allChoices)
        .map((choices) => choices[random.below(choices.length)]);
      expect(priceOf(graph, shrinking.expand(small))).toBe(priceOf(shrinking.graph, small));
      expect(priceOf(shrinking.graph, shrinking.restrict(large))).toBeLessThanOrEqual(priceOf(graph, large));
      graph = shrinking.graph;
    }
    expect(leastPrice(graph)).toBe(leastPrice(whole));
    removed += whole.size - graph.size;
  });
  expect(removed).toBeGreaterThan(300);
});

describe('local search', () => {
  test('keeps its accounts, and offers only real choices, even in mid-crawl', () => {
    let midCrawl = 0;
    forRandomCosts(20, 300, (costs, random) => {
      const { graph } = rebalance(costs, never());
      const search = new LocalSearch(graph, greedyChoice(graph), random);
      for (let round = 0; round < 30; round++) {
        const before = search.cost;
        const prices: number[] = [];
        search.advance(200, 0, never(), (choice) => prices.push(priceOf(graph, choice)));
        expect(prices).not.toContain(NaN);
        expect(search.cost).toBeLessThanOrEqual(before);
        if (search.cost < before) expect(prices[0]).toBe(search.cost);
        if (search.isCrawling) midCrawl += prices.length;
      }
    });
    expect(midCrawl).toBeGreaterThan(20);
  });

  test('finds a Hamiltonian cycle by itself', () => {
    const random = new Random(1);
    const graph = costGraphOf(randomCubicGraph(2000, random));
    const search = new LocalSearch(graph, greedyChoice(graph), random);
    expect(search.cost).toBeGreaterThan(2);
    search.advance(5e6, 2, never(), () => undefined);
    expect(search.cost).toBe(2);
  });
});

test.each([
  ['the core search', CoreSearch],
  ['shrinking and the core search', ShrunkSearch],
])('%s: the bounds hold at every turn, and meet', (_, Search) => {
  forRandomCosts(40, 50, (graph, random) => {
    const least = sweep(graph, 1e6, random).cost;
    const search = new Search(graph, { random, deadline: never(), spacing: 1, rivals: 1 });
    for (let effort = 16; !search.bounds.met; effort *= 2) {
      expect(search.bounds.lower).toBeLessThanOrEqual(least);
      search.advance(effort);
    }
    expect([
      search.bounds.upper,
      priceOf(graph, search instanceof ShrunkSearch ? search.choice() : search.bounds.best),
    ]).toEqual([least, least]);
  });
});

// Clause learning, colourings and Grinberg's condition, each by itself against a list of all choices.
import { expect, test } from 'vitest';
import { Random } from '../../src-core/base';
import { ColouringSearch, findBridges, type Graph, isThreeEdgeColourable, NONE } from '../../src-core/graph';
import { Bounds } from '../../src-core/search/bounds';
import { type CostGraph, costGraphOf } from '../../src-core/search/cost-graph';
import { planeDrawing, skipsByGrinberg } from '../../src-core/search/hamiltonian/grinberg';
import { HamiltonianProver } from '../../src-core/search/hamiltonian/hamiltonian-prover';
import { GoalSearch } from '../../src-core/search/learning/goal-search';
import { LearningProver } from '../../src-core/search/learning/learning-prover';
import { cheapestCover } from '../../src-core/search/matching/cheapest-cover';
import { priced, type Prices, pricesOfDuals } from '../../src-core/search/matching/prices';
import { rebalance } from '../../src-core/search/rebalance';
import { Sweep, type Swept } from '../../src-core/search/sweep/sweep';
import { growSweepOrder } from '../../src-core/search/sweep/sweep-order';
import { familyGraph } from '../support/families';
import { bruteForceShortestTour, census, petersen, range } from '../support/graphs';
import { allChoices, forRandomCosts, gluedGraph, leastPrice, never, priceOf, subdivide } from './support';

const contextOf = (random: Random) => ({ random, deadline: never(), spacing: 1 as const, rivals: 1 });

function isWithinReach(graph: CostGraph, prices: Prices, goal: number, random: Random) {
  const search = new GoalSearch(graph, prices, goal, random, { longestWatched: [0, 5, 100][random.below(3)] });
  while (search.advance(Infinity) === 'satisfied') {
    const choice = search.choice();
    if (priceOf(graph, choice) <= goal) return true;
    search.cutOff(choice);
  }
  return false;
}

test("the matching's duals price the cheapest cover exactly", () => {
  forRandomCosts(60, 14, (graph) => {
    const prices = pricesOfDuals(graph, cheapestCover(graph, never())!.duals);
    expect(priced(graph, prices).base / prices.scale).toBe(leastPrice(graph, 0));
  });
});

test('learning meets a goal exactly when some choice does, with plain prices and with duals', () => {
  forRandomCosts(120, 16, (graph, random) => {
    const withCycles = allChoices(graph).filter((choice) => choice.some((mask) => mask !== 0));
    const least = Math.min(...withCycles.map((choice) => priceOf(graph, choice)));
    if (least > leastPrice(graph)) return;
    const plain = { scale: 1, shifts: new Float64Array(4 * graph.size) };
    for (const prices of [plain, pricesOfDuals(graph, cheapestCover(graph, never())!.duals)]) {
      expect([least - 1, least].map((goal) => isWithinReach(graph, prices, goal, random))).toEqual([false, true]);
    }
  });
});

test('learning alone closes the gap where the sweep does', () => {
  for (const seed of range(40)) {
    const random = new Random(seed);
    const plain = costGraphOf(familyGraph(['flower', 'petersen2'][seed % 2], 36, seed));
    const graph = { ...plain, cost: plain.cost.map((cost) => cost + Number(random.below(12) === 0)) };
    const { order } = range(50)
      .map(() => growSweepOrder(graph, Infinity, random))
      .find((each) => each.order)!;
    const least = (new Sweep(graph, order!.nodes, 1e6).advance(Infinity, never()) as Swept).cost;
    const bounds = new Bounds(graph, 1);
    bounds.raise(2, 'vertex count');
    new LearningProver(graph, bounds, contextOf(random)).advance(2e6);
    expect([bounds.lower, priceOf(graph, bounds.best)], `seed ${seed}`).toEqual([least, least]);
  }
});

function canBeColoured(graph: Graph, colours: number[] = [], reached = [0]): boolean {
  const { ends, edges } = graph;
  const edge = reached
    .flatMap((vertex) => range(3).map((slot) => edges[3 * vertex + slot]))
    .find((each) => each !== NONE && colours[each] === undefined);
  if (edge === undefined) return true;
  const next = [...new Set([...reached, ends[2 * edge], ends[2 * edge + 1]])];
  const touching = [0, 1].flatMap((side) => range(3).map((slot) => edges[3 * ends[2 * edge + side] + slot]));
  const free = range(3).filter((colour) => !touching.some((other) => other !== NONE && colours[other] === colour));
  return free.some((colour) => canBeColoured(graph, Object.assign(colours.slice(), { [edge]: colour }), next));
}

test('colourability is decided as by trying every colouring', () => {
  const glued = range(30).map((seed) => gluedGraph(18, [2, 3], new Random(seed)));
  const graphs = [...census('cubic-4-14'), ...glued, ...glued.map((graph) => subdivide(graph, 1, new Random(graph.n)))];
  const expected = graphs.map((graph) => (canBeColoured(graph) ? 'satisfied' : 'refuted'));
  expect(graphs.map((graph) => new ColouringSearch(graph).advance(Infinity))).toEqual(expected);
  expect(new Set(expected).size).toBe(2);
});

test('large snarks are known to have no colouring', () => {
  expect([146, 1000].map((n) => isThreeEdgeColourable(familyGraph('dotsnark', n)))).toEqual([false, false]);
});

test('having no colouring raises the bound, and never above the least cost', () => {
  let raised = 0;
  for (const seed of range(100)) {
    const random = new Random(seed);
    const plain = costGraphOf(seed % 2 ? petersen() : familyGraph('dotsnark', 18, seed));
    const graph = {
      ...plain,
      cost: plain.cost.map((cost) => cost * (1 + random.below(3)) + Number(random.below(20) === 0)),
    };
    const bounds = new Bounds(graph, 1);
    new HamiltonianProver(rebalance(graph, never()), bounds, contextOf(random)).advance(1e5);
    expect(bounds.lower).toBeLessThanOrEqual(leastPrice(graph));
    if (bounds.reason === 'no 3-edge-colouring' && bounds.lower > 2) raised++;
  }
  expect(raised).toBeGreaterThan(80);
});

test("Grinberg's condition never asks for more than the shortest tour has", () => {
  const skips = [0, 0, 0];
  for (const seed of range(600)) {
    const random = new Random(seed);
    const graph = subdivide(
      familyGraph('planar', 4 + 2 * random.below(4), seed),
      random.below(9 + 20 * (seed % 2)),
      random,
    );
    if (findBridges(graph).length > 0) continue;
    const needed = skipsByGrinberg(graph.n, planeDrawing(costGraphOf(graph))!.faces);
    expect(graph.n + needed, `seed ${seed}`).toBeLessThanOrEqual(bruteForceShortestTour(graph));
    skips[needed]++;
  }
  expect(Math.min(...skips)).toBeGreaterThan(0);
});

test('a bound above a tour in hand is an error, whichever comes first', () => {
  const graph = costGraphOf(petersen());
  const best = allChoices(graph).find((choice) => priceOf(graph, choice) === 3)!;
  const [early, late] = [new Bounds(graph, 1), new Bounds(graph, 1)];
  early.raise(4, 'exhaustive');
  expect(() => early.offer(best)).toThrow(/above a tour/);
  late.offer(best);
  expect(() => late.raise(4, 'exhaustive')).toThrow(/above a tour/);
});

import { UNMONITORED } from '../../src-core/base/monitor';
import { Random } from '../../src-core/base/random';
import { findBridges } from '../../src-core/graph/cuts/bridges';
import { randomCubicGraph } from '../../src-core/graph/generate';
import type { Graph } from '../../src-core/graph/graph';
import { type Choice, type CostGraph, costGraphOf, MASK_OF_STATE } from '../../src-core/search/cost-graph';
import { Deadline } from '../../src-core/search/deadline';
import { glue, petersen, range, relabel } from '../support/graphs';
import { subdivided } from '../support/subdivide';

export const never = () => new Deadline(Infinity, UNMONITORED);

export function subdivide(graph: Graph, times: number, random: Random): Graph {
  const edges = range(times).map(() => random.below(graph.m));
  return subdivided(graph, (edge) => edges.filter((each) => each === edge).length);
}

/** Small cubic graphs glued across cuts of the sizes given, up to about `n` vertices. */
export function gluedGraph(n: number, cutSizes: (1 | 2 | 3)[], random: Random): Graph {
  const block = (room: number) =>
    room >= 10 && random.below(3) === 0
      ? petersen()
      : randomCubicGraph(4 + 2 * random.below(Math.max(1, room / 2 - 1)), random);
  let graph = block(n / 2);
  while (graph.n + 4 <= n) {
    graph = glue(graph, block(Math.min(22, n - graph.n)), cutSizes[random.below(cutSizes.length)], random);
  }
  return relabel(graph, random);
}

/** A bridgeless cubic graph with a random cost in 0..highest for each state of each node. */
export function withRandomCosts(graph: Graph, highest: number, random: Random): CostGraph {
  const { size, mate, cost } = costGraphOf(graph);
  return { size, mate, cost: cost.map(() => random.below(highest + 1)) };
}

const uses = (choice: Choice, port: number) => (choice[port >> 2] >> (port & 3)) & 1;

/** The cost of a choice, and NaN if it is none. Shares no code with the search. */
export function priceOf({ size, mate, cost }: CostGraph, choice: Choice, cycleCost = 2): number {
  const leader = range(size);
  const find = (node: number): number => {
    if (leader[node] !== node) leader[node] = find(leader[node]);
    return leader[node];
  };
  let total = 0;
  for (let node = 0; node < size; node++) {
    const state = MASK_OF_STATE.indexOf(choice[node]);
    if (state < 0) return NaN;
    total += cost[4 * node + state];
    for (let port = 4 * node; port < 4 * node + 3; port++) {
      if (uses(choice, port) !== (mate[port] < 0 ? 0 : uses(choice, mate[port]))) return NaN;
      if (!uses(choice, port) || mate[port] < port) continue;
      if (find(node) === find(mate[port] >> 2)) total += cycleCost;
      leader[find(node)] = find(mate[port] >> 2);
    }
  }
  return total;
}

/** Every choice of a cubic cost graph, node by node. */
export function allChoices({ size, mate }: CostGraph): Choice[] {
  const order = new Set([0]);
  for (const node of order) for (let slot = 0; slot < 3; slot++) order.add(mate[4 * node + slot] >> 2);
  const placed = new Set<number>();
  let choices = [new Uint8Array(size)];
  for (const node of order) {
    const settled = [0, 1, 2].map((slot) => 4 * node + slot).filter((port) => placed.has(mate[port] >> 2));
    choices = choices
      .flatMap((choice) => MASK_OF_STATE.map((mask) => choice.with(node, mask)))
      .filter((choice) => settled.every((port) => uses(choice, port) === uses(choice, mate[port])));
    placed.add(node);
  }
  return choices;
}

export const leastPrice = (graph: CostGraph, cycleCost = 2) =>
  Math.min(...allChoices(graph).map((choice) => priceOf(graph, choice, cycleCost)));

export function forRandomCosts(count: number, n: number, check: (graph: CostGraph, random: Random) => void) {
  for (const seed of range(count)) {
    const random = new Random(seed);
    const graph = seed % 2 ? gluedGraph(n, [2, 3, 3], random) : randomCubicGraph(n, random);
    if (findBridges(graph).length === 0) check(withRandomCosts(graph, 1 + (seed % 5), random), random);
  }
}

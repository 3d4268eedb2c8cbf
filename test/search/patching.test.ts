import { describe, expect, test } from 'vitest';
import { Random } from '../../src-core/base/random';
import { UNMONITORED } from '../../src-core/base/monitor';
import { randomCubicGraph } from '../../src-core/graph/generate';
import { searchDirectly } from '../../src-core/search/backtrack/direct';
import { costGraphOf, CYCLE_COST, cyclesOf } from '../../src-core/search/cost-graph';
import { Deadline } from '../../src-core/search/deadline';
import { Chords } from '../../src-core/search/patching/chords';
import { CycleCounter } from '../../src-core/search/patching/cycle-counter';
import { looksRandom, patchCycles } from '../../src-core/search/patching/patching';
import { FAMILIES, familyGraph } from '../support/families';
import { census, glue, petersen, range } from '../support/graphs';
import { never, priceOf, subdivide } from './support';

const patch = (graph, seed) => patchCycles(graph, new Random(seed), never());
/** The price of one cycle through all vertices is that of the cycle alone. */
const isHamiltonian = (graph, choice) => priceOf(costGraphOf(graph), choice) === CYCLE_COST;

describe('patching', () => {
  test.each(['random', 'bipartite'])('finds a Hamiltonian cycle in every large %s graph', (family) => {
    for (const seed of range(10)) {
      const graph = familyGraph(family, 4000, seed);
      expect(looksRandom(graph)).toBe(true);
      expect(isHamiltonian(graph, patch(graph, seed))).toBe(true);
    }
  });

  test.each([
    [1, 8],
    [11, 13],
    [24, 4],
    [34, 1],
  ])('gets on where flips that merge are scarce: graph %i, seed %i', (graphSeed, seed) => {
    const graph = randomCubicGraph(2000, new Random(graphSeed));
    expect(isHamiltonian(graph, patch(graph, seed))).toBe(true);
  });

  test('is the direct attempt on such a graph, and the seed fixes its cycle', () => {
    const graph = familyGraph('random', 2000);
    expect(searchDirectly(graph, new Random(7), never()).choice).toEqual(patch(graph, 7));
    expect(patch(graph, 8)).not.toEqual(patch(graph, 7));
  });

  test('gives a Hamiltonian cycle or nothing, whatever the cubic graph', () => {
    const graphs = [...census('cubic-4-14'), ...FAMILIES.map((family) => familyGraph(family, 300))];
    const found = graphs.map((graph, seed) => ({ graph, choice: patch(graph, seed) })).filter(({ choice }) => choice);
    expect(found.length).toBeGreaterThan(graphs.length / 2);
    expect(found.filter(({ graph, choice }) => !isHamiltonian(graph, choice))).toEqual([]);
  });

  test('gives up on a random graph that hides a Petersen graph', () => {
    expect(patch(glue(familyGraph('random', 2000), petersen(), 2, new Random(1)), 1)).toBeUndefined();
  });

  test('stops at the deadline', () => {
    expect(patchCycles(familyGraph('random', 2000), new Random(1), new Deadline(0, UNMONITORED))).toBeUndefined();
  });

  test.each(['planar', 'barnette', 'fullerene', 'flower', 'petersen2', 'alldiamonds'])('leaves %s alone', (family) => {
    expect(looksRandom(familyGraph(family, 4000))).toBe(false);
  });

  test('leaves a graph with a vertex of degree 2 alone', () => {
    expect(looksRandom(subdivide(familyGraph('random', 2000), 1, new Random(1)))).toBe(false);
  });
});

test('the cycle counter agrees with walking the cycles, flip after flip', () => {
  const counts = new Set();
  for (const seed of range(20)) {
    const random = new Random(seed);
    const graph = familyGraph('random', 60, seed);
    const chords = new Chords(graph);
    if (chords.matchGreedily(random).length > 0) continue;
    const counter = new CycleCounter(chords);
    for (const start of random.permutation(graph.n)) {
      const [path] = chords.alternatingPaths([start, chords.partner[start]], Infinity);
      if (!path) continue;
      chords.pairUp(path);
      const { count, onShortest } = counter.count(path);
      counter.keep(path);
      const { nodes, starts } = cyclesOf(costGraphOf(graph), chords.choice());
      const cycles = starts.slice(1).map((end, cycle) => nodes.subarray(starts[cycle], end));
      expect(count).toBe(cycles.length);
      const shortest = Math.min(...cycles.map(({ length }) => length));
      expect(cycles.find((cycle) => cycle.includes(onShortest))).toHaveLength(shortest);
      counts.add(count);
    }
  }
  expect(counts.size).toBeGreaterThan(3);
});

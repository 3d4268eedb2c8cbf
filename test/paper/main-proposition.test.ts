import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import { UNMONITORED } from '../../src-core/base/monitor';
import { CASES } from '../../src-core/explain/contributions';
import { pairsIn } from '../../src-core/explain/wording';
import { type Graph, neighboursOf } from '../../src-core/graph/graph';
import { contributions } from '../../src-core/paper/covers/contributions';
import { generateColumns } from '../../src-core/paper/matchings/column-generation';
import { type Combination, equallyWeighted } from '../../src-core/paper/matchings/combination';
import { lemma9 } from '../../src-core/paper/matchings/lemma9';
import { reduce } from '../../src-core/paper/reductions/reduce';
import { improveCovers, type ImprovedCover } from '../../src-core/paper/theorem2';
import { familyGraph } from '../support/families';
import { fromPairs, generalisedPetersen, type Pair, pairsOf, range } from '../support/graphs';
import { componentsOf, cyclesOf, edgesAmong, gluedGraphs, twoConnectedCensus } from './support';

const FOUR_THIRDS = new Fraction(4, 3);
const BOUNDS = {
  P1: FOUR_THIRDS,
  P2: new Fraction(13, 10),
  P3: FOUR_THIRDS.sub(1, 60),
  P4: FOUR_THIRDS.sub(1, 60),
  P5: FOUR_THIRDS,
  P6: new Fraction(13, 10),
};
const sum = (terms: Fraction[]) => terms.reduce((total, term) => total.add(term), new Fraction(0));
const shortCyclesOf = (graph: Graph) => ({ 4: cyclesOf(graph, 4), 5: cyclesOf(graph, 5), 6: cyclesOf(graph, 6) });

/** Each vertex's component under the given uses, worked out from nothing else. */
function componentsUnder(graph: Graph, uses: readonly number[]): { vertices: number[]; edges: number }[] {
  const pairs = pairsOf(graph);
  const roots = componentsOf(
    graph.n,
    pairs.filter((_, edge) => uses[edge] > 0),
  );
  const components = range(graph.n).map(() => ({ vertices: [] as number[], edges: 0 }));
  for (const [vertex, root] of roots.entries()) components[root].vertices.push(vertex);
  for (const [edge, [from]] of pairs.entries()) components[roots[from]].edges += uses[edge];
  return roots.map((root) => components[root]);
}

/** Replays U1–U3, checks each step against its definition and each phase's end against the next one's start. */
function replay(graph: Graph, cycles: Record<number, number[][]>, { matching, operations, cover }: ImprovedCover) {
  const uses = Array.from(matching, (matched) => 1 - matched);
  let components = componentsUnder(graph, uses);
  const met = (cycle: readonly number[]) => [...new Set(cycle.map((vertex) => components[vertex]))];
  const isLarge = ({ vertices }: { vertices: number[] }) => vertices.length >= 5;
  const rules = {
    U1: { length: 6, applies: (cycle: readonly number[]) => met(cycle).length === 3, extra: 0 },
    U2: { length: 4, applies: (cycle: readonly number[]) => met(cycle).length === 2, extra: 0 },
    U3: {
      length: 5,
      applies: (cycle: readonly number[]) => met(cycle).length === 2 && met(cycle).every(isLarge),
      extra: 1,
    },
  };
  expect(operations.map(({ name }) => name)).toEqual(operations.map(({ name }) => name).sort());
  for (const [phase, { length, applies, extra }] of Object.entries(rules)) {
    for (const operation of operations.filter(({ name }) => name === phase)) {
      const merged = met(operation.cycle);
      expect([operation.cycle.length, applies(operation.cycle)]).toEqual([length, true]);
      for (const [edge, change] of pairsIn(operation.changes)) uses[edge] += change;
      components = componentsUnder(graph, uses);
      const { vertices, edges } = components[operation.cycle[0]];
      expect(vertices).toEqual(merged.flatMap((part) => part.vertices).sort((a, b) => a - b));
      expect(edges).toBeLessThanOrEqual(merged.reduce((total, part) => total + part.edges, extra));
      expect(uses.every((count) => count >= 0 && count <= 2)).toBe(true);
      expect(
        vertices.every(
          (vertex) => range(3).reduce((total, slot) => total + uses[graph.edges[3 * vertex + slot]], 0) % 2 === 0,
        ),
      ).toBe(true);
      expect([...new Set(components)].reduce((total, part) => total + part.edges + 2, -2)).toBe(operation.length);
    }
    expect(cycles[length].filter(applies)).toEqual([]);
  }
  expect(Array.from(cover.uses)).toEqual(uses);
  return components;
}

function checkMainProposition(graph: Graph, combination: Combination, seen: Set<string>): void {
  const cycles = shortCyclesOf(graph);
  const covers = improveCovers(graph, combination, { monitor: UNMONITORED, record: true });
  const finals = covers.map((cover) => replay(graph, cycles, cover));
  for (const { name } of covers.flatMap(({ operations }) => operations)) seen.add(name);

  const z = range(graph.n).map((vertex) =>
    sum(finals.map((parts, index) => covers[index].weight.mul(parts[vertex].edges + 2, parts[vertex].vertices.length))),
  );
  const chorded = cycles[4].filter((cycle) => edgesAmong(graph, cycle).length === 5);
  const caseOf = (vertex: number): keyof typeof BOUNDS => {
    const own = chorded.find((cycle) => cycle.includes(vertex));
    const outside = own?.flatMap((corner) => neighboursOf(graph, corner)).filter((next) => !own.includes(next));
    if (outside) return chorded.some((cycle) => outside.some((next) => cycle.includes(next))) ? 'P2' : 'P1';
    const onInduced = (size: number) =>
      finals.some(
        (parts) => parts[vertex].vertices.length === size && edgesAmong(graph, parts[vertex].vertices).length === size,
      );
    if (onInduced(4)) return 'P3';
    if (onInduced(5)) return 'P4';
    return onInduced(6) ? 'P5' : 'P6';
  };
  const cases = range(graph.n).map(caseOf);
  expect(contributions(graph, covers)).toEqual(
    cases.map((name, vertex) => ({ z: z[vertex].toFraction(), case: name })),
  );

  expect(range(graph.n).filter((vertex) => z[vertex].gt(BOUNDS[cases[vertex]]))).toEqual([]);
  const hexagons = range(graph.n)
    .filter((vertex) => cases[vertex] === 'P5')
    .flatMap((vertex) => finals.map((parts) => parts[vertex].vertices));
  for (const hexagon of hexagons.filter(({ length }) => length === 6)) {
    expect(sum(hexagon.map((vertex) => z[vertex])).lte(FOUR_THIRDS.sub(1, 729).mul(6))).toBe(true);
  }
  expect(sum(z).equals(sum(covers.map(({ weight, cover }) => weight.mul(cover.tourLength + 2))))).toBe(true);
  for (const name of cases) seen.add(name);
}

const reducedOf = (graphs: Graph[]) =>
  graphs.map((graph) => reduce(graph, false, UNMONITORED).graph).filter(({ n }) => n >= 10);
const EVERYTHING = new Set(['U1', 'U2', 'U3', ...Object.keys(BOUNDS)]);

describe('U1–U3 and the Main Proposition', () => {
  it('hold on the census and on larger graphs, where every operation and every case occurs', async () => {
    const larger = [
      ...gluedGraphs(60, 6, 6),
      ...['planar', 'barnette', 'dotsnark'].flatMap((family) => range(8).map((seed) => familyGraph(family, 90, seed))),
      ...[20, 80, 180].map((n) => familyGraph('fullerene', n)),
      ...range(20).map((k) => generalisedPetersen(k + 7, 2 + (k % 2))),
    ];
    const seen = new Set<string>();
    for (const graph of reducedOf([...twoConnectedCensus(), ...larger])) {
      checkMainProposition(graph, await lemma9(graph, UNMONITORED), seen);
    }
    expect(seen).toEqual(EVERYTHING);
  });

  it('hold as well for the matchings of column generation', async () => {
    const seen = new Set<string>();
    const larger = [
      ...gluedGraphs(30, 3, 7),
      familyGraph('dotsnark', 42),
      familyGraph('fullerene', 20),
      generalisedPetersen(12, 5),
    ];
    for (const graph of reducedOf([...twoConnectedCensus(), ...larger])) {
      checkMainProposition(graph, await generateColumns(graph, UNMONITORED), seen);
    }
    expect([...seen]).toEqual(expect.arrayContaining(['U1', 'U2', 'U3']));
  });

  it('stay sound when U3 meets a vertex that an earlier U3 left on a doubled edge alone', () => {
    const cycles = [
      [2, 3, 9, 5, 8],
      [1, 4, 11, 10, 7],
      [6, 12, 13, 0, 14, 15],
    ];
    const matched: Pair[] = [
      [0, 2],
      [1, 6],
      [8, 9],
      [7, 11],
      [5, 12],
      [10, 13],
      [4, 14],
      [3, 15],
    ];
    const onCycles = cycles.flatMap((cycle) =>
      cycle.map((vertex, place): Pair => [vertex, cycle[(place + 1) % cycle.length]]),
    );
    const graph = fromPairs(16, [...matched, ...onCycles]);
    const matching = Uint8Array.from(range(graph.m), (edge) => (edge < matched.length ? 1 : 0));
    const [improved] = improveCovers(graph, equallyWeighted('Kempe chains', [matching]), {
      monitor: UNMONITORED,
      record: true,
    });
    replay(graph, shortCyclesOf(graph), improved);
    // The sixth edge changed is the doubled one, off the 5-cycle.
    expect(improved.operations.map(({ name, changes }) => [name, pairsIn(changes).length])).toEqual([
      ['U3', 5],
      ['U3', 6],
    ]);
  });

  it('are the bounds that users are told', () => {
    for (const [name, { bound }] of Object.entries(CASES)) {
      expect(bound).toBe(BOUNDS[name as keyof typeof BOUNDS].toFraction());
    }
  });
});

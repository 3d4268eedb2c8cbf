import { describe, expect, it } from 'vitest';
import { Random } from '../../src-core/base/random';
import { bipartition } from '../../src-core/graph/bipartition';
import { girth } from '../../src-core/graph/girth';
import { edgeBetween, type Graph, neighboursOf, NONE } from '../../src-core/graph/graph';
import { census, fromPairs, generalisedPetersen, type Pair, pairsOf, range, relabel } from '../support/graphs';

const random = new Random(1);
const connected = [...census('cubic-4-14'), ...census('subcubic-1-9')];
const thinned = connected.map((graph) =>
  relabel(
    fromPairs(
      graph.n,
      pairsOf(graph).filter(() => random.below(5) > 0),
    ),
    random,
  ),
);
const ring = (n: number) =>
  fromPairs(
    n,
    range(n).map((i): Pair => [i, (i + 1) % n]),
  );

/** One more than the shortest detour around an edge. */
function girthByDetours(graph: Graph): number {
  return Math.min(
    ...pairsOf(graph).map(([from, to]) => {
      const distances = new Map([[from, 0]]);
      for (const [vertex, distance] of distances) {
        for (const next of neighboursOf(graph, vertex)) {
          if (!distances.has(next) && (vertex !== from || next !== to)) distances.set(next, distance + 1);
        }
      }
      return 1 + (distances.get(to) ?? Infinity);
    }),
  );
}

describe('girth', () => {
  it('agrees with the shortest detour on small graphs, connected or not', () => {
    const graphs = [...connected, ...thinned, ...range(11).map((step) => generalisedPetersen(24, step + 1))];
    const expected = graphs.map(girthByDetours);
    expect(graphs.map(girth)).toEqual(expected);
    expect(expected).toEqual(expect.arrayContaining([3, 4, 5, 6, 7, 8, 9, Infinity]));
  });

  it('searches a long cycle once', () => {
    expect(girth(ring(200_000))).toBe(200_000);
  });
});

describe('bipartition', () => {
  it('gives sides that every edge joins, or an odd cycle', () => {
    for (const graph of [...connected, ...thinned, ring(200_000), ring(200_001)]) {
      const result = bipartition(graph);
      if ('sides' in result) {
        expect(pairsOf(graph).every(([from, to]) => result.sides[from] + result.sides[to] === 1)).toBe(true);
      } else {
        const cycle = result.oddCycle;
        expect([cycle.length % 2, new Set(cycle).size]).toEqual([1, cycle.length]);
        expect(
          cycle.every((vertex, place) => edgeBetween(graph, vertex, cycle[(place + 1) % cycle.length]) !== NONE),
        ).toBe(true);
      }
    }
  });
});

import { describe, expect, test } from 'vitest';
import { checkGraph, graphFacts, solvableGraph } from '../../src-core/analysis';
import { Random } from '../../src-core/base/random';
import { readCubic } from '../../src-core/language';
import { example } from '../language/support';
import { census, type Pair, pairsOf, range } from '../support/graphs';

function reachable(pairs: Pair[], from: number): Set<number> {
  const seen = new Set([from]);
  for (const vertex of seen) {
    for (const pair of pairs) {
      if (pair.includes(vertex)) seen.add(pair[0] + pair[1] - vertex);
    }
  }
  return seen;
}

describe('diagnostics', () => {
  test('agree with the definitions on random multigraphs', () => {
    const random = new Random(1);
    const seen = new Set<string>();
    for (let round = 0; round < 2000; round++) {
      const n = 1 + random.below(8);
      const pairs = range(random.below(2 * n)).map((): Pair => [random.below(n), random.below(n)]);
      const proper = pairs.filter(([from, to]) => from !== to);
      const simple = [...new Map(proper.map((pair) => [pair.toSorted().join(), pair])).values()];
      const degrees = range(n).map((vertex) => simple.filter((pair) => pair.includes(vertex)).length);
      const parts = new Set(range(n).map((vertex) => Math.min(...reachable(simple, vertex)))).size;
      const isSubcubic = degrees.every((degree) => degree <= 3);
      const expected = {
        loop: pairs.length - proper.length,
        'duplicate-edge': proper.length - simple.length,
        'degree-high': degrees.filter((degree) => degree > 3).length,
        'degree-low': degrees.filter((degree) => degree < 3).length,
        disconnected: parts - 1,
        bridge:
          parts === 1 && isSubcubic
            ? simple.filter(
                (cut) =>
                  reachable(
                    simple.filter((pair) => pair !== cut),
                    0,
                  ).size < n,
              ).length
            : 0,
      };
      const named = { name: 'g', graph: { n, ends: Int32Array.from(pairs.flat()) } };
      const { diagnostics, graph } = checkGraph(named);
      const found = Object.keys(expected).map((code) => [
        code,
        diagnostics.filter((diagnostic) => diagnostic.code === code).length,
      ]);
      expect(Object.fromEntries(found)).toEqual(expected);
      expect(graph?.m).toBe(expected.loop === 0 && isSubcubic && parts === 1 ? simple.length : undefined);
      expect(solvableGraph(named)).toEqual(
        graph ? { graph } : { errors: diagnostics.filter(({ severity }) => severity === 'error') },
      );
      for (const { code } of diagnostics) seen.add(code);
    }
    expect(seen.size).toBe(7);
  });

  test('give the true sizes of the sides of each bridge', () => {
    for (const graph of census('subcubic-1-9')) {
      for (const { message, edges, vertices } of checkGraph({ name: 'g', graph }).diagnostics.filter(
        ({ code }) => code === 'bridge',
      )) {
        const near = reachable(
          pairsOf(graph).filter((_, edge) => edge !== edges[0]),
          vertices[0],
        ).size;
        expect(message).toMatch(
          new RegExp(`with ${near} vert\\w+ on the side of ${vertices[0]} and ${graph.n - near} on the other`),
        );
      }
    }
  });

  test('keep a name on one short line', () => {
    const named = {
      name: 'g',
      graph: { n: 1, ends: new Int32Array(0) },
      vertexNames: [`a\n\x1b[2J${'b'.repeat(1000)}`],
    };
    expect(checkGraph(named).diagnostics[0].message).toMatch(/^\P{Cc}{1,200}$/u);
  });
});

describe('facts', () => {
  const factsOf = (text: string) => {
    const result = solvableGraph(readCubic(text, 'test').graphs[0]);
    return 'graph' in result ? graphFacts(result.graph) : result;
  };

  test.each([
    [
      'petersen',
      {
        n: 10,
        m: 15,
        girth: 5,
        edgeConnectivity: 3,
        bipartite: false,
        planar: false,
        threeEdgeColourable: false,
        guarantee: { bound: 11 },
      },
    ],
    ['heawood', { n: 14, girth: 6, bipartite: true, planar: false, barnette: false, threeEdgeColourable: true }],
    [
      'tutte',
      {
        n: 46,
        girth: 4,
        planar: true,
        barnette: false,
        threeEdgeColourable: true,
        guarantee: { theorem: 'Theorem 2' },
      },
    ],
    ['barnette', { bipartite: true, planar: true, edgeConnectivity: 3, barnette: true }],
    ['bridges', { edgeConnectivity: 1, girth: 3, threeEdgeColourable: false }],
    ['reduction-2', { edgeConnectivity: 2, cubic: true }],
  ])('of %s', (name, facts) => {
    expect(factsOf(example(name))).toMatchObject(facts);
  });

  test('of a tree and of one vertex', () => {
    expect(factsOf('a: b c d')).toMatchObject({
      cubic: false,
      girth: null,
      edgeConnectivity: 1,
      bipartite: true,
      barnette: false,
    });
    expect(factsOf('a')).toMatchObject({ n: 1, m: 0, edgeConnectivity: 0, guarantee: { bound: 0 } });
  });

  test('count the cubic graphs on 14 vertices as the published tables do', () => {
    const facts = census('cubic-4-14')
      .filter(({ n }) => n === 14)
      .map(graphFacts);
    const count = (passes: (each: (typeof facts)[0]) => boolean) => facts.filter(passes).length;
    expect([
      count((each) => each.planar),
      count((each) => each.bipartite),
      count((each) => each.edgeConnectivity === 3),
      count((each) => each.barnette),
    ]).toEqual([133, 13, 341, 1]);
  });
});

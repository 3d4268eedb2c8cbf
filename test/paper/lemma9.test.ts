import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import { Cancelled, UNMONITORED } from '../../src-core/base/monitor';
import { Random } from '../../src-core/base/random';
import { isThreeEdgeColourable } from '../../src-core/graph/colouring/colourability';
import type { Graph } from '../../src-core/graph/graph';
import { generateColumns } from '../../src-core/paper/matchings/column-generation';
import { givesEachEdgeOneThird } from '../../src-core/paper/matchings/combination';
import { byExactSearch, byKempeChains, lemma9 } from '../../src-core/paper/matchings/lemma9';
import { familyGraph } from '../support/families';
import { census, flowerSnark, fromPairs, glue, type Pair, pairsOf, petersen, range, relabel } from '../support/graphs';
import { hardGraph } from '../support/hard-families';
import { chainSnark, tubeSnark } from '../support/stubborn-snarks';
import { expectOneThirdOnEachEdge, gluedGraphs, isTwoConnected, twoConnectedCensus } from './support';

/** Each dot product with the Petersen graph cuts two of the newest edges. */
function dotProductChain(blocks: number, random: Random): Graph {
  const pairs = pairsOf(petersen());
  const block = pairs.filter((pair) => pair.every((end) => end > 1));
  for (let base = 8; base <= 8 * blocks;) {
    const [first, second] = range(2).map(() => pairs.length - 1 - random.below(14));
    const [a, b, c, d] = [...pairs[first], ...pairs[second]];
    if (new Set([a, b, c, d]).size < 4) continue;
    [pairs[first], pairs[second]] = [
      [a, base + 4],
      [c, base + 2],
    ];
    pairs.push([b, base + 5], [d, base + 6], ...block.map(([from, to]): Pair => [base + from, base + to]));
    base += 8;
  }
  return fromPairs(10 + 8 * blocks, pairs);
}

describe('Lemma 9', () => {
  it('gives each edge exactly 1/3 on the census, with matchings that take one edge of every 3-edge cut', async () => {
    for (const graph of twoConnectedCensus()) {
      const { terms } = await lemma9(graph, UNMONITORED);
      expectOneThirdOnEachEdge(graph, terms);
      if (graph.n > 12) continue;
      const pairs = pairsOf(graph);
      const cuts = range(2 ** (graph.n - 1))
        .map((side) => range(graph.m).filter((edge) => ((side >> pairs[edge][0]) ^ (side >> pairs[edge][1])) & 1))
        .filter((cut) => cut.length === 3);
      const taken = cuts.flatMap((cut) => terms.map(({ matching }) => cut.filter((edge) => matching[edge]).length));
      expect(new Set(taken)).toEqual(new Set([1]));
    }
  });

  it.each([
    ['random', 'edge colouring', 3],
    ['planar', 'edge colouring', 3],
    ['flower', 'Kempe chains', 6],
    ['dotsnark', 'Kempe chains', 6],
  ])('needs no LP for a %s graph of 1,000 vertices', async (family, source, count) => {
    const graph = familyGraph(family, 1000);
    const combination = await lemma9(graph, UNMONITORED);
    expect([combination.source, combination.terms.length]).toEqual([source, count]);
    expectOneThirdOnEachEdge(graph, combination.terms);
  });

  it('needs no LP for a long thin snark, whose two ends limit how the middle can be coloured', async () => {
    const random = new Random(6);
    for (let round = 0; round < 5; round++) {
      const graph = relabel(dotProductChain(60, random), random);
      const { source, terms } = await lemma9(graph, UNMONITORED, [byKempeChains(1, 1), byKempeChains(2, 1000)]);
      expect(source).toBe('Kempe chains');
      expectOneThirdOnEachEdge(graph, terms);
    }
  });

  it('glues across nested 2- and 3-edge cuts', async () => {
    const sources = new Set<string>();
    for (const graph of [...gluedGraphs(40, 25, 4), ...gluedGraphs(3, 150, 4)]) {
      const { source, terms } = await lemma9(graph, UNMONITORED);
      expect(terms.length).toBeLessThanOrEqual(6);
      expectOneThirdOnEachEdge(graph, terms);
      sources.add(source);
    }
    expect(sources).toContain('gluing at cuts');
  });

  it('does not claim to have glued when it split nothing off', async () => {
    const sources = new Set<string>();
    for (const graph of twoConnectedCensus().filter(({ n }) => n <= 12)) {
      sources.add((await lemma9(graph, UNMONITORED)).source);
    }
    expect(sources).toEqual(new Set(['edge colouring', 'Kempe chains']));
  });

  it('glues round a ring of equal beads', async () => {
    const bead = pairsOf(petersen()).slice(1);
    const beadAt = (first: number): Pair[] => [
      ...bead.map(([u, v]): Pair => [first + u, first + v]),
      [first, (first + 11) % 50],
    ];
    const ring = fromPairs(50, [0, 10, 20, 30, 40].flatMap(beadAt));
    const { source, terms } = await lemma9(ring, UNMONITORED);
    expect(source).toBe('gluing at cuts');
    expectOneThirdOnEachEdge(ring, terms);
  });

  it('glues the uneven weights that column generation gives', async () => {
    const random = new Random(5);
    const snark = (seed: number) => familyGraph('dotsnark', 42, seed);
    const snarksGlued = range(4).map((seed) =>
      glue(glue(snark(seed), snark(seed + 4), 3, random), snark(seed + 8), 2, random),
    );
    let most = 0;
    for (const graph of [...gluedGraphs(15, 8, 5), ...snarksGlued]) {
      const { terms } = await lemma9(graph, UNMONITORED, []);
      expectOneThirdOnEachEdge(graph, terms);
      most = Math.max(most, terms.length);
    }
    expect(most).toBeGreaterThan(6);
  });

  it('has a final check that sees an error of any size', async () => {
    const { terms } = await lemma9(petersen(), UNMONITORED);
    const tiny = new Fraction(1n, 10n ** 40n);
    const shifted = terms.map((term, index) => ({ ...term, weight: term.weight.add(tiny.mul([1, -1][index] ?? 0)) }));
    expect([terms, shifted, terms.slice(1)].map((some) => givesEachEdgeOneThird(petersen(), some))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe('exact search for six matchings', () => {
  const expectCover = (graph: Graph) =>
    expectOneThirdOnEachEdge(graph, byExactSearch(3)(graph, UNMONITORED)?.terms ?? []);

  it.each<[string, Graph]>([
    ['tubes', tubeSnark(1200, 9, 4, 1)],
    ['branching chains', chainSnark(1500, 20, 1)],
  ])('takes over where Kempe chains give up, on %s', async (_, snark) => {
    const { source, terms } = await lemma9(snark, UNMONITORED);
    expect([source, terms.length]).toEqual(['exact search', 6]);
    expectOneThirdOnEachEdge(snark, terms);
  });

  it('is tried on true snarks', () => {
    for (const snark of [tubeSnark(90, 2, 4, 1), chainSnark(90, 4, 1)]) {
      expect(isThreeEdgeColourable(snark)).toBe(false);
    }
  });

  it('covers the census, and graphs full of small cuts', () => {
    for (const graph of [...twoConnectedCensus(), ...gluedGraphs(30, 12, 7)]) expectCover(graph);
  });

  it.each([1, 2, 3])('covers snarks of every kind by itself, with seed %i', (seed) => {
    for (const width of [4, 6, 8]) expectCover(tubeSnark(400, 3, width, seed));
    expectCover(tubeSnark(700, 12, 4, seed, 300));
    for (const family of ['loupekine', 'dotproducts']) expectCover(hardGraph(family, 200, seed));
    for (const family of ['flower', 'dotsnark']) expectCover(familyGraph(family, 200, seed));
  });

  it('finds nothing on a graph with a bridge', () => {
    for (const graph of census('cubic-4-14').filter((each) => !isTwoConnected(each))) {
      expect(byExactSearch(1)(graph, UNMONITORED)).toBeUndefined();
    }
  });

  it.each(['shrinking', 'exact search'])('reports progress and can be cancelled during %s', (stage) => {
    let isCancelled = false;
    const monitor = {
      cancelled: () => isCancelled,
      progress: (activity: string) => {
        isCancelled ||= activity.includes(stage);
      },
    };
    expect(() => byExactSearch(3)(tubeSnark(1000, 8, 6, 1), monitor)).toThrow(Cancelled);
  });
});

describe('column generation by itself', () => {
  it("finds the Petersen graph's six matchings of weight 1/6", async () => {
    const { terms } = await generateColumns(petersen(), UNMONITORED);
    expect(terms.map(({ weight }) => weight.toFraction())).toEqual(Array(6).fill('1/6'));
  });

  it.each<[string, Graph]>([
    ...[5, 7, 9, 15].map((k): [string, Graph] => [`the flower snark J${k}`, flowerSnark(k)]),
    ...[18, 26, 42, 66].map((n): [string, Graph] => [
      `a dot-product snark of ${n} vertices`,
      familyGraph('dotsnark', n, n),
    ]),
  ])('is exact on %s', async (_, snark) => {
    expect(isThreeEdgeColourable(snark)).not.toBe(true);
    expectOneThirdOnEachEdge(snark, (await generateColumns(snark, UNMONITORED)).terms);
  });

  it.each<[string, Graph]>([
    ['tubes', tubeSnark(400, 3, 4, 1)],
    ['branching chains', chainSnark(300, 10, 1)],
    ['a flower snark', flowerSnark(75)],
  ])('is exact on several hundred vertices: %s', async (_, snark) => {
    expectOneThirdOnEachEdge(snark, (await generateColumns(snark, UNMONITORED)).terms);
  });

  it('is exact on the census', async () => {
    for (const graph of twoConnectedCensus()) {
      expectOneThirdOnEachEdge(graph, (await generateColumns(graph, UNMONITORED)).terms);
    }
  });

  it('refuses a graph with a bridge, and can be cancelled', async () => {
    const [bridged] = census('cubic-4-14').filter((graph) => !isTwoConnected(graph));
    await expect(generateColumns(bridged, UNMONITORED)).rejects.toThrow('not cubic and 2-connected');
    let rounds = 0;
    const monitor = { cancelled: () => rounds > 0, progress: () => rounds++ };
    await expect(generateColumns(familyGraph('dotsnark', 100), monitor)).rejects.toThrow(Cancelled);
  });
});

describe('isThreeEdgeColourable', () => {
  function bruteForce(pairs: Pair[], colours: number[] = []): boolean {
    if (colours.length === pairs.length) return true;
    const taken = colours.filter((_, edge) => pairs[edge].some((end) => pairs[colours.length].includes(end)));
    return range(3).some((colour) => !taken.includes(colour) && bruteForce(pairs, [...colours, colour]));
  }

  it('agrees with brute force on the censuses', () => {
    for (const graph of [...census('subcubic-1-9'), ...census('cubic-4-14')]) {
      expect(isThreeEdgeColourable(graph)).toBe(bruteForce(pairsOf(graph)));
    }
  });

  it('claims nothing about a snark that is too large to search', () => {
    expect([flowerSnark(5), flowerSnark(25_001), flowerSnark(200)].map(isThreeEdgeColourable)).toEqual([
      false,
      undefined,
      true,
    ]);
  });
});

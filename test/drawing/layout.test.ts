import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Random } from '../../src-core/base/random';
import { layOut } from '../../src-core/drawing/layout';
import { completePositions, keptPositions } from '../../src-core/drawing/layout/carry';
import { CannotDraw, MAX_DRAWN_VERTICES } from '../../src-core/drawing/layout/layout';
import { meshOf } from '../../src-core/drawing/layout/planar/mesh';
import { planeMap } from '../../src-core/drawing/layout/planar/plane-map';
import { schnyderLayout } from '../../src-core/drawing/layout/planar/schnyder';
import { evenTutteLayout } from '../../src-core/drawing/layout/planar/tutte';
import type { Graph } from '../../src-core/graph/graph';
import { planarEmbedding } from '../../src-core/graph/planarity/planarity';
import { readCubic } from '../../src-core/language';
import { solve } from '../../src-core/solve';
import { familyGraph } from '../support/families';
import {
  census,
  flowerSnark,
  fromPairs,
  generalisedPetersen,
  glue,
  type Pair,
  pairsOf,
  petersen,
  range,
  relabel,
} from '../support/graphs';
import { apart, crossings, pointsOf } from './crossings';

const example = (name: string) => readCubic(readFileSync(`examples/${name}.cubic`, 'utf8'), name).graphs[0].graph;
const edgeList = (n: number, pairs: Pair[]) => ({ n, ends: Int32Array.from(pairs.flat()) });
const planarCensus = (name: Parameters<typeof census>[0]) => census(name).filter((graph) => planarEmbedding(graph));

/** The distance of each vertex from the mean of them all, as a share of the greatest. */
function radii(positions: Float64Array): number[] {
  const points = pointsOf(positions);
  const centre = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length) as Pair;
  const distances = points.map((point) => apart(point, centre));
  return distances.map((distance) => distance / Math.max(...distances));
}

function meshFor(graph: Graph) {
  const map = planeMap(graph);
  if (!map) throw new Error('not planar');
  return meshOf(graph.n, map);
}

/** Hexagons one inside another, each joined to the next by three edges. */
const tube = (rings: number) =>
  fromPairs(
    6 * rings,
    range(6 * rings).flatMap((v): Pair[] => {
      const along: Pair = [v, v % 6 === 5 ? v - 5 : v + 1];
      return (v + Math.floor(v / 6)) % 2 === 0 && v + 6 < 6 * rings ? [along, [v, v + 6]] : [along];
    }),
  );

describe('the planar layout', () => {
  test('is checked by a count that sees crossings and touching', () => {
    const square = Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1);
    expect(
      crossings(
        edgeList(4, [
          [0, 2],
          [1, 3],
          [0, 1],
        ]),
        square,
      ),
    ).toBe(1);
    expect(crossings(edgeList(3, [[0, 1]]), Float64Array.of(0, 0, 2, 0, 1, 0))).toBe(1);
  });

  test('is picked for the whole planar census, and has no crossings there', () => {
    const cubic = planarCensus('cubic-4-14');
    // The connected planar cubic graphs on 4, 6, … 14 vertices.
    expect(cubic.length).toBe(1 + 1 + 3 + 9 + 32 + 133);
    for (const graph of [...cubic, ...planarCensus('subcubic-1-9')]) {
      const { name, positions, spacing } = layOut(graph, 'auto');
      expect([name, crossings(graph, positions)]).toEqual(['planar', 0]);
      expect(spacing).toBeGreaterThan(0.2);
    }
  });

  test('has no crossings on graphs glued across bridges, 2-cuts and 3-cuts', () => {
    const random = new Random(6);
    for (const seed of range(12)) {
      let graph = familyGraph('planar', 12, seed);
      while (graph.n < 120) {
        const glued = glue(
          graph,
          familyGraph('planar', 8 + 2 * random.below(5), random.below(99)),
          (1 + random.below(3)) as 1 | 2 | 3,
          random,
        );
        if (planarEmbedding(glued)) graph = glued;
      }
      expect(crossings(graph, layOut(graph, 'planar').positions)).toBe(0);
    }
  });

  test.each([
    ['C60', example('c60')],
    ["Tutte's graph", example('tutte')],
    ['a fullerene', familyGraph('fullerene', 500)],
    ['a Barnette graph', familyGraph('barnette', 1000)],
  ])('spreads %s over the disc', (_, graph) => {
    const { positions } = layOut(graph, 'auto');
    expect(crossings(graph, positions)).toBe(0);
    // An even spread has the nearest vertex about 1.8/√n radii away; in Tutte's own embedding it is many times nearer.
    const points = pointsOf(positions);
    const radius = Math.max(...points.map((point) => apart(point, points[0]))) / 2;
    const nearest = points.map((point) =>
      Math.min(...points.filter((other) => other !== point).map((other) => apart(point, other))),
    );
    expect(Math.min(...nearest) / radius).toBeGreaterThan(0.3 / Math.sqrt(graph.n));
    expect(radii(positions).filter((share) => share < 1 / 3).length / graph.n).toBeLessThan(0.35);
  });

  test("falls back on Schnyder's where the nesting is too deep for Tutte's", () => {
    const deep = tube(300);
    expect(evenTutteLayout(deep.n, meshFor(deep))).toBeUndefined();
    expect(crossings(deep, layOut(deep, 'auto').positions)).toBe(0);
    for (const graph of [...planarCensus('cubic-4-14'), ...planarCensus('subcubic-1-9').filter(({ n }) => n > 2)]) {
      expect(crossings(graph, schnyderLayout(graph.n, meshFor(graph)))).toBe(0);
    }
  });

  test('draws a long prism, whose two large faces are hubs of the mesh', () => {
    const prism = generalisedPetersen(400, 1);
    const { positions } = layOut(prism, 'auto');
    expect(crossings(prism, positions)).toBe(0);
    expect(Math.min(...radii(positions))).toBeGreaterThan(0.5);
  });

  test('of a large graph has a draft, which has no crossings either', () => {
    const graph = familyGraph('barnette', 400);
    const drafts: number[] = [];
    layOut(graph, 'auto', undefined, ({ positions }) => drafts.push(crossings(graph, positions)));
    expect(drafts).toEqual([0]);
  });

  test('is refused for a graph that is not planar', () => {
    expect(() => layOut(petersen(), 'planar')).toThrow(new CannotDraw('This graph is not planar.'));
  });
});

describe('the other layouts', () => {
  test('draw the Petersen graph as a pentagon round a star, however it is numbered', () => {
    for (const graph of [petersen(), ...range(3).map((seed) => relabel(petersen(), new Random(seed)))]) {
      const { name, positions } = layOut(graph, 'auto');
      expect([name, crossings(graph, positions)]).toEqual(['symmetric', 5]);
      expect(radii(positions).filter((share) => share > 0.99).length).toBe(5);
    }
    expect(Math.min(...radii(layOut(example('petersen'), 'auto').positions).slice(0, 5))).toBeCloseTo(1);
  });

  test.each([
    [7, 'auto', 0.25],
    [15, 'stress', 0.4],
    [75, 'auto', 0.75],
    [501, 'auto', 0.85],
  ] as const)('keep the ring of the flower snark J%i (%s)', (k, choice, hole) => {
    const { positions, tangled } = layOut(relabel(flowerSnark(k), new Random(k)), choice);
    expect(Math.min(...radii(positions))).toBeGreaterThan(hole);
    expect(tangled).toBe(false);
  });

  test('turn to the tour as a circle where a stress layout would be a hairball', async () => {
    const graph = familyGraph('random', 600);
    const { walk } = await solve(graph, { method: 'paper' });
    expect(layOut(graph, 'auto')).toMatchObject({ name: 'stress', tangled: true });
    const { name, positions } = layOut(graph, 'auto', walk);
    const inOrder = [...new Set(walk)].map((vertex) => pointsOf(positions)[vertex]);
    expect(name).toBe('circle');
    expect(Math.min(...radii(positions))).toBeCloseTo(1);
    for (const [place, point] of inOrder.entries()) {
      expect(apart(point, inOrder[(place + 1) % graph.n])).toBeCloseTo(1);
    }
  });

  test('are the same every time, whatever the order of the edges', () => {
    for (const graph of [
      petersen(),
      familyGraph('planar', 60),
      familyGraph('dotsnark', 50),
      familyGraph('nested', 400),
    ]) {
      const reordered = fromPairs(
        graph.n,
        pairsOf(graph)
          .reverse()
          .map(([from, to]): Pair => [to, from]),
      );
      expect(layOut(reordered, 'auto')).toEqual(layOut(graph, 'auto'));
    }
  });

  test.each([
    ['no vertices', edgeList(0, [])],
    ['no edges', edgeList(5, [])],
    [
      'a loop and a repeat',
      edgeList(3, [
        [0, 0],
        [0, 1],
        [1, 0],
        [1, 2],
      ]),
    ],
    [
      'a high degree',
      edgeList(
        41,
        range(40).map((leaf): Pair => [40, leaf]),
      ),
    ],
    [
      'a complete graph',
      edgeList(
        7,
        range(7).flatMap((from) => range(from).map((to): Pair => [from, to])),
      ),
    ],
    ['several components', edgeList(16, [...pairsOf(petersen()), [10, 11], [11, 12], [12, 10], [13, 14]])],
  ])('part the vertices of a faulty graph: %s', (_, graph) => {
    for (const choice of ['auto', 'stress', 'circle'] as const) {
      const points = pointsOf(layOut(graph, choice).positions);
      expect(points.length).toBe(graph.n);
      for (const [vertex, point] of points.entries()) {
        for (const other of points.slice(0, vertex)) expect(apart(point, other)).toBeGreaterThan(0.01);
      }
    }
  });

  test('refuse a graph beyond the limit', () => {
    expect(() => layOut(edgeList(MAX_DRAWN_VERTICES + 1, []), 'auto')).toThrow(
      /100,001 vertices; Cubic draws at most 100,000/,
    );
  });
});

describe('an edit', () => {
  const before = { graph: petersen(), names: range(10).map(String) };
  const { positions } = layOut(before.graph, 'auto');

  test('moves no vertex that kept its name, and puts a new one among its neighbours', () => {
    const kept = pairsOf(before.graph)
      .filter(([from, to]) => from + to !== 1)
      .map(([from, to]): Pair => [from + 2, to + 2]);
    const after = { graph: edgeList(12, [...kept, [0, 2], [0, 3]]), names: ['new', 'adrift', ...before.names] };
    const known = keptPositions(before, positions, after);
    const [added, adrift, ...old] = pointsOf(completePositions(after.graph, known ?? new Float64Array()));
    expect(old).toEqual(pointsOf(positions));
    expect(Math.max(apart(added, old[0]), apart(added, old[1]))).toBeLessThan(apart(old[0], old[1]));
    expect(Math.min(...old.map((point) => apart(point, adrift)))).toBeGreaterThan(0.1);
  });

  test('that makes it another graph keeps nothing', () => {
    expect(keptPositions(before, positions, { graph: flowerSnark(7), names: range(28).map(String) })).toBeUndefined();
  });
});

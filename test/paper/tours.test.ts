import { describe, expect, it } from 'vitest';
import { guaranteeFor } from '../../src-core/analysis/guarantees';
import { Cancelled, UNMONITORED } from '../../src-core/base/monitor';
import { Random } from '../../src-core/base/random';
import { bipartition } from '../../src-core/graph/bipartition';
import { type Graph, isCubic } from '../../src-core/graph/graph';
import { MethodNotApplicable } from '../../src-core/graph/solution';
import { closedWalk } from '../../src-core/graph/tour';
import { tourFault } from '../../src-core/graph/verify';
import { explain, paperTour } from '../../src-core/paper';
import { reduce } from '../../src-core/paper/reductions/reduce';
import { FAMILIES, familyGraph } from '../support/families';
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
} from '../support/graphs';
import { componentsOf } from './support';

/** The paper's bounds, with bridges found by removing each edge in turn. */
function papersBound(graph: Graph): number {
  const pairs = pairsOf(graph);
  const onCycles = pairs.filter((_, gone) =>
    componentsOf(graph.n, pairs.toSpliced(gone, 1)).every((root) => root === 0),
  );
  const bridges = graph.m - onCycles.length;
  const size = new Set(onCycles.flat()).size;
  if (!isCubic(graph)) return bridges === 0 && size > 0 ? (4 * size - 2) / 3 : (4 * size) / 3 + 2 * bridges;
  return bridges > 0 ? (4 / 3 - 1 / 183711) * (size + 2 * bridges) : Math.max(size, (4 / 3 - 1 / 61236) * size - 2);
}

async function checkedTour(graph: Graph, method: 'paper' | 'momke-svensson' = 'paper') {
  const { even, guarantee } = await paperTour(graph, method);
  const walk = closedWalk(graph, even);
  const length = walk.length - 1;
  expect(tourFault(graph, walk, length)).toBeUndefined();
  expect(length).toBeLessThanOrEqual(guarantee.bound);
  return { length, ...guarantee };
}

const k33 = fromPairs(
  6,
  range(9).map((edge): Pair => [edge % 3, 3 + Math.floor(edge / 3)]),
);
const cube = generalisedPetersen(4, 1);

describe('paperTour', () => {
  it("is within the paper's bound on every small connected graph, down to one vertex", async () => {
    for (const graph of [...census('subcubic-1-9'), ...census('cubic-4-14')]) {
      const { bound } = await checkedTour(graph);
      expect(bound).toBeLessThanOrEqual(guaranteeFor(graph).bound);
      expect(guaranteeFor(graph).bound).toBe(Math.floor(papersBound(graph)));
      await checkedTour(graph, 'momke-svensson');
    }
  });

  it.each(FAMILIES)('is within its guarantee on the %s family', async (family) => {
    for (const n of [100, 600]) await checkedTour(familyGraph(family, n));
  });

  it.each<[string, Graph, string, number]>([
    ['K3,3', k33, 'Section 4', 6],
    ['the Petersen graph', petersen(), 'Theorem 2', 11],
    ['the cube, where Theorem 1 would allow 9', cube, 'Section 1.2', 8],
    ['a large even prism', generalisedPetersen(50, 1), 'Theorem 1', 126],
    ['the Desargues graph', generalisedPetersen(10, 3), 'Section 1.2', 24],
    ['a cubic graph with a bridge', glue(petersen(), petersen(), 1, new Random(1)), 'Theorem 3', 31],
    [
      'a cycle',
      fromPairs(
        7,
        range(7).map((i): Pair => [i, (i + 1) % 7]),
      ),
      'Mömke–Svensson',
      8,
    ],
    [
      'a path',
      fromPairs(3, [
        [0, 1],
        [1, 2],
      ]),
      'Section 5',
      4,
    ],
  ])('names the strongest theorem for %s', async (_, graph, theorem, bound) => {
    expect(await checkedTour(graph)).toMatchObject({ theorem: expect.stringContaining(theorem), bound });
  });

  it('never promises the sketched bipartite bound before a run', () => {
    expect(guaranteeFor(generalisedPetersen(10, 3)).theorem).toBe('Theorem 2');
  });

  it('rounds down exactly where the formula is a whole number', () => {
    expect(guaranteeFor(flowerSnark(61236 / 4)).bound).toBe(81645);
  });

  it('keeps bipartite graphs bipartite as it reduces them, and meets the sketched bound', async () => {
    const random = new Random(8);
    const part = () => [k33, cube, generalisedPetersen(6, 1), generalisedPetersen(8, 3)][random.below(4)];
    let reductions = 0;
    for (let round = 0; round < 150; round++) {
      const graph = range(1 + random.below(12)).reduce(
        (glued) => glue(glued, part(), random.below(2) ? 2 : 3, random),
        k33,
      );
      const reduced = reduce(graph, true, UNMONITORED);
      reductions += reduced.steps.length;
      expect(bipartition(reduced.graph)).toHaveProperty('sides');
      expect((await checkedTour(graph)).theorem).toContain('Section 1.2');
    }
    expect(reductions).toBeGreaterThan(100);
  });

  it('keeps the better of A and B on each piece, and each is sometimes the better', async () => {
    const differences = new Set<number>();
    for (const seed of range(10)) {
      const trace = await explain(familyGraph('bridged', 300, seed));
      for (const { theorem2, momkeSvensson, length } of trace.pieces) {
        expect(length).toBe(Math.min(theorem2.length, momkeSvensson?.length ?? NaN));
        differences.add(Math.sign(theorem2.length - (momkeSvensson?.length ?? NaN)));
      }
      expect(trace.pieces.reduce((total, { length }) => total + length, 2 * trace.bridges.length)).toBe(trace.length);
    }
    expect(differences).toEqual(new Set([-1, 0, 1]));
  });

  it('names the witness when a graph is not a Barnette graph', async () => {
    const refusal = (graph: Graph) => paperTour(graph, 'barnette', UNMONITORED, (vertex) => `v${vertex}`);
    await expect(refusal(petersen())).rejects.toThrow(MethodNotApplicable);
    await expect(refusal(petersen())).rejects.toThrow(/not bipartite.*\(v\d(, v\d){4}\)/);
    await expect(refusal(glue(cube, cube, 2, new Random(1)))).rejects.toThrow(
      /not 3-connected.*\(v\d+ -- v\d+ and v\d+ -- v\d+\)/,
    );
    await expect(refusal(k33)).rejects.toThrow(/not planar\.$/);
  });

  it('does not recurse on a long chain of reductions', async () => {
    expect((await checkedTour(generalisedPetersen(15_001, 1))).theorem).toBe('Theorem 2');
  });

  it.each(['flower', 'planar', 'bridged', 'bipartite'])(
    'reports progress on a %s graph, and stops when cancelled',
    async (family) => {
      let reports = 0;
      const monitor = { cancelled: () => reports > 0, progress: () => reports++ };
      await expect(paperTour(familyGraph(family, 1000), 'paper', monitor)).rejects.toThrow(Cancelled);
    },
  );
});

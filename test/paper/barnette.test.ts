import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { nautyProgram } from '../../scripts/host/programs.mjs';
import { recogniseBarnette } from '../../src-core/analysis/barnette';
import { barnetteGuarantee } from '../../src-core/analysis/guarantees';
import { Cancelled } from '../../src-core/base/monitor';
import { Random } from '../../src-core/base/random';
import { decodeGraph6 } from '../../src-core/codecs/graph6';
import { edgeBetween, type Graph, graphFromEdges, neighboursOf } from '../../src-core/graph/graph';
import { type Faces, facesOf, planarEmbedding } from '../../src-core/graph/planarity/planarity';
import { isConnected } from '../../src-core/graph/spanning-forest';
import { type EvenSubgraph, tourLength } from '../../src-core/graph/tour';
import { barnetteTour, traceBarnette } from '../../src-core/paper/barnette';
import { colourFaces } from '../../src-core/paper/barnette/face-colouring';
import { familyGraph } from '../support/families';
import { fromPairs, generalisedPetersen, type Pair, pairsOf, petersen, range, relabel } from '../support/graphs';

const random = new Random(1);
const cube = generalisedPetersen(4, 1);

/**
 * Each edge becomes a 4-face and each vertex a 6-face: a Barnette graph from any 3-connected planar cubic graph, with
 * many long faces.
 */
function omnitruncated(graph: Graph): Graph {
  const { count, start, edges } = facesOf(graph, planarEmbedding(graph) ?? expect.unreachable());
  const pairs = range(count).flatMap((face) =>
    range(start[face + 1] - start[face]).flatMap((step, _, steps): Pair[] => {
      const place = start[face] + step;
      const along: Pair[] = [
        [2 * place, 2 * place + 1],
        [2 * place + 1, 2 * (start[face] + ((step + 1) % steps.length))],
      ];
      const twin = edges.lastIndexOf(edges[place]);
      return twin === place ? along : [...along, [2 * place, 2 * twin + 1], [2 * place + 1, 2 * twin]];
    }),
  );
  return relabel(fromPairs(4 * graph.m, pairs), random);
}

const barnetteGraphs = [
  ...range(8).map((index) => generalisedPetersen(4 + 2 * index, 1)),
  ...range(150).map((seed) => familyGraph('barnette', 8 + 2 * seed, seed)),
  ...range(40).map((seed) => omnitruncated(familyGraph('planar', 8 + 2 * seed, seed))),
  omnitruncated(familyGraph('fullerene', 80)),
];

function barnetteFaces(graph: Graph): Faces {
  const result = recogniseBarnette(graph);
  return 'faces' in result ? result.faces : expect.unreachable(result.reason);
}

const edgesOf = ({ start, edges }: Faces, face: number) => Array.from(edges.subarray(start[face], start[face + 1]));
const isCycleCover = (graph: Graph, even: EvenSubgraph) =>
  range(graph.n).every((vertex) => range(3).reduce((sum, slot) => sum + even[graph.edges[3 * vertex + slot]], 0) === 2);

describe('recogniseBarnette', () => {
  it('finds the known numbers of Barnette graphs among bipartite cubic graphs, and a witness against the rest', () => {
    const counts = [8, 10, 12, 14, 16, 18].map((n) => {
      const lines = execFileSync(nautyProgram('geng'), ['-q', '-c', '-b', '-d3', '-D3', String(n)], {
        encoding: 'utf8',
      })
        .trim()
        .split('\n');
      return lines
        .map((line) => graphFromEdges(n, decodeGraph6(line).ends))
        .filter((graph) => {
          const result = recogniseBarnette(graph);
          if ('faces' in result) return true;
          const { property, witness } = result;
          const cut = range(witness.length / 2).map((index) =>
            edgeBetween(graph, witness[2 * index], witness[2 * index + 1]),
          );
          const stillConnected = isConnected(
            fromPairs(
              n,
              pairsOf(graph).filter((_, edge) => !cut.includes(edge)),
            ),
          );
          expect([property, cut.length]).toEqual(stillConnected ? ['planar', 0] : ['3-connected', 2]);
          return false;
        }).length;
    });
    expect(counts).toEqual([1, 0, 1, 1, 2, 2]);
  });

  it('names a vertex of low degree, and vertices in different components', () => {
    const [[from, to], ...rest] = pairsOf(cube).reverse();
    expect(recogniseBarnette(fromPairs(8, rest))).toMatchObject({ property: 'cubic', witness: [Math.min(from, to)] });
    const twoCubes = fromPairs(
      16,
      pairsOf(cube).flatMap(([u, v]): Pair[] => [
        [u, v],
        [u + 8, v + 8],
      ]),
    );
    expect(recogniseBarnette(twoCubes)).toMatchObject({ property: 'connected', witness: [0, 8] });
  });

  it('refuses the Petersen graph with an odd cycle', () => {
    const result = recogniseBarnette(petersen());
    const cycle = 'witness' in result ? result.witness : [];
    expect(result).toMatchObject({ property: 'bipartite' });
    expect(cycle.map((vertex, place) => neighboursOf(petersen(), vertex).includes(cycle[(place + 1) % 5]))).toEqual(
      Array(5).fill(true),
    );
  });
});

describe('Algorithm 1', () => {
  it('colours adjacent faces differently', () => {
    for (const graph of barnetteGraphs) {
      const faces = barnetteFaces(graph);
      const { colour } = colourFaces(graph, faces);
      const edgesInColour = range(faces.count).flatMap((face) =>
        edgesOf(faces, face).map((edge) => 3 * edge + colour[face]),
      );
      expect(new Set(edgesInColour).size).toBe(2 * graph.m);
      expect([...new Set(colour)].sort()).toEqual([0, 1, 2]);
    }
  });

  it("keeps both of Theorem 1's bounds", () => {
    for (const graph of [...barnetteGraphs, familyGraph('barnette', 20_000), generalisedPetersen(20_000, 1)]) {
      const even = barnetteTour(graph, barnetteFaces(graph));
      const length = tourLength(graph, even);
      expect(isCycleCover(graph, even)).toBe(true);
      expect((length - graph.n + 2) / 2).toBeLessThanOrEqual((5 * graph.n + 14) / 36);
      expect(length).toBeLessThanOrEqual(barnetteGuarantee(graph.n).bound);
    }
  });

  it('traces flips that each shorten the tour, until no face of the colour would, and keeps the best cover', () => {
    let flippedBack = 0;
    for (const graph of barnetteGraphs) {
      const faces = barnetteFaces(graph);
      const { colour } = colourFaces(graph, faces);
      const { even, trace } = traceBarnette(graph, faces);
      const replayed = trace.covers.map(({ matching, firstLength, operations, components, length }, index) => {
        const cover = new Uint8Array(graph.m).fill(1);
        for (const edge of matching) cover[edge] = 0;
        const lengths = [tourLength(graph, cover)];
        for (const { cycle, changes } of operations) {
          cycle.forEach(
            (vertex, place) =>
              (cover[edgeBetween(graph, vertex, cycle[(place + 1) % cycle.length])] += changes[2 * place + 1]),
          );
          lengths.push(tourLength(graph, cover));
        }
        expect(lengths).toEqual([firstLength, ...operations.map((operation) => operation.length)]);
        expect(lengths.every((after, step) => step === 0 || after < lengths[step - 1])).toBe(true);
        expect([length, graph.n - 2 + 2 * components, isCycleCover(graph, cover)]).toEqual([
          lengths.at(-1),
          length,
          true,
        ]);
        const afterFlip = (edges: number[]) =>
          tourLength(
            graph,
            cover.map((bit, edge) => (edges.includes(edge) ? 1 - bit : bit)),
          );
        expect(
          range(faces.count).filter((face) => colour[face] === index && afterFlip(edgesOf(faces, face)) < length),
        ).toEqual([]);
        flippedBack += operations.length - new Set(operations.map(({ cycle }) => cycle[0])).size;
        return cover;
      });
      expect(trace.covers[trace.best].length).toBe(Math.min(...trace.covers.map(({ length }) => length)));
      expect(even).toEqual(replayed[trace.best]);
      expect(even).toEqual(barnetteTour(graph, faces));
    }
    expect(flippedBack).toBeGreaterThan(0);
  });

  it('can be cancelled', () => {
    expect(() => barnetteTour(cube, barnetteFaces(cube), { cancelled: () => true, progress: () => undefined })).toThrow(
      Cancelled,
    );
  });
});

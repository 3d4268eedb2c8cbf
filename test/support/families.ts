// Seeded generators of cubic graphs with about n vertices, randomly relabelled.
import { Random } from '../../src-core/base/random';
import { edgeConnectivity } from '../../src-core/graph/cuts/cuts';
import { randomCubicGraph } from '../../src-core/graph/generate';
import type { Graph } from '../../src-core/graph/graph';
import {
  flowerSnark,
  fromPairs,
  generalisedPetersen,
  glue,
  type Pair,
  pairsOf,
  petersen,
  range,
  relabel,
  withChorded4Cycles,
} from './graphs';
import { dual, eulerianTriangulation, geodesicSphere, randomTriangulation } from './triangulations';

const even = (n: number) => 2 * Math.round(n / 2);

function bipartite(n: number, random: Random): Graph {
  const half = even(n) / 2;
  for (;;) {
    const [first, second, third] = range(3).map(() => random.permutation(half));
    if (first.some((to, i) => to === second[i] || to === third[i] || second[i] === third[i])) continue;
    return fromPairs(
      2 * half,
      [first, second, third].flatMap((matching) => range(half).map((i): Pair => [i, half + matching[i]])),
    );
  }
}

/** A chorded 4-cycle in the given share of a random cubic graph's edges. */
function diamonds(n: number, share: number, random: Random): Graph {
  return withChorded4Cycles(randomCubicGraph(Math.max(4, even(n / (1 + 6 * share))), random), share, random);
}

/** Each dot product cuts two independent edges and puts in the Petersen graph less two adjacent vertices. */
function dotSnark(n: number, random: Random): Graph {
  const pairs = pairsOf(petersen());
  const block = pairs.filter(([from, to]) => from > 1 && to > 1);
  let size = 10;
  while (size < n) {
    const [i, j] = [random.below(pairs.length), random.below(pairs.length)];
    const [a, b, c, d] = [...pairs[i], ...pairs[j]];
    if (new Set([a, b, c, d]).size < 4) continue;
    const base = size - 2;
    pairs[i] = [a, base + 4];
    pairs[j] = [c, base + 2];
    pairs.push([b, base + 5], [d, base + 6], ...block.map(([from, to]): Pair => [base + from, base + to]));
    size += 8;
  }
  return fromPairs(size, pairs);
}

function glued(n: number, cutSize: 1 | 2 | 3, random: Random): Graph {
  const small = (): Graph => {
    const part = random.below(2) ? petersen() : randomCubicGraph(4 + 2 * random.below(7), random);
    return edgeConnectivity(part) >= cutSize ? part : small();
  };
  let graph = petersen();
  while (graph.n < n) graph = glue(graph, small(), cutSize, random);
  return graph;
}

const generators: Record<string, (n: number, random: Random) => Graph> = {
  random: (n, random) => randomCubicGraph(even(n), random),
  bipartite,
  planar: (n, random) => dual(randomTriangulation(even(n), random)),
  barnette: (n, random) => dual(eulerianTriangulation(even(n), random)),
  fullerene: (n) => dual(geodesicSphere(Math.max(1, Math.round(Math.sqrt(n / 20))))),
  flower: (n) => flowerSnark(Math.floor(n / 4) | 1),
  petersen2: (n) => generalisedPetersen(6 * Math.floor(n / 12) + 5, 2),
  dotsnark: dotSnark,
  diamonds: (n, random) => diamonds(n, 0.4, random),
  alldiamonds: (n, random) => diamonds(n, 1, random),
  nested: (n, random) => glued(n, 2, random),
  threecuts: (n, random) => glued(n, 3, random),
  bridged: (n, random) => glued(n, 1, random),
};

export const FAMILIES = Object.keys(generators);

export function familyGraph(family: string, n: number, seed = 1): Graph {
  const random = new Random(seed);
  return relabel(generators[family](n, random), random);
}

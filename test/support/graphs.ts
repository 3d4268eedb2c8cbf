import { readFileSync } from 'node:fs';
import type { Random } from '../../src-core/base/random';
import { decodeGraph6 } from '../../src-core/codecs/graph6';
import { type Graph, graphFromEdges, neighboursOf } from '../../src-core/graph/graph';

export type Pair = [number, number];

export const fromPairs = (n: number, pairs: Pair[]) => graphFromEdges(n, pairs.flat());
export const pairsOf = ({ m, ends }: Graph) =>
  Array.from({ length: m }, (_, edge): Pair => [ends[2 * edge], ends[2 * edge + 1]]);
export const range = (size: number) => Array.from({ length: size }, (_, index) => index);

/** Every connected graph of the kind and sizes named, made with nauty's geng. */
export function census(name: 'cubic-4-14' | 'subcubic-1-9'): Graph[] {
  const lines = readFileSync(`test/fixtures/${name}.g6`, 'utf8').trim().split(/\s+/);
  return lines.map((line) => decodeGraph6(line)).map(({ n, ends }) => graphFromEdges(n, ends));
}

export const generalisedPetersen = (k: number, step: number) =>
  fromPairs(
    2 * k,
    range(k).flatMap((i): Pair[] => [
      [i, (i + 1) % k],
      [i, k + i],
      [k + i, k + ((i + step) % k)],
    ]),
  );

export const petersen = () => generalisedPetersen(5, 2);

/** On 4k vertices; a snark for odd k ≥ 5. */
export const flowerSnark = (k: number) =>
  fromPairs(4 * k, [
    ...range(k).flatMap((i): Pair[] => [
      [i, k + i],
      [i, 2 * k + i],
      [i, 3 * k + i],
      [k + i, k + ((i + 1) % k)],
    ]),
    ...range(2 * k).map((i): Pair => [2 * k + i, 2 * k + ((i + 1) % (2 * k))]),
  ]);

/** The same graph with its vertices and edges in a random order. */
export function relabel(graph: Graph, random: Random): Graph {
  const label = random.permutation(graph.n);
  return graphFromEdges(
    graph.n,
    Array.from(random.permutation(graph.m)).flatMap((edge) => [
      label[graph.ends[2 * edge]],
      label[graph.ends[2 * edge + 1]],
    ]),
  );
}

/**
 * Joins two graphs at random places across a cut of 1, 2 or 3 edges. Cubic graphs give a cubic graph; 3 needs a vertex
 * of degree 3 in each.
 */
export function glue(left: Graph, right: Graph, cutSize: 1 | 2 | 3, random: Random): Graph {
  const open = (graph: Graph, offset: number) => {
    const pairs = pairsOf(graph);
    if (cutSize === 3) {
      const full = range(graph.n).filter((vertex) => neighboursOf(graph, vertex).length === 3);
      const gone = full[random.below(full.length)];
      const shift = (vertex: number) => offset + (vertex > gone ? vertex - 1 : vertex);
      const kept = pairs.filter((pair) => !pair.includes(gone)).map(([from, to]): Pair => [shift(from), shift(to)]);
      return { n: graph.n - 1, pairs: kept, ports: neighboursOf(graph, gone).map(shift) };
    }
    const [[from, to]] = pairs.splice(random.below(pairs.length), 1);
    if (cutSize === 1) pairs.push([from, graph.n], [to, graph.n]);
    const ports = (cutSize === 1 ? [graph.n] : [from, to]).map((vertex) => vertex + offset);
    return { n: graph.n + 2 - cutSize, pairs: pairs.map(([u, v]): Pair => [u + offset, v + offset]), ports };
  };
  const first = open(left, 0);
  const second = open(right, first.n);
  const order = random.permutation(cutSize);
  return fromPairs(first.n + second.n, [
    ...first.pairs,
    ...second.pairs,
    ...first.ports.map((port, i): Pair => [port, second.ports[order[i]]]),
  ]);
}

/** A chorded 4-cycle in about the given share of the edges. */
export function withChorded4Cycles(graph: Graph, share: number, random: Random): Graph {
  let size = graph.n;
  const pairs = pairsOf(graph).flatMap(([from, to]): Pair[] => {
    if (random.fraction() >= share) return [[from, to]];
    const [a, b, c, d] = range(4).map(() => size++);
    return [
      [from, a],
      [a, b],
      [a, c],
      [b, c],
      [b, d],
      [c, d],
      [d, to],
    ];
  });
  return fromPairs(size, pairs);
}

/** Tries every element of the cycle space, so it takes 2^(m − n + 1) steps: cubic graphs up to about 36 vertices. */
export function bruteForceShortestTour(graph: Graph): number {
  const { n } = graph;
  const parent = new Map([[0, 0]]);
  for (const vertex of parent.keys()) {
    for (const next of neighboursOf(graph, vertex)) if (!parent.has(next)) parent.set(next, vertex);
  }
  const pathToRoot = (start: number) => {
    const path: Pair[] = [];
    for (let at = start; at !== 0; at = parent.get(at) ?? 0) path.push([at, parent.get(at) ?? 0]);
    return path;
  };
  const basis = pairsOf(graph)
    .filter(([u, v]) => parent.get(u) !== v && parent.get(v) !== u)
    .map(([u, v]) => [[u, v], ...pathToRoot(u), ...pathToRoot(v)]);
  // `across` holds, for each vertex, the XOR of (neighbour + 1) over its chosen edges.
  const chosen = new Uint8Array(n * n);
  const across = new Int32Array(n);
  const seenIn = new Int32Array(n);
  let best = 2 * n - 2;
  for (let step = 1; step < 2 ** basis.length; step++) {
    for (const [u, v] of basis[31 - Math.clz32(step & -step)]) {
      chosen[u * n + v] ^= 1;
      chosen[v * n + u] ^= 1;
      across[u] ^= v + 1;
      across[v] ^= u + 1;
    }
    let length = n - 2;
    for (let start = 0; start < n && length < best; start++) {
      if (seenIn[start] === step) continue;
      length += across[start] ? 2 : 1;
      if (!across[start]) continue;
      let [previous, at] = [start, chosen.indexOf(1, start * n) - start * n];
      while (at !== start) {
        seenIn[at] = step;
        [previous, at] = [at, (across[at] ^ (previous + 1)) - 1];
      }
    }
    best = Math.min(best, length);
  }
  return best;
}

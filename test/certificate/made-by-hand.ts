import { range } from '../support/graphs';

/** Two cycles of k vertices, joined by rungs, with a Hamiltonian walk and the proof given. */
export function prism(k, proof, lowerBound = 0) {
  const edges = range(k).flatMap((i) => [
    [i, (i + 1) % k],
    [k + i, k + ((i + 1) % k)],
    [i, k + i],
  ]);
  const walk = [...range(k), ...range(k).map((i) => 2 * k - 1 - i), 0];
  return { version: 1, name: 'prism', edges, walk, lowerBound, proof: { bridges: [], pieces: [proof] } };
}

export const COUNT = { rule: 'count' };

export const nested = (depth, wrap) => range(depth - 1).reduce((inner) => wrap(inner), COUNT);

/** Blossoms one inside the other, all with the same ports: the first of each node but one. */
export function deepBlossoms(nodes, depth) {
  const ofPorts = range(3 * nodes).map((port) => (port > 0 && port % 3 === 0 ? 0 : -1));
  const parents = [...ofPorts, ...range(depth).map((blossom) => (blossom + 1 < depth ? blossom + 1 : -1))];
  return { scale: 1, blossoms: { parents, weights: range(depth).map(() => 0) } };
}

/** A generalised Petersen graph, swept spoke by spoke, which keeps up to 2·step + 3 edges open. */
export function sweptPetersen(k, step) {
  const edges = range(k).flatMap((i) => [
    [i, (i + 1) % k],
    [k + i, k + ((i + step) % k)],
    [i, k + i],
  ]);
  const walk = [...range(k).flatMap((i) => [i, k + i, i]), 0];
  const sweep = { rule: 'sweep', goal: 2 * k, order: range(k).flatMap((i) => [i, k + i]) };
  return { ...prism(k, sweep), edges, walk };
}

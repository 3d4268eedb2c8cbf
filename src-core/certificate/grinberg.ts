import { type Allowance, demand, distinct } from './demands';
import { type Network, nodeOf, NONE } from './network';

/** The faces of the drawing in which each node has its ports in order, or in reverse if it is mirrored. */
export function faceSizes({ nodes, mate, edgeCount }: Network, mirroredNodes: unknown): number[] {
  const mirrored = new Set(distinct(mirroredNodes, 'mirrored', nodes.length));
  const isWalked = new Uint8Array(mate.length);
  const sizes: number[] = [];
  for (const first of mate.keys()) {
    let size = 0;
    for (let port = first; mate[port] !== NONE && !isWalked[port]; size++) {
      isWalked[port] = 1;
      const node = nodeOf(mate[port]);
      const degree = nodes[node].ends.length;
      port = 3 * node + (((mate[port] % 3) + (mirrored.has(node) ? degree - 1 : 1)) % degree);
    }
    if (size > 0) sizes.push(size);
  }
  demand(nodes.length - edgeCount + sizes.length === 2, 'the drawing is not plane');
  return sizes;
}

/** How many nodes a single cycle must skip: 0, 1 or 2. */
export function skipsByGrinberg(network: Network, mirrored: unknown, allowance: Allowance): number {
  const n = network.nodes.length;
  const sizes = faceSizes(network, mirrored);
  allowance.spend(sizes.length * (n >> 7));
  // Bit k says that the sizes of some faces, less 2 each, add up to k.
  const sums = sizes.reduce((bits, size) => bits | (bits << BigInt(size - 2)), 1n);
  const canBe = (sum: number): boolean => sum >= 0 && ((sums >> BigInt(sum)) & 1n) === 1n;
  if (canBe(n - 2)) return 0;
  return canBe(n - 3) || canBe(n - 1) ? 1 : 2;
}

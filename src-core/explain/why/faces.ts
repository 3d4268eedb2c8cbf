// Grinberg's condition, in the terms in which a person would check it.
import { counted, groupBy, listed, withCommas } from '../../base';
import type { Network } from '../../certificate';

const MODULI = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const MOST_SIZES_LISTED = 6;

/** The edges round each face, traced as docs/certificates.md says. */
function facesOf({ nodes, mate }: Network, mirroredNodes: readonly number[]): number[][] {
  const mirrored = new Set(mirroredNodes);
  const walked = new Set<number>();
  const faces: number[][] = [];
  for (const first of mate.keys()) {
    const face: number[] = [];
    for (let port = first; mate[port] >= 0 && !walked.has(port);) {
      walked.add(port);
      const [node, slot] = [Math.floor(mate[port] / 3), mate[port] % 3];
      const { ends } = nodes[node];
      face.push(ends[slot] >> 1);
      port = 3 * node + ((slot + (mirrored.has(node) ? ends.length - 1 : 1)) % ends.length);
    }
    if (face.length > 0) faces.push(face);
  }
  return faces;
}

function remaindersOf(weights: readonly number[], modulus: number): Set<number> {
  const remainders = new Set([0]);
  for (const weight of weights) for (const sum of [...remainders]) remainders.add((sum + weight) % modulus);
  return remainders;
}

function sizesText(faces: readonly number[][]): string {
  const bySize = [...groupBy(faces, (face) => face.length)].sort(([left], [right]) => left - right);
  if (bySize.length <= MOST_SIZES_LISTED) {
    return listed(bySize.map(([size, alike]) => `${withCommas(alike.length)} of size ${size}`));
  }
  return `${withCommas(faces.length)} of sizes ${bySize[0][0]} to ${bySize[bySize.length - 1][0]}`;
}

export interface Imbalance {
  readonly text: string;
  /** Round the faces that the text points to. */
  readonly edges: readonly number[];
  /** No cycle misses just one node either. */
  readonly missesTwo: boolean;
}

/** Undefined if the faces can balance. */
export function imbalanceOf(network: Network, mirrored: readonly number[]): Imbalance | undefined {
  const faces = facesOf(network, mirrored);
  const weights = faces.map((face) => face.length - 2);
  const half = network.nodes.length - 2;
  const sums = weights.reduce((bits, weight) => bits | (bits << BigInt(weight)), 1n);
  const canBe = (sum: number): boolean => sum >= 0 && ((sums >> BigInt(sum)) & 1n) === 1n;
  if (canBe(half)) return undefined;
  const missesTwo = !canBe(half - 1) && !canBe(half + 1);
  const opening =
    `Give each face the weight size − 2. A cycle through all ${withCommas(half + 2)} vertices would have weight ` +
    `${withCommas(half)} on each side (Grinberg). The faces are ${sizesText(faces)}.`;
  const modulus = MODULI.find((each) => !remaindersOf(weights, each).has(half % each));
  if (!modulus) return { text: `${opening} No set of them weighs ${withCommas(half)}.`, edges: [], missesTwo };
  const odd = faces.filter((face) => (face.length - 2) % modulus !== 0);
  const but = odd.length === 0 ? '' : ` but the marked ${odd.length === 1 ? 'one' : counted(odd.length, 'face')}`;
  const possible = [...remaindersOf(weights, modulus)].sort((left, right) => left - right).join(' or ');
  const text =
    `${opening} All${but} weigh a multiple of ${modulus}, so modulo ${modulus} a side weighs ${possible}, ` +
    `while ${withCommas(half)} is ${half % modulus}.`;
  return { text, edges: odd.flat(), missesTwo };
}

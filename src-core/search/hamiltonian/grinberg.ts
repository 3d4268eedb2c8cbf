// Grinberg's condition. A cycle in a plane graph of n nodes skips s of them, of which i lie inside it. By Euler's
// formula, the faces inside it have sizes f with
//
//     Σ (f − 2) = n − s − 2 + 2i
import { upTo } from '../../base';
import { type Faces, facesOf, NONE, planarEmbedding } from '../../graph';
import { type CostGraph, multigraphOf } from '../cost-graph';

/** More skips than this cost no more than a second cycle does, of which the condition says nothing. */
const MOST_SKIPS = 2;

function hasParallelEdges({ size, mate }: CostGraph): boolean {
  for (let port = 0; port < 4 * size; port += 4) {
    const [first, second, third] = [mate[port] >> 2, mate[port + 1] >> 2, mate[port + 2] >> 2];
    if (first === second || (third !== NONE && (third === first || third === second))) return true;
  }
  return false;
}

export interface PlaneDrawing {
  readonly faces: Faces;
  /** The nodes round which the ports go in reverse. */
  readonly mirrored: number[];
}

/** Undefined unless the graph is simple and planar. */
export function planeDrawing(costGraph: CostGraph): PlaneDrawing | undefined {
  if (hasParallelEdges(costGraph)) return undefined;
  const { graph } = multigraphOf(costGraph);
  const embedding = planarEmbedding(graph);
  if (!embedding) return undefined;
  const { rotation } = embedding;
  const { neighbours } = graph;
  const isMirrored = (node: number): boolean => {
    const first = rotation.indexOf(neighbours[3 * node], 3 * node);
    return neighbours[3 * node + 2] !== NONE && rotation[3 * node + ((first + 1) % 3)] !== neighbours[3 * node + 1];
  };
  return { faces: facesOf(graph, embedding), mirrored: upTo(graph.n).filter(isMirrored) };
}

/** Bit k is set if some of the faces have Σ (f − 2) = k. */
function reachableSums({ count, start }: Faces): bigint {
  const counts = new Map<number, number>();
  for (let face = 0; face < count; face++) {
    const term = start[face + 1] - start[face] - 2;
    counts.set(term, (counts.get(term) ?? 0) + 1);
  }
  let sums = 1n;
  for (const [term, alike] of counts) {
    // Bundles of 1, 2, 4, … like faces make up every number of them.
    for (let left = alike, bundle = 1; left > 0; left -= bundle, bundle *= 2) {
      sums |= sums << BigInt(term * Math.min(bundle, left));
    }
  }
  return sums;
}

/** How many of the n nodes a single cycle must skip, at least. */
export function skipsByGrinberg(n: number, faces: Faces): number {
  const sums = reachableSums(faces);
  for (let skips = 0; skips < MOST_SKIPS; skips++) {
    for (let inside = 0; inside <= skips; inside++) {
      if ((sums >> BigInt(n - skips - 2 + 2 * inside)) & 1n) return skips;
    }
  }
  return MOST_SKIPS;
}

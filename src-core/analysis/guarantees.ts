// Which theorem is the strongest for a graph, and what it promises.
import {
  edgesOfBridges,
  type Faces,
  findBridges,
  type Graph,
  type Guarantee,
  isCubic,
  verticesOnCycles,
} from '../graph';
import { recogniseBarnette } from './barnette';

/** ⌊(4/3 − 1/k)·size⌋, in whole numbers so that rounding cannot move it. */
const belowFourThirds = (k: number, size: number): number => Math.floor((((4 * k) / 3 - 1) * size) / k);

/** The formulas fall below n for n = 4 and 6. */
const SMALLEST_FOR_FORMULAS = 8;

export function barnetteGuarantee(n: number): Guarantee {
  return { theorem: 'Theorem 1', formula: '(23n − 22)/18', bound: Math.floor((23 * n - 22) / 18) };
}

export function momkeSvenssonGuarantee(n: number): Guarantee {
  return { theorem: 'Mömke–Svensson', formula: '4n/3 − 2/3', bound: Math.floor((4 * n - 2) / 3) };
}

export function theorem2Guarantee(n: number): Guarantee {
  if (n < SMALLEST_FOR_FORMULAS) {
    return { theorem: 'Section 4 (Hamiltonian below 10 vertices)', formula: 'n', bound: n };
  }
  return { theorem: 'Theorem 2', formula: '(4/3 − 1/61236)n − 2', bound: belowFourThirds(61236, n) - 2 };
}

/** The paper only sketches this bound, so it is stated only of a tour that was seen to meet it. */
export function bipartiteGuarantee(n: number): Guarantee | undefined {
  if (n < SMALLEST_FOR_FORMULAS) return undefined;
  return {
    theorem: 'Section 1.2 (bipartite; checked on this run)',
    formula: '(4/3 − 1/108)n − 2',
    bound: belowFourThirds(108, n) - 2,
  };
}

/** True for n = 8 and 12, among the sizes of Barnette graphs. */
const theorem2BeatsTheorem1 = (n: number): boolean => theorem2Guarantee(n).bound < barnetteGuarantee(n).bound;

export function twoConnectedCubicGuarantee(n: number, isBarnette: boolean): Guarantee {
  return isBarnette && !theorem2BeatsTheorem1(n) ? barnetteGuarantee(n) : theorem2Guarantee(n);
}

/** The faces of a Barnette graph, unless Theorem 2 promises more than Theorem 1. */
export function facesForTheorem1(graph: Graph): Faces | undefined {
  if (theorem2BeatsTheorem1(graph.n)) return undefined;
  const recognised = recogniseBarnette(graph);
  return 'faces' in recognised ? recognised.faces : undefined;
}

/** Section 5's algorithm A: Mömke–Svensson on each piece. */
export function algorithmAGuarantee(graph: Graph, bridges: readonly number[]): Guarantee {
  if (bridges.length === 0 && graph.n > 1) return momkeSvenssonGuarantee(graph.n);
  const bound = Math.floor((4 * verticesOnCycles(graph, bridges)) / 3) + 2 * bridges.length;
  return { theorem: 'Section 5 (Mömke–Svensson on each piece)', formula: '4(n − n₀)/3 + 2b', bound };
}

/**
 * For any connected graph but a 2-connected cubic one. Theorem 3 needs every vertex of degree 2 in a piece to be at a
 * bridge.
 */
export function section5Guarantee(graph: Graph, bridges: readonly number[]): Guarantee {
  if (!isCubic(graph)) return algorithmAGuarantee(graph, bridges);
  const bound = belowFourThirds(183711, verticesOnCycles(graph, bridges) + 2 * bridges.length);
  return { theorem: 'Theorem 3', formula: '(4/3 − 1/183711)(n − n₀ + 2b)', bound };
}

/** The strongest theorem that the paper proves for a connected graph. Takes linear time and runs no solver. */
export function guaranteeFor(graph: Graph): Guarantee {
  const bridges = edgesOfBridges(findBridges(graph));
  if (bridges.length > 0 || !isCubic(graph)) return section5Guarantee(graph, bridges);
  return twoConnectedCubicGuarantee(graph.n, facesForTheorem1(graph) !== undefined);
}

/**
 * Wigal, Yoo and Yu's bound for a connected graph: their theorem on each of the p pieces that have a cycle, and every
 * bridge twice. n₂ counts the vertices that have degree 2 within their piece.
 */
export function fiveFourthsGuarantee(graph: Graph): Guarantee {
  const bridges = edgesOfBridges(findBridges(graph));
  const onCycles = verticesOnCycles(graph, bridges);
  // Within the pieces every degree is 2 or 3. The bridges join the pieces and the other vertices in a tree.
  const ofDegree2 = 3 * onCycles - 2 * (graph.m - bridges.length);
  const pieces = bridges.length + 1 - (graph.n - onCycles);
  const bound = Math.floor((5 * onCycles + ofDegree2) / 4) - pieces + 2 * bridges.length;
  if (bridges.length > 0 || pieces === 0) {
    return { theorem: 'Wigal–Yoo–Yu on each piece', formula: '(5(n − n₀) + n₂)/4 − p + 2b', bound };
  }
  return { theorem: 'Wigal–Yoo–Yu', formula: ofDegree2 === 0 ? '5n/4 − 1' : '(5n + n₂)/4 − 1', bound };
}

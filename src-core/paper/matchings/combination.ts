import Fraction from 'fraction.js';
import type { EdgeList } from '../../graph';
import type { MatchingSource } from '../trace';

export interface WeightedMatching {
  readonly weight: Fraction;
  /** One bit an edge. */
  readonly matching: Uint8Array;
}

/**
 * Lemma 9's perfect matchings. Each meets a 3-edge cut once or three times, and once on average, so each is 3-cut
 * perfect.
 */
export interface Combination {
  readonly source: MatchingSource;
  readonly terms: readonly WeightedMatching[];
}

export function equallyWeighted(source: MatchingSource, matchings: readonly Uint8Array[]): Combination {
  const weight = new Fraction(1, matchings.length);
  return { source, terms: matchings.map((matching) => ({ weight, matching })) };
}

function isPerfectMatching({ n, ends }: EdgeList, matching: Uint8Array): boolean {
  const covered = new Uint8Array(n);
  for (let end = 0; end < ends.length; end++) covered[ends[end]] += matching[end >> 1];
  return covered.every((count) => count === 1);
}

/** In exact arithmetic. On a cubic graph it follows that the weights sum to 1. */
export function givesEachEdgeOneThird(graph: EdgeList, terms: readonly WeightedMatching[]): boolean {
  if (!terms.every(({ weight, matching }) => weight.gt(0) && isPerfectMatching(graph, matching))) return false;
  const unit = terms.reduce((common, { weight }) => common.gcd(weight), new Fraction(1, 3));
  const units = terms.map(({ weight }) => weight.div(unit).n);
  const third = new Fraction(1, 3).div(unit).n;
  for (let edge = 0; 2 * edge < graph.ends.length; edge++) {
    let sum = 0n;
    for (let term = 0; term < terms.length; term++) if (terms[term].matching[edge]) sum += units[term];
    if (sum !== third) return false;
  }
  return true;
}

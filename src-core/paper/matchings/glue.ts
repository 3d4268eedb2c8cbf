import Fraction from 'fraction.js';
import type { WeightedMatching } from './combination';
import type { Side } from './split';

const takenEdge = (matching: Uint8Array, cut: readonly number[]): number => cut.findIndex((edge) => matching[edge]);

/**
 * Extends matchings of the earlier sides over one more. Both give each way of crossing the cut the same weight in all,
 * so they can be paired off; a matching is copied where its partner is lighter.
 */
export function glue(
  outer: readonly WeightedMatching[],
  side: Side,
  inner: readonly WeightedMatching[],
): WeightedMatching[] {
  const { parts, cut, ownCut } = side;
  const unpaired = inner.map(({ weight, matching }) => ({ weight, matching, taken: takenEdge(matching, ownCut) }));
  const glued: WeightedMatching[] = [];
  for (const term of outer) {
    const taken = takenEdge(term.matching, cut);
    let left = term.weight;
    for (const partner of unpaired) {
      if (partner.taken !== taken || partner.weight.n === 0n) continue;
      const isLast = partner.weight.gte(left);
      const weight = isLast ? left : partner.weight;
      const matching = isLast ? term.matching : term.matching.slice();
      for (let place = 0; place < parts.length; place += 2) matching[parts[place]] = partner.matching[parts[place + 1]];
      glued.push({ weight, matching });
      partner.weight = partner.weight.sub(weight);
      if (isLast) break;
      left = left.sub(weight);
    }
  }
  return glued;
}

/** What the first side is glued to. */
export function nothingYet(m: number): WeightedMatching[] {
  return [{ weight: new Fraction(1), matching: new Uint8Array(m) }];
}

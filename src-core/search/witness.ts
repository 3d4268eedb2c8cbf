// What the methods leave for a certificate. A cost graph's nodes and slots are numbered just as the checker's are.
import type { ClauseLog } from '../base';
import type { Lemmas, Prices as WrittenPrices, Proof } from '../certificate';
import { NONE } from '../graph';
import type { CostGraph } from './cost-graph';
import type { Prices } from './matching/prices';

/** Writes the proof of a bound, if anyone asks. */
export type Witness = () => Proof;

export const BY_COUNTING: Witness = () => ({ rule: 'count' });

/** A certificate has three ports a node, where a cost graph has room for four. */
export const writtenPort = (port: number): number => port - (port >> 2);

export function writtenPrices(
  { size, mate }: CostGraph,
  { scale, shifts, blossoms }: Prices,
): WrittenPrices | undefined {
  const ofEdges = [...shifts.filter((_, port) => mate[port] > port)];
  const hasBlossoms = blossoms !== undefined && blossoms.parent.length > 4 * size;
  if (!hasBlossoms && ofEdges.every((shift) => shift === 0)) return scale === 1 ? undefined : { scale };
  if (!hasBlossoms) return { scale, shifts: ofEdges };
  const parents = blossoms.parent
    .filter((_, member) => member >= 4 * size || member % 4 < 3)
    .map((parent) => (parent === NONE ? NONE : parent - 4 * size));
  return {
    scale,
    shifts: ofEdges,
    blossoms: { parents: [...parents], weights: [...blossoms.weight.subarray(4 * size)] },
  };
}

/** `numberOf` gives the certificate's number for each of the solver's variables. */
export function writtenLemmas({ lemmas, forgotten }: ClauseLog, numberOf: (variable: number) => number): Lemmas {
  const entries: Lemmas[number][] = [];
  const forgottenBefore = new Map<number, number[]>();
  for (const { after, lemmas: numbers } of forgotten) {
    forgottenBefore.set(after, [...(forgottenBefore.get(after) ?? []), ...numbers]);
  }
  for (const [number, lemma] of lemmas.entries()) {
    const forget = forgottenBefore.get(number);
    if (forget?.length) entries.push({ forget });
    entries.push(lemma.map((literal) => (literal & 1 ? -1 : 1) * numberOf(literal >> 1)));
  }
  return entries;
}

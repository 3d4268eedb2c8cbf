import type { ClauseLog } from '../../base';
import type { Prices, Proof } from '../../certificate';
import type { Balanced } from '../rebalance';
import { writtenLemmas, writtenPrices } from '../witness';
import type { PlaneDrawing } from './grinberg';

const pricesOf = (balanced?: Balanced): Prices | undefined =>
  balanced && writtenPrices(balanced.graph, balanced.prices);

export function grinbergProof({ mirrored }: PlaneDrawing, balanced?: Balanced): Proof {
  return { rule: 'grinberg', prices: pricesOf(balanced), mirrored };
}

export function colouringProof(log: ClauseLog | undefined, balanced: Balanced): Proof {
  const lemmas = log ? writtenLemmas(log, (variable) => variable + 1) : [];
  return { rule: 'colouring', prices: pricesOf(balanced), lemmas };
}

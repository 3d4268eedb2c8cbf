// The Main Proposition's cases, in words.
import type { ReductionNumber } from '../graph/chorded-cycles';
import type { ContributionCase, FractionText, VertexFate } from './trace';

interface CaseDescription {
  /** The most that z(v) can be. */
  readonly bound: FractionText;
  /** Completes "the vertex …". */
  readonly meaning: string;
}

export const CASES: Readonly<Record<ContributionCase, CaseDescription>> = {
  P1: { bound: '4/3', meaning: 'lies in a chorded 4-cycle that is next to no other' },
  P2: { bound: '13/10', meaning: 'lies in a chorded 4-cycle that is next to another' },
  P3: { bound: '79/60', meaning: 'is left on a chordless 4-cycle in some cover' },
  P4: { bound: '79/60', meaning: 'is left on a 5-cycle in some cover, and never on a shorter one' },
  P5: { bound: '4/3', meaning: 'is left on a 6-cycle in some cover, and never on a shorter one' },
  P6: { bound: '13/10', meaning: 'ends in a component of 7 or more vertices in every cover' },
};

/** Completes "Reduction k replaces …". */
export const REDUCTIONS: Readonly<Record<ReductionNumber, string>> = {
  1: 'a 6-cycle with two chords by a chorded 4-cycle',
  2: 'a chorded 6-cycle and its only two neighbours by a chorded 4-cycle',
  3: 'a chorded 6-cycle and the neighbour that it meets twice by a triangle',
  4: 'a chorded 6-cycle with four different neighbours by one edge',
};

/** Near enough for a colour scale, however long the numerator and the denominator are. */
export function fractionValue(fraction: FractionText): number {
  const [numerator, denominator = '1'] = fraction.split('/');
  return Number((BigInt(numerator) * 10n ** 12n) / BigInt(denominator)) / 1e12;
}

/** Such as "13/10 = 1.3" or "4/3 ≈ 1.3333". */
export function withDecimal(fraction: FractionText): string {
  if (!fraction.includes('/')) return fraction;
  const value = fractionValue(fraction);
  return 10_000 % Number(fraction.split('/')[1]) === 0 ? `${fraction} = ${value}` : `${fraction} ≈ ${value.toFixed(4)}`;
}

/** Plain sentences that hold no vertex names. The first is the headline. */
export function describeFate(fate: VertexFate): string[] {
  switch (fate.kind) {
    case 'on-no-cycle':
      return ['No z(v): this vertex lies on no cycle.', 'All its edges are bridges, and every tour crosses each of them twice.'];
    case 'small':
      return [
        `No z(v): the reduced graph has only ${fate.size} vertices.`,
        'Below 10 vertices it has a Hamiltonian cycle, which is used directly.',
      ];
    case 'removed':
      return [
        `No z(v): Reduction ${fate.reduction} removed this vertex (step ${fate.step} of the reductions).`,
        `It replaces ${REDUCTIONS[fate.reduction]}. The vertex comes back when the tour is lifted.`,
      ];
    case 'contributes': {
      const { bound, meaning } = CASES[fate.case];
      return [
        `z(v) = ${withDecimal(fate.z)}`,
        `Case ${fate.case}: the vertex ${meaning}, so z(v) ≤ ${bound}.` +
          (fate.case === 'P5' ? ' The six vertices of that cycle average at most 4/3 − 1/729.' : ''),
        "z(v) is the vertex's share of the tour, averaged over the paper's covers: " +
          'in a component with ℓ edges and h vertices it pays (ℓ + 2)/h.',
        ...(fate.expanded ? ['It has only two edges on cycles, so algorithm B makes it a chorded 4-cycle; z(v) is that of one corner.'] : []),
      ];
    }
  }
}

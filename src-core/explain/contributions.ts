// The Main Proposition's cases, in words.
import { REDUCTIONS } from '../analysis';
import type { ContributionCase, FractionText, VertexRole } from '../paper';

interface CaseDescription {
  /** The most that z(v) can be. */
  readonly bound: FractionText;
  /** Completes "the vertex …". */
  readonly meaning: string;
  /** A sentence, where the case promises more than `bound`. */
  readonly further?: string;
}

export const CASES: Readonly<Record<ContributionCase, CaseDescription>> = {
  P1: { bound: '4/3', meaning: 'lies in a chorded 4-cycle that no edge joins to another one' },
  P2: { bound: '13/10', meaning: 'lies in a chorded 4-cycle that an edge joins to another one' },
  P3: { bound: '79/60', meaning: 'is left on a chordless 4-cycle in some cover' },
  P4: { bound: '79/60', meaning: 'is left on a 5-cycle in some cover, and never on a shorter one' },
  P5: {
    bound: '4/3',
    meaning: 'is left on a 6-cycle in some cover, and never on a shorter one',
    further: 'The six vertices of that cycle average at most 4/3 − 1/729.',
  },
  P6: { bound: '13/10', meaning: 'ends in a component of 7 or more vertices in every cover' },
};

export const MEANING_OF_Z = [
  "z(v) is the vertex's share of a tour, averaged over Theorem 2's covers.",
  'A cover splits the vertices into components, mostly cycles.',
  'In one with ℓ edges and h vertices each pays (ℓ + 2)/h; the 2 is for a doubled edge to another.',
] as const;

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

const GRAPH_OF_B =
  "Algorithm B's graph is yours with a chorded 4-cycle for each vertex that has only two edges on cycles.";

/** Plain sentences that hold no vertex names. The first is the headline. */
export function describeRole(role: VertexRole): string[] {
  return role.inAlgorithmB ? [...roleSentences(role), GRAPH_OF_B] : roleSentences(role);
}

function roleSentences(role: VertexRole): string[] {
  const ofB = role.inAlgorithmB ? " in algorithm B's graph" : '';
  switch (role.kind) {
    case 'on-no-cycle':
      return [
        'No z(v): this vertex lies on no cycle.',
        'All its edges are bridges, and every tour crosses each of them twice.',
      ];
    case 'small':
      return [
        `No z(v): after any reductions${ofB}, Theorem 2 has a cubic graph of only ${role.size} vertices here.`,
        'Below 10 vertices it needs no covers: there is a Hamiltonian cycle, which is used directly.',
      ];
    case 'removed':
      return [
        `No z(v): Reduction ${role.reduction} removed this vertex${ofB} (step ${role.step} of the reductions).`,
        `It replaces ${REDUCTIONS[role.reduction]}. The vertex rejoins the tour when the reduction is undone.`,
      ];
    case 'contributes': {
      const { bound, meaning, further } = CASES[role.case];
      const graph = `${role.inAlgorithmB ? "algorithm B's" : 'the'} ${role.reduced ? 'reduced ' : ''}graph`;
      const where = role.reduced || role.inAlgorithmB ? `in ${graph}, ` : '';
      return [
        `z(v) = ${withDecimal(role.z)}`,
        `Case ${role.case}: ${where}the vertex ${meaning}, so z(v) ≤ ${bound}.${further ? ` ${further}` : ''}`,
        MEANING_OF_Z.join(' '),
        ...(role.expanded ? ['This vertex became a chorded 4-cycle there, and z(v) is that of one corner.'] : []),
      ];
    }
  }
}

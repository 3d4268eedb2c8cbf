// Reads what the checker found for one piece as a list of claims, whose gains add up to its bound less 2.
import type { Finding, Node, Proof } from '../../certificate';
import { type Imbalance, imbalanceOf } from './faces';
import { type Clash, type Forcing, forcingsOf, separateClashes } from './forcing';
import { type Fragment, fragmentsOf, isShrunk, sumOf } from './fragments';

/** What the first cycle of a piece costs. The count of vertices and bridges has paid for it. */
const CYCLE = 2;

export type Rule = 'sharing' | 'matching' | 'tolls' | 'grinberg' | 'colouring' | 'sweep' | 'cases' | 'parity';

/** A claim about a whole piece, which may be shrunk. */
export interface Verdict {
  readonly rule: Rule;
  readonly finding: Finding;
  readonly gain: number;
  readonly isShrunk: boolean;
  readonly imbalance?: Imbalance;
}

export interface Claims {
  readonly fragments: ReadonlyMap<Node, Fragment>;
  readonly costly: readonly Fragment[];
  readonly forcings: readonly Forcing[];
  /** Each gains 1. */
  readonly clashes: readonly Clash[];
  readonly verdicts: readonly Verdict[];
}

function verdictOf(finding: Finding, gain: number): Verdict {
  const proof = finding.proof as Exclude<Proof, { rule: 'merge' }>;
  const common = { finding, gain, isShrunk: finding.network.nodes.some(isShrunk) };
  if (proof.rule !== 'count' && proof.rule !== 'grinberg') return { ...common, rule: proof.rule };
  const imbalance = proof.rule === 'grinberg' ? imbalanceOf(finding.network, proof.mirrored) : undefined;
  if (imbalance) return { ...common, rule: 'grinberg', imbalance };
  if (proof.rule === 'count' && proof.tolls?.length) return { ...common, rule: 'tolls' };
  return { ...common, rule: proof.prices?.blossoms ? 'matching' : 'sharing' };
}

export function claimsOf(piece: Finding): Claims {
  const chain = [piece];
  for (const { rest } of chain) if (rest) chain.push(rest);
  const core = chain[chain.length - 1];
  const { network } = core;
  const fragments = fragmentsOf(network.nodes);
  const gainers = [...fragments.values()].filter(({ gain }) => gain > 0);
  // Their sum can overshoot, where the tour need not leave one fragment. The last rule then speaks alone.
  const costly = CYCLE + sumOf(gainers, ({ gain }) => gain) <= core.bound ? gainers : [];
  const counted = CYCLE + sumOf(costly, ({ gain }) => gain);
  const left = Math.max(0, core.bound - counted);

  const verdict = left > 0 ? verdictOf(core, left) : undefined;
  const isFromTables = counted === CYCLE + sumOf(network.nodes, ({ costs }) => Math.min(...costs));
  const found = verdict && isFromTables ? separateClashes(network).slice(0, left) : [];
  // These two rules gain by one skipped vertex, which may be the very one that a clash has counted.
  const wouldOverlap = found.length < left && (verdict?.rule === 'grinberg' || verdict?.rule === 'colouring');
  const clashes = wouldOverlap ? [] : found;
  const verdicts = verdict && clashes.length < left ? [{ ...verdict, gain: left - clashes.length }] : [];
  const needsAll = verdicts.some(({ rule }) => clashes.length > 0 || ['sharing', 'matching', 'tolls'].includes(rule));
  const forcings = needsAll ? forcingsOf(network) : clashes.flatMap((clash) => clash.forcings);

  let reached = counted + left;
  for (const finding of chain.toReversed()) {
    if (finding.bound <= reached) continue;
    verdicts.push(verdictOf(finding, finding.bound - reached));
    reached = finding.bound;
  }
  return { fragments, costly, forcings, clashes, verdicts };
}

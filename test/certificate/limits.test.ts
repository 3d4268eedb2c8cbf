// Each limit of docs/certificates.md gives a refusal that names it.
import { expect, test } from 'vitest';
import { check, Refusal } from '../../src-core/certificate';
import { range } from '../support/graphs';
import { COUNT, deepBlossoms, nested, prism, sweptPetersen } from './made-by-hand';

function refusalOf(certificate, mostSteps?) {
  try {
    check(certificate, mostSteps);
  } catch (error) {
    expect(error).toBeInstanceOf(Refusal);
    expect(error.message.length).toBeLessThan(400);
    return error.message;
  }
  return 'accepted';
}

const withPrices = (prices) => prism(3, { rule: 'count', prices });
const withTolls = (tolls) => prism(3, { rule: 'count', tolls, otherwise: COUNT });
const inParity = (rest) => ({ rule: 'parity', rest });
const endless = { rule: 'parity' };
endless.rest = endless;

test.each([
  ['vertices', { ...prism(3, COUNT), edges: [[0, 2_000_000]] }, /from 0 to 1999999/],
  ['edges', { ...prism(3, COUNT), edges: Array(3_000_001) }, /at most 3000000 edges/],
  ['a long list', { ...prism(3, COUNT), walk: Array(2 ** 32 - 1) }, /at most 16000000 entries/],
  ['a given number', prism(3, { rule: 'cases', goal: 2 ** 50 + 1, lemmas: [] }), /goal must be an integer/],
  ['a computed number', withPrices({ scale: 1, shifts: Array(9).fill(2 ** 50) }), /too large/],
  ['scale', withPrices({ scale: 2 ** 20 + 1 }), /scale must be an integer from 1 to 1048576/],
  ['perExit', withTolls([{ nodes: [0, 1], perExit: 2, perSkip: 2 }]), /perExit must/],
  ['perSkip', withTolls([{ nodes: [0, 1], perExit: 1, perSkip: 3 }]), /perSkip must/],
  ['tolls over a node', withTolls(Array(2).fill({ nodes: [0, 1], perExit: 1, perSkip: 1 })), /exceed the cost/],
  ['holes among tolls', withTolls(Array(2)), /a toll must be an object/],
  ['depth', prism(4, nested(201, inParity)), /^piece 0: ….*more than 200 deep$/],
  ['a proof inside itself', prism(4, endless), /more than 200 deep/],
  ['open edges', prism(20, { rule: 'sweep', goal: 0, order: range(40) }), /more than 16 edges are open/],
])('%s', (_, certificate, reason) => expect(refusalOf(certificate)).toMatch(reason));

test('the deepest proof is accepted', () => expect(refusalOf(prism(4, nested(200, inParity), 8))).toBe('accepted'));

test.each([
  ['nested proofs', prism(20, nested(40, inParity))],
  ['merges', prism(3, { rule: 'merge', merges: Array(200).fill({ nodes: [0], ports: [0, 1, 2] }), rest: COUNT })],
  ['blossoms', prism(20, { rule: 'count', prices: deepBlossoms(40, 20) })],
  ['tolls', withTolls(Array(2000).fill({ nodes: [0, 1, 2], perExit: 0, perSkip: 0 }))],
  ['lemmas', prism(3, { rule: 'cases', goal: 1, lemmas: Array(2000).fill([1]) })],
  ['clauses', prism(40, { rule: 'cases', goal: 1, lemmas: [] })],
  ['pairings', sweptPetersen(14, 4)],
])('%s use up steps', (_, certificate) => {
  const most = 100_000;
  expect(refusalOf(certificate)).toBe('accepted');
  expect(refusalOf(certificate, most)).toMatch(`more than the limit of ${most} steps`);
});

test('an unknown rule is refused, also where no choice exists', () => {
  const forbidding = (otherwise) => ({ rule: 'count', tolls: [], otherwise });
  const proofs = range(4).map((way) => (way === 1 ? forbidding({ rule: 'constructor' }) : COUNT));
  const merges = [{ nodes: [0], ports: [0, 1, 2], proofs }];
  expect(refusalOf(prism(3, { rule: 'merge', merges, rest: COUNT }))).toMatch('no such rule');
});

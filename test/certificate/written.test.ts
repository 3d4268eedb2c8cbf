// What the search writes holds under both checkers, with the bound that plain solving reports.
import { expect, test } from 'vitest';
import { Random } from '../../src-core/base';
import { check } from '../../src-core/certificate';
import { solve } from '../../src-core/solve';
import { gluedGraph, subdivide } from '../search/support';
import { FAMILIES, familyGraph } from '../support/families';
import { census, range } from '../support/graphs';
import { HARD_FAMILIES, hardGraph } from '../support/hard-families';
import { secondCheck } from './second-checker';
import { byMethods, certified, featuresOf, METHODS, unevenGraph } from './support';

const features = new Set();

function expectToHold(certificate, lowerBound) {
  const read = JSON.parse(JSON.stringify(certificate));
  expect(check(read).lowerBound).toBe(lowerBound);
  expect(secondCheck(read)).toBeGreaterThanOrEqual(lowerBound);
  featuresOf(read.proof.pieces, features);
}

async function expectCertified(graphs) {
  for (const graph of graphs) expectToHold((await certified(graph)).certificate, (await solve(graph)).lowerBound);
}

const glued = (seed, n) => gluedGraph(n, seed % 3 ? [2, 3, 3] : [1, 2, 3], new Random(seed));

test('the censuses', () => expectCertified([...census('cubic-4-14'), ...census('subcubic-1-9')]), 60_000);

test(
  'glued and subdivided graphs',
  () =>
    expectCertified(
      range(20).map((seed) => subdivide(glued(seed, 20 + 2 * seed), seed % 2 ? seed : 0, new Random(seed))),
    ),
  60_000,
);

test(
  'the families',
  () =>
    expectCertified([
      ...FAMILIES.map((family) => familyGraph(family, 48)),
      ...HARD_FAMILIES.map((family) => hardGraph(family, 48)),
    ]),
  60_000,
);

test('each method by itself', async () => {
  const graphs = [
    ...range(8).map((seed) => glued(seed, 18)),
    ...range(12).map((seed) => unevenGraph(seed, 14)),
    ...['flower', 'nested', 'alldiamonds'].map((family) => familyGraph(family, 18)),
  ];
  const [planar] = await byMethods(hardGraph('grinberg', 44), [METHODS.hamiltonian]);
  expectToHold(planar, new Set(planar.walk).size + 1);
  for (const graph of graphs) for (const each of await byMethods(graph)) expectToHold(each, each.lowerBound);
}, 60_000);

test('a refutation long enough to forget lemmas', async () => {
  const [certificate] = await byMethods(familyGraph('flower', 52), [METHODS.learning], 1e7);
  expect(check(certificate).lowerBound).toBe(53);
  featuresOf(certificate.proof.pieces, features);
}, 60_000);

test('a search that is cancelled at any poll', async () => {
  const graphs = [glued(1, 50), subdivide(glued(3, 40), 9, new Random(1)), familyGraph('dotsnark', 34)];
  const bounds = new Set();
  for (const graph of graphs) {
    for (let last = 0, polls = Infinity; polls >= last; last++) {
      polls = 0;
      const cancelled = () => {
        polls++;
        return polls > last;
      };
      const monitor = { cancelled, progress: () => undefined };
      const { solution, certificate } = await certified(graph, { monitor });
      expectToHold(certificate, solution.lowerBound);
      bounds.add(solution.lowerBound);
    }
  }
  expect(bounds.size).toBeGreaterThan(graphs.length);
}, 60_000);

test('those certificates have every rule and field', () => {
  const expected = [
    'merge merge.merges merge.nodes merge.ports merge.proofs merge.rest parity parity.rest',
    'count count.prices count.shifts count.blossoms count.tolls count.otherwise sweep sweep.order sweep.goal',
    'grinberg grinberg.mirrored colouring colouring.lemmas cases cases.lemmas cases.blossoms cases.forget',
  ].flatMap((line) => line.split(' '));
  expect(expected.filter((feature) => !features.has(feature))).toEqual([]);
});

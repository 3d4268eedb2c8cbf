// Whatever is accepted, however it came about, is true by brute force, and both checkers say the same of it.
import { beforeAll, expect, test } from 'vitest';
import { Random } from '../../src-core/base';
import { gluedGraph, subdivide } from '../search/support';
import { familyGraph } from '../support/families';
import { bruteForceShortestTour, census, fromPairs, petersen, range } from '../support/graphs';
import { allFindings, byMethods, certified, checkTwice, featuresOf, leastCost, provedBy, unevenGraph } from './support';

const RULES = ['merge', 'parity', 'count', 'sweep', 'grinberg', 'colouring', 'cases'];
const pick = (items, random) => items[random.below(items.length)];
const shuffled = (items, random) =>
  items
    .map((item) => [random.below(1e6), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);

const shortestTours = new Map();
function shortestTour(n, edges) {
  const key = String(edges);
  // A second edge between two vertices shortens no walk.
  const simple = [...new Map(edges.map(([u, v]) => [Math.min(u, v) * n + Math.max(u, v), [u, v]])).values()];
  if (!shortestTours.has(key)) shortestTours.set(key, bruteForceShortestTour(fromPairs(n, simple)));
  return shortestTours.get(key);
}

/** Gives the findings of a certificate that is accepted. */
function judge(certificate) {
  const checked = checkTwice(certificate);
  if (!checked) return undefined;
  const findings = allFindings(checked.findings);
  const isSound =
    checked.lowerBound <= provedBy(checked) &&
    provedBy(checked) <= shortestTour(checked.n, certificate.edges) &&
    findings.every(({ bound, network }) => bound <= leastCost(network.nodes));
  if (!isSound) expect.fail(`A false bound passes: ${JSON.stringify(certificate)}`);
  return findings;
}

const samples = [];
beforeAll(async () => {
  const glued = range(6).map((seed) => gluedGraph(14, seed % 4 ? [2, 3] : [1, 2], new Random(seed)));
  const planar = range(12).map((seed) => subdivide(familyGraph('planar', 6, seed), seed % 9, new Random(seed)));
  const uneven = [4, 5, 17, 28].map((seed) => unevenGraph(seed, 10));
  const small = census('subcubic-1-9').filter((_, index) => index % 25 === 0);
  for (const graph of [petersen(), familyGraph('nested', 12), ...glued, ...uneven, ...planar, ...small]) {
    const all = [(await certified(graph)).certificate, ...(await byMethods(graph))];
    samples.push(...all.map((each) => JSON.parse(JSON.stringify(each))));
  }
}, 60_000);

/** Each field and list entry, as [holder, key], grouped by the path of names that leads to it. */
function placesIn(value, path = '', places = new Map()) {
  for (const [key, inner] of Object.entries(value)) {
    const name = Array.isArray(value) ? `${path}[]` : `${value.rule ?? path}.${key}`;
    if (!places.has(name)) places.set(name, []);
    places.get(name).push([value, key]);
    if (typeof inner === 'object' && inner !== null) placesIn(inner, name, places);
  }
  return places;
}

function damaged(value, random) {
  const odd = [undefined, null, '1', 'constructor', true, 0.5, NaN, Infinity, 2 ** 50, -(2 ** 50), [], {}, Array(2)];
  if (random.below(5) === 0) return pick(odd, random);
  if (typeof value === 'number') return pick([value + 1, value - 1, -value, 2 * value, 0, random.below(9)], random);
  if (typeof value === 'string') return pick(RULES, random);
  if (!Array.isArray(value)) return { rule: 'parity', rest: value };
  const place = random.below(value.length + 1);
  return pick([value.toSpliced(place, 1), [...value, value[0]], shuffled(value, random), value.slice(place)], random);
}

test('damage to any field', () => {
  const random = new Random(1);
  const holders = new Map();
  for (const sample of samples) {
    for (const name of placesIn(sample).keys()) holders.set(name, [...(holders.get(name) ?? []), sample]);
  }
  const wanted = [
    'cases.lemmas[][]',
    'colouring.lemmas',
    'sweep.goal',
    'grinberg.mirrored',
    'count.tolls[].perExit',
    'cases.prices.blossoms.weights[]',
  ];
  expect(wanted.filter((name) => !holders.has(name))).toEqual([]);
  const verdicts = [...holders].flatMap(([name, some]) =>
    range(8).map(() => {
      const copy = structuredClone(pick(some, random));
      const [holder, key] = pick(placesIn(copy).get(name), random);
      if (random.below(2) && name !== '.lowerBound') copy.lowerBound = 0;
      holder[key] = damaged(holder[key], random);
      return judge(copy) !== undefined;
    }),
  );
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(verdicts.length / 10);
  expect(verdicts.filter(Boolean).length).toBeLessThan(verdicts.length / 2);
}, 60_000);

test('a bound above the shortest tour is refused, also with a longer walk and higher goals', () => {
  for (const sample of samples.filter(({ edges }) => edges.length > 0)) {
    const lowerBound = shortestTour(new Set(sample.walk).size, sample.edges) + 1;
    const raised = { ...sample, lowerBound, walk: [...sample.walk, ...sample.walk.slice(1)] };
    expect(judge(raised)).toBeUndefined();
    expect(
      judge(JSON.parse(JSON.stringify(raised), (key, value) => (key === 'goal' ? value + 1 : value))),
    ).toBeUndefined();
  }
}, 60_000);

test('a proof moved to another graph', () => {
  const random = new Random(2);
  const verdicts = range(300).map(() => {
    const { proof, edges } = pick(samples, random);
    const other = pick(
      samples.filter((sample) => sample.edges.length === edges.length),
      random,
    );
    return judge({ ...other, proof, lowerBound: 0 }) !== undefined;
  });
  expect(new Set(verdicts).size).toBe(2);
}, 60_000);

// Made-up proofs follow the shape of the network, so that most are well formed. A shape is each node's edge ends.
function madeUpPrices(shape, random) {
  const scale = 1 + random.below(4);
  const some = () => (random.below(4) ? 0 : random.below(2 * scale + 1) - scale);
  const parents = range(3 * shape.length).map(() => -1);
  const weights = range(random.below(4)).map(() => random.below(scale + 1));
  let free = shuffled(
    shape.flatMap((ends, node) => ends.map((_, slot) => 3 * node + slot)),
    random,
  );
  for (const blossom of weights.keys()) {
    const size = 1 + 2 * random.below(Math.min(3, (free.length + 1) >> 1));
    for (const member of free.slice(0, size)) parents[member] = blossom;
    free = shuffled([...free.slice(size), parents.length], random);
    parents.push(-1);
  }
  const shifts = range(shape.flat().length / 2).map(some);
  return pick([undefined, { scale }, { scale, shifts }, { scale, shifts, blossoms: { parents, weights } }], random);
}

function madeUpMerge(shape, random, depth) {
  const left = [...shape];
  const merges = [];
  for (let attempt = 0; attempt < 12 && merges.length < 3; attempt++) {
    const there = range(left.length).filter((node) => left[node]);
    const nodes = shuffled(there, random).slice(0, pick([1, 2, 3, there.length - 1, there.length - 2], random));
    const inner = nodes.flatMap((node) => left[node]);
    const ends = shuffled(
      inner.filter((end) => !inner.includes(end ^ 1)),
      random,
    );
    if (ends.length !== 2 && ends.length !== 3) continue;
    const portOf = (end) =>
      nodes.flatMap((node) => (left[node].includes(end) ? [3 * node + left[node].indexOf(end)] : []));
    const closed = [...nodes.map((node) => left[node]), ends.map((end) => end ^ 1)];
    const proofs = random.below(3)
      ? undefined
      : range(2 * ends.length - 2).map(() => madeUp(closed, random, depth + 2));
    merges.push({ nodes, ports: ends.flatMap(portOf), proofs });
    for (const node of nodes) left[node] = undefined;
    left[nodes[0]] = ends;
  }
  return { rule: 'merge', merges, rest: madeUp(left.filter(Boolean), random, depth + 1) };
}

function madeUp(shape, random, depth) {
  const rule = pick(
    depth === 0 ? ['merge', 'merge', ...RULES] : depth < 2 ? RULES : ['count', 'sweep', 'cases'],
    random,
  );
  if (rule === 'merge') return madeUpMerge(shape, random, depth);
  if (rule === 'parity') return { rule, rest: madeUp(shape, random, depth + 1) };
  const prices = madeUpPrices(shape, random);
  const order = shuffled(range(shape.length), random);
  if (rule === 'sweep') return { rule, prices, order, goal: random.below(9) - 1 };
  if (rule === 'grinberg') return { rule, prices, mirrored: order.slice(random.below(order.length + 1)) };
  if (rule === 'count') {
    if (depth > 2 || random.below(3) === 0) return { rule, prices };
    const tolls = range(1 + random.below(2)).map(() => {
      const nodes = shuffled(order, random).slice(random.below(order.length));
      const perExit = random.below((prices?.scale ?? 1) + 1);
      return { nodes, perExit, perSkip: Math.ceil((2 * perExit) / nodes.length) };
    });
    return { rule, prices, tolls, otherwise: madeUp(shape, random, depth + 2) };
  }
  // Every case of the first few variables, from the longest lemmas to the shortest.
  const lemmas = range(Math.min(shape.length, pick([0, 2, 5], random)))
    .reverse()
    .flatMap((last) =>
      range(2 ** last).map((signs) => range(last + 1).map((bit) => ((signs >> bit) & 1 ? -1 - bit : 1 + bit))),
    );
  if (lemmas.length > 0 && random.below(4) === 0) lemmas.push({ forget: [0] });
  return { rule, prices, lemmas, goal: random.below(5) };
}

test('made-up proofs, also with bridges left in the pieces and with parallel edges', () => {
  const random = new Random(3);
  const parallel = [
    {
      edges: [
        [0, 1],
        [0, 1],
        [1, 0],
      ],
      walk: [0, 1, 0],
    },
    {
      edges: [
        [0, 1],
        [0, 1],
        [1, 2],
        [2, 3],
        [3, 2],
        [3, 0],
      ],
      walk: [0, 1, 2, 3, 0],
    },
  ];
  const graphs = [...parallel, ...parallel, ...samples.filter(({ edges }) => edges.length > 0 && edges.length < 13)];
  const features = new Set();
  const tight = new Set();
  for (let round = 0; round < 600; round++) {
    const { edges, walk } = pick(graphs, random);
    const ends = edges.flat();
    const shape = range(new Set(walk).size).map((vertex) => range(ends.length).filter((end) => ends[end] === vertex));
    const proof = { bridges: [], pieces: [madeUp(shape, random, 0)] };
    for (const finding of judge({ version: 1, edges, walk, lowerBound: 0, proof }) ?? []) {
      featuresOf(finding.proof, features);
      if (finding.bound === leastCost(finding.network.nodes)) tight.add(finding.proof.rule);
    }
  }
  // No graph so small is a snark.
  expect(RULES.filter((rule) => !tight.has(rule))).toEqual(['colouring']);
  const wanted = ['merge.proofs', 'count.tolls', 'count.weights', 'cases.weights', 'cases.forget'];
  expect(wanted.filter((feature) => !features.has(feature))).toEqual([]);
}, 60_000);

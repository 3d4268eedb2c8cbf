// A second checker, written from docs/certificates.md alone: plain, slow, and exact by BigInt. It keeps forgotten
// lemmas, and of the limits it knows only those that are part of a rule.

export class Rejected extends Error {}

const INF = Infinity;
const SLOTS = [[], [0, 1], [0, 2], [1, 2]];
const WAYS = [0, 1, 2, 3];

const upTo = (length) => Array.from({ length }, (_, index) => index);
const add = (a, b) => (a === INF || b === INF ? INF : a + b);
const sum = (values) => values.reduce(add, 0n);
const min = (...values) => values.reduce((a, b) => (b < a ? b : a), INF);
const atLeast0 = (value) => (value < 0n ? 0n : value);
const mod = (a, m) => ((a % m) + m) % m;
const ceil = (a, k) => (a === INF ? INF : (a + mod(-a, k)) / k);
const nodeOf = (port) => Math.floor(port / 3);

function need(condition) {
  if (!condition) throw new Rejected();
}
function int(value, low = -(2 ** 50), high = 2 ** 50) {
  need(Number.isInteger(value) && low <= value && value <= high);
  return value + 0;
}
function list(value, length?) {
  need(Array.isArray(value) && (length === undefined || value.length === length));
  return Array.from(value);
}
function object(value) {
  need(typeof value === 'object' && value !== null && !Array.isArray(value));
  return value;
}
function different(value, count) {
  const items = list(value).map((item) => int(item, 0, count - 1));
  need(new Set(items).size === items.length);
  return items;
}

/** For each item, the least item of its component. */
function components(count, pairs) {
  const label = upTo(count);
  const find = (item) => {
    while (label[item] !== item) item = label[item];
    return item;
  };
  for (const [a, b] of pairs) label[Math.max(find(a), find(b))] = Math.min(find(a), find(b));
  return upTo(count).map(find);
}

// A network is a list of nodes { ends, costs }. Edge e of the graph has the ends 2e and 2e + 1, but after a merge an
// end keeps its name, so two ports are mates when their ends differ in the last bit.
function wiring(nodes) {
  const portOfEnd = new Map(nodes.flatMap((node, v) => node.ends.map((end, slot) => [end, 3 * v + slot])));
  const ports = [...portOfEnd.values()];
  const endAt = (port) => nodes[nodeOf(port)].ends[port % 3];
  const mate = (port) => portOfEnd.get(endAt(port) ^ 1);
  const lower = ports.filter((port) => port < mate(port));
  const edge = (port) => lower.indexOf(Math.min(port, mate(port)));
  const used = (v, way) => SLOTS[way].map((slot) => 3 * v + slot);
  const portsAt = (v) => nodes[v].ends.map((_, slot) => 3 * v + slot);
  const ways = (v) => WAYS.filter((way) => SLOTS[way].every((slot) => slot < nodes[v].ends.length));
  const partner = (port, way) => {
    const inUse = used(nodeOf(port), way);
    return inUse.includes(port) ? inUse.find((other) => other !== port) : mate(port);
  };
  return { ports, endAt, mate, lower, edge, used, portsAt, ways, partner };
}

function readBlossoms(given, nodes, wires) {
  if (given === undefined) return [];
  const weights = list(object(given).weights).map((weight) => BigInt(int(weight, 0)));
  const first = 3 * nodes.length;
  const parents = list(given.parents, first + weights.length).map((parent) => int(parent, -1, weights.length - 1));
  weights.forEach((_, b) => need(parents[first + b] === -1 || parents[first + b] > b));
  const blossoms = weights.map((weight) => ({ weight, ports: new Set() }));
  for (const port of wires.ports) {
    for (let b = parents[port]; b !== -1; b = parents[first + b]) blossoms[b].ports.add(port);
  }
  for (const blossom of blossoms) need(blossom.ports.size % 2 === 1);
  return blossoms;
}

function moveLeast(priced) {
  for (const row of priced.extras) {
    const least = min(...row);
    priced.base = add(priced.base, least);
    if (least !== INF) WAYS.forEach((way) => (row[way] = add(row[way], -least)));
  }
}

function price(nodes, prices = { scale: 1 }) {
  const wires = wiring(nodes);
  const K = BigInt(int(object(prices).scale, 1, 2 ** 20));
  const extras = nodes.map((node) => node.costs.map((cost) => (cost === INF ? INF : cost * K)));
  const shifts = prices.shifts === undefined ? undefined : list(prices.shifts, wires.lower.length);
  const blossoms = readBlossoms(prices.blossoms, nodes, wires);
  for (const port of wires.ports) {
    const v = nodeOf(port);
    const shift = shifts ? BigInt(int(shifts[wires.edge(port)])) : 0n;
    for (const way of wires.ways(v)) {
      const left = blossoms.filter(({ ports }) => ports.has(port) && !ports.has(wires.partner(port, way)));
      let change = -sum(left.map(({ weight }) => weight));
      if (wires.used(v, way).includes(port)) change += port < wires.mate(port) ? shift : -shift;
      extras[v][way] = add(extras[v][way], change);
    }
  }
  const A = sum(nodes.map((node) => node.costs[0]));
  const priced = { ...wires, nodes, K, A, extras, blossoms, base: sum(blossoms.map(({ weight }) => weight)) };
  moveLeast(priced);
  return priced;
}

function B({ A, base, extras, K }, s) {
  const skips = extras.map((row) => row[0]).sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  return min(A, add(ceil(base + min(sum(skips.slice(0, s)), 2n * K), K), 2n));
}

function count(priced, proof, signs) {
  if (proof.tolls === undefined) return B(priced, 0);
  const { nodes, K, extras } = priced;
  const over = nodes.map(() => 0n);
  for (const toll of list(proof.tolls)) {
    const set = different(object(toll).nodes, nodes.length);
    const perExit = BigInt(int(toll.perExit, 0, Number(K)));
    const perSkip = BigInt(int(toll.perSkip, 0, 2 * Number(K)));
    need(perSkip * BigInt(set.length) >= 2n * perExit);
    priced.base += 2n * perExit;
    for (const v of set) {
      over[v] += 2n * perExit;
      need(over[v] <= 2n * K);
      extras[v][0] = add(extras[v][0], -perSkip);
      for (const way of priced.ways(v)) {
        const exits = priced.used(v, way).filter((port) => !set.includes(nodeOf(priced.mate(port))));
        extras[v][way] = add(extras[v][way], -perExit * BigInt(exits.length));
      }
    }
  }
  moveLeast(priced);
  const narrowed = nodes.map((node, v) => (over[v] > 0n ? node : { ...node, costs: [node.costs[0], INF, INF, INF] }));
  return min(B(priced, 0), bound(narrowed, proof.otherwise, signs));
}

/** A pairing is a list of paths, each given by the two ports, not yet taken, that it runs into. */
function sweep(priced, order, goal) {
  const { base, K, extras } = priced;
  const taken = new Set();
  let pairings = new Map([['[]', 0n]]);
  for (const v of order) {
    const arriving = priced.portsAt(v).filter((port) => taken.has(nodeOf(priced.mate(port))));
    taken.add(v);
    need(priced.lower.filter((port) => taken.has(nodeOf(port)) !== taken.has(nodeOf(priced.mate(port)))).length <= 16);
    const next = new Map();
    for (const [key, soFar] of pairings) {
      const paths = JSON.parse(key);
      for (const way of WAYS.filter((w) => extras[v][w] !== INF)) {
        const used = priced.used(v, way);
        const pathAt = (port) => paths.find((path) => path.includes(port));
        if (arriving.some((port) => used.includes(port) !== (pathAt(port) !== undefined))) continue;
        const closes = way > 0 && pathAt(used[0]) !== undefined && pathAt(used[0]) === pathAt(used[1]);
        const after = paths.filter((path) => !used.some((port) => path.includes(port)));
        const farEnd = (port) => pathAt(port)?.find((other) => other !== port) ?? priced.mate(port);
        if (way > 0 && !closes) after.push(used.map(farEnd).sort((a, b) => a - b));
        const value = soFar + extras[v][way] + (closes ? 2n * K : 0n);
        if (goal !== INF && base + value + (after.length > 0 ? 2n * K : 0n) > K * goal) continue;
        const name = JSON.stringify(after.sort((a, b) => a[0] - b[0]));
        next.set(name, min(value, next.get(name) ?? INF));
      }
    }
    pairings = next;
  }
  return min(add(goal, 1n), ceil(add(base, pairings.get('[]') ?? INF), K));
}

function grinberg(priced, proof) {
  const N = priced.nodes.length;
  const mirrored = different(proof.mirrored, N);
  const seen = new Set();
  let faces = 0;
  let sums = new Set([0]);
  for (const start of priced.ports) {
    let size = 0;
    for (let port = start; !seen.has(port); size++) {
      seen.add(port);
      const arrival = priced.mate(port);
      const round = priced.portsAt(nodeOf(arrival));
      if (mirrored.includes(nodeOf(arrival))) round.reverse();
      port = round[(round.indexOf(arrival) + 1) % round.length];
    }
    if (size === 0) continue;
    faces++;
    sums = new Set([...sums].flatMap((value) => [value, value + size - 2]));
  }
  need(N - priced.lower.length + faces === 2);
  return B(priced, sums.has(N - 2) ? 0 : sums.has(N - 3) || sums.has(N - 1) ? 1 : 2);
}

function refute(variables, clauses, lemmas, alsoContradicts?) {
  const holding = new Map(upTo(2 * variables + 1).map((index) => [index - variables, []]));
  const note = (clause) => clause.forEach((literal) => holding.get(literal).push(clause));
  clauses.forEach(note);
  const contradicts = (assumed) => {
    const truths = new Set([...assumed, ...clauses.filter((clause) => clause.length === 1).flat()]);
    if (clauses.some((clause) => clause.length === 0)) return true;
    for (const made of truths) {
      if (truths.has(-made)) return true;
      for (const clause of holding.get(-made)) {
        if (clause.some((literal) => truths.has(literal))) continue;
        const open = clause.filter((literal) => !truths.has(-literal));
        if (open.length === 0) return true;
        if (open.length === 1) truths.add(open[0]);
      }
    }
    return alsoContradicts?.(truths) ?? false;
  };
  let learned = 0;
  for (const entry of list(lemmas)) {
    if (!Array.isArray(entry)) {
      list(object(entry).forget).forEach((number) => int(number, 0, learned - 1));
      continue;
    }
    const lemma = [...new Set(list(entry).map((literal) => int(literal, -variables, variables)))];
    need(!lemma.includes(0) && contradicts(lemma.map((literal) => -literal)));
    clauses.push(lemma);
    note(lemma);
    learned++;
  }
  need(contradicts([]));
}

function colouring(priced, proof) {
  need(priced.nodes.every((node) => node.ends.length === 3));
  const has = (port, colour) => 1 + 3 * priced.edge(port) + colour;
  const colours = [0, 1, 2];
  const triples = [
    ...priced.lower.map((port) => colours.map((colour) => has(port, colour))),
    ...priced.nodes.flatMap((_, v) => colours.map((colour) => priced.portsAt(v).map((port) => has(port, colour)))),
  ];
  const clauses = triples.flatMap(([a, b, c]) => [
    [a, b, c],
    [-a, -b],
    [-a, -c],
    [-b, -c],
  ]);
  refute(3 * priced.lower.length, [...clauses, ...colours.map((colour) => [has(colour, colour)])], proof.lemmas);
  return B(priced, 1);
}

function cases(priced, proof) {
  const { K, extras, mate } = priced;
  const goal = BigInt(int(proof.goal));
  const slack = K * (goal - 2n) - priced.base;
  const N = priced.nodes.length;
  const M = priced.lower.length;
  const inUse = (port) => 1 + priced.edge(port);
  const takes = (v, way) => 1 + M + 4 * v + way;
  const C = (k) => M + 4 * N + k;
  const ks = upTo(8).map((k) => k + 1);
  const clauses = [];
  for (const v of upTo(N)) {
    const allowed = WAYS.filter((way) => extras[v][way] <= slack);
    const oneOf = (ways) => ways.map((way) => takes(v, way));
    for (const way of WAYS) if (!allowed.includes(way)) clauses.push([-takes(v, way)]);
    clauses.push(oneOf(allowed));
    for (const port of priced.portsAt(v)) {
      const uses = (way) => priced.used(v, way).includes(port);
      for (const way of allowed) clauses.push([-takes(v, way), uses(way) ? inUse(port) : -inUse(port)]);
      clauses.push([-inUse(port), ...oneOf(allowed.filter(uses))]);
      clauses.push([inUse(port), ...oneOf(allowed.filter((way) => !uses(way)))]);
    }
  }
  for (const k of ks) {
    if (k > 1) clauses.push([-C(k), C(k - 1)]);
    if (2n * K * BigInt(k) > slack) clauses.push([-C(k)]);
  }
  const exits = priced.blossoms.map(({ ports }) =>
    [...ports].flatMap((port) => {
      const v = nodeOf(port);
      const out = WAYS.filter((way) => priced.used(v, way).includes(port) && priced.ways(v).includes(way));
      const ways = out.filter((way) => !ports.has(priced.partner(port, way))).map((way) => takes(v, way));
      return ports.has(mate(port)) ? ways : [-inUse(port), ...ways];
    }),
  );
  refute(C(8), [...clauses, ...exits], proof.lemmas, (truths) => {
    const pairs = (b) => BigInt(exits[b].filter((exit) => truths.has(exit)).length) / 2n;
    const spent = sum([
      ...upTo(N).flatMap((v) => WAYS.filter((way) => truths.has(takes(v, way))).map((way) => extras[v][way])),
      ...ks.filter((k) => truths.has(C(k))).map(() => 2n * K),
      ...priced.blossoms.map(({ weight }, b) => 2n * weight * pairs(b)),
    ]);
    const open = priced.lower.filter((port) => !truths.has(-inUse(port)));
    const label = components(
      N,
      open.map((port) => [nodeOf(port), nodeOf(mate(port))]),
    );
    const p = new Set(label.filter((_, v) => truths.has(-takes(v, 0)))).size;
    return spent > slack || (p >= 2 && truths.has(-C(Math.min(p - 1, 8))));
  });
  return min(goal + 1n, priced.A);
}

function merge(network, proof, signs) {
  const nodes = [...network];
  for (const step of list(proof.merges)) {
    const set = different(object(step).nodes, nodes.length);
    need(set.every((v) => nodes[v] !== undefined));
    const inner = set.flatMap((v) => nodes[v].ends);
    const leaving = inner.filter((end) => !inner.includes(end ^ 1));
    const ends = different(step.ports, 3 * nodes.length).map((port) => nodes[nodeOf(port)]?.ends[port % 3]);
    need([2, 3].includes(leaving.length) && ends.length === leaving.length);
    need(ends.every((end) => leaving.includes(end)));
    const ways = ends.length === 2 ? 2 : 4;
    need(step.proofs === undefined ? set.length <= 16 : list(step.proofs, ways));
    const costs = WAYS.map((way) => {
      if (way >= ways) return INF;
      const outside = { ends: ends.map((end) => end ^ 1), costs: WAYS.map((other) => (other === way ? 0n : INF)) };
      const closed = [...set.map((v) => nodes[v]), outside];
      const exactly = (priced) => (priced.base === INF ? INF : sweep(priced, upTo(closed.length), INF));
      const b = step.proofs === undefined ? exactly(price(closed)) : bound(closed, step.proofs[way], signs);
      return way === 0 ? b : atLeast0(add(b, -2n));
    });
    for (const v of set) nodes[v] = undefined;
    nodes[set[0]] = { ends, costs };
  }
  return bound(nodes.filter(Boolean), proof.rest, signs);
}

function parity(nodes, proof, signs) {
  let total = 0n;
  for (const { ends, costs } of nodes) {
    need(ends.every((end) => signs[end] !== signs[end ^ 1]));
    const finite = WAYS.filter((way) => costs[way] !== INF);
    const r = finite.map((way) => mod(2n * costs[way] + sum(SLOTS[way].map((slot) => signs[ends[slot]])), 4n));
    need(r.every((value) => value === r[0]));
    total += r[0] ?? 0n;
  }
  const rest = bound(nodes, proof.rest, signs);
  return rest === INF ? INF : rest + mod(rest - total / 2n, 2n);
}

function bound(nodes, proof, signs) {
  const { rule } = object(proof);
  if (rule === 'merge') return merge(nodes, proof, signs);
  if (rule === 'parity') return parity(nodes, proof, signs);
  need(['count', 'sweep', 'grinberg', 'colouring', 'cases'].includes(rule));
  const priced = price(nodes, proof.prices);
  if (priced.base === INF) return INF;
  if (rule !== 'sweep') return atLeast0({ count, grinberg, colouring, cases }[rule](priced, proof, signs));
  const order = different(list(proof.order, nodes.length), nodes.length);
  return atLeast0(sweep(priced, order, BigInt(int(proof.goal))));
}

/** The most that the certificate's proof shows. Throws `Rejected` if the certificate does not hold. */
export function secondCheck(certificate) {
  need(object(certificate).version === 1);
  const edges = list(certificate.edges).map((edge) => list(edge, 2).map((vertex) => int(vertex, 0, 1_999_999)));
  const vertexAt = edges.flat();
  const n = 1 + Math.max(0, ...vertexAt);
  const walk = list(certificate.walk).map((vertex) => int(vertex, 0, n - 1));
  need(edges.every(([u, v]) => u !== v) && walk[0] === walk.at(-1) && new Set(walk).size === n);
  const endsAt = upTo(n).map((v) => upTo(vertexAt.length).filter((end) => vertexAt[end] === v));
  need(endsAt.every((ends) => ends.length <= 3));
  const sign = new Map([[walk[0], 1n]]);
  walk.slice(1).forEach((v, before) => {
    need(endsAt[v].some((end) => vertexAt[end ^ 1] === walk[before]));
    if (!sign.has(v)) sign.set(v, -sign.get(walk[before]));
  });
  const bridges = different(object(certificate.proof).bridges, edges.length);
  const label = components(
    n,
    edges.filter((_, e) => !bridges.includes(e)),
  );
  const parts = [...new Set(label)].map((least) => upTo(n).filter((v) => label[v] === least));
  need(parts.length === bridges.length + 1);
  const pieces = parts.filter((part) => part.length > 1);
  const proofs = list(certificate.proof.pieces, pieces.length);
  const toNode = (v) => {
    const ends = endsAt[v].filter((end) => !bridges.includes(end >> 1));
    return { ends, costs: WAYS.map((w) => (w === 0 ? 1n : SLOTS[w][1] < ends.length ? 0n : INF)) };
  };
  const signs = vertexAt.map((v) => sign.get(v));
  const bounds = pieces.map((piece, index) => bound(piece.map(toNode), proofs[index], signs));
  const proved = add(BigInt(n - 2 + parts.length - pieces.length), sum(bounds));
  need(int(certificate.lowerBound, 0) <= proved && certificate.lowerBound < walk.length);
  return Number(proved);
}

// Replays `cubic explain --json` from docs/algorithms.md alone. It imports nothing of the product.
import assert from 'node:assert/strict';

const key = (edge) => edge.toSorted().join(' ');
const endsOf = (edge) => edge.split(' ');
const setOf = (edges) => new Set(edges.map(key));
const verticesOf = (edges) => new Set([...edges].flatMap(endsOf));
const without = (edges, others) => new Set([...edges].filter((edge) => !others.has(edge)));
const around = (cycle) => cycle.map((vertex, place) => [vertex, cycle[(place + 1) % cycle.length]]);

function degrees(edges) {
  const counts = new Map();
  for (const vertex of [...edges].flatMap(endsOf)) counts.set(vertex, (counts.get(vertex) ?? 0) + 1);
  return counts;
}

function componentCount(vertices, edges) {
  const parts = new Map([...vertices].map((vertex) => [vertex, [vertex]]));
  for (const edge of edges) {
    const [from, to] = endsOf(edge).map((vertex) => parts.get(vertex));
    if (from === to) continue;
    from.push(...to);
    for (const vertex of to) parts.set(vertex, from);
  }
  return new Set(parts.values()).size;
}

/** Of edges of the graph that give even degrees, with a doubled tree between their components. */
function tourLength(graph, used) {
  const edges = [...used];
  assert(edges.every((edge) => graph.has(edge)));
  assert([...degrees(edges).values()].every((degree) => degree % 2 === 0));
  return edges.length + 2 * componentCount(verticesOf(graph), edges) - 2;
}

function edit(graph, removed, added) {
  for (const edge of removed) assert(graph.delete(key(edge)));
  for (const edge of added) graph.add(key(edge));
}

/** Returns the edges that the improved cover uses once. */
function replayCover(graph, cover, seen) {
  const first = without(graph, setOf(cover.edges));
  assert.deepEqual([...degrees(first).values()], Array(verticesOf(graph).size).fill(2));
  const used = [...first];
  assert.equal(tourLength(graph, used), cover.firstLength);
  for (const { operation, changes, length } of cover.operations) {
    seen.add(operation);
    for (const { edge, change } of changes) {
      for (let added = 0; added < change; added++) used.push(key(edge));
      for (let taken = 0; taken < -change; taken++) assert.equal(used.splice(used.indexOf(key(edge)), 1)[0], key(edge));
    }
    assert.equal(tourLength(graph, used), length);
  }
  assert.equal(tourLength(graph, used), cover.length);
  return new Set(used.filter((edge) => used.indexOf(edge) === used.lastIndexOf(edge)));
}

function replayCovers(graph, covers, seen) {
  return covers.map((cover) => replayCover(graph, cover, seen))[covers.findIndex(({ chosen }) => chosen)];
}

/** Returns the edges of the piece on its tour's cycles. */
function replayRun(piece, { expansions = [], reductions, reduced, matchings }, seen) {
  const graph = new Set(piece);
  const owners = new Map();
  const owner = (vertex) => owners.get(vertex) ?? vertex;
  for (const { vertex, added, movedEdge, addedEdges } of expansions) {
    seen.add('expansion');
    const moved = [...graph].map(endsOf).find((edge) => key(edge.map(owner)) === key(movedEdge));
    edit(graph, [moved], [moved.map((end) => (end === vertex ? added[0] : end)), ...addedEdges]);
    for (const corner of added) owners.set(corner, vertex);
  }
  for (const { reduction, removedEdges, addedEdges } of reductions) {
    seen.add(`reduction ${reduction}`);
    edit(graph, removedEdges, addedEdges);
    assert.deepEqual(new Set(degrees(graph).values()), new Set([3]));
  }
  assert.deepEqual(graph, setOf(reduced.edges));
  let cycles = setOf(reduced.cycleEdges);
  if (matchings.length > 0) assert.deepEqual(replayCovers(graph, matchings, seen), cycles);
  let length = reduced.length;
  assert.equal(tourLength(graph, cycles), length);
  for (const { removedEdges, addedEdges, liftedEdges, growth } of reductions.toReversed()) {
    edit(graph, addedEdges, removedEdges);
    cycles = new Set([...without(cycles, setOf(addedEdges)), ...setOf(liftedEdges)]);
    length += growth;
    assert.equal(tourLength(graph, cycles), length);
  }
  const shrunk = [...cycles].map((edge) => endsOf(edge).map(owner));
  return setOf(shrunk.filter(([from, to]) => from !== to));
}

function replayMomkeSvensson(piece, { root, tree, removable, matching }) {
  const degree = degrees(piece);
  const paths = new Map([[root, [root]]]);
  for (const [vertex, path] of paths) {
    const children = tree.filter((edge) => edge.includes(vertex)).flat();
    for (const child of children) if (!paths.has(child)) paths.set(child, [...path, child]);
  }
  assert.deepEqual([paths.size, tree.length], [degree.size, degree.size - 1]);
  const downwards = (edge) => edge.toSorted((left, right) => paths.get(left).length - paths.get(right).length);
  const back = [...without(piece, setOf(tree))].map(endsOf).map(downwards);
  assert(back.every(([upper, lower]) => paths.get(lower).includes(upper)));
  const paired = tree.map(downwards).filter(([top]) => degree.get(top) === 3 && back.some(([upper]) => upper === top));
  assert.deepEqual(setOf(removable), setOf([...back, ...paired]));
  const cycles = without(piece, setOf(matching));
  const walked = [
    ...cycles,
    ...matching
      .concat(matching)
      .map(key)
      .filter((edge) => !setOf(removable).has(edge)),
  ];
  assert.equal(tourLength(piece, walked), walked.length);
  assert(3 * walked.length <= 4 * degree.size - 2);
  return cycles;
}

function replayBarnette(piece, { faces, covers }, seen) {
  for (const [index, cover] of covers.entries()) {
    const borders = faces
      .filter(({ colour }) => colour === (index + 1) % 3)
      .flatMap(({ vertices }) => around(vertices));
    assert.deepEqual(setOf(borders), without(piece, setOf(cover.edges)));
  }
  return replayCovers(piece, covers, seen);
}

/** Throws where the JSON does not lead from the edges to its walk. Returns the kinds of step that it met. */
export function replay(edges, json) {
  const seen = new Set();
  const graph = setOf(edges);
  assert.deepEqual(setOf(json.edges), graph);
  const once = [];
  for (const part of json.pieces ?? (json.n > 1 ? [json] : [])) {
    const isInside = (edge) => endsOf(edge).every((vertex) => part.vertices?.includes(vertex) ?? true);
    const piece = new Set([...graph].filter(isInside));
    const cycles = {
      'theorem-2': replayRun(piece, part, seen),
      bipartite: part.bipartite && replayRun(piece, part.bipartite, seen),
      barnette: part.barnette && replayBarnette(piece, part.barnette, seen),
      'momke-svensson': part.momkeSvensson && replayMomkeSvensson(piece, part.momkeSvensson),
    };
    for (const [algorithm, length] of Object.entries(part.lengths)) {
      assert.equal(tourLength(piece, cycles[algorithm]), length);
    }
    seen.add(part.algorithm);
    once.push(...cycles[part.algorithm]);
  }
  const { walk, doubled } = json;
  const walked = walk.slice(1).map((vertex, place) => key([walk[place], vertex]));
  assert.deepEqual(walked.toSorted(), [...once, ...doubled.map(key), ...doubled.map(key)].sort());
  assert(walked.every((edge) => graph.has(edge)));
  assert.deepEqual([walk.at(-1), new Set(walk).size, walked.length], [walk[0], json.n, json.length]);
  return seen;
}

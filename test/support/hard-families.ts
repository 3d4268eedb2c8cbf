// Seeded generators of the graphs whose shortest tours are hard to find or to prove, with about n vertices.
import { Random } from '../../src-core/base/random';
import { findBridges } from '../../src-core/graph/cuts/bridges';
import { degree, type Graph, neighboursOf } from '../../src-core/graph/graph';
import { familyGraph } from './families';
import { fromPairs, type Pair, pairsOf, petersen, range, relabel } from './graphs';
import { grinbergGraph } from './grinberg';
import { subdivided } from './subdivide';

/** Numbers the vertices that the edges name. */
function fromNamedPairs(pairs: (number | string)[][]): Graph {
  const numbers = new Map([...new Set(pairs.flat())].map((name, number) => [name, number]));
  return fromPairs(
    numbers.size,
    pairs.map((pair) => pair.map((name) => numbers.get(name)) as Pair),
  );
}

/**
 * An odd ring of blocks, each the Petersen graph less the path 0–1–2. Three of the blocks' spokes meet in a vertex,
 * and the rest are paired at random.
 */
function loupekine(n: number, random: Random): Graph {
  const blocks = Math.max(3, Math.floor(n / 7) | 1);
  const inner = pairsOf(petersen()).filter((pair) => Math.min(...pair) > 2);
  const at = (block: number, vertex: number) => 10 * (block % blocks) + vertex;
  const ring = range(blocks).flatMap((block) => {
    const entries = random.below(2) ? [4, 5] : [5, 4];
    return [
      ...inner.map((pair) => pair.map((vertex) => at(block, vertex))),
      ...[3, 7].map((exit, side) => [at(block, exit), at(block + 1, entries[side])]),
    ];
  });
  const spokes = Array.from(random.permutation(blocks), (block) => at(block, 6));
  return fromNamedPairs([
    ...ring,
    ...spokes.slice(0, 3).map((spoke) => [spoke, 'hub']),
    ...range((blocks - 3) / 2).map((pair) => spokes.slice(3 + 2 * pair, 5 + 2 * pair)),
  ]);
}

/** The left graph loses two independent edges, and the right one two adjacent vertices. */
function dotProduct(left: Graph, right: Graph, random: Random): Graph {
  const randomEdge = ({ m, ends }: Graph) => {
    const end = random.below(2 * m);
    return [ends[end], ends[end ^ 1]];
  };
  let cut = [randomEdge(left), randomEdge(left)];
  while (new Set(cut.flat()).size < 4) cut = [randomEdge(left), randomEdge(left)];
  const gone = randomEdge(right);
  const loose = gone.flatMap((vertex) => neighboursOf(right, vertex).filter((next) => !gone.includes(next)));
  return fromNamedPairs([
    ...pairsOf(left).filter((pair) => !cut.some((edge) => edge.every((vertex) => pair.includes(vertex)))),
    ...pairsOf(right)
      .filter((pair) => !pair.some((vertex) => gone.includes(vertex)))
      .map((pair) => pair.map((vertex) => left.n + vertex)),
    ...cut.flat().map((vertex, place) => [vertex, left.n + loose[place]]),
  ]);
}

/** Repeated dot products with the Petersen graph, on the left or on the right at random. */
function dotProducts(n: number, random: Random): Graph {
  let graph = petersen();
  while (graph.n < n) {
    graph = random.below(2) ? dotProduct(graph, petersen(), random) : dotProduct(petersen(), graph, random);
  }
  return graph;
}

/** Hexagons drawn as the bricks of a wall. Each is two units wide, and a row starts at its indent. */
function brickWall(rows: { indent: number; bricks: number }[]): Graph {
  const sides = rows.flatMap(({ indent, bricks }, y) => [
    ...range(bricks + 1).map((joint) => `${indent + 2 * joint},${y} ${indent + 2 * joint},${y + 1}`),
    ...range(2 * bricks).flatMap((x) => [y, y + 1].map((line) => `${indent + x},${line} ${indent + x + 1},${line}`)),
  ]);
  return fromNamedPairs([...new Set(sides)].map((side) => side.split(' ')));
}

function squarePatch(n: number): Graph {
  const side = Math.max(1, Math.round(Math.sqrt(n / 2)) - 1);
  return brickWall(range(side).map((row) => ({ indent: row % 2, bricks: side })));
}

function hexagonalPatch(n: number): Graph {
  const side = Math.max(1, Math.round(Math.sqrt(n / 6)));
  const indents = range(2 * side - 1).map((row) => Math.abs(row - side + 1));
  return brickWall(indents.map((indent) => ({ indent, bricks: 2 * side - 1 - indent })));
}

/** Deletes about one edge in twenty, but none that would leave a bridge. */
function withHoles(patch: Graph, random: Random): Graph {
  let graph = patch;
  for (let tries = Math.round(patch.m / 20); tries > 0; tries--) {
    const pairs = pairsOf(graph);
    const [gone] = pairs.splice(random.below(pairs.length), 1);
    const holed = fromPairs(graph.n, pairs);
    if (gone.every((vertex) => degree(holed, vertex) === 2) && findBridges(holed).length === 0) graph = holed;
  }
  return graph;
}

/** A cubic graph of the family, with vertices of degree 2 put into random edges until they have the given share. */
function subdividedFamily(family: string, n: number, share: number, random: Random): Graph {
  const cubic = familyGraph(family, n * (1 - share), random.bits());
  const added = new Int32Array(cubic.m);
  for (let vertex = cubic.n; vertex < n; vertex++) added[random.below(cubic.m)]++;
  return subdivided(cubic, (edge) => added[edge]);
}

/**
 * Hamiltonian, but with few such cycles, like the gadget-built graphs of the FHCP Challenge Set. It is a cycle with
 * random chords, in which some edges of the cycle are tied to a chord by the exclusive-or gadget of Garey, Johnson and
 * Tarjan. A Hamiltonian cycle enters that by exactly one of its two edges:
 *
 *     ──o──o──o──o──
 *       o  o  o  o
 *     ──o──o──o──o──
 */
function gadgets(n: number, random: Random): Graph {
  const ties = Math.max(2, Math.round(n / 18));
  // With more ties one guess forces all the rest, and with fewer there are many cycles.
  const size = 6 * ties;
  const rim = Array.from(random.permutation(size), (vertex) => [vertex, (vertex + 1) % size]);
  let chords = rim;
  while (chords.some(([from, to]) => [1, size - 1].includes(Math.abs(from - to)))) {
    const order = random.permutation(size);
    chords = range(size / 2).map((chord) => [order[2 * chord], order[2 * chord + 1]]);
  }
  const path = (vertices: (number | string)[]) => vertices.slice(1).map((vertex, place) => [vertices[place], vertex]);
  const tied = range(ties).flatMap((tie) => {
    const [top, middle, bottom] = range(3).map((row) => range(4).map((rung) => `${tie} ${row} ${rung}`));
    return [
      ...path([rim[tie][0], ...top, rim[tie][1]]),
      ...path([chords[tie][0], ...bottom, chords[tie][1]]),
      ...range(4).flatMap((rung) => path([top[rung], middle[rung], bottom[rung]])),
    ];
  });
  return fromNamedPairs([...tied, ...rim.slice(ties), ...chords.slice(ties)]);
}

const generators: Record<string, (n: number, random: Random) => Graph> = {
  loupekine,
  dotproducts: dotProducts,
  grinberg: grinbergGraph,
  gadgets,
  hexsquare: squarePatch,
  hexagon: hexagonalPatch,
  hexsquareholes: (n, random) => withHoles(squarePatch(n), random),
  hexagonholes: (n, random) => withHoles(hexagonalPatch(n), random),
  subrandom: (n, random) => subdividedFamily('random', n, 0.3, random),
  subplanar: (n, random) => subdividedFamily('planar', n, 0.1, random),
};

export const HARD_FAMILIES = Object.keys(generators);
export const SNARK_FAMILIES = ['loupekine', 'dotproducts'];

export function hardGraph(family: string, n: number, seed = 1): Graph {
  const random = new Random(seed);
  return relabel(generators[family](n, random), random);
}

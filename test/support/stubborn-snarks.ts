// Seeded snarks whose uncolourable blocks lie far apart, so that Kempe chains alone seldom find six matchings.
import { Random } from '../../src-core/base/random';
import { edgeConnectivity } from '../../src-core/graph/cuts/cuts';
import { randomCubicGraph } from '../../src-core/graph/generate';
import type { Graph } from '../../src-core/graph/graph';
import { fromPairs, type Pair, pairsOf, petersen, range, relabel } from './graphs';

/** The Petersen graph less the adjacent vertices 0 and 1. Its ports are 4 and 5, and 2 and 6. */
const BLOCK = pairsOf(petersen()).filter((pair) => Math.min(...pair) > 1);

class Builder {
  readonly pairs: Pair[];
  n: number;

  constructor(
    start: Graph,
    private readonly random: Random,
  ) {
    this.pairs = pairsOf(start);
    this.n = start.n;
  }

  /** Removes independent edges from among `span` that start at `first`, and gives their ends. */
  cut(count: number, first: number, span: number): number[] {
    for (;;) {
      const places = range(count).map(() => first + this.random.below(span));
      const ends = places.flatMap((place) => this.pairs[place]);
      if (new Set(ends).size < 2 * count) continue;
      for (const place of places.sort((left, right) => right - left)) this.pairs.splice(place, 1);
      return ends;
    }
  }

  /** Hangs rings of hexagons on the loose ends, and gives the new loose ends. */
  tube(ends: number[], rings: number): number[] {
    let loose = ends;
    for (let ring = 0; ring < rings; ring++) {
      const first = this.n;
      const size = 2 * ends.length;
      this.pairs.push(...loose.map((end, place): Pair => [end, first + 2 * place]));
      this.pairs.push(...range(size).map((place): Pair => [first + place, first + ((place + 1) % size)]));
      loose = loose.map((_, place) => first + 2 * place + 1);
      this.n += size;
    }
    return loose;
  }

  /** In an edge colouring the block's first two edges are alike, and so are its last two. */
  block(ends: number[]): void {
    const base = this.n - 2;
    this.pairs.push(...[4, 5, 2, 6].map((port, place): Pair => [ends[place], base + port]));
    this.pairs.push(...BLOCK.map(([from, to]): Pair => [base + from, base + to]));
    this.n += 8;
  }

  /** A snark of a few blocks, less some edges, on the loose ends. */
  cap(ends: number[]): void {
    const snark = new Builder(petersen(), this.random);
    for (let blocks = ends.length / 2 - 2 + this.random.below(3); blocks > 0; blocks--) {
      snark.block(snark.cut(2, 0, snark.pairs.length));
    }
    const ports = snark.cut(ends.length / 2, 0, snark.pairs.length);
    this.pairs.push(...ends.map((end, place): Pair => [end, this.n + ports[place]]));
    this.pairs.push(...snark.pairs.map(([from, to]): Pair => [this.n + from, this.n + to]));
    this.n += snark.n;
  }

  /**
   * On each four loose ends, a block joined to the Petersen graph less two edges. One wants the two edges between them
   * alike in colour and the other unlike, so no graph that has this can be coloured.
   */
  uncolourableCap(ends: number[]): void {
    const loose = Array.from(this.random.permutation(ends.length), (place) => ends[place]);
    while (loose.length >= 4) {
      const snark = new Builder(petersen(), this.random);
      const ports = snark.cut(2, 0, snark.pairs.length).map((port) => this.n + port);
      const [first, second, third, fourth] = loose.splice(0, 4);
      this.pairs.push(...snark.pairs.map(([from, to]): Pair => [this.n + from, this.n + to]));
      this.pairs.push([first, ports[0]], [second, ports[1]]);
      this.n += snark.n;
      this.block([ports[2], ports[3], third, fourth]);
    }
    if (loose.length > 0) this.pairs.push([loose[0], loose[1]]);
  }

  /** Blocks in a row, each on two of the newest edges. */
  chain(blocks: number): void {
    for (let done = 0; done < blocks; done++) this.block(this.cut(2, this.pairs.length - 14, 14));
  }

  finish(): Graph {
    return relabel(fromPairs(this.n, this.pairs), this.random);
  }
}

/**
 * Hexagonal tubes, `width` edges across (an even number), from a random hub to caps, most of them uncolourable.
 * About n vertices.
 */
export function tubeSnark(n: number, tubes: number, width: number, seed: number, hubSize = tubes * width + 6): Graph {
  const random = new Random(seed);
  let hub = randomCubicGraph(hubSize, random);
  while (edgeConnectivity(hub) < 3) hub = randomCubicGraph(hub.n, random);
  const builder = new Builder(hub, random);
  const rings = Math.max(1, Math.round(((n - hub.n) / tubes - 5 * width) / (2 * width)));
  for (let tube = 0; tube < tubes; tube++) {
    const mouth = builder.cut(width / 2, 0, hub.m - (tube * width) / 2);
    const end = builder.tube(mouth, rings);
    if (tube % 3 === 2) builder.cap(end);
    else builder.uncolourableCap(end);
  }
  return builder.finish();
}

/** Branching chains of dot products with the Petersen graph, of `blocks` each. About n vertices. */
export function chainSnark(n: number, blocks: number, seed: number): Graph {
  const random = new Random(seed);
  const builder = new Builder(petersen(), random);
  while (builder.n < n) {
    builder.block(builder.cut(2, random.below(builder.pairs.length - 13), 14));
    builder.chain(Math.min(blocks - 1, (n - builder.n) >> 3));
  }
  return builder.finish();
}

// Snarks are built from small blocks, and a search that does not know them takes long to find them. So this finds the
// small regions behind two or four edges, and has the solver learn which of those edges get one colour:
//
//     a ──┐▒▒▒▒┌── c     A block of a dot product gives a and b one colour, and c and d one.
//     b ──┘▒▒▒▒└── d     It is then taken out, which may bring the block around it to light.
import type { SatSolver } from '../../base';
import type { Graph } from '../graph';

const LARGEST_REGION = 8;
const MOST_EXITS = 4;
const COLOURS = [0, 1, 2];

const DIFFERENT_COLOURS = COLOURS.flatMap((first) => [1, 2].map((step) => [first, (first + step) % 3]));

/** Vertices, and the slots by which edges leave them. */
interface Region {
  readonly vertices: number[];
  readonly exits: number[];
}

const vertexOf = (slot: number): number => Math.floor(slot / 3);

/** A cubic graph from which regions are taken out. Each slot keeps an edge that has the colour of its present one. */
export class SmallCuts {
  /** The work of finding regions, in about the solver's ticks. */
  steps = 0;
  private readonly mate: Int32Array;
  private readonly edges: Int32Array;
  private readonly isGone: Uint8Array;
  private readonly isInside: Uint8Array;
  private readonly studied = new Set<string>();
  private readonly waiting: number[];

  constructor(
    graph: Graph,
    private readonly solver: SatSolver,
  ) {
    this.edges = graph.edges.slice();
    this.mate = graph.edges.map((edge, slot) => graph.edges.indexOf(edge, 3 * graph.neighbours[slot]));
    this.isGone = new Uint8Array(graph.n);
    this.isInside = new Uint8Array(graph.n);
    this.waiting = Array.from({ length: graph.n }, (_, vertex) => vertex);
  }

  get hasWork(): boolean {
    return this.waiting.length > 0;
  }

  lookAtNextVertex(): void {
    const vertex = this.waiting.pop() ?? 0;
    for (const region of this.isGone[vertex] ? [] : this.regionsAround(vertex)) {
      if (this.isGone[vertex]) break;
      this.takeOutIfPaired(region);
    }
  }

  /** Each edge that leaves the region so far is either an exit or leads to one more vertex. Smallest first. */
  private regionsAround(root: number): Region[] {
    const { mate, isInside } = this;
    const found: Region[] = [];
    const vertices = [root];
    const exits: number[] = [];
    const slotAt = (place: number): number => 3 * vertices[vertexOf(place)] + (place % 3);
    const grow = (from: number): void => {
      this.steps++;
      let place = from;
      while (place < 3 * vertices.length && isInside[vertexOf(mate[slotAt(place)])]) place++;
      if (place === 3 * vertices.length) {
        // With as many vertices as exits, a region is a plain cycle.
        if (exits.length > 1 && vertices.length > exits.length) {
          found.push({ vertices: [...vertices], exits: [...exits] });
        }
        return;
      }
      const next = vertexOf(mate[slotAt(place)]);
      if (vertices.length < LARGEST_REGION && !exits.some((exit) => vertexOf(mate[exit]) === next)) {
        isInside[next] = 1;
        vertices.push(next);
        grow(place + 1);
        vertices.pop();
        isInside[next] = 0;
      }
      if (exits.length === MOST_EXITS) return;
      exits.push(slotAt(place));
      grow(place + 1);
      exits.pop();
    };
    isInside[root] = 1;
    grow(0);
    isInside[root] = 0;
    return found.sort((left, right) => left.vertices.length - right.vertices.length);
  }

  /** Has the solver learn that these exits cannot have these colours, if that is so. */
  private forbids({ vertices }: Region, exits: readonly number[], colours: readonly number[]): boolean {
    const clause = new Set(exits.map((exit, at) => 2 * (3 * this.edges[exit] + colours[at]) + 1));
    const slots = vertices.flatMap((vertex) => COLOURS.map((slot) => 3 * vertex + slot));
    const variables = slots.flatMap((slot) => COLOURS.map((colour) => 3 * this.edges[slot] + colour));
    return this.solver.proveLocally([...clause], variables);
  }

  private areAlike(region: Region, pair: readonly number[]): boolean {
    return DIFFERENT_COLOURS.every((colours) => this.forbids(region, pair, colours));
  }

  private takeOutIfPaired(region: Region): void {
    const [first, ...others] = region.exits;
    const key = region.exits.toSorted().join();
    if (region.exits.length === 3 || this.studied.has(key)) return;
    this.studied.add(key);
    const partner = others.find((exit) => this.areAlike(region, [first, exit]));
    if (partner === undefined) return;
    const rest = others.filter((exit) => exit !== partner);
    const pairs = rest.length > 0 ? [[first, partner], rest] : [[first, partner]];
    if (rest.length > 0 && !this.areAlike(region, rest)) return;
    for (const vertex of region.vertices) this.isGone[vertex] = 1;
    for (const [near, far] of pairs.map((pair) => pair.map((exit) => this.mate[exit]))) {
      this.mate[near] = far;
      this.mate[far] = near;
      this.waiting.push(vertexOf(near), vertexOf(far));
    }
  }
}

import { firstOfSameEnds } from '../analysis';
import { type EdgeList, NONE } from '../graph';
import type { Budget } from './budget';
import { Role, SourceMap } from './source-map';
import type { Steps } from './steps';
import type { Span } from './syntax';

export interface BuiltGraph {
  /** With its loops and repeated edges. An edge that both ends list in their rows is there once. */
  readonly graph: EdgeList;
  readonly vertexNames: readonly string[];
  readonly map: SourceMap;
  /** The mention that first lists each edge. */
  readonly edgeMention: Int32Array;
  /** The first mention of each vertex. */
  readonly vertexMention: Int32Array;
}

/** The edges as the text lists them, some from both ends. */
interface Listings {
  /** The mention of each. */
  readonly listed: Int32Array;
  readonly ends: Int32Array;
  readonly vertexMention: Int32Array;
}

/** Numbers the vertices and edges of one graph as its text is evaluated. */
export class GraphBuilder {
  readonly map = new SourceMap();
  private readonly numbers = new Map<string, number>();
  private names: string[] = [];
  /** The mentions that list an edge, and which of them the other end may list too. */
  private listings = 0;
  private readonly oneSided: number[] = [];

  constructor(private readonly budget: Budget) {}

  get vertexCount(): number {
    return this.names.length;
  }

  vertex(name: string): number {
    const known = this.numbers.get(name);
    if (known !== undefined) return known;
    this.budget.vertices.spend(1);
    this.numbers.set(name, this.names.length);
    this.names.push(name);
    return this.names.length - 1;
  }

  mention(
    span: Span,
    vertex: number,
    partner: number,
    role: Role,
    step: number,
    oneSided = role === Role.Neighbour,
  ): number {
    this.budget.mentions.spend(1);
    const mention = this.map.addMention(span, vertex, partner, role, step);
    if (partner !== NONE) {
      this.budget.edges.spend(1);
      if (oneSided) this.oneSided.push(this.listings);
      this.listings++;
    }
    return mention;
  }

  *finish(): Steps<BuiltGraph> {
    this.numberByName();
    yield;
    const listings = this.listEdges();
    yield;
    const answers = this.pairRows({ n: this.names.length, ends: listings.ends });
    yield;
    return this.numberEdges(listings, answers);
  }

  private listEdges(): Listings {
    const { map, names } = this;
    const vertexMention = new Int32Array(names.length).fill(NONE);
    const listed = new Int32Array(this.listings);
    const ends = new Int32Array(2 * this.listings);
    for (let mention = 0, listing = 0; mention < map.size; mention++) {
      const vertex = map.vertex(mention);
      if (vertexMention[vertex] === NONE) vertexMention[vertex] = mention;
      if (map.partner(mention) === NONE) continue;
      ends[2 * listing] = map.vertex(map.partner(mention));
      ends[2 * listing + 1] = vertex;
      listed[listing] = mention;
      listing++;
    }
    return { listed, ends, vertexMention };
  }

  private numberEdges({ listed, ends, vertexMention }: Listings, answers: Int32Array): BuiltGraph {
    const { map, names } = this;
    const edgeMention = new Int32Array(this.listings);
    let edges = 0;
    for (let listing = 0; listing < listed.length; listing++) {
      if (answers[listing] !== NONE) {
        map.setEdge(listed[listing], map.edge(listed[answers[listing]]));
        continue;
      }
      ends[2 * edges] = ends[2 * listing];
      ends[2 * edges + 1] = ends[2 * listing + 1];
      edgeMention[edges] = listed[listing];
      map.setEdge(listed[listing], edges);
      edges++;
    }
    return {
      graph: { n: names.length, ends: ends.slice(0, 2 * edges) },
      vertexNames: names,
      map,
      edgeMention,
      vertexMention,
    };
  }

  /** For each listing, the earlier one from the other end's row that it answers, or NONE. */
  private pairRows(listed: EdgeList): Int32Array {
    const answers = new Int32Array(this.listings).fill(NONE);
    if (this.oneSided.length === 0) return answers;
    const first = firstOfSameEnds(listed);
    // For each pair of vertices, a stack of unanswered listings. They all come from one end.
    const top = answers.slice();
    const below = answers.slice();
    for (const listing of this.oneSided) {
      const waiting = top[first[listing]];
      if (waiting !== NONE && listed.ends[2 * waiting] !== listed.ends[2 * listing]) {
        answers[listing] = waiting;
        top[first[listing]] = below[waiting];
      } else {
        below[listing] = waiting;
        top[first[listing]] = listing;
      }
    }
    return answers;
  }

  /** Vertices named 0..n-1 keep those numbers, so that a graph comes back from .cubic as the same graph6. */
  private numberByName(): void {
    const { map, names } = this;
    const isNumber = (name: string): boolean => Number(name) < names.length && /^(?:0|[1-9][0-9]*)$/.test(name);
    if (!names.every(isNumber)) return;
    const numbers = Int32Array.from(names, Number);
    for (let mention = 0; mention < map.size; mention++) map.setVertex(mention, numbers[map.vertex(mention)]);
    this.names = names.slice();
    for (let vertex = 0; vertex < names.length; vertex++) this.names[numbers[vertex]] = names[vertex];
  }
}

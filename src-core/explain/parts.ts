// What a hover says of one vertex or edge, in the text and in the picture.
import { shownName } from '../analysis';
import { countedVertices, listed, withCommas } from '../base';
import {
  type EdgeCut,
  type EdgeList,
  type EdgeUses,
  type Graph,
  neighboursOf,
  smallCutThrough,
  type TourContribution,
  tourContributions,
} from '../graph';
import type { VertexRole } from '../paper';
import { describeRole } from './contributions';

/** A vertex or an edge, by its number. */
export interface GraphPart {
  readonly kind: 'vertex' | 'edge';
  readonly index: number;
}

/** Plain text, never markup. */
export type Paragraph = readonly { readonly text: string; readonly bold: boolean }[];

export interface Style {
  /** A user's name for a graph or a vertex. */
  name(name: string): string;
  bold(marked: string): string;
}

/** A control character, and so in no shown name. */
const BOLD_SWITCH = '\u0002';

/** What is written in this style is for `paragraphsOf`. */
export const PHRASED: Style = { name: shownName, bold: (marked) => `${BOLD_SWITCH}${marked}${BOLD_SWITCH}` };

export function paragraphsOf(phrased: readonly string[]): Paragraph[] {
  const phrasesOf = (paragraph: string): Paragraph =>
    paragraph.split(BOLD_SWITCH).flatMap((text, place) => (text ? [{ text, bold: place % 2 === 1 }] : []));
  return phrased.filter((paragraph) => paragraph !== '').map(phrasesOf);
}

export const EDGE_USE_WORDS = ['not used', 'used once', 'used twice'] as const;

export const theTour = (length: number): string => `the tour of length ${withCommas(length)}`;

/** Puts the vertices and edges of one graph into words. A sentence with nothing to say is empty. */
export class PartWriter {
  constructor(
    private readonly graph: EdgeList,
    private readonly names: readonly string[],
    private readonly style: Style,
  ) {}

  name(vertex: number): string {
    return this.style.name(this.names[vertex]);
  }

  edgeName(from: number, to: number): string {
    return `${this.name(from)} – ${this.name(to)}`;
  }

  /** `neighbours` may be only the first few. `origin` is a loop's iteration. */
  vertex(vertex: number, neighbours: readonly number[], degree: number, role?: VertexRole, origin = ''): string[] {
    const { style } = this;
    const names = neighbours.map((neighbour) => this.name(neighbour));
    return [
      `${style.bold('Vertex')} ${this.name(vertex)}${origin && `, first made when ${origin}`}`,
      degree === 0 ? 'It has no neighbours.' : `${degree === 1 ? 'Neighbour' : 'Neighbours'}: ${listed(names, degree)}`,
      ...(role ? describeRole(role) : []).map((sentence, index) => (index === 0 ? style.bold(sentence) : sentence)),
    ];
  }

  share({ edges, vertices, fraction }: TourContribution, tourLength: number): string {
    const contribution = this.style.bold(`Its contribution to ${theTour(tourLength)} is ${fraction}`);
    const place =
      edges === 0 ? 'it is reached by doubled edges alone' : `it is on a cycle of ${countedVertices(vertices)}`;
    return `${contribution}: ${place}, so (ℓ + 2)/h = (${edges} + 2)/${vertices}.`;
  }

  /** `cut` is from the method of that name. `when` is a loop's iteration. */
  edge(from: number, to: number, cut: string, when = ''): string[] {
    return [`${this.style.bold('Edge')} ${this.edgeName(from, to)}${when && `, when ${when}`}`, cut && `It is ${cut}.`];
  }

  use(times: number, tourLength: number): string {
    return `It is ${this.style.bold(EDGE_USE_WORDS[times])} in ${theTour(tourLength)}.`;
  }

  /** Completes "the edge is …". */
  cut(edge: number, cut: EdgeCut | undefined): string {
    if (!cut) return 'in no non-trivial cut of up to 3 edges';
    const { n, ends } = this.graph;
    const sides = `between ${withCommas(cut.sideSize)} and ${countedVertices(n - cut.sideSize)}`;
    const others = cut.edges
      .filter((other) => other !== edge)
      .map((other) => this.edgeName(ends[2 * other], ends[2 * other + 1]));
    return others.length === 0
      ? `a bridge ${sides}`
      : `in a ${cut.edges.length}-edge cut with ${listed(others)}, ${sides}`;
  }
}

/** The search for a cut is not worth a wait on a larger graph. */
const MAX_VERTICES_FOR_CUTS = 5000;

/** The hover of a connected graph that has no text, from what is known of it. `roles` are a trace's `fates`. */
export function describePart(
  graph: Graph,
  names: readonly string[],
  { kind, index }: GraphPart,
  uses?: EdgeUses,
  roles?: readonly VertexRole[],
): Paragraph[] {
  const writer = new PartWriter(graph, names, PHRASED);
  const length = uses?.reduce((sum, times) => sum + times, 0) ?? 0;
  if (kind === 'vertex') {
    const neighbours = neighboursOf(graph, index);
    const share = uses ? writer.share(tourContributions(graph, uses)[index], length) : '';
    return paragraphsOf([...writer.vertex(index, neighbours, neighbours.length, roles?.[index]), share]);
  }
  const cut = graph.n <= MAX_VERTICES_FOR_CUTS ? writer.cut(index, smallCutThrough(graph, index)) : '';
  const use = uses ? writer.use(uses[index], length) : '';
  return paragraphsOf([...writer.edge(graph.ends[2 * index], graph.ends[2 * index + 1], cut), use]);
}

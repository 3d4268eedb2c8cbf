import { type EdgeList, type NamedGraph, NONE, otherEnd, vertexName } from '../graph';
import { GRAPH_DIAGNOSTICS, type GraphCode, type GraphDiagnostic, MAX_OF_A_KIND } from './catalogue';
import { firstOfSameEnds } from './repeats';
import { omissionMessage, shownName } from './wording';

export type Finding = Omit<GraphDiagnostic, 'code' | 'severity' | 'omitted'>;

/** A graph being checked, of any degree. Edges have the input's numbers unless said otherwise. */
export class Inspection {
  /** The input without its loops and repeats. */
  readonly simple: EdgeList;
  /** The input's number for each edge of `simple`. */
  readonly inputEdge: Int32Array;
  /** For each edge, the first with the same ends. */
  readonly firstListing: Int32Array;
  /** In `simple`. */
  readonly degrees: Int32Array;
  readonly loops: number[] = [];
  readonly repeats: number[] = [];
  readonly diagnostics: GraphDiagnostic[] = [];
  /** The ends of `simple` are threaded into one list for each vertex, once a message needs them. */
  private incidence?: { first: Int32Array; next: Int32Array };

  constructor(readonly input: NamedGraph<EdgeList>) {
    const { n, ends } = input.graph;
    const kept = new Int32Array(ends.length >> 1);
    this.firstListing = firstOfSameEnds(input.graph);
    this.degrees = new Int32Array(n);
    let m = 0;
    for (let edge = 0; edge < kept.length; edge++) {
      if (ends[2 * edge] === ends[2 * edge + 1]) this.loops.push(edge);
      else if (this.firstListing[edge] !== edge) this.repeats.push(edge);
      else {
        kept[m] = edge;
        m++;
        this.degrees[ends[2 * edge]]++;
        this.degrees[ends[2 * edge + 1]]++;
      }
    }
    this.inputEdge = kept.subarray(0, m);
    this.simple =
      m === kept.length
        ? input.graph
        : { n, ends: new Int32Array(2 * m).map((_, end) => ends[2 * kept[end >> 1] + (end & 1)]) };
  }

  name(vertex: number): string {
    return shownName(vertexName(this.input, vertex));
  }

  endsOf(edge: number): [number, number] {
    return [this.input.graph.ends[2 * edge], this.input.graph.ends[2 * edge + 1]];
  }

  edgeName(edge: number): string {
    return this.endsOf(edge)
      .map((vertex) => this.name(vertex))
      .join(' -- ');
  }

  verticesWhere(passes: (degree: number) => boolean): number[] {
    const found: number[] = [];
    for (let vertex = 0; vertex < this.degrees.length; vertex++) if (passes(this.degrees[vertex])) found.push(vertex);
    return found;
  }

  /** The vertex's earliest edges, without loops and repeats. */
  edgesAt(vertex: number, most = 3): number[] {
    this.incidence ??= threadEnds(this.simple);
    const { first, next } = this.incidence;
    const edges: number[] = [];
    for (let end = first[vertex]; end !== NONE && edges.length < most; end = next[end]) {
      edges.push(this.inputEdge[end >> 1]);
    }
    return edges;
  }

  neighbours(vertex: number, most = 3): number[] {
    return this.edgesAt(vertex, most).map((edge) => otherEnd(this.input.graph, edge, vertex));
  }

  /** Words only the cases that will be shown. */
  report<Case>(code: GraphCode, cases: readonly Case[], describe: (found: Case) => Finding): void {
    const { severity } = GRAPH_DIAGNOSTICS[code];
    for (const found of cases.slice(0, MAX_OF_A_KIND)) this.diagnostics.push({ code, severity, ...describe(found) });
    const omitted = cases.length - MAX_OF_A_KIND;
    if (omitted <= 0) return;
    this.diagnostics.push({
      code,
      severity,
      ...describe(cases[MAX_OF_A_KIND]),
      message: omissionMessage(code, omitted),
      omitted,
    });
  }
}

function threadEnds({ n, ends }: EdgeList): { first: Int32Array; next: Int32Array } {
  const first = new Int32Array(n).fill(NONE);
  const next = new Int32Array(ends.length);
  for (let end = ends.length - 1; end >= 0; end--) {
    next[end] = first[ends[end]];
    first[ends[end]] = end;
  }
  return { first, next };
}

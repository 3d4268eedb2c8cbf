// The checks that need a maximum degree of 3.
import type { Bridge } from '../graph/bridges';
import type { ChordedCycle } from '../graph/chorded-cycles';
import { edgeBetween, type Graph } from '../graph/graph';
import { withCommas } from '../limits';
import { guaranteeFor } from '../paper/guarantees';
import { REDUCTIONS } from '../paper/fates';
import type { Subject } from './subject';
import { countedVertices, describeGuarantee, listed } from './wording';

/** For a connected graph. */
export function reportBridges(subject: Subject, graph: Graph, bridges: readonly Bridge[]): void {
  if (bridges.length === 0) return;
  const guarantee = describeGuarantee(guaranteeFor(graph));
  subject.report('bridge', bridges.toSorted((left, right) => left.edge - right.edge), ({ edge: simpleEdge, end, sideSize }) => {
    const edge = subject.inputEdge[simpleEdge];
    const vertices = subject.endsOf(edge);
    const [near, far] = vertices.map((vertex) => (vertex === end ? sideSize : graph.n - sideSize));
    const sides = `${countedVertices(near)} on the side of ${subject.name(vertices[0])} and ${withCommas(far)} on the other`;
    const consequence = `The graph is not 2-connected, and every tour crosses this edge twice. The guarantee that applies instead is ${guarantee}.`;
    return { message: `The edge ${subject.edgeName(edge)} is a bridge, with ${sides}. ${consequence}`, vertices, edges: [edge] };
  });
}

export function reportChordedCycles(subject: Subject, graph: Graph, cycles: readonly ChordedCycle[]): void {
  const edgeOf = (from: number, to: number): number => subject.inputEdge[edgeBetween(graph, from, to)];
  subject.report('chorded-6-cycle', cycles, ({ cycle, chords, reduction }) => {
    const chordEdges = chords.map(([from, to]) => edgeOf(from, to));
    const names = cycle.map((vertex) => subject.name(vertex)).join(', ');
    const found = `The 6-cycle ${names} has the ${chords.length === 1 ? 'chord' : 'chords'} ${listed(chordEdges.map((edge) => subject.edgeName(edge)))}.`;
    const why = graph.n < 10 ? 'a graph of fewer than 10 vertices is not reduced' : 'there is a missing edge or a bridge next to it';
    const verdict = reduction ? `Reduction ${reduction} applies: it replaces ${REDUCTIONS[reduction]}.` : `None of Reductions 1–4 applies: ${why}.`;
    return { message: `${found} ${verdict}`, vertices: cycle, edges: [...chordEdges, ...cycle.map((vertex, place) => edgeOf(vertex, cycle[(place + 1) % 6]))] };
  });
}

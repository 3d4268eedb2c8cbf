// The checks that need a maximum degree of 3.
import { countedVertices, listed, withCommas } from '../base';
import { type Bridge, type ChordedCycle, edgeBetween, edgesOfBridges, type Graph, neighboursOf, NONE } from '../graph';
import { section5Guarantee } from './guarantees';
import { REDUCTIONS } from './reductions';
import type { Inspection } from './inspection';
import { describeGuarantee } from './wording';

/** For a connected graph. */
export function reportBridges(inspection: Inspection, graph: Graph, bridges: readonly Bridge[]): void {
  if (bridges.length === 0) return;
  const guarantee = describeGuarantee(section5Guarantee(graph, edgesOfBridges(bridges)));
  inspection.report(
    'bridge',
    bridges.toSorted((left, right) => left.edge - right.edge),
    ({ edge: simpleEdge, end, sideSize }) => {
      const edge = inspection.inputEdge[simpleEdge];
      const vertices = inspection.endsOf(edge);
      const [near, far] = vertices.map((vertex) => (vertex === end ? sideSize : graph.n - sideSize));
      const nearSide = `${countedVertices(near)} on the side of ${inspection.name(vertices[0])}`;
      const sides = `${nearSide} and ${withCommas(far)} on the other`;
      const sighting = `The edge ${inspection.edgeName(edge)} is a bridge, with ${sides}.`;
      const consequence = `The graph is not 2-connected; the guarantee that applies is ${guarantee}.`;
      return { message: `${sighting} Every tour crosses it twice. ${consequence}`, vertices, edges: [edge] };
    },
  );
}

const rimOf = (cycle: readonly number[], edgeOf: (from: number, to: number) => number): number[] =>
  cycle.map((vertex, place) => edgeOf(vertex, cycle[(place + 1) % cycle.length]));

/**
 * Six vertices may lie on several 6-cycles. People write a cycle before its chords, so this takes the one with the
 * earliest edges.
 */
function asWritten(graph: Graph, vertices: readonly number[]): number[] {
  let paths = [[Math.min(...vertices)]];
  for (let length = 1; length < vertices.length; length++) {
    paths = paths.flatMap((path) => {
      const onward = neighboursOf(graph, path[length - 1]).filter(
        (next) => vertices.includes(next) && !path.includes(next),
      );
      return onward.map((next) => [...path, next]);
    });
  }
  const lateness = (path: number[]): number =>
    rimOf(path, (from, to) => edgeBetween(graph, from, to)).reduce((sum, edge) => sum + edge);
  const cycles = paths.filter((path) => edgeBetween(graph, path[0], path[path.length - 1]) !== NONE);
  return cycles.reduce((best, cycle) => (lateness(cycle) < lateness(best) ? cycle : best));
}

export function reportChordedCycles(inspection: Inspection, graph: Graph, cycles: readonly ChordedCycle[]): void {
  const edgeOf = (from: number, to: number): number => inspection.inputEdge[edgeBetween(graph, from, to)];
  inspection.report('chorded-6-cycle', cycles, ({ cycle: found, chords, reduction }) => {
    const cycle = asWritten(graph, found);
    const rim = rimOf(cycle, edgeOf);
    const inside = [...rimOf(found, edgeOf), ...chords.map(([from, to]) => edgeOf(from, to))];
    const chordEdges = inside.filter((edge) => !rim.includes(edge)).sort((left, right) => left - right);
    const names = cycle.map((vertex) => inspection.name(vertex)).join(', ');
    const chordNames = listed(chordEdges.map((edge) => inspection.edgeName(edge)));
    const sighting = `The 6-cycle ${names} has the ${chords.length === 1 ? 'chord' : 'chords'} ${chordNames}.`;
    const why =
      graph.n < 10
        ? 'a graph of fewer than 10 vertices is not reduced'
        : 'there is a missing edge or a bridge next to it';
    const verdict = reduction
      ? `Reduction ${reduction} applies: it replaces ${REDUCTIONS[reduction]}.`
      : `None of Reductions 1–4 applies: ${why}.`;
    return { message: `${sighting} ${verdict}`, vertices: cycle, edges: [...chordEdges, ...rim] };
  });
}

// Section 2: Algorithm 1, for Barnette graphs.
import { type Monitor, UNMONITORED } from '../../base';
import type { EvenSubgraph, Faces, Graph } from '../../graph';
import type { BarnetteTrace, CoverTrace, Operation } from '../trace';
import { colourFaces } from './face-colouring';
import { FaceCover } from './face-cover';

/** A cycle cover of at most (5n + 14)/36 cycles. The faces are those that `recogniseBarnette` gives. */
export function barnetteTour(graph: Graph, faces: Faces, monitor: Monitor = UNMONITORED): EvenSubgraph {
  const covers = firstCovers(graph, faces);
  covers.forEach((cover, colour) => {
    monitor.progress('Algorithm 1: flipping faces', colour / covers.length);
    cover.improve(monitor);
  });
  return covers[fewestCycles(covers)].evenSubgraph();
}

/** The same cover as `barnetteTour`, with every flip on the way to it. */
export function traceBarnette(
  graph: Graph,
  faces: Faces,
  monitor: Monitor = UNMONITORED,
): { even: EvenSubgraph; trace: BarnetteTrace } {
  const covers = firstCovers(graph, faces);
  const traces = covers.map((cover): CoverTrace => {
    const tourLength = (): number => graph.n - 2 + 2 * cover.cycles;
    const matching = Array.from({ length: graph.m }, (_, edge) => edge).filter((edge) => !cover.uses(edge));
    const firstLength = tourLength();
    const operations: Operation[] = [];
    cover.improve(monitor, (face) => {
      const around = (places: Int32Array): number[] =>
        Array.from(places.subarray(faces.start[face], faces.start[face + 1]));
      const changes = around(faces.edges).flatMap((edge) => [edge, cover.uses(edge) ? 1 : -1]);
      operations.push({ name: 'flip', cycle: around(faces.vertices), changes, length: tourLength() });
    });
    return { matching, firstLength, operations, components: cover.cycles, length: tourLength() };
  });
  const best = fewestCycles(covers);
  const coloured = Array.from(colourFaces(graph, faces).colour, (colour, face) => ({
    colour,
    vertices: Array.from(faces.vertices.subarray(faces.start[face], faces.start[face + 1])),
  }));
  return { even: covers[best].evenSubgraph(), trace: { faces: coloured, covers: traces, best } };
}

function firstCovers(graph: Graph, faces: Faces): FaceCover[] {
  const coloured = colourFaces(graph, faces);
  return [0, 1, 2].map((colour) => new FaceCover(coloured, colour));
}

function fewestCycles(covers: readonly FaceCover[]): number {
  return covers.reduce((best, cover, index) => (cover.cycles < covers[best].cycles ? index : best), 0);
}

// From the panel's model to the scene of the tour.
import { remembered, upTo } from '../../src-core/base';
import { type Scene, tourScene } from '../../src-core/drawing';
import { fractionValue } from '../../src-core/explain';
import { type EdgeList, edgeUses, type EdgeUses, type Graph, graphFromEdges } from '../../src-core/graph';
import type { GraphSnapshot, Options, PanelModel } from '../../src-core/protocol';
import { valueOf } from './summary';

// Playback asks for a scene at every step, so what only the graph or the walk decides is remembered.

export const edgeListOf = remembered(({ n, ends }: GraphSnapshot): EdgeList => ({ n, ends: Int32Array.from(ends) }));

/** Only for a snapshot that has a tour: a faulty one may have any degree. */
export const graphOf = remembered(({ n, ends }: GraphSnapshot): Graph => graphFromEdges(n, ends));

let lastTour: { graph: Graph; walk: readonly number[]; uses: EdgeUses } | undefined;

export function usesOf(graph: Graph, walk: readonly number[]): EdgeUses {
  if (lastTour?.graph !== graph || lastTour.walk !== walk) lastTour = { graph, walk, uses: edgeUses(graph, walk) };
  return lastTour.uses;
}

/** The edges of each chorded 6-cycle, with its chords. */
const chordedEdges = remembered(({ ends, chordedCycles }: GraphSnapshot): number[] => {
  const cyclesAt = new Map<number, number[][]>();
  for (const cycle of chordedCycles) {
    for (const vertex of cycle) cyclesAt.set(vertex, [...(cyclesAt.get(vertex) ?? []), cycle]);
  }
  return upTo(ends.length / 2).filter((edge) =>
    cyclesAt.get(ends[2 * edge])?.some((cycle) => cycle.includes(ends[2 * edge + 1])),
  );
});

/** With `step` above 0 it shows the walk that far. */
export function sceneOfTour(
  snapshot: GraphSnapshot,
  { walk, trace, tour }: PanelModel,
  options: Options,
  step: number,
): Scene {
  const { vertexNames, faults, bridges } = snapshot;
  const solved = walk ? graphOf(snapshot) : undefined;
  const errors = faults.filter(({ severity }) => severity === 'error');
  const roles = options.colouring === 'averages' ? valueOf(trace)?.fates : undefined;
  return tourScene({
    graph: solved ?? edgeListOf(snapshot),
    names: vertexNames,
    uses: solved && walk ? usesOf(solved, walk) : undefined,
    walked: solved && walk && step > 0 ? edgeUses(solved, walk.slice(0, step + 1)) : undefined,
    colouring: options.colouring,
    averages: roles?.map((role) => (role.kind === 'contributes' ? fractionValue(role.z) : NaN)),
    bridges: options.bridges ? bridges : undefined,
    chordedEdges: options.chordedCycles ? chordedEdges(snapshot) : undefined,
    faultyVertices: errors.flatMap(({ vertices }) => vertices),
    witness: tour.status === 'failed' ? tour.witness : undefined,
    faultyEdges: errors.flatMap(({ edges }) => edges),
    labelled: options.names,
  });
}

// Turns a recorded run into a Trace.
import Fraction from 'fraction.js';
import { type Monitor, UNMONITORED, upTo } from '../base';
import { type EvenSubgraph, type Graph, isTreeEdge, joinParts, palmTree, type Piece, tourLength } from '../graph';
import { contributions } from './covers/contributions';
import { removableEdges } from './momke-svensson';
import type { AppliedReduction } from './reductions/reduce';
import { type PieceRun, runPaper } from './run';
import { runTheorem2, type Theorem2Run } from './theorem2';
import type { Contribution, PieceTrace, ReductionTrace, Theorem2Trace, Trace, VertexRole } from './trace';

function setBits(bits: Uint8Array): number[] {
  const places: number[] = [];
  for (let place = 0; place < bits.length; place++) if (bits[place]) places.push(place);
  return places;
}

function traceReduction(step: AppliedReduction, even: Uint8Array, growth: number): ReductionTrace {
  const { replacement, oldInnerEdges, oldEdges, portEdges } = step;
  const { reduction, before, after, innerEdges } = replacement;
  const moved = replacement.ports
    .map((port, place) => ({ ...port, edge: portEdges[place] }))
    .filter((port) => before[port.before] !== after[port.after]);
  const removed = [
    ...oldInnerEdges.map(([from, to], place) => ({ edge: oldEdges[place], ends: [before[from], before[to]] })),
    ...moved.map((port) => ({ edge: port.edge, ends: [before[port.before], port.outside] })),
  ];
  return {
    reduction,
    cycle: before.slice(0, 6),
    removedVertices: before.filter((vertex) => !after.includes(vertex)),
    addedVertices: after.filter((vertex) => !before.includes(vertex)),
    removedEnds: removed.flatMap(({ ends }) => ends),
    addedEnds: [
      ...innerEdges.flat().map((place) => after[place]),
      ...moved.flatMap((port) => [after[port.after], port.outside]),
    ],
    liftedEnds: removed.flatMap(({ edge, ends }) => (even[edge] ? ends : [])),
    growth,
  };
}

function cubicPlacesOf({ cubic, reduced }: Theorem2Run): number[] {
  const places = upTo(cubic.n);
  for (const { replacement } of reduced.steps) {
    const { after, standsFor } = replacement;
    for (let place = 0; place < after.length; place++) places[after[place]] = places[standsFor[place]];
  }
  return places;
}

function traceRun(piece: Piece, run: Theorem2Run, zs: readonly Contribution[]): Theorem2Trace {
  const { reduced, lifted } = run;
  const cubicPlaces = cubicPlacesOf(run);
  const inPiece = [...upTo(piece.graph.n), ...run.expanded.flatMap((vertex) => [vertex, vertex, vertex])];
  return {
    places: cubicPlaces.map((place) => piece.vertices[inPiece[place]]),
    cubicPlaces,
    expanded: run.expanded,
    ends: Array.from(run.cubic.ends),
    reductions: reduced.steps.map((step, index) => traceReduction(step, lifted.even, lifted.growths[index])),
    reducedVertices: reduced.vertices,
    reducedEnds: Array.from(reduced.graph.ends, (vertex) => reduced.vertices[vertex]),
    ...(run.source && { source: run.source }),
    covers: run.covers.map(({ weight, matching, firstLength, operations, cover }) => ({
      weight: weight.toFraction(),
      matching: setBits(matching),
      firstLength,
      operations: operations.map((operation) => ({
        ...operation,
        cycle: operation.cycle.map((vertex) => reduced.vertices[vertex]),
      })),
      components: cover.components,
      length: cover.tourLength,
    })),
    best: run.best,
    reducedCycles: setBits(run.reducedEven),
    reducedLength: tourLength(reduced.graph, run.reducedEven),
    contributions: zs,
    contributionSum: zs.reduce((sum, { z }) => sum.add(z), new Fraction(0)).toFraction(),
    length: tourLength(piece.graph, run.even),
  };
}

function traceMomkeSvensson({ graph, vertices, edges }: Piece, even: EvenSubgraph): PieceTrace['momkeSvensson'] {
  const tree = palmTree(graph);
  return {
    length: tourLength(graph, even),
    cycles: setBits(even).map((edge) => edges[edge]),
    root: vertices[tree.order[0]],
    tree: Array.from(edges).filter((_, edge) => isTreeEdge(tree, edge)),
    removable: setBits(removableEdges(graph, tree)).map((edge) => edges[edge]),
  };
}

async function tracePiece(piece: Piece, run: PieceRun, monitor: Monitor): Promise<PieceTrace> {
  const { bipartite, barnette, momkeSvensson } = run;
  const general = run.theorem2 ?? (await runTheorem2(piece.graph, 'general', { monitor, record: true }));
  return {
    vertices: Array.from(piece.vertices),
    edges: Array.from(piece.edges),
    theorem2: traceRun(
      piece,
      general,
      general.covers.length > 0 ? contributions(general.reduced.graph, general.covers) : [],
    ),
    ...(bipartite && { bipartite: traceRun(piece, bipartite, []) }),
    ...(barnette && { barnette }),
    ...(momkeSvensson && { momkeSvensson: traceMomkeSvensson(piece, momkeSvensson) }),
    chosen: run.chosen,
    length: tourLength(piece.graph, run.even),
  };
}

function rolesOf(n: number, pieces: readonly PieceTrace[]): VertexRole[] {
  const roles = new Array<VertexRole>(n).fill({ kind: 'on-no-cycle' });
  for (const { vertices, theorem2 } of pieces) {
    const expanded = new Set(theorem2.expanded);
    const reduced = theorem2.reductions.length > 0;
    const settle = (vertex: number, role: VertexRole): void => {
      if (vertex >= vertices.length) return;
      roles[vertices[vertex]] = expanded.size > 0 ? { ...role, inAlgorithmB: true } : role;
    };
    theorem2.reductions.forEach(({ reduction, removedVertices }, index) => {
      for (const vertex of removedVertices) settle(vertex, { kind: 'removed', reduction, step: index + 1 });
    });
    theorem2.reducedVertices.forEach((vertex, place, all) => {
      const contribution = theorem2.contributions.at(place);
      if (contribution) {
        settle(vertex, { kind: 'contributes', expanded: expanded.has(vertex), reduced, ...contribution });
      } else settle(vertex, { kind: 'small', size: all.length });
    });
  }
  return roles;
}

/** The same tour as `paperTour` gives, with every step on the way. For a connected graph. */
export async function explain(graph: Graph, monitor: Monitor = UNMONITORED): Promise<Trace> {
  const { even, guarantee, bridges, pieces: runs } = await runPaper(graph, { monitor, record: true });
  const pieces: PieceTrace[] = [];
  for (const { piece, run } of runs) pieces.push(await tracePiece(piece, run, monitor));
  const uses = Array.from(joinParts(graph, even));
  const length = uses.reduce((sum, count) => sum + count, 0);
  return {
    n: graph.n,
    ends: Array.from(graph.ends),
    guarantee,
    length,
    uses,
    bridges,
    pieces,
    fates: rolesOf(graph.n, pieces),
  };
}

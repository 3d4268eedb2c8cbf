import {
  type Bridge,
  type ChordedCycle,
  type EdgeList,
  findBridges,
  findChordedCycles,
  type Graph,
  graphFromEdges,
  isConnected,
  type NamedGraph,
} from '../graph';
import type { GraphDiagnostic } from './catalogue';
import { reportErrors, reportWarnings } from './faults';
import { reportBridges, reportChordedCycles } from './structure';
import { Inspection } from './inspection';
import { reportTypos } from './typos';

export interface GraphCheck {
  /** Errors first. Each kind is capped. */
  readonly diagnostics: readonly GraphDiagnostic[];
  /** The input without its loops and repeats. */
  readonly simple: EdgeList;
  /** The input's number for each edge of `simple`. */
  readonly inputEdge: Int32Array;
  /** In `simple`. */
  readonly degrees: Int32Array;
  /** `simple`, unless an error rules out a tour. */
  readonly graph?: Graph;
  /** In the edge numbers of `simple`. Looked for only in a connected graph of maximum degree 3. */
  readonly bridges: readonly Bridge[];
  /** Looked for only at maximum degree 3. */
  readonly chordedCycles: readonly ChordedCycle[];
}

/** Every diagnostic that can be given about a graph, in linear time. */
export function checkGraph(input: NamedGraph<EdgeList>): GraphCheck {
  const inspection = new Inspection(input);
  const { simple, inputEdge, degrees, diagnostics } = inspection;
  reportErrors(inspection);
  const errors = new Set(diagnostics.map(({ code }) => code));
  reportTypos(inspection);
  reportWarnings(inspection);
  const graph = errors.has('degree-high') ? undefined : graphFromEdges(simple.n, simple.ends);
  const bridges = graph && !errors.has('disconnected') ? findBridges(graph) : [];
  const chordedCycles = graph ? findChordedCycles(graph) : [];
  if (graph) {
    reportBridges(inspection, graph, bridges);
    reportChordedCycles(inspection, graph, chordedCycles);
  }
  return {
    diagnostics,
    simple,
    inputEdge,
    degrees,
    bridges,
    chordedCycles,
    graph: errors.size === 0 ? graph : undefined,
  };
}

/**
 * The graph to give to a solver, or the errors that rule out a tour. Repeated edges count once. Much cheaper than
 * `checkGraph`.
 */
export function solvableGraph(input: NamedGraph<EdgeList>): { graph: Graph } | { errors: readonly GraphDiagnostic[] } {
  try {
    const graph = graphFromEdges(input.graph.n, input.graph.ends);
    if (isConnected(graph)) return { graph };
  } catch (error) {
    // A loop, a repeat or a high degree: the full check tells which.
    if (!(error instanceof RangeError)) throw error;
  }
  const inspection = new Inspection(input);
  reportErrors(inspection);
  return inspection.diagnostics.length > 0
    ? { errors: inspection.diagnostics }
    : { graph: graphFromEdges(inspection.simple.n, inspection.simple.ends) };
}

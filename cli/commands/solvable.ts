import { type GraphDiagnostic, solvableGraph } from '../../src-core/analysis';
import { type Monitor, withCommas } from '../../src-core/base';
import { quoted, startOfLine } from '../../src-core/codecs';
import type { PlacedDiagnostic, ReadGraph } from '../../src-core/formats';
import { degree, type Graph, isCubic, type NamedGraph, type Solution, vertexName } from '../../src-core/graph';
import type { Helpers } from '../../src-core/search';
import { certify, type HostOptions, solve } from '../../src-core/solve';
import type { SolverSettings } from '../invocation';
import type { Report } from '../report';
import { GraphRefused } from './command';

const MOST_NAMED = 5;

export function placed(
  { edgeLines, place }: ReadGraph,
  { code, severity, message, edges }: GraphDiagnostic,
): PlacedDiagnostic {
  return { code, severity, message, place: edgeLines && edges.length > 0 ? startOfLine(edgeLines[edges[0]]) : place };
}

/** The graph for a solver. Throws GraphRefused if it has no tour. */
export function solvable(entry: ReadGraph, report: Report): NamedGraph {
  const result = solvableGraph(entry);
  if ('errors' in result) {
    throw new GraphRefused(
      entry.diagnostics?.filter(({ severity }) => severity === 'error') ??
        result.errors.map((error) => placed(entry, error)),
    );
  }
  if (entry.edgeLines || entry.diagnostics) warnOfSlips(entry, result.graph, report);
  return { name: entry.name, graph: result.graph, vertexNames: entry.vertexNames, positions: entry.positions };
}

export function solveNamed(
  named: NamedGraph,
  { method, timeLimit, seed }: SolverSettings,
  monitor: Monitor,
  host: HostOptions,
): Promise<Solution> {
  return solve(
    named.graph,
    { method, timeLimit, seed, monitor, vertexName: (vertex) => vertexName(named, vertex) },
    host,
  );
}

export function certifyNamed(
  named: NamedGraph,
  solver: SolverSettings,
  monitor: Monitor,
  helpers: Helpers,
): ReturnType<typeof certify> {
  return certify(named, { ...solver, monitor, vertexName: (vertex) => vertexName(named, vertex) }, { helpers });
}

/**
 * In a format that people type, cut and paste, a missing or repeated edge may be a slip that nothing else would reveal.
 */
function warnOfSlips(entry: ReadGraph, graph: Graph, report: Report): void {
  const warn = (message: string): void => report.message('warning', { message, place: entry.place });
  const repeats = entry.graph.ends.length / 2 - graph.m;
  if (repeats > 0) warn(`Edges that are listed again count once (${withCommas(repeats)} here).`);
  if (isCubic(graph)) return;
  const low: number[] = [];
  for (let vertex = 0; vertex < graph.n; vertex++) if (degree(graph, vertex) < 3) low.push(vertex);
  const names = low
    .slice(0, MOST_NAMED)
    .map((vertex) => quoted(vertexName(entry, vertex)))
    .join(', ');
  const others = low.length > MOST_NAMED ? ` and ${withCommas(low.length - MOST_NAMED)} more` : '';
  warn(`This graph is not cubic: ${names}${others} ${low.length === 1 ? 'has' : 'have'} fewer than 3 edges.`);
}

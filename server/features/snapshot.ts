// A graph as data, for a client that draws it.
import type { Fault, GraphSnapshot, Settings } from '../../src-core/protocol';
import type { GraphView, Reading } from '../documents/reading';
import { simpleEdge } from '../documents/cursor-item';
import { shownSeverity } from './diagnostics';

function faultsOf(view: GraphView, settings: Settings): Fault[] {
  return view.check.diagnostics.flatMap((diagnostic) => {
    const { code, severity, message, finding } = diagnostic;
    if (severity !== 'error' && (severity !== 'warning' || shownSeverity(diagnostic, settings) === 'off')) return [];
    // The edges of a vertex that lacks one are not at fault.
    const edges = code === 'degree-low' ? [] : (finding?.edges ?? []).map((edge) => simpleEdge(view, edge));
    return [
      {
        code,
        severity,
        message,
        vertices: [...(finding?.vertices ?? [])],
        edges: [...new Set(edges)].filter((edge) => edge >= 0),
      },
    ];
  });
}

export function snapshotOf({ version }: Reading, view: GraphView, settings: Settings): GraphSnapshot {
  const { index, source, check, cache } = view;
  return {
    version,
    graphIndex: index,
    shapeId: cache.id,
    name: source.name,
    n: check.simple.n,
    ends: Array.from(check.simple.ends),
    vertexNames: source.vertexNames,
    positions: source.positions && Array.from(source.positions, (value) => (Number.isNaN(value) ? null : value)),
    complete: source.complete,
    solvable: check.graph !== undefined,
    faults: faultsOf(view, settings),
    bridges: check.bridges.map(({ edge }) => edge),
    chordedCycles: check.chordedCycles.map(({ cycle }) => [...cycle]),
  };
}

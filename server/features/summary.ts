// A graph in one line: the code lens and the status bar.
import type { CodeLens } from 'vscode-languageserver';
import { counted, countedVertices } from '../../src-core/base';
import {
  COMPUTE_TOUR_COMMAND,
  type GraphSummary,
  type InitializationOptions,
  SERVER_SOLVE_COMMAND,
} from '../../src-core/protocol';
import type { GraphView, Reading } from '../documents/reading';

const MAX_LENSES = 1000;

function summaryText({ check, cache }: GraphView): string {
  const { graph, simple, bridges } = check;
  if (!graph) return `${countedVertices(simple.n)} · no tour until the errors are mended`;
  const parts = [countedVertices(graph.n)];
  if (graph.n > 1) {
    parts.push(bridges.length > 0 ? counted(bridges.length, 'bridge') : `${cache.connectivity(graph)}-connected`);
  }
  const { summary } = cache.best;
  if (summary) parts.push(summary);
  if (cache.solving) parts.push('solving…');
  else if (!summary) parts.push('compute tour');
  return parts.join(' · ');
}

export function summaryOf(reading: Reading, view: GraphView): GraphSummary {
  const { index, source, check, cache } = view;
  const { n, ends } = check.simple;
  const state = { solvable: check.graph !== undefined, solving: cache.solving !== undefined };
  return {
    graphIndex: index,
    name: source.name,
    range: reading.range(source),
    n,
    m: ends.length / 2,
    ...state,
    text: summaryText(view),
  };
}

export function codeLenses(reading: Reading, { hasComputeTourCommand }: InitializationOptions): CodeLens[] {
  const command = hasComputeTourCommand ? COMPUTE_TOUR_COMMAND : SERVER_SOLVE_COMMAND;
  return reading.graphs
    .slice(0, MAX_LENSES)
    .map((view) => ({
      range: reading.range(view.source.header ?? { start: 0, end: 0 }),
      command: { title: summaryText(view), command, arguments: [reading.uri, view.index] },
    }));
}

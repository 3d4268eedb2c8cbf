// A graph in one line: the code lens and the status bar. And the command to compute its tour.
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type CodeLens,
  type Command,
} from 'vscode-languageserver';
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

function tourCommand(title: string, { uri }: Reading, { index }: GraphView, options: InitializationOptions): Command {
  const command = options.hasComputeTourCommand ? COMPUTE_TOUR_COMMAND : SERVER_SOLVE_COMMAND;
  return { title, command, arguments: [uri, index] };
}

/** For editors with no code lenses. As a source action it lights no bulb. */
export function tourActions(
  reading: Reading,
  { range, context }: CodeActionParams,
  options: InitializationOptions,
): CodeAction[] {
  const view = reading.graphNear(reading.offset(range.start));
  const isWanted =
    context.only?.some((kind) => kind === CodeActionKind.Empty || kind === CodeActionKind.Source) ?? true;
  if (!view?.check.graph || !isWanted) return [];
  const title = 'Compute short tour';
  return [{ title, kind: CodeActionKind.Source, command: tourCommand(title, reading, view, options) }];
}

export function codeLenses(reading: Reading, options: InitializationOptions): CodeLens[] {
  return reading.graphs
    .slice(0, MAX_LENSES)
    .map((view) => ({
      range: reading.range(view.source.header ?? { start: 0, end: 0 }),
      command: tourCommand(summaryText(view), reading, view, options),
    }));
}

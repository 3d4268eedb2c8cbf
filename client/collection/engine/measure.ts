// One graph's row of the table.
import { graphFacts, solvableGraph } from '../../../src-core/analysis';
import type { Monitor } from '../../../src-core/base';
import { type Entry, type Item, toEntry } from '../../../src-core/formats';
import type { Measure } from '../../../src-core/protocol';
import { solve } from '../../../src-core/solve';
import { warningsOf, withPlace } from './remarks';

export interface Measured {
  readonly measures: Partial<Record<Measure, number>>;
  readonly error?: string;
  readonly warning?: string;
}

async function measureEntry(entry: Entry, timeLimit: number, monitor: Monitor): Promise<Measured> {
  if ('error' in entry) return { measures: {}, error: withPlace(entry.error, entry.place) };
  const { n } = entry.graph;
  const checked = solvableGraph(entry);
  if ('errors' in checked) return { measures: { n }, error: checked.errors[0].message };
  const { length, lowerBound } = await solve(checked.graph, { timeLimit, monitor });
  const facts = graphFacts(checked.graph);
  const measures = {
    n,
    tour: length,
    excess: length - n,
    gap: length - lowerBound,
    girth: facts.girth ?? undefined,
    edgeConnectivity: facts.edgeConnectivity,
    planar: Number(facts.planar),
    bipartite: Number(facts.bipartite),
    threeEdgeColourable: facts.threeEdgeColourable === null ? undefined : Number(facts.threeEdgeColourable),
  };
  return { measures };
}

export async function measure(item: Item, timeLimit: number, monitor: Monitor): Promise<Measured> {
  const entry = toEntry(item);
  const measured = await measureEntry(entry, timeLimit, monitor);
  return entry.warnings?.length ? { ...measured, warning: warningsOf(entry).join(' ') } : measured;
}

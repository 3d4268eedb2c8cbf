// One graph's row of the table.
import { solvableGraph } from '../../../src-core/analysis';
import type { Monitor } from '../../../src-core/base';
import { type Entry, type Item, toEntry } from '../../../src-core/formats';
import {
  bipartition,
  edgeConnectivity,
  girth,
  isCubic,
  isThreeEdgeColourable,
  planarEmbedding,
} from '../../../src-core/graph';
import type { Measure } from '../../../src-core/protocol';
import { solve } from '../../../src-core/solve';
import { warningsOf, withPlace } from './remarks';

export interface Measured {
  readonly measures: Partial<Record<Measure, number>>;
  readonly error?: string;
  readonly warning?: string;
  /** Refuting a colouring can take much longer than finding the tour, so it is left to `colour`. */
  readonly uncoloured?: boolean;
}

async function measureEntry(entry: Entry, timeLimit: number, monitor: Monitor): Promise<Measured> {
  if ('error' in entry) return { measures: {}, error: withPlace(entry.error, entry.place) };
  const { n } = entry.graph;
  const checked = solvableGraph(entry);
  if ('errors' in checked) return { measures: { n }, error: checked.errors[0].message };
  const { graph } = checked;
  const { length, lowerBound } = await solve(graph, { timeLimit, monitor });
  const shortestCycle = girth(graph);
  const bipartite = 'sides' in bipartition(graph);
  // A Hamiltonian cycle of a cubic graph is even: it takes two colours, and its chords the third.
  const isColourable = bipartite || (length === n && isCubic(graph));
  const measures = {
    n,
    tour: length,
    excess: length - n,
    gap: length - lowerBound,
    girth: shortestCycle === Infinity ? undefined : shortestCycle,
    edgeConnectivity: edgeConnectivity(graph),
    planar: Number(planarEmbedding(graph) !== undefined),
    bipartite: Number(bipartite),
    threeEdgeColourable: isColourable ? 1 : undefined,
  };
  return { measures, uncoloured: !isColourable };
}

export function colour(item: Item): Measured {
  const entry = toEntry(item);
  const checked = 'error' in entry ? undefined : solvableGraph(entry);
  const isColourable = checked && 'graph' in checked ? isThreeEdgeColourable(checked.graph) : undefined;
  return { measures: isColourable === undefined ? {} : { threeEdgeColourable: Number(isColourable) } };
}

export async function measure(item: Item, timeLimit: number, monitor: Monitor): Promise<Measured> {
  const entry = toEntry(item);
  const measured = await measureEntry(entry, timeLimit, monitor);
  return entry.warnings?.length ? { ...measured, warning: warningsOf(entry).join(' ') } : measured;
}

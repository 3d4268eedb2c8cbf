// Lemma 9: 1/3 on every edge as a convex combination of perfect matchings. Any such combination serves the proof, so
// the quick ways of finding one come first, and column generation, which always works, comes last.
import { type Monitor, throwIfCancelled } from '../../base';
import { colourEdges, CutFinder, type Graph } from '../../graph';
import { generateColumns } from './column-generation';
import { type Combination, equallyWeighted, givesEachEdgeOneThird } from './combination';
import { fulkersonCover } from './fulkerson/cover';
import { glue, nothingYet } from './glue';
import { splitAtCuts } from './split';

/** A way that may give up. */
type Attempt = (graph: Graph, monitor: Monitor) => Combination | undefined;

export function byKempeChains(fold: number, effort: number): Attempt {
  return (graph, monitor) => {
    const matchings = colourEdges(graph, { fold, effort, seed: effort, monitor });
    return matchings && equallyWeighted(fold === 1 ? 'edge colouring' : 'Kempe chains', matchings);
  };
}

export function byExactSearch(sweeps: number): Attempt {
  return (graph, monitor) => {
    const matchings = fulkersonCover(graph, sweeps, monitor);
    return matchings && equallyWeighted('exact search', matchings);
  };
}

/** The first is tried before looking for cuts, and the others on sides that have none. */
const ATTEMPTS: readonly Attempt[] = [
  byKempeChains(1, 60),
  byKempeChains(1, 250),
  byKempeChains(2, 1000),
  byKempeChains(1, 1000),
  byExactSearch(5),
  byKempeChains(2, 10_000),
  byExactSearch(12),
  byKempeChains(3, 10_000),
  byKempeChains(2, 100_000),
];

const CUT_SIZES = [2, 3];

function firstFound(graph: Graph, attempts: readonly Attempt[], monitor: Monitor): Combination | undefined {
  for (const attempt of attempts) {
    const combination = attempt(graph, monitor);
    if (combination) return combination;
  }
  return undefined;
}

/** Splits at the cuts of the first size that part the graph, and each side at the later sizes: three levels at most. */
async function combine(
  graph: Graph,
  cutSizes: readonly number[],
  attempts: readonly Attempt[],
  monitor: Monitor,
): Promise<Combination> {
  throwIfCancelled(monitor);
  const quick = firstFound(graph, attempts.slice(0, 1), monitor);
  if (quick) return quick;
  for (const [level, size] of cutSizes.entries()) {
    const finder = new CutFinder(graph);
    const cuts = size === 2 ? finder.twoEdgeCuts() : finder.threeEdgeCuts(() => monitor.cancelled());
    const sides = cuts.length > 0 ? splitAtCuts(graph, cuts) : [];
    if (sides.length < 2) continue;
    let terms = nothingYet(graph.m);
    for (const [done, side] of sides.entries()) {
      const inner = await combine(side.graph, cutSizes.slice(level + 1), attempts, monitor);
      terms = glue(terms, side, inner.terms);
      if (cutSizes.length === CUT_SIZES.length) monitor.progress('Finding perfect matchings', done / sides.length);
    }
    return { source: terms.length === 3 ? 'edge colouring' : 'gluing at cuts', terms };
  }
  return firstFound(graph, attempts.slice(1), monitor) ?? generateColumns(graph, monitor);
}

/** For a 2-connected cubic graph. With no `attempts`, every side of every cut goes to column generation. */
export async function lemma9(graph: Graph, monitor: Monitor, attempts = ATTEMPTS): Promise<Combination> {
  const combination = await combine(graph, CUT_SIZES, attempts, monitor);
  if (!givesEachEdgeOneThird(graph, combination.terms)) {
    throw new Error('the perfect matchings do not give each edge exactly 1/3');
  }
  return combination;
}

/** For a bipartite cubic graph. No Kempe chain closes an odd cycle there, so the search cannot fail (Kőnig). */
export function bipartiteColouring(graph: Graph, monitor: Monitor): Combination {
  const combination = byKempeChains(1, Infinity)(graph, monitor);
  if (!combination || !givesEachEdgeOneThird(graph, combination.terms)) {
    throw new Error('a bipartite graph was not 3-edge-coloured');
  }
  return combination;
}

import { findBridges } from '../cuts/bridges';
import { type Graph, isCubic } from '../graph';
import { ColouringSearch } from './colouring-search';
import { colourEdges } from './edge-colouring';

/** Steps along Kempe chains for each vertex: at first, and once a short search has settled nothing. */
const KEMPE_EFFORTS = { first: 40, second: 1000 };
const FIRST_TICKS_A_VERTEX = 200;
/** A few seconds. */
const MOST_TICKS = 40_000_000;
/** The clauses for a larger graph would take too much memory. */
const MOST_VERTICES_TO_LEARN = 100_000;

/** Whether three colours suffice for the edges; undefined when a bounded search settles neither. */
export function isThreeEdgeColourable(graph: Graph): boolean | undefined {
  if (isCubic(graph) && findBridges(graph).length > 0) return false;
  if (colourEdges(graph, { fold: 1, effort: KEMPE_EFFORTS.first })) return true;
  if (graph.n > MOST_VERTICES_TO_LEARN) return undefined;
  const search = new ColouringSearch(graph);
  let verdict = search.advance(FIRST_TICKS_A_VERTEX * graph.n);
  if (verdict === 'paused') {
    if (colourEdges(graph, { fold: 1, effort: KEMPE_EFFORTS.second, seed: 1 })) return true;
    verdict = search.advance(MOST_TICKS);
  }
  return verdict === 'paused' ? undefined : verdict === 'satisfied';
}

// Theorem 2: reduce (Section 3), improve each cycle cover of Lemma 9 (Section 4), keep the best, and lift it.
import type Fraction from 'fraction.js';
import { type Monitor, throwIfCancelled } from '../base';
import { degree, edgeBetween, type EvenSubgraph, type Graph, graphFromEdges, neighboursOf } from '../graph';
import { Cover } from './covers/cover';
import { shortCycles } from './covers/short-cycles';
import type { Combination } from './matchings/combination';
import { bipartiteColouring, lemma9 } from './matchings/lemma9';
import { lift, type Lifted, reduce, type Reduced, SMALLEST_REDUCED } from './reductions/reduce';
import { CHORDED_4_CYCLE } from './reductions/replacement';
import type { MatchingSource, Operation } from './trace';

export interface RunOptions {
  readonly monitor: Monitor;
  /** Whether to keep each step, for a trace. */
  readonly record: boolean;
}

export interface ImprovedCover {
  readonly weight: Fraction;
  readonly matching: Uint8Array;
  readonly firstLength: number;
  /** Empty unless recorded. */
  readonly operations: readonly Operation[];
  readonly cover: Cover;
}

export interface Theorem2Run {
  /** The piece's vertices of degree 2, and the cubic graph in which each is a chorded 4-cycle. */
  readonly expanded: readonly number[];
  readonly cubic: Graph;
  readonly reduced: Reduced;
  readonly source?: MatchingSource;
  readonly covers: readonly ImprovedCover[];
  readonly best: number;
  readonly reducedEven: EvenSubgraph;
  readonly lifted: Lifted;
  /** On the piece. */
  readonly even: EvenSubgraph;
}

/**
 * Section 5's algorithm B. Vertices and edges keep their numbers; the kth expanded vertex gains n + 3k, n + 3k + 1 and
 * n + 3k + 2.
 */
function expand(piece: Graph, expanded: readonly number[]): Graph {
  if (expanded.length === 0) return piece;
  const ends = Array.from(piece.ends);
  expanded.forEach((vertex, index) => {
    const first = piece.n + 3 * index;
    const corners = [vertex, first, first + 1, first + 2];
    const moved = piece.edges[3 * vertex + 1];
    ends[2 * moved + (ends[2 * moved] === vertex ? 0 : 1)] = first;
    ends.push(...CHORDED_4_CYCLE.flat().map((corner) => corners[corner]));
  });
  return graphFromEdges(piece.n + 3 * expanded.length, ends);
}

/** Of a 2-connected cubic graph with fewer than 10 vertices. */
function hamiltonianCycle(graph: Graph): EvenSubgraph {
  const paths = [[0]];
  for (let path = paths.pop(); path; path = paths.pop()) {
    const onward = neighboursOf(graph, path[path.length - 1]);
    if (path.length === graph.n && onward.includes(0)) {
      const even = new Uint8Array(graph.m);
      for (const [place, vertex] of path.entries()) {
        const edge = edgeBetween(graph, vertex, path[(place + 1) % graph.n]);
        even[edge] = 1;
      }
      return even;
    }
    for (const next of onward) if (!path.includes(next)) paths.push([...path, next]);
  }
  throw new Error('a reduced graph with fewer than 10 vertices is not Hamiltonian');
}

export function improveCovers(graph: Graph, { terms }: Combination, { monitor, record }: RunOptions): ImprovedCover[] {
  const cycles = shortCycles(graph);
  return terms.map(({ weight, matching }, done) => {
    throwIfCancelled(monitor);
    monitor.progress('Merging cycles by U1–U3', done / terms.length);
    const cover = new Cover(graph, matching);
    const firstLength = cover.tourLength;
    const operations: Operation[] = [];
    cover.improve(cycles, record ? (operation) => operations.push(operation) : undefined);
    return { weight, matching, firstLength, operations, cover };
  });
}

/**
 * On any 2-connected graph of maximum degree 3. The `bipartite` variant (Section 1.2) is for a bipartite cubic graph:
 * its reductions keep the graph bipartite, and its matchings are those of an edge colouring.
 */
export async function runTheorem2(
  piece: Graph,
  variant: 'general' | 'bipartite',
  options: RunOptions,
): Promise<Theorem2Run> {
  const { monitor } = options;
  const expanded: number[] = [];
  for (let vertex = 0; vertex < piece.n; vertex++) if (degree(piece, vertex) === 2) expanded.push(vertex);
  const cubic = expand(piece, expanded);
  const reduced = reduce(cubic, variant === 'bipartite', monitor);
  const { graph } = reduced;

  const findMatchings = variant === 'bipartite' ? bipartiteColouring : lemma9;
  const combination = graph.n < SMALLEST_REDUCED ? undefined : await findMatchings(graph, monitor);
  const covers = combination ? improveCovers(graph, combination, options) : [];
  const lengths = covers.map(({ cover }) => cover.tourLength);
  const best = Math.max(0, lengths.indexOf(Math.min(...lengths)));
  // The edges that the cover uses twice are a connection between its cycles, so a doubled spanning tree costs no more.
  const reducedEven = combination ? covers[best].cover.uses.map((count) => count & 1) : hamiltonianCycle(graph);

  const lifted = lift(reduced, reducedEven);
  return {
    expanded,
    cubic,
    reduced,
    source: combination?.source,
    covers,
    best,
    reducedEven,
    lifted,
    even: lifted.even.slice(0, piece.m),
  };
}

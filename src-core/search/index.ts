import { type Monitor, Random } from '../base';
import {
  type EvenSubgraph,
  findBridges,
  type Graph,
  type LowerBoundReason,
  type Piece,
  splitAtBridges,
} from '../graph';
import { Deadline } from './deadline';
import { PieceSearch } from './piece-search';

/** A tour, not yet verified, and what is proved about the shortest one. */
export interface Found {
  readonly even: EvenSubgraph;
  readonly lowerBound: number;
  readonly reason: LowerBoundReason;
}

export interface SearchOptions {
  readonly seconds: number;
  readonly seed: number;
  readonly monitor: Monitor;
  readonly onImproved?: (found: Found) => void;
}

/** Rounds double in effort, from this much a vertex, up to about a tenth of a second. */
const FIRST_EFFORT = 2;
const LONGEST_ROUND = 200_000;
const MILLISECONDS_BETWEEN_REPORTS = 250;
/** A smaller graph is through its direct attempt before anyone could look at a first tour. */
const LARGE = 1000;

/** A tour crosses each bridge twice and is a tour of each piece between them, so the pieces are searched apart. */
class GraphSearch {
  readonly searches: PieceSearch[];
  private readonly pieces?: Piece[];
  private readonly bridges: number;

  constructor(
    private readonly graph: Graph,
    random: Random,
    deadline: Deadline,
  ) {
    const bridges = findBridges(graph);
    this.bridges = bridges.length;
    if (this.bridges > 0 || graph.n === 1) {
      this.pieces = splitAtBridges(graph, bridges).filter((piece) => piece.graph.n > 1);
    }
    this.searches = (this.pieces ?? [{ graph }]).map((piece) => new PieceSearch(piece.graph, random, deadline));
  }

  get length(): number {
    return this.searches.reduce((sum, { best }) => sum + best.length, 2 * this.bridges);
  }

  get lowerBound(): number {
    return this.searches.reduce((sum, { lowerBound }) => sum + lowerBound, 2 * this.bridges);
  }

  found(): Found {
    const { searches, pieces, lowerBound } = this;
    if (!pieces) return { even: searches[0].best.even(), lowerBound, reason: searches[0].reason };
    const even = new Uint8Array(this.graph.m);
    for (const [index, { edges }] of pieces.entries()) {
      const inPiece = searches[index].best.even();
      for (let edge = 0; edge < edges.length; edge++) even[edges[edge]] = inPiece[edge];
    }
    return { even, lowerBound, reason: this.bridges > 0 ? 'cuts' : 'vertex count' };
  }
}

/** Gives a function that tells the caller how the search stands, unless it has just done so. */
function reporter(search: GraphSearch, deadline: Deadline, { monitor, onImproved }: SearchOptions): () => void {
  let last = { length: Infinity, lowerBound: 0, at: -Infinity };
  return () => {
    if (performance.now() < last.at + MILLISECONDS_BETWEEN_REPORTS) return;
    const { length, lowerBound } = search;
    monitor.progress(`Searching: tour ${length}, lower bound ${lowerBound}`, deadline.fractionUsed());
    if (length < last.length || lowerBound > last.lowerBound) onImproved?.(search.found());
    last = { length, lowerBound, at: performance.now() };
  };
}

/** Searches a connected graph until the shortest tour is proved, time is up, or the monitor cancels. */
export function searchShortestTour(graph: Graph, options: SearchOptions): Found {
  const deadline = new Deadline(options.seconds, options.monitor);
  const search = new GraphSearch(graph, new Random(options.seed), deadline);
  const report = reporter(search, deadline, options);
  for (const piece of search.searches) {
    if (deadline.passed()) break;
    if (options.onImproved && graph.n >= LARGE) report();
    piece.attemptDirectly();
  }
  let open = search.searches.filter(({ isProved }) => !isProved);
  for (let effort = FIRST_EFFORT; open.length > 0 && !deadline.passed();) {
    for (const piece of open) {
      if (deadline.passed()) break;
      report();
      piece.advance(effort * piece.graph.n, open.length);
    }
    open = open.filter(({ isProved }) => !isProved);
    effort = Math.min(2 * effort, Math.max(1, LONGEST_ROUND / open.reduce((sum, piece) => sum + piece.graph.n, 0)));
  }
  return search.found();
}

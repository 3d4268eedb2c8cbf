import { type Monitor, Random } from '../base';
import type { Certificate } from '../certificate';
import type { Graph } from '../graph';
import { Deadline } from './deadline';
import { type Found, GraphSearch, type PieceProof } from './graph-search';
import { type Helpers, Leader } from './portfolio';

export interface SearchOptions {
  readonly seconds: number;
  readonly seed: number;
  readonly monitor: Monitor;
  readonly onImproved?: (found: Found) => void;
  /** What an earlier search of this graph found. */
  readonly start?: Found;
  /** With them, the seed no longer fixes the walk. */
  readonly helpers?: Helpers;
  readonly certify?: boolean;
}

export type Proved = Pick<Certificate, 'lowerBound' | 'proof'>;

export interface Searched extends Found {
  /** Only with `certify`. */
  prove(): Promise<Proved>;
}

/** Takes each piece's proof from the thread that has the best. */
async function proofOf({ searches, bridges }: GraphSearch, leader: Leader | undefined): Promise<Proved> {
  const needsHelpers = searches.some(({ proved, lowerBound }) => proved.bound < lowerBound);
  const reports = needsHelpers ? await Promise.all(leader?.reports ?? []) : [];
  const best = searches.map(({ proved }, index): PieceProof => {
    const [helped] = reports.flatMap((report) => report[index] ?? []).sort((left, right) => right.bound - left.bound);
    return helped?.bound > proved.bound ? helped : { bound: proved.bound, proof: proved.witness() };
  });
  const lowerBound = best.reduce((sum, { bound }) => sum + bound, 2 * bridges.length);
  return { lowerBound, proof: { bridges, pieces: best.map(({ proof }) => proof) } };
}

const MILLISECONDS_BETWEEN_REPORTS = 250;
/** A smaller graph is through its direct attempt before anyone could look at a first tour. */
const LARGE = 1000;
/** About the least that a direct attempt takes. */
const SECONDS_FOR_A_VERTEX = 2e-6;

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
export function searchShortestTour(graph: Graph, options: SearchOptions): Searched {
  const { seed, start, helpers, certify } = options;
  const deadline = new Deadline(options.seconds, options.monitor);
  const isHelped = (): boolean => leader?.isHelped ?? false;
  const search = new GraphSearch(graph, { random: new Random(seed), deadline, isHelped, certify });
  const leader: Leader | undefined = helpers && new Leader(graph, search, { seed, certify }, helpers);
  const report = reporter(search, deadline, options);
  if (start) search.goOnFrom(start);
  // Where the direct attempt would use up the limit, the first tour is made within it and not afterwards.
  if (options.seconds < SECONDS_FOR_A_VERTEX * graph.n) for (const piece of search.searches) piece.makeFirstTour();
  for (const piece of search.searches) {
    if (deadline.passed()) break;
    if (options.onImproved && graph.n >= LARGE) report();
    if (piece.lowerBound === piece.graph.n) piece.attemptDirectly();
  }
  try {
    search.run(() => {
      leader?.takeTurn();
      report();
    });
  } finally {
    leader?.finish();
  }
  const { even, lowerBound, reason } = search.found();
  return { even, lowerBound, reason, prove: () => proofOf(search, leader) };
}

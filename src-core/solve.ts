import { guaranteeFor } from './analysis';
import { Cancelled, type Monitor, UNMONITORED } from './base';
import {
  closedWalk,
  DEFAULT_TIME_LIMIT_SECONDS,
  edgesOfBridges,
  edgeUses,
  findBridges,
  type Graph,
  type Method,
  type Solution,
  type SolveOptions,
  tourFault,
  verticesOnCycles,
} from './graph';
import { type Found, type Helpers, searchShortestTour } from './search';

/** No guarantee of the paper is below this: the strongest is (23n − 22)/18. */
const belowEveryGuarantee = (n: number): number => 1.27 * n - 2;

/** How long a cancelled search may still take to get within the paper's guarantee. */
const GRACE_MILLISECONDS = 1000;

/** What Cubic's own hosts can add to a search, and the library does not offer. */
export interface HostOptions {
  /** An earlier search's result for this graph, to go on from. */
  readonly start?: Solution;
  readonly helpers?: Helpers;
}

/** A verified tour of a connected graph, with a proved lower bound. */
export async function solve(graph: Graph, options: SolveOptions = {}, host: HostOptions = {}): Promise<Solution> {
  const {
    method = 'best',
    timeLimit = DEFAULT_TIME_LIMIT_SECONDS,
    seed = 1,
    monitor = UNMONITORED,
    onImproved,
  } = options;
  if (method !== 'best') {
    const { paperTour } = await import('./paper');
    const { even, guarantee } = await paperTour(graph, method, monitor, options.vertexName);
    return { ...verified(graph, method, { even, ...countingBound(graph) }), guarantee };
  }
  const report = onImproved && ((found: Found) => onImproved(verified(graph, method, found)));
  const start = host.start && foundIn(graph, host.start);
  const found = searchShortestTour(graph, {
    seconds: timeLimit,
    seed,
    monitor,
    onImproved: report,
    start,
    helpers: host.helpers,
  });
  const solution = verified(graph, method, found);
  if (solution.optimal || solution.length <= belowEveryGuarantee(graph.n)) return solution;
  return (await guaranteedInstead(graph, solution, monitor)) ?? solution;
}

function foundIn(graph: Graph, { walk, lowerBound, lowerBoundReason }: Solution): Found {
  return { even: edgeUses(graph, walk).map((times) => times % 2), lowerBound, reason: lowerBoundReason };
}

/** The paper's tour, if the search ended above its guarantee. */
async function guaranteedInstead(graph: Graph, searched: Solution, monitor: Monitor): Promise<Solution | undefined> {
  if (searched.length <= guaranteeFor(graph).bound) return undefined;
  const { paperTour } = await import('./paper');
  const graceEnds = performance.now() + GRACE_MILLISECONDS;
  const lenient: Monitor = {
    cancelled: () => monitor.cancelled() && performance.now() > graceEnds,
    progress: (...report) => monitor.progress(...report),
  };
  try {
    const { even } = await paperTour(graph, 'paper', lenient);
    return verified(graph, 'best', { even, lowerBound: searched.lowerBound, reason: searched.lowerBoundReason });
  } catch (error) {
    if (error instanceof Cancelled) return undefined;
    throw error;
  }
}

/** Each bridge is crossed twice, and each vertex on a cycle is entered once from within its piece. */
function countingBound(graph: Graph): Omit<Found, 'even'> {
  const bridges = edgesOfBridges(findBridges(graph));
  return {
    lowerBound: verticesOnCycles(graph, bridges) + 2 * bridges.length,
    reason: bridges.length > 0 ? 'cuts' : 'vertex count',
  };
}

function verified(graph: Graph, method: Method, { even, lowerBound, reason }: Found): Solution {
  const walk = closedWalk(graph, even);
  const length = walk.length - 1;
  const fault =
    tourFault(graph, walk, length) ??
    (lowerBound > length ? `it is below its own lower bound, ${lowerBound}` : undefined);
  if (fault) throw new Error(`Cubic computed a faulty tour: ${fault}. Please report this graph.`);
  const lowerBoundReason = length === graph.n && graph.n > 2 ? 'Hamiltonian cycle' : reason;
  return { method, length, walk, lowerBound, lowerBoundReason, optimal: length === lowerBound };
}

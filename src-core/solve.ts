import { guaranteeFor } from './analysis';
import { Cancelled, type Monitor, UNMONITORED, upTo } from './base';
import {
  closedWalk,
  DEFAULT_TIME_LIMIT_SECONDS,
  edgesOfBridges,
  edgeUses,
  findBridges,
  type Graph,
  type Method,
  type NamedGraph,
  type Solution,
  type SolveOptions,
  splitAtBridges,
  tourFault,
  verticesOnCycles,
} from './graph';
import type { Certificate } from './named-certificate';
import { type Found, type Helpers, type Proved, type Searched, searchShortestTour } from './search';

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
  const { method = 'best', monitor = UNMONITORED } = options;
  if (method === 'best') return withinGuarantee(graph, search(graph, options, host, false), monitor);
  const { paperTour } = await import('./paper');
  const { even, guarantee } = await paperTour(graph, method, monitor, options.vertexName);
  return { ...verified(graph, method, { even, ...countingBound(graph) }), guarantee };
}

/** As `solve`, with a certificate. From a `start`, it stops once it has proved that one's bound again. */
export async function certify(
  { name, graph, vertexNames }: NamedGraph,
  options: SolveOptions = {},
  host: HostOptions = {},
): Promise<{ solution: Solution; certificate: Certificate }> {
  const { method = 'best', monitor = UNMONITORED } = options;
  const searched = method === 'best' ? search(graph, options, host, true) : undefined;
  const solution = await (searched ? withinGuarantee(graph, searched, monitor) : solve(graph, options));
  const { lowerBound, proof } = searched ? await searched.prove() : countingProof(graph);
  const edges = upTo(graph.m).map((edge) => [graph.ends[2 * edge], graph.ends[2 * edge + 1]] as const);
  const isNumbered = vertexNames?.every((each, vertex) => each === String(vertex)) ?? true;
  const names = isNumbered ? {} : { vertexNames };
  return { solution, certificate: { version: 1, name, ...names, edges, walk: [...solution.walk], lowerBound, proof } };
}

function search(graph: Graph, options: SolveOptions, { start, helpers }: HostOptions, certify: boolean): Searched {
  const { timeLimit = DEFAULT_TIME_LIMIT_SECONDS, seed = 1, monitor = UNMONITORED, onImproved } = options;
  const report = onImproved && ((found: Found) => onImproved(verified(graph, 'best', found)));
  return searchShortestTour(graph, {
    seconds: timeLimit,
    seed,
    monitor,
    onImproved: report,
    start: start && foundIn(graph, start),
    helpers,
    certify,
  });
}

function withinGuarantee(graph: Graph, found: Found, monitor: Monitor): Solution | Promise<Solution> {
  const solution = verified(graph, 'best', found);
  if (solution.optimal || solution.length <= belowEveryGuarantee(graph.n)) return solution;
  return guaranteedInstead(graph, solution, monitor);
}

function foundIn(graph: Graph, { walk, lowerBound, lowerBoundReason }: Solution): Found {
  return { even: edgeUses(graph, walk).map((times) => times % 2), lowerBound, reason: lowerBoundReason };
}

/** The paper's tour, if the search ended above its guarantee. */
async function guaranteedInstead(graph: Graph, searched: Solution, monitor: Monitor): Promise<Solution> {
  if (searched.length <= guaranteeFor(graph).bound) return searched;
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
    if (error instanceof Cancelled) return searched;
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

function countingProof(graph: Graph): Proved {
  const bridges = findBridges(graph);
  const pieces = splitAtBridges(graph, bridges).filter((piece) => piece.graph.n > 1);
  const proof = { bridges: edgesOfBridges(bridges), pieces: pieces.map(() => ({ rule: 'count' }) as const) };
  return { lowerBound: countingBound(graph).lowerBound, proof };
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

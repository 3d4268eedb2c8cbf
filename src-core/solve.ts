import { UNMONITORED, upTo } from './base';
import {
  DEFAULT_TIME_LIMIT_SECONDS,
  edgesOfBridges,
  edgeUses,
  findBridges,
  type Graph,
  type NamedGraph,
  type Solution,
  type SolveOptions,
  splitAtBridges,
  verticesOnCycles,
} from './graph';
import type { Certificate } from './named-certificate';
import { cycleAtFirstTry, type Found, type Helpers, type Proved, type Searched, searchShortestTour } from './search';
import { verified, verifiedWalk } from './verified';
import { withinGuarantee } from './within-guarantee';

const DEFAULT_SEED = 1;

/** What Cubic's own hosts can add to a search, and the library does not offer. */
export interface HostOptions {
  /** An earlier search's result for this graph, to go on from. */
  readonly start?: Solution;
  readonly helpers?: Helpers;
  /** `solveAtOnce` has given nothing. */
  readonly isTried?: boolean;
}

/** What `solve` would give, if that takes next to no work. It spares a census a promise for each graph. */
export function solveAtOnce(
  graph: Graph,
  { method = 'best', seed = DEFAULT_SEED }: SolveOptions,
): Solution | undefined {
  const walk = method === 'best' ? cycleAtFirstTry(graph, seed) : undefined;
  return walk && verifiedWalk(graph, method, walk, graph.n, 'Hamiltonian cycle');
}

/** A verified tour of a connected graph, with a proved lower bound. */
export async function solve(graph: Graph, options: SolveOptions = {}, host: HostOptions = {}): Promise<Solution> {
  const { method = 'best', monitor = UNMONITORED } = options;
  const atOnce = host.isTried ? undefined : solveAtOnce(graph, options);
  if (atOnce) return atOnce;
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
  const atOnce = solveAtOnce(graph, options);
  const searched = method === 'best' && !atOnce ? search(graph, options, host, true) : undefined;
  const solution = atOnce ?? (await (searched ? withinGuarantee(graph, searched, monitor) : solve(graph, options)));
  const { lowerBound, proof } = searched ? await searched.prove() : countingProof(graph);
  const edges = upTo(graph.m).map((edge) => [graph.ends[2 * edge], graph.ends[2 * edge + 1]] as const);
  const isNumbered = vertexNames?.every((each, vertex) => each === String(vertex)) ?? true;
  const names = isNumbered ? {} : { vertexNames };
  return { solution, certificate: { version: 1, name, ...names, edges, walk: [...solution.walk], lowerBound, proof } };
}

function search(graph: Graph, options: SolveOptions, { start, helpers }: HostOptions, certify: boolean): Searched {
  const { timeLimit = DEFAULT_TIME_LIMIT_SECONDS, seed = DEFAULT_SEED, monitor = UNMONITORED, onImproved } = options;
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

function foundIn(graph: Graph, { walk, lowerBound, lowerBoundReason }: Solution): Found {
  return { even: edgeUses(graph, walk).map((times) => times % 2), lowerBound, reason: lowerBoundReason };
}

/** Each bridge is crossed twice, and each vertex on a cycle is entered once from within its piece. */
function countingBound(graph: Graph, bridges = edgesOfBridges(findBridges(graph))): Omit<Found, 'even'> {
  return {
    lowerBound: verticesOnCycles(graph, bridges) + 2 * bridges.length,
    reason: bridges.length > 0 ? 'cuts' : 'vertex count',
  };
}

function countingProof(graph: Graph): Proved {
  const bridges = findBridges(graph);
  const pieces = splitAtBridges(graph, bridges).filter((piece) => piece.graph.n > 1);
  const proof = { bridges: edgesOfBridges(bridges), pieces: pieces.map(() => ({ rule: 'count' }) as const) };
  return { lowerBound: countingBound(graph, proof.bridges).lowerBound, proof };
}

// Nearly every graph of a census is Hamiltonian, and shows it sooner than a search could be set up.
import { Random, zeroedInts } from '../../base';
import { type Graph, isCubic, NONE } from '../../graph';
import { matePorts } from '../cost-graph';
import { Backtracker, MUST_VISIT } from './backtrack';

const LARGEST = 128;
/** So few that a graph with no such cycle loses little. */
const DEAD_ENDS_A_VERTEX = 1;

const backtracker = new Backtracker(LARGEST);
const mate = new Int32Array(4 * LARGEST);
const mustVisit = new Uint8Array(LARGEST).fill(MUST_VISIT);
const mustVisitBySize: Uint8Array[] = [];

function hasLeaf(graph: Graph): boolean {
  if (isCubic(graph)) return false;
  const { n, neighbours } = graph;
  for (let vertex = 0; vertex < n; vertex++) if (neighbours[3 * vertex + 1] === NONE) return true;
  return false;
}

/** A Hamiltonian cycle of a small graph, as a closed walk from vertex 0, if one comes at once. */
export function cycleAtFirstTry(graph: Graph, seed: number): Int32Array | undefined {
  const { n } = graph;
  if (n < 3 || n > LARGEST || hasLeaf(graph)) return undefined;
  mustVisitBySize[n] ??= mustVisit.subarray(0, n);
  const verdict = backtracker.search(
    matePorts(graph, mate),
    mustVisitBySize[n],
    DEAD_ENDS_A_VERTEX * n,
    new Random(seed),
  );
  return verdict === 'found' ? backtracker.follow(zeroedInts(n + 1)) : undefined;
}

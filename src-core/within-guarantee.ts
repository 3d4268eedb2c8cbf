// A search that is stopped early may end above the paper's guarantee. The paper's algorithm then gets a short grace.
import { guaranteeFor } from './analysis';
import { Cancelled, type Monitor } from './base';
import { type Graph, isCubic, NONE, type Solution } from './graph';
import type { Found } from './search';
import { verified } from './verified';

/** The graph's guarantee is not below this: the strongest are (23n − 22)/18 if it is cubic, and 4n/3 − 2/3 if not. */
const belowEveryGuarantee = (graph: Graph): number => (isCubic(graph) ? 1.27 * graph.n - 2 : (4 * graph.n - 2) / 3);

/** Half a second, and a second for each million vertices, which the passes over the whole graph take. */
const graceMilliseconds = ({ n }: Graph): number => 500 + n / 1000;

/** With more vertices of degree 3 than these, the algorithm would not end within the grace, and is not started. */
const LARGEST = { paper: 10_000, 'momke-svensson': 50_000 };

/** The search's tour, or the paper's if only that meets the guarantee and it comes within the grace. */
export function withinGuarantee(graph: Graph, found: Found, monitor: Monitor): Solution | Promise<Solution> {
  const solution = verified(graph, 'best', found);
  if (solution.optimal || solution.length <= belowEveryGuarantee(graph)) return solution;
  return guaranteedInstead(graph, solution, monitor);
}

async function guaranteedInstead(graph: Graph, searched: Solution, monitor: Monitor): Promise<Solution> {
  // Where a vertex has degree below 3, the guarantee is Mömke and Svensson's, and theirs is the quicker algorithm.
  const method = isCubic(graph) ? 'paper' : 'momke-svensson';
  if (countOfDegreeThree(graph) > LARGEST[method] || searched.length <= guaranteeFor(graph).bound) return searched;
  const { paperTour } = await import('./paper');
  const graceEnds = performance.now() + graceMilliseconds(graph);
  const duringGrace: Monitor = {
    cancelled: () => performance.now() > graceEnds,
    progress: (...report) => monitor.progress(...report),
  };
  try {
    const { even } = await paperTour(graph, method, duringGrace);
    return verified(graph, 'best', { even, lowerBound: searched.lowerBound, reason: searched.lowerBoundReason });
  } catch (error) {
    if (error instanceof Cancelled) return searched;
    throw error;
  }
}

function countOfDegreeThree({ n, neighbours }: Graph): number {
  let count = 0;
  for (let vertex = 0; vertex < n; vertex++) if (neighbours[3 * vertex + 2] !== NONE) count++;
  return count;
}

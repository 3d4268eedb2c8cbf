import { guaranteeFor } from './analysis';
import { Cancelled, type Monitor } from './base';
import type { Graph, Solution } from './graph';
import type { Found } from './search';
import { verified } from './verified';

/** No guarantee of the paper is below this: the strongest is (23n − 22)/18. */
const belowEveryGuarantee = (n: number): number => 1.27 * n - 2;

/** How long a cancelled search may still take to get within the paper's guarantee. */
const GRACE_MILLISECONDS = 1000;

export function withinGuarantee(graph: Graph, found: Found, monitor: Monitor): Solution | Promise<Solution> {
  const solution = verified(graph, 'best', found);
  if (solution.optimal || solution.length <= belowEveryGuarantee(graph.n)) return solution;
  return guaranteedInstead(graph, solution, monitor);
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

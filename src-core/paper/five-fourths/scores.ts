// A bead of weight w and score s can be gone through at a cost of at most w + s, and around at most w − s.
import { type Bead, type BeadGraph, type Chain, isLone, sidesOf } from './beads';

/** Two chains side by side, neither of them a plain edge. */
const isProperTheta = (graph: BeadGraph, bead: Bead): boolean => graph.isTheta(bead) && !graph.endsAreAdjacent(bead);

/** Whether a bead scores −3/2, given the chain that is left of it without its entry. */
export const isOneProperTheta = (graph: BeadGraph, { beads }: Chain): boolean =>
  beads.length === 1 && isProperTheta(graph, beads[0]);

export function beadScore(graph: BeadGraph, bead: Bead): number {
  if (isLone(bead) || isProperTheta(graph, bead)) return -1 / 2;
  return graph.peek(() => isOneProperTheta(graph, graph.openAt(bead.entry))) ? -3 / 2 : -1;
}

export function chainScore(graph: BeadGraph, { beads }: Chain): number {
  return beads.reduce((sum, bead) => sum + beadScore(graph, bead), 0);
}

/** Cuts a theta into its two chains, each from the entry to the exit or back. */
function openTheta(graph: BeadGraph, { entry, exit }: Bead): [Chain, Chain] {
  const ring = graph.openAt(entry);
  return sidesOf(ring, graph.placeOf(ring, exit));
}

/** Going through the bead costs at most its weight and this. A theta with unequal chains beats its score. */
export function throughEstimate(graph: BeadGraph, bead: Bead): number {
  if (!graph.isTheta(bead)) return -1;
  return graph.peek(() => {
    const [one, other] = openTheta(graph, bead);
    return -1 / 2 - Math.abs(chainScore(graph, one) - chainScore(graph, other));
  });
}

import type { Random } from '../../base';
import type { CostGraph } from '../cost-graph';

/** The most edges that may run between the nodes swept and the rest. */
const WIDEST_FRONTIER = 16;

export interface SweepOrder {
  readonly nodes: Int32Array;
  /** An estimate of the states that a sweep in this order meets. */
  readonly work: number;
}

const STATES_AT_WIDTH = Array.from({ length: WIDEST_FRONTIER + 1 }, (_, width) => 2.2 ** width);
const SWEPT = 8;

/** How soon taking the node would let the frontier shrink again. `contacts` counts each node's swept neighbours. */
function promise(mate: Int32Array, contacts: Uint8Array, node: number): number {
  let score = 0;
  for (let port = 4 * node; port < 4 * node + 3; port++) {
    const next = mate[port] >> 2;
    if (contacts[next] >= SWEPT) continue;
    score += 4 * contacts[next];
    for (let onward = 4 * next; onward < 4 * next + 3; onward++) {
      if (onward !== mate[port] && contacts[mate[onward] >> 2] < SWEPT) score += contacts[mate[onward] >> 2];
    }
  }
  return score;
}

/** Grows a region greedily from a random node. Also gives the number of nodes taken, as a measure of its own effort. */
export function growSweepOrder(
  { size, mate }: CostGraph,
  workToBeat: number,
  random: Random,
): { order?: SweepOrder; taken: number } {
  const nodes = new Int32Array(size);
  const contacts = new Uint8Array(size);
  const border = [random.below(size)];
  const noise = 4 * random.fraction() ** 2;
  let work = 0;
  for (let taken = 0, width = 0; taken < size; taken++) {
    let best = border.findIndex((node) => contacts[node] > 1);
    if (best < 0) {
      // Ties go to the node that has waited longest, which keeps the region round.
      let bestScore = -1;
      for (let place = 0; place < border.length; place++) {
        const score = promise(mate, contacts, border[place]) + noise * random.fraction() + (border.length - place) / 4;
        if (score <= bestScore) continue;
        best = place;
        bestScore = score;
      }
    }
    const [node] = border.splice(best, 1);
    nodes[taken] = node;
    width += 3 - 2 * contacts[node];
    if (width > WIDEST_FRONTIER) return { taken };
    work += STATES_AT_WIDTH[width];
    if (work >= workToBeat) return { taken };
    contacts[node] = SWEPT;
    for (let port = 4 * node; port < 4 * node + 3; port++) {
      const next = mate[port] >> 2;
      if (contacts[next] === 0) border.push(next);
      contacts[next]++;
    }
  }
  return { order: { nodes, work }, taken: size };
}

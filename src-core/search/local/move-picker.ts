import type { Random } from '../../base';
import { NONE } from '../../graph';
import { type CostGraph, CYCLE_COST, lowestSlot, MASK_OF_STATE, portBit } from '../cost-graph';
import { NO_PIVOT, SWAP_ENDS, type Worm } from './worm';

const TEMPERATURE = 0.45;
/** Added to the cost of taking the last move back. */
const RELUCTANCE = 3;
/** The two ends take turns, after this many moves on average. A power of two. */
const MOVES_IN_A_TURN = 16;

/** Gumbel noise: the least of cost + temperature · noise is a Boltzmann draw. */
const NOISE = Float64Array.from({ length: 256 }, (_, rank) => TEMPERATURE * Math.log(-Math.log((rank + 0.5) / 256)));

/** The cost of each node by its mask, at 8v + mask. An end of the path counts as the cheaper way to go on. */
function costsByMask({ size, cost }: CostGraph): Float64Array {
  const byMask = new Float64Array(8 * size);
  for (let node = 0; node < size; node++) {
    for (let state = 0; state < 4; state++) byMask[8 * node + MASK_OF_STATE[state]] = cost[4 * node + state];
    for (let bit = 1; bit < 8; bit *= 2) {
      const others = 7 ^ bit;
      const lower = others & -others;
      byMask[8 * node + bit] = Math.min(byMask[8 * node + (bit | lower)], byMask[8 * node + (7 ^ lower)]);
    }
  }
  return byMask;
}

/** Prices a worm's moves, and picks one at random, the cheaper the likelier. */
export class MovePicker {
  /** What the move last picked does to the cost. */
  change = 0;
  private move = NONE;
  private score = 0;
  private allowedChange = 0;
  private readonly mate: Int32Array;
  private readonly byMask: Float64Array;

  constructor(
    graph: CostGraph,
    private readonly worm: Worm,
    private readonly random: Random,
  ) {
    this.mate = graph.mate;
    this.byMask = costsByMask(graph);
  }

  /** What toggling the port's edge does to the cost of its two nodes. */
  edgeChange(port: number): number {
    return this.nodeChange(port >> 2, portBit(port)) + this.nodeChange(this.mate[port] >> 2, portBit(this.mate[port]));
  }

  /** Avoids the edge that the head came by, except for `back`, which undoes the last move. */
  pick(back: number, backChange: number, allowedChange: number): number {
    const { worm, mate } = this;
    const { head, tail, choice } = worm;
    this.move = SWAP_ENDS;
    this.change = 0;
    if ((this.random.bits() & (MOVES_IN_A_TURN - 1)) === 0) return SWAP_ENDS;
    this.score = Infinity;
    this.allowedChange = allowedChange;
    this.weigh(back, backChange, RELUCTANCE);
    for (let slot = 0; slot < 3; slot++) {
      const entry = mate[4 * head + slot];
      if (slot === back >> 2 || entry >> 2 === tail) continue;
      if (choice[entry >> 2] === 0 || choice[head] === 1 << slot) {
        this.weigh(4 * slot + NO_PIVOT, this.edgeChange(entry), 0);
      } else this.weighPivots(slot, entry);
    }
    return this.move;
  }

  private weighPivots(slot: number, entry: number): void {
    const { head, tail, choice } = this.worm;
    const pivot = entry >> 2;
    const towardsHead = this.worm.slotTowardsHead(pivot);
    const headChange = this.nodeChange(head, 1 << slot);
    for (let used = choice[pivot]; used !== 0; used &= used - 1) {
      const dropped = lowestSlot(used);
      const loose = this.mate[4 * pivot + dropped];
      if (loose >> 2 === head || loose >> 2 === tail) continue;
      const newCycles = towardsHead === NONE ? -1 : towardsHead === dropped ? 0 : 1;
      const nodes =
        headChange +
        this.nodeChange(pivot, portBit(entry) | (1 << dropped)) +
        this.nodeChange(loose >> 2, portBit(loose));
      this.weigh(4 * slot + dropped, nodes + CYCLE_COST * newCycles, 0);
    }
  }

  private nodeChange(node: number, toggledPorts: number): number {
    const mask = this.worm.choice[node];
    return this.byMask[8 * node + (mask ^ toggledPorts)] - this.byMask[8 * node + mask];
  }

  private weigh(move: number, change: number, reluctance: number): void {
    if (change > this.allowedChange) return;
    const score = change + reluctance + NOISE[this.random.bits() & 255];
    if (score >= this.score) return;
    this.move = move;
    this.change = change;
    this.score = score;
  }
}

import { NONE } from '../../graph';
import { type Choice, type CostGraph, CYCLE_COST, lowestSlot, MASK_OF_STATE } from '../cost-graph';
import type { Deadline } from '../deadline';
import { SweepLayer } from './sweep-layer';

/*
 * An exact dynamic programme. Each edge between the swept nodes and the rest runs in one of 16 lanes. All that matters
 * for the future is which lanes are in use and how paths behind them pair them up:
 *
 *     swept  │ lane  holds
 *       ╭────┼─ 0    0 XOR 2
 *       │    ┆  1    0, unused
 *       ╰────┼─ 2    2 XOR 0
 *
 * That is four bits a lane: two words a state.
 */

const MOST_STATES_IN_A_LAYER = 1 << 21;
/** Past this, the way back is forgotten: the sweep still finds the least cost, but not a choice that has it. */
const MOST_STATES_REMEMBERED = 1 << 26;
const HISTORY_BLOCK = 1 << 16;

export interface Swept {
  /** Infinity when every choice costs more than the ceiling. */
  readonly cost: number;
  readonly choice?: Choice;
}

/** One node's effect on the frontier. */
interface Step {
  readonly node: number;
  /** The lane of each slot's edge. */
  readonly lanes: readonly number[];
  /** The mask of the slots whose edges come from swept nodes. */
  readonly incoming: number;
}

const laneIn = (low: number, high: number, lane: number): number => ((lane < 8 ? low : high) >>> (4 * lane)) & 15;
const lowBits = (lane: number, value: number): number => (lane < 8 ? value << (4 * lane) : 0);
const highBits = (lane: number, value: number): number => (lane < 8 ? 0 : value << (4 * lane));

/**
 * A sweep of a cubic graph with no negative cost, which can be paused. It drops states that must end above `ceiling`.
 */
export class Sweep {
  private current = new SweepLayer();
  private next = new SweepLayer();
  private readonly laneOfPort: Int8Array;
  private freeLanes = 0xffff;
  private swept = 0;
  private history: Int32Array[] | undefined = [];
  private block = new Int32Array(0);
  private remembered = 0;

  constructor(
    private readonly graph: CostGraph,
    private readonly order: Int32Array,
    private readonly ceiling: number,
    /** Its share of the memory allowed for sweeps. */
    private readonly room = 1,
  ) {
    this.laneOfPort = new Int8Array(4 * graph.size).fill(NONE);
    this.current.reset(1);
    this.current.offer(0, 0, 0, 0);
  }

  /** Goes on for about `states` states. */
  advance(states: number, deadline: Deadline): Swept | 'paused' | 'too wide' {
    for (let left = states; this.swept < this.order.length; this.swept++) {
      if (this.current.count === 0) return { cost: Infinity };
      if (this.current.count > this.room * MOST_STATES_IN_A_LAYER) return 'too wide';
      if (left < 0 || ((this.current.count > 1000 || this.swept % 32 === 0) && deadline.passed())) return 'paused';
      left -= this.current.count;
      this.take(this.assignLanes(this.order[this.swept]));
      [this.current, this.next] = [this.next, this.current];
      this.remember();
    }
    return this.current.count === 0 ? { cost: Infinity } : { cost: this.current.costs[0], choice: this.traceBack() };
  }

  private assignLanes(node: number): Step {
    const lanes = [0, 1, 2].map((slot) => this.laneOfPort[4 * node + slot]);
    let incoming = 0;
    lanes.forEach((lane, slot) => {
      if (lane === NONE) return;
      incoming |= 1 << slot;
      this.freeLanes |= 1 << lane;
    });
    for (let slot = 0; slot < 3; slot++) {
      if (lanes[slot] !== NONE) continue;
      lanes[slot] = lowestSlot(this.freeLanes);
      this.laneOfPort[this.graph.mate[4 * node + slot]] = lanes[slot];
      this.freeLanes &= this.freeLanes - 1;
    }
    return { node, lanes, incoming };
  }

  private take(step: Step): void {
    // A state continues in at most two ways, or in four at the first node.
    this.next.reset(2 * this.current.count + 2);
    for (let state = 0; state < 4; state++) {
      if (this.graph.cost[4 * step.node + state] <= this.ceiling) this.takeInState(step, state);
    }
  }

  private takeInState({ node, lanes, incoming }: Step, nodeState: number): void {
    const { current, next, ceiling } = this;
    const { frontiers, costs, count } = current;
    const nodeCost = this.graph.cost[4 * node + nodeState];
    const mask = MASK_OF_STATE[nodeState];
    const laneBits = (slots: number, inWord: typeof lowBits): number =>
      lanes.reduce((bits, lane, slot) => ((slots >> slot) & 1 ? bits | inWord(lane, 15) : bits), 0);
    const [idleLow, idleHigh] = [laneBits(incoming & ~mask, lowBits), laneBits(incoming & ~mask, highBits)];
    const [keptLow, keptHigh] = [~laneBits(incoming, lowBits), ~laneBits(incoming, highBits)];
    const [firstSlot, secondSlot] = mask === 0 ? [0, 0] : [lowestSlot(mask), 31 - Math.clz32(mask)];
    const [firstLane, secondLane] = [lanes[firstSlot], lanes[secondSlot]];
    const [firstComesIn, secondComesIn] = [(incoming >> firstSlot) & 1, (incoming >> secondSlot) & 1];

    for (let state = 0; state < count; state++) {
      let low = frontiers[2 * state];
      let high = frontiers[2 * state + 1];
      if ((low & idleLow) | (high & idleHigh)) continue;
      let cost = costs[state] + nodeCost;
      if (mask !== 0) {
        // The lanes in which the path through this node ends, one on each side.
        const firstEnd = firstComesIn ? firstLane ^ laneIn(low, high, firstLane) : firstLane;
        const secondEnd = secondComesIn ? secondLane ^ laneIn(low, high, secondLane) : secondLane;
        if ((firstComesIn && firstEnd === firstLane) || (secondComesIn && secondEnd === secondLane)) continue;
        low &= keptLow;
        high &= keptHigh;
        if (firstComesIn && secondComesIn && firstEnd === secondLane) {
          cost += CYCLE_COST;
        } else {
          const link = firstEnd ^ secondEnd;
          low =
            (low & ~(lowBits(firstEnd, 15) | lowBits(secondEnd, 15))) |
            lowBits(firstEnd, link) |
            lowBits(secondEnd, link);
          high =
            (high & ~(highBits(firstEnd, 15) | highBits(secondEnd, 15))) |
            highBits(firstEnd, link) |
            highBits(secondEnd, link);
        }
      }
      // An open path must still close into a cycle.
      if (cost + (low | high ? CYCLE_COST : 0) <= ceiling) next.offer(low, high, cost, 4 * state + nodeState);
    }
  }

  private remember(): void {
    const { origins, count } = this.current;
    this.remembered += count;
    if (this.remembered > this.room * MOST_STATES_REMEMBERED) this.history = undefined;
    if (!this.history) return;
    if (this.block.length < count) {
      this.block = new Int32Array(Math.max(count, Math.min(HISTORY_BLOCK, 8 * this.remembered)));
    }
    this.block.set(origins.subarray(0, count));
    this.history.push(this.block.subarray(0, count));
    this.block = this.block.subarray(count);
  }

  private traceBack(): Choice | undefined {
    if (!this.history) return undefined;
    const choice = new Uint8Array(this.graph.size);
    for (let layer = this.order.length - 1, state = 0; layer >= 0; layer--) {
      choice[this.order[layer]] = MASK_OF_STATE[this.history[layer][state] & 3];
      state = this.history[layer][state] >> 2;
    }
    return choice;
  }
}

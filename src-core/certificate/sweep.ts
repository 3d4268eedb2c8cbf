// Takes the nodes one at a time. Each edge between those taken and the rest has a lane, and all that the future depends
// on is which lanes are in use, and how the paths behind them pair them up.
import { type Allowance, demand, exact, quotientUp } from './demands';
import { CYCLE, type Network, NONE, SLOTS_OF_WAY, uses } from './network';
import type { Priced } from './prices';

const LANES = 16;
const MOST_PAIRINGS = 2 ** 22;
const SLOT_LISTS = SLOTS_OF_WAY.map((_, way) => [0, 1, 2].filter((slot) => uses(way, slot)));

/** `partner` has for each lane the lane at the other end of its path, or NONE. Digit k of the key is in base k + 1. */
function keyOf(partner: Int8Array, width: number): number {
  let key = 0;
  for (let lane = width - 1; lane > 0; lane--) key = key * (lane + 1) + (partner[lane] < lane ? partner[lane] + 1 : 0);
  return key;
}

function readKey(key: number, partner: Int8Array): void {
  for (let lane = 0; lane < LANES; lane++) partner[lane] = NONE;
  for (let lane = 1, rest = key; rest > 0; lane++) {
    const above = Math.floor(rest / (lane + 1));
    const other = rest - above * (lane + 1) - 1;
    rest = above;
    if (other === NONE) continue;
    partner[lane] = other;
    partner[other] = lane;
  }
}

/** The least cost of a choice, or goal + 1 if that is less. */
export function sweep(
  network: Network,
  priced: Priced,
  order: readonly number[],
  goal: number,
  allowance: Allowance,
): number {
  const { scale, base, extra } = priced;
  const room = goal === Infinity ? Infinity : exact(exact(goal * scale) - base);
  const edgeInLane = new Array<number>(LANES).fill(NONE);
  const partner = new Int8Array(LANES);
  const after = new Int8Array(LANES);
  let layer = new Map([[0, 0]]);
  for (const node of order) {
    const ports = network.portsOf(node);
    const lanes = ports.map((port) => edgeInLane.indexOf(network.edgeAt[port]));
    const comesIn = lanes.map((lane) => lane !== NONE);
    for (const lane of lanes) if (lane !== NONE) edgeInLane[lane] = NONE;
    for (const slot of lanes.keys()) {
      if (comesIn[slot]) continue;
      lanes[slot] = edgeInLane.indexOf(NONE);
      demand(lanes[slot] !== NONE, `more than ${LANES} edges are open after node ${node}`);
      edgeInLane[lanes[slot]] = network.edgeAt[ports[slot]];
    }
    const incoming = comesIn.reduce((bits, comes, slot) => (comes ? bits | (1 << slot) : bits), 0);
    const width = edgeInLane.findLastIndex((edge) => edge !== NONE) + 1;
    const next = new Map<number, number>();
    const ways = [0, 1, 2, 3].filter((way) => extra[4 * node + way] < Infinity && extra[4 * node + way] <= room);
    allowance.spend(10 * layer.size);
    for (const [key, before] of layer) {
      readKey(key, partner);
      let inUse = 0;
      for (let slot = 0; slot < lanes.length; slot++) {
        if (comesIn[slot] && partner[lanes[slot]] !== NONE) inUse |= 1 << slot;
      }
      for (let index = 0; index < ways.length; index++) {
        if ((SLOTS_OF_WAY[ways[index]] & incoming) !== inUse) continue;
        for (let lane = 0; lane < LANES; lane++) after[lane] = partner[lane];
        const closes = passNode(after, SLOT_LISTS[ways[index]], lanes, comesIn);
        const cost = exact(before + extra[4 * node + ways[index]] + (closes ? CYCLE * scale : 0));
        const nextKey = keyOf(after, width);
        // An open path must still close into a cycle.
        const isWithin = cost + (nextKey > 0 ? CYCLE * scale : 0) <= room;
        if (isWithin && cost < (next.get(nextKey) ?? Infinity)) next.set(nextKey, cost);
      }
    }
    demand(next.size <= MOST_PAIRINGS, `more than ${MOST_PAIRINGS} pairings are open after node ${node}`);
    layer = next;
  }
  return Math.min(goal + 1, quotientUp(exact(base + (layer.get(0) ?? Infinity)), scale));
}

/** Joins the paths at the two slots, if the way has any. Says whether that closes a cycle. */
function passNode(
  partner: Int8Array,
  slots: readonly number[],
  lanes: readonly number[],
  comesIn: readonly boolean[],
): boolean {
  if (slots.length === 0) return false;
  const first = slots[0];
  const second = slots[1];
  const one = comesIn[first] ? partner[lanes[first]] : lanes[first];
  const other = comesIn[second] ? partner[lanes[second]] : lanes[second];
  if (comesIn[first]) partner[lanes[first]] = NONE;
  if (comesIn[second]) partner[lanes[second]] = NONE;
  if (comesIn[first] && comesIn[second] && one === lanes[second]) return true;
  partner[one] = other;
  partner[other] = one;
  return false;
}

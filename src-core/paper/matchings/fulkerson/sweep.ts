// Settles the junctions one by one. Where one is stuck, Kempe chains change the labels that reach it; and
// failing that, ever larger balls round it are emptied and filled by exact search.
import { type Monitor, type Random, throwIfCancelled } from '../../../base';
import { ExactSearch } from './exact-search';
import { ALL_LABELS, kindOf, listOf } from './labels';
import type { Junction, Network } from './network';

const STIRS_FOR_A_JUNCTION = 1000;
const SMALLEST_HOLE = 16;
const TICKS_A_JUNCTION = 4000;
/** A hole with a longer rim is seldom helped by random changes to it. */
const LONGEST_STIRRED_RIM = 8;
const TRIES_FOR_A_HOLE = 6;
const MOST_SETBACKS = 10;

export class Sweep {
  private readonly search: ExactSearch;
  /** Of the latest hole. */
  private holeSize = 0;

  /** `patience` is the ticks of exact search that one stuck junction may take. */
  constructor(
    private readonly network: Network,
    private readonly patience: number,
    private readonly random: Random,
    private readonly monitor: Monitor,
  ) {
    this.search = new ExactSearch(network, monitor);
  }

  /** Gives the junction at which it gave up, if any. */
  run(order: readonly Junction[]): Junction | undefined {
    const { network, monitor } = this;
    const { size } = network.junctions;
    const waiting: Junction[] = [];
    const reopen = (junctions: readonly Junction[]): void => {
      for (const junction of junctions.toReversed()) {
        junction.isSettled = false;
        waiting.push(junction);
      }
    };
    reopen(order);
    let setbacks = 0;
    for (let junction = waiting.pop(); junction; junction = waiting.pop()) {
      monitor.progress('Finding perfect matchings by exact search', Math.max(0, 1 - waiting.length / size));
      throwIfCancelled(monitor);
      if (junction.isSettled || this.settleByKempeChains(junction) || this.settleByExactSearch(junction)) continue;
      if (setbacks === MOST_SETBACKS) return junction;
      // The stuck block now chooses first, and the labels have to meet further off, where there may be more room.
      reopen(network.ball(junction, this.holeSize));
      setbacks++;
    }
    return undefined;
  }

  private settleByKempeChains(junction: Junction): boolean {
    const rim = this.rimOf([junction]);
    for (let stirs = 0; stirs < STIRS_FOR_A_JUNCTION; stirs++) {
      const choices = this.network.choicesAt(junction, (end) => rim.includes(end));
      if (choices.length > 0) {
        this.network.write(junction.ends, this.oneOf(choices));
        junction.isSettled = true;
        return true;
      }
      this.swapChain(this.oneOf(rim));
    }
    return false;
  }

  private settleByExactSearch(centre: Junction): boolean {
    const { network, search, patience } = this;
    const labelsBefore = network.labels.slice();
    const end = search.ticks + patience;
    for (let size = SMALLEST_HOLE; search.ticks < end; size *= 2) {
      const hole = network.ball(centre, size);
      this.holeSize = hole.length;
      for (const junction of hole) junction.isSettled = false;
      const rim = this.rimOf(hole);
      const isLast = rim.length === 0;
      const tries = isLast || rim.length > LONGEST_STIRRED_RIM ? 1 : TRIES_FOR_A_HOLE;
      for (let tried = 0; tried < tries; tried++) {
        for (let stirs = 0; stirs < tried * rim.length; stirs++) this.swapChain(this.oneOf(rim));
        const ticks = isLast ? patience : Math.min(patience, TICKS_A_JUNCTION * size);
        if (search.fill(hole, rim, ticks) !== 'satisfied') continue;
        for (const junction of hole) junction.isSettled = true;
        return true;
      }
      if (isLast) break;
      // These fit together everywhere but at the centre, so they are the best hint for a larger hole.
      network.labels.set(labelsBefore);
    }
    return false;
  }

  /** The ends by which edges lead from these unsettled junctions to settled ones. */
  private rimOf(hole: readonly Junction[]): number[] {
    return hole.flatMap(({ ends }) => ends.filter((end) => this.network.across(end).isSettled));
  }

  /** Swaps two random labels along the path that they make from this end to the next unsettled junction. */
  private swapChain(start: number): void {
    const { network } = this;
    const { labels } = network;
    const lost = this.oneOf(listOf(labels[start >> 1]));
    const gained = this.oneOf(listOf(ALL_LABELS ^ labels[start >> 1]));
    const both = (1 << lost) | (1 << gained);
    for (let end = start; ; end = this.onwardEnd(end ^ 1, both)) {
      labels[end >> 1] ^= both;
      if (!network.across(end).isSettled) return;
    }
  }

  /** Where to swap next, to mend the junction. The chain inside a shrunk region shows that there is such an end. */
  private onwardEnd(arrival: number, both: number): number {
    const { network } = this;
    const { ends, kinds } = network.junctionAt[arrival];
    const tuple = network.tupleAt(ends);
    const onward = ends.filter((end, place) => {
      const present = network.labels[end >> 1] & both;
      if (end === arrival || present === 0 || present === both) return false;
      return !kinds || kinds.includes(kindOf(tuple ^ (both << (6 * place))));
    });
    return this.oneOf(onward);
  }

  private oneOf(choices: readonly number[]): number {
    return choices[this.random.below(choices.length)];
  }
}

import type { Random } from '../../base';
import { NONE } from '../../graph';
import { type Choice, lowestSlot, MASK_OF_STATE, portBit, SKIPPED } from '../cost-graph';
import type { Deadline } from '../deadline';

/** Sets of states, one bit a state. */
export const MUST_SKIP = 1 << SKIPPED;
export const MUST_VISIT = 0b1111 ^ MUST_SKIP;

export type Verdict = 'found' | 'none' | 'gave up';

// A node's status: bits 0–2 its ports in use, bits 3–5 its ports dropped, bits 6–9 its allowed states.
const USED = 0b111;
const DROPPED_SHIFT = 3;
const ALLOWED_SHIFT = 6;
const SKIPPABLE = MUST_SKIP << ALLOWED_SHIFT;
const CONFLICT = -1;

/** For each status, the open ports that must be used (bits 0–2) or dropped (bits 3–5), or CONFLICT. */
const FORCED = Int8Array.from({ length: 1 << 10 }, (_, status) => {
  const endings = MASK_OF_STATE.map((mask) => mask | ((mask ^ USED) << DROPPED_SHIFT));
  const possible = endings.filter(
    (ending, state) => (status >> (ALLOWED_SHIFT + state)) & 1 && (status & 0b111111 & ~ending) === 0,
  );
  return possible.length === 0 ? CONFLICT : possible.reduce((common, ending) => common & ending) & ~status;
});

const openPorts = (status: number): number => ~(status | (status >> DROPPED_SHIFT)) & USED;

/** What a branching remembers: the port tried, the trail's height, and the two counters. */
const FRAME = 4;
/** Nearer the root than this, following the path's tip proves more quickly than going back to a culprit. */
const DEEP = 24;
/** Deeper than this no search is ever exhausted, so one that is stuck does better to retreat and try its luck again. */
const LOST = 100;
const DEAD_ENDS_BEFORE_A_RETREAT = 256;
const SHORTEST_RETREAT = 256;
/** One branching can force edges all through the graph, so budgets count the trail's cells too. */
const CELLS_AS_A_DEAD_END = 1024;
const CELLS_BETWEEN_POLLS = 2 ** 18;

/** Looks for a single cycle that leaves every node in an allowed state, by backtracking with forced edges. */
export class Backtracker {
  /** Each node's status at 2v. At 2v + 1, while the node ends a path, the path's other end. */
  private readonly cells: Int32Array;
  /** Pairs of a cell and its earlier value. */
  private readonly trail: Int32Array;
  private readonly pending: Int32Array;
  private readonly frames: Int32Array;
  private mate: Int32Array = new Int32Array(0);
  private size = 0;
  private depth = 0;
  private trailTop = 0;
  /** All that has been taken off the trail: with `trailTop`, the work done. */
  private undone = 0;
  private pendingTop = 0;
  private paths = 0;
  /** Nodes that may not be skipped and are on no path yet. */
  private unvisited = 0;
  /** The path end that the search extends. */
  private tip = 0;
  private found = false;

  constructor(capacity: number) {
    this.cells = new Int32Array(2 * capacity);
    this.trail = new Int32Array(10 * capacity + 8);
    this.pending = new Int32Array(4 * capacity + 8);
    this.frames = new Int32Array(FRAME * 2 * capacity);
  }

  /** `allowed` has a set of states for each node. Gives up after `mostDeadEnds` dead ends. */
  search(mate: Int32Array, allowed: Uint8Array, mostDeadEnds: number, random: Random, deadline?: Deadline): Verdict {
    this.reset(mate, allowed);
    this.tip = random.below(this.size);
    let consistent = this.propagate();
    // A node whose two branches both failed is tried again first. It leads straight back to the choice that doomed it.
    let culprit = NONE;
    let onSecondBranch = NONE;
    let retreat = SHORTEST_RETREAT;
    for (let deadEnds = 0, nextPoll = CELLS_BETWEEN_POLLS; !this.found;) {
      if (this.trailTop + this.undone > nextPoll) {
        if (deadline?.passed()) return 'gave up';
        nextPoll = this.trailTop + this.undone + CELLS_BETWEEN_POLLS;
      }
      const node = consistent ? this.branchNode(culprit) : NONE;
      if (node !== NONE) {
        if (node !== culprit) culprit = NONE;
        onSecondBranch = NONE;
        this.branch(node, random);
        consistent = this.propagate();
        continue;
      }
      if (this.depth === 0) return 'none';
      deadEnds++;
      if (deadEnds + this.undone / CELLS_AS_A_DEAD_END > mostDeadEnds) return 'gave up';
      if (this.depth > LOST && deadEnds % DEAD_ENDS_BEFORE_A_RETREAT === 0) {
        // This rules out no branch. The distance doubles up to a small part of the depth, and then starts again.
        this.returnTo(Math.max(0, this.depth - retreat));
        retreat = 64 * retreat > this.depth ? SHORTEST_RETREAT : 2 * retreat;
        onSecondBranch = NONE;
      } else {
        if (culprit === NONE && this.depth > DEEP) culprit = onSecondBranch;
        const port = this.returnTo(this.depth - 1);
        onSecondBranch = port >> 2;
        this.drop(port);
      }
      consistent = this.propagate();
    }
    return 'found';
  }

  /** The cycle, after a search that found one. */
  choice(): Choice {
    const choice = new Uint8Array(this.size);
    for (let node = 0; node < this.size; node++) choice[node] = this.cells[2 * node] & USED;
    return choice;
  }

  /** Writes the cycle, which must pass every node, as a closed walk from node 0. */
  follow(walk: Int32Array): Int32Array {
    const { cells, mate } = this;
    for (let step = 1, arrival = 3; step <= this.size; step++) {
      const onward = cells[2 * (arrival >> 2)] & USED & ~portBit(arrival);
      arrival = mate[(arrival & ~3) | lowestSlot(onward)];
      walk[step] = arrival >> 2;
    }
    return walk;
  }

  private reset(mate: Int32Array, allowed: Uint8Array): void {
    const { cells } = this;
    this.mate = mate;
    this.size = allowed.length;
    this.depth = 0;
    this.undone = 0;
    this.trailTop = 0;
    this.pendingTop = 0;
    this.paths = 0;
    this.unvisited = 0;
    this.found = false;
    for (let node = 0; node < this.size; node++) {
      const status = (allowed[node] << ALLOWED_SHIFT) | (mate[4 * node + 2] === NONE ? 0b100 << DROPPED_SHIFT : 0);
      cells[2 * node] = status;
      cells[2 * node + 1] = node;
      if (!(status & SKIPPABLE)) this.unvisited++;
      if (FORCED[status] !== 0) this.enqueue(node);
    }
  }

  private branchNode(culprit: number): number {
    const { cells, size } = this;
    if (culprit !== NONE && openPorts(cells[2 * culprit]) !== 0) return culprit;
    for (let tried = 0, node = this.tip; tried < size; tried++, node = node + 1 === size ? 0 : node + 1) {
      if (openPorts(cells[2 * node]) !== 0) return node;
    }
    return NONE;
  }

  private branch(node: number, random: Random): void {
    const { frames } = this;
    const open = openPorts(this.cells[2 * node]);
    const port = 4 * node + (random.bits() < 0 ? lowestSlot(open) : 31 - Math.clz32(open));
    const frame = FRAME * this.depth;
    this.depth++;
    frames[frame] = port;
    frames[frame + 1] = this.trailTop;
    frames[frame + 2] = this.paths;
    frames[frame + 3] = this.unvisited;
    this.tip = node;
    this.use(port);
  }

  /** Undoes the branching at this depth and all after it, and gives the port that it tried. */
  private returnTo(depth: number): number {
    const { cells, trail, frames } = this;
    const frame = FRAME * depth;
    const height = frames[frame + 1];
    for (let top = this.trailTop; top > height; top -= 2) cells[trail[top - 2]] = trail[top - 1];
    this.depth = depth;
    this.undone += this.trailTop - height;
    this.trailTop = height;
    this.pendingTop = 0;
    this.paths = frames[frame + 2];
    this.unvisited = frames[frame + 3];
    this.tip = frames[frame] >> 2;
    return frames[frame];
  }

  private write(cell: number, value: number): void {
    this.trail[this.trailTop] = cell;
    this.trail[this.trailTop + 1] = this.cells[cell];
    this.trailTop += 2;
    this.cells[cell] = value;
  }

  private enqueue(node: number): void {
    this.pending[this.pendingTop] = node;
    this.pendingTop++;
  }

  /** False at a contradiction. */
  private propagate(): boolean {
    const { cells, pending } = this;
    while (this.pendingTop > 0 && !this.found) {
      const node = pending[this.pendingTop - 1];
      const forced = FORCED[cells[2 * node]];
      if (forced === CONFLICT) return false;
      if (forced === 0) this.pendingTop--;
      else if (forced & USED) this.use(4 * node + lowestSlot(forced));
      else this.drop(4 * node + lowestSlot(forced) - DROPPED_SHIFT);
    }
    return true;
  }

  private decide(port: number, shift: number): void {
    const node = port >> 2;
    const status = this.cells[2 * node] | (portBit(port) << shift);
    this.write(2 * node, status);
    // Written either way, which spares the processor a branch that it could not predict.
    this.pending[this.pendingTop] = node;
    this.pendingTop += Number(FORCED[status] !== 0);
  }

  private drop(port: number): void {
    this.decide(port, DROPPED_SHIFT);
    this.decide(this.mate[port], DROPPED_SHIFT);
  }

  private use(port: number): void {
    const { cells, mate } = this;
    const from = port >> 2;
    const to = mate[port] >> 2;
    // The far node may have been filled since it was last looked at: this edge must then go, and `from` is in conflict.
    if (FORCED[cells[2 * to] | portBit(mate[port])] === CONFLICT || cells[2 * from + 1] === to) return this.drop(port);
    const first = cells[2 * from + 1];
    const last = cells[2 * to + 1];
    const fromIsNew = Number(first === from);
    const toIsNew = Number(last === to);
    this.paths += fromIsNew + toIsNew - 1;
    this.unvisited -= (fromIsNew & ~(cells[2 * from] >> ALLOWED_SHIFT)) + (toIsNew & ~(cells[2 * to] >> ALLOWED_SHIFT));
    if (this.tip === from) this.tip = last;
    else if (this.tip === to) this.tip = first;
    this.decide(port, 0);
    this.decide(mate[port], 0);
    this.write(2 * first + 1, last);
    this.write(2 * last + 1, first);
    const isNeighbour =
      mate[4 * first] >> 2 === last || mate[4 * first + 1] >> 2 === last || mate[4 * first + 2] >> 2 === last;
    if (!isNeighbour) return;
    for (let open = openPorts(cells[2 * first]); open !== 0 && !this.found; open &= open - 1) {
      const closing = 4 * first + lowestSlot(open);
      if (mate[closing] >> 2 === last) this.closeOrDrop(closing);
    }
  }

  /** The edge would turn a path into a cycle, which is either the whole answer or of no use. */
  private closeOrDrop(port: number): void {
    if (this.paths > 1 || this.unvisited > 0) return this.drop(port);
    if (!this.fits(port) || !this.fits(this.mate[port]) || this.anyConflict()) return this.drop(port);
    this.decide(port, 0);
    this.decide(this.mate[port], 0);
    this.found = true;
  }

  private fits(port: number): boolean {
    return FORCED[this.cells[2 * (port >> 2)] | portBit(port)] !== CONFLICT;
  }

  private anyConflict(): boolean {
    for (let place = 0; place < this.pendingTop; place++) {
      if (FORCED[this.cells[2 * this.pending[place]]] === CONFLICT) return true;
    }
    return false;
  }
}

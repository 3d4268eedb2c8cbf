import type { Random } from '../../base';
import { NONE } from '../../graph';
import { type Choice, type CostGraph, portBit } from '../cost-graph';
import { MovePicker } from './move-picker';
import { NO_PIVOT, SWAP_ENDS, type Worm } from './worm';

/** How far the cost may climb above the least that the crawl has met. */
const HEADROOM = 4;
/**
 * A climb of more than TOLERANCE is taken back after this many moves, or the worm would litter its trail with small
 * cycles.
 */
const LONGEST_CLIMB = 32;
const TOLERANCE = 0.5;
/** Each unit gained multiplies the moves that a crawl may make by this, up to a number of moves for each node. */
const EXTENSION_FOR_A_GAIN = 2;
const MOST_MOVES_A_NODE = 4;

/** A worm's way from opening to closing. It is kept if it closes at no higher cost, and undone otherwise. */
export class Crawl {
  isOpen = false;
  /** The cost now, less the cost before opening. */
  excess = 0;
  private readonly picker: MovePicker;
  private openedPort = NONE;
  private leastExcess = 0;
  private movesAllowed = 0;
  private movesLeft = 0;
  private undoMoves = new Uint8Array(256);
  private depth = 0;
  // Where the present climb began.
  private footDepth = 0;
  private footExcess = 0;
  private climbed = 0;
  // The move that undoes the last one.
  private back = NONE;
  private backChange = 0;

  constructor(
    private readonly graph: CostGraph,
    private readonly worm: Worm,
    random: Random,
  ) {
    this.picker = new MovePicker(graph, worm, random);
  }

  open(port: number, movesAllowed: number): void {
    this.excess = this.picker.edgeChange(port);
    this.footExcess = this.excess;
    this.leastExcess = 0;
    this.depth = 0;
    this.footDepth = 0;
    this.climbed = 0;
    this.movesAllowed = movesAllowed;
    this.movesLeft = movesAllowed;
    this.openedPort = this.graph.mate[port];
    this.back = 4 * (this.openedPort & 3) + NO_PIVOT;
    this.backChange = Infinity;
    this.isOpen = true;
    this.worm.open(port);
  }

  get hasMovesLeft(): boolean {
    return this.movesLeft > 0;
  }

  /** Makes one move, or closes. */
  step(): void {
    if (this.depth >= 2 && this.tryToClose()) return;
    this.movesLeft--;
    this.climbed++;
    if (this.climbed > LONGEST_CLIMB) this.descend();

    const move = this.picker.pick(this.back, this.backChange, this.leastExcess + HEADROOM - this.excess);
    this.back = this.worm.make(move);
    this.backChange = move === SWAP_ENDS ? Infinity : -this.picker.change;
    if (this.depth > this.footDepth && this.undoMoves[this.depth - 1] === move) this.depth--;
    else this.remember(this.back);

    this.excess += this.picker.change;
    if (this.excess < this.leastExcess) {
      this.leastExcess = this.excess;
      this.movesLeft = Math.ceil(
        Math.min(MOST_MOVES_A_NODE * this.graph.size, this.movesAllowed * EXTENSION_FOR_A_GAIN ** -this.excess),
      );
    }
    if (this.excess <= this.leastExcess + TOLERANCE) {
      this.footDepth = this.depth;
      this.footExcess = this.excess;
      this.climbed = 0;
    }
  }

  giveUp(): void {
    this.undoTo(0);
    this.close(this.openedPort, 0);
  }

  /** The choice before opening, while the crawl stays open. */
  choiceBefore(): Choice {
    const { mate } = this.graph;
    const choice = this.worm.choice.slice();
    let { head, tail } = this.worm;
    const toggle = (port: number): number => {
      choice[port >> 2] ^= portBit(port);
      choice[mate[port] >> 2] ^= portBit(mate[port]);
      return mate[port] >> 2;
    };
    for (let depth = this.depth - 1; depth >= 0; depth--) {
      const move = this.undoMoves[depth];
      if (move === SWAP_ENDS) [head, tail] = [tail, head];
      else head = toggle(4 * head + (move >> 2));
      if ((move & 3) !== NO_PIVOT) head = toggle(4 * head + (move & 3));
    }
    toggle(this.openedPort);
    return choice;
  }

  private tryToClose(): boolean {
    const { head, tail, choice } = this.worm;
    for (let port = 4 * head; port < 4 * head + 3; port++) {
      if (this.graph.mate[port] >> 2 !== tail || choice[head] === portBit(port)) continue;
      const excess = this.excess + this.picker.edgeChange(port);
      if (excess > 0) continue;
      this.close(port, excess);
      return true;
    }
    return false;
  }

  private close(port: number, excess: number): void {
    this.worm.close(port);
    this.excess = excess;
    this.isOpen = false;
  }

  private descend(): void {
    this.undoTo(this.footDepth);
    this.excess = this.footExcess;
    this.climbed = 0;
    this.back = SWAP_ENDS;
    this.backChange = Infinity;
  }

  private undoTo(depth: number): void {
    for (; this.depth > depth; this.depth--) this.worm.make(this.undoMoves[this.depth - 1]);
  }

  private remember(undo: number): void {
    if (this.depth === this.undoMoves.length) {
      const longer = new Uint8Array(2 * this.depth);
      longer.set(this.undoMoves);
      this.undoMoves = longer;
    }
    this.undoMoves[this.depth] = undo;
    this.depth++;
  }
}

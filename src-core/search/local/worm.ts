import { NONE } from '../../graph';
import { type Choice, type CostGraph, cyclesOf, exitPort, lowestSlot, portBit } from '../cost-graph';
import { DANGLING, PathForest } from './path-forest';

/*
 * One cycle of a choice is cut open into a path, whose head then crawls until it meets the tail again. At most steps
 * the head takes an edge to a pivot, which drops one of its own; the node at the far end of that edge is the new head.
 *
 *     tail ─── a ─ pivot ─ b ─── head       dropping pivot–b reverses b…head;
 *                    ╰────────────╯         dropping a–pivot leaves a cycle behind
 *
 * A pivot on another cycle brings that cycle into the path. The head may also take in a skipped node, or retreat.
 */

/** A move is the head's slot, times 4, plus what happens at its far end: the slot that the pivot drops, or NO_PIVOT. */
export const NO_PIVOT = 3;
export const SWAP_ENDS = 15;

export class Worm {
  readonly choice: Choice;
  head = NONE;
  tail = NONE;
  private readonly mate: Int32Array;
  private readonly forest: PathForest;
  private root = NONE;

  constructor(graph: CostGraph, start: Choice) {
    this.mate = graph.mate;
    this.choice = start.slice();
    this.forest = new PathForest(graph.size);
    const { nodes, starts } = cyclesOf(graph, start);
    for (let cycle = 1; cycle < starts.length; cycle++) {
      const first = nodes[starts[cycle - 1]];
      for (let place = starts[cycle - 1], port = 4 * first + lowestSlot(start[first]); place < starts[cycle]; place++) {
        const exit = exitPort(start, port);
        this.forest.plant(port >> 2, port & 3, exit & 3);
        port = this.mate[exit];
      }
      this.forest.assemble(nodes, starts[cycle - 1], starts[cycle]);
    }
  }

  /** Removes the port's edge, which is in use. The port's node becomes the tail. */
  open(port: number): void {
    this.tail = port >> 2;
    this.root = this.tail;
    this.forest.splay(this.tail);
    this.startCycleAt(port);
    this.head = this.mate[port] >> 2;
    this.release(port);
    this.release(this.mate[port]);
  }

  /** Adds the edge of the head's port, which leads to the tail. */
  close(port: number): void {
    this.occupy(port);
    this.occupy(this.mate[port]);
  }

  /** For a node in use: the slot by which the path leaves it towards the head, or NONE if it lies on a cycle. */
  slotTowardsHead(node: number): number {
    this.forest.splay(node);
    if (node !== this.root && this.forest.isRoot(this.root)) return NONE;
    this.root = node;
    return this.forest.slotAfter(node);
  }

  /** Gives the move that undoes this one. */
  make(move: number): number {
    if (move === SWAP_ENDS) {
      [this.head, this.tail] = [this.tail, this.head];
      this.forest.reverse(this.root);
      return move;
    }
    const port = 4 * this.head + (move >> 2);
    const entry = this.mate[port];
    if ((move & 3) !== NO_PIVOT) return this.pivot(port, (entry & ~3) | (move & 3));
    if (this.choice[this.head] & portBit(port)) this.retreat(port);
    else this.advance(port);
    this.head = entry >> 2;
    return 4 * (entry & 3) + NO_PIVOT;
  }

  private advance(port: number): void {
    const entry = this.mate[port];
    this.occupy(port);
    this.choice[entry >> 2] = portBit(entry);
    this.forest.plant(entry >> 2, entry & 3, DANGLING);
    this.forest.attachBefore(entry >> 2, this.root);
    this.root = entry >> 2;
  }

  private retreat(port: number): void {
    this.forest.splay(this.head);
    this.root = this.forest.detachBefore(this.head);
    this.choice[this.head] = 0;
    this.release(this.mate[port]);
  }

  private pivot(port: number, dropped: number): number {
    const { forest, mate } = this;
    const entry = mate[port];
    const pivot = entry >> 2;
    const towardsHead = this.slotTowardsHead(pivot);
    if (towardsHead === NONE) {
      this.startCycleAt(dropped);
      forest.attachBefore(pivot, this.root);
      this.root = pivot;
    } else if (towardsHead === (dropped & 3)) forest.reverseAfter(pivot);
    else this.root = forest.detachBefore(pivot);
    this.occupy(port);
    this.choice[pivot] ^= portBit(entry) | portBit(dropped);
    forest.replaceSlot(pivot, dropped & 3, entry & 3);
    this.release(mate[dropped]);
    this.head = mate[dropped] >> 2;
    return 4 * (mate[dropped] & 3) + (entry & 3);
  }

  /** Orders a cycle to run from the port's node, which is its root, round to the far end of the port's edge. */
  private startCycleAt(port: number): void {
    if (this.forest.slotAfter(port >> 2) === (port & 3)) this.forest.reverse(port >> 2);
    this.forest.startAt(port >> 2);
  }

  private occupy(port: number): void {
    this.choice[port >> 2] |= portBit(port);
    this.forest.replaceSlot(port >> 2, DANGLING, port & 3);
  }

  private release(port: number): void {
    this.choice[port >> 2] ^= portBit(port);
    this.forest.replaceSlot(port >> 2, port & 3, DANGLING);
  }
}

import { NONE } from '../../graph';

// Four cells a node. A node's flip is pending: its own children and sides are still to be swapped.
const LEFT = 0;
const RIGHT = 1;
const PARENT = 2;
const FLAGS = 3;
const FLIP = 1 << 4;

/** The side of a path's end node that has no edge. */
export const DANGLING = 3;

/**
 * Sequences of nodes as splay trees, so that cutting, joining and reversing take logarithmic time, and far less while
 * the work stays in one area. Each node also knows the slots of its edges to the nodes before and after it.
 */
export class PathForest {
  private readonly cells: Int32Array;

  constructor(size: number) {
    this.cells = new Int32Array(4 * size);
  }

  /** Makes a sequence of one node. */
  plant(node: number, slotBefore: number, slotAfter: number): void {
    this.cells[4 * node + LEFT] = NONE;
    this.cells[4 * node + RIGHT] = NONE;
    this.cells[4 * node + PARENT] = NONE;
    this.cells[4 * node + FLAGS] = slotBefore | (slotAfter << 2);
  }

  /** Joins single nodes into a balanced tree, and gives its root. */
  assemble(nodes: Int32Array, from: number, to: number): number {
    if (from === to) return NONE;
    const middle = (from + to) >> 1;
    this.attach(nodes[middle], LEFT, this.assemble(nodes, from, middle));
    this.attach(nodes[middle], RIGHT, this.assemble(nodes, middle + 1, to));
    return nodes[middle];
  }

  isRoot(node: number): boolean {
    return this.cells[4 * node + PARENT] === NONE;
  }

  /** Only for a node that was just splayed. */
  slotAfter(root: number): number {
    return (this.cells[4 * root + FLAGS] >> 2) & 3;
  }

  replaceSlot(node: number, old: number, slot: number): void {
    const flags = this.cells[4 * node + FLAGS];
    this.cells[4 * node + FLAGS] = flags ^ ((old ^ slot) << ((flags & 3) === old ? 0 : 2));
  }

  reverse(root: number): void {
    this.cells[4 * root + FLAGS] ^= FLIP;
    this.settle(root);
  }

  reverseAfter(root: number): void {
    this.cells[4 * this.cells[4 * root + RIGHT] + FLAGS] ^= FLIP;
  }

  /** Cuts off all that comes before the root, and gives that part's root. */
  detachBefore(root: number): number {
    const before = this.cells[4 * root + LEFT];
    this.cells[4 * root + LEFT] = NONE;
    if (before !== NONE) this.cells[4 * before + PARENT] = NONE;
    return before;
  }

  /** Puts a sequence before a root that is first in its own. */
  attachBefore(root: number, before: number): void {
    this.attach(root, LEFT, before);
  }

  /** Turns a cycle's sequence round until it starts at its root. */
  startAt(root: number): void {
    const { cells } = this;
    let first = this.detachBefore(root);
    if (first === NONE) return;
    for (this.settle(first); cells[4 * first + LEFT] !== NONE; this.settle(first)) first = cells[4 * first + LEFT];
    this.splay(first);
    this.attach(first, LEFT, cells[4 * root + RIGHT]);
    this.attach(root, RIGHT, first);
  }

  /** Makes the node the root of its tree. */
  splay(node: number): void {
    const { cells } = this;
    for (let parent = cells[4 * node + PARENT]; parent !== NONE; parent = cells[4 * node + PARENT]) {
      const grandparent = cells[4 * parent + PARENT];
      if (grandparent !== NONE) this.settle(grandparent);
      this.settle(parent);
      this.settle(node);
      if (grandparent !== NONE) {
        this.lift((cells[4 * grandparent + LEFT] === parent) === (cells[4 * parent + LEFT] === node) ? parent : node);
      }
      this.lift(node);
    }
    this.settle(node);
  }

  private attach(node: number, side: number, child: number): void {
    this.cells[4 * node + side] = child;
    if (child !== NONE) this.cells[4 * child + PARENT] = node;
  }

  private settle(node: number): void {
    const { cells } = this;
    const flags = cells[4 * node + FLAGS];
    if (flags < FLIP) return;
    const left = cells[4 * node + LEFT];
    const right = cells[4 * node + RIGHT];
    cells[4 * node + LEFT] = right;
    cells[4 * node + RIGHT] = left;
    cells[4 * node + FLAGS] = ((flags & 3) << 2) | ((flags >> 2) & 3);
    if (left !== NONE) cells[4 * left + FLAGS] ^= FLIP;
    if (right !== NONE) cells[4 * right + FLAGS] ^= FLIP;
  }

  private lift(node: number): void {
    const { cells } = this;
    const parent = cells[4 * node + PARENT];
    const grandparent = cells[4 * parent + PARENT];
    const side = cells[4 * parent + LEFT] === node ? LEFT : RIGHT;
    this.attach(parent, side, cells[4 * node + (side ^ 1)]);
    cells[4 * node + (side ^ 1)] = parent;
    cells[4 * parent + PARENT] = node;
    cells[4 * node + PARENT] = grandparent;
    if (grandparent !== NONE) cells[4 * grandparent + (cells[4 * grandparent + LEFT] === parent ? LEFT : RIGHT)] = node;
  }
}

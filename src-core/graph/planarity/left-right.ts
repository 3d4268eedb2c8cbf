// The left-right planarity criterion of de Fraysseix and Rosenstiehl: a graph is planar exactly when each back edge of
// a depth-first tree can return on the left or on the right of the tree without a conflict. Linear time. It follows
// Brandes, "The Left-Right Planarity Test".
import { type Graph, NONE } from '../graph';
import { isTreeEdge, type PalmTree } from '../palm-tree';

/**
 * Back edges that must share a side, chained by `reference` from the one that returns highest to the one that returns
 * lowest.
 */
interface Interval {
  high: number;
  low: number;
}

/** Two intervals that must take opposite sides. */
interface ConflictPair {
  left: Interval;
  right: Interval;
}

const emptyInterval = (): Interval => ({ high: NONE, low: NONE });

/**
 * For each edge, a number whose sign is its side (left is negative) and whose size is how deep it nests, so that the
 * edges out of a vertex lie from left to right in increasing order. Undefined if the graph is not planar.
 */
export function signedNesting(graph: Graph, tree: PalmTree): Int32Array | undefined {
  const { lowPoint, nesting } = lowPoints(graph, tree);
  const { source, target, parentEdge } = tree;
  const outgoing = outgoingByNesting(graph, tree, nesting);
  const sides = new SideConstraints(tree, lowPoint);
  const nextSlot = new Uint8Array(graph.n);
  for (let root = 0; root < graph.n; root++) {
    if (parentEdge[root] !== NONE) continue;
    for (let vertex = root; ;) {
      let edge = NONE;
      if (nextSlot[vertex] < 3) {
        edge = outgoing[3 * vertex + nextSlot[vertex]];
        nextSlot[vertex]++;
      }
      if (edge !== NONE) {
        sides.enter(edge);
        if (isTreeEdge(tree, edge)) {
          vertex = target[edge];
          continue;
        }
      } else {
        if (vertex === root) break;
        edge = parentEdge[vertex];
        vertex = source[edge];
        sides.retreat(edge);
      }
      const fits = sides.integrate(edge, nextSlot[vertex] === 1);
      if (!fits) return undefined;
    }
  }
  return sides.resolve().map((side, edge) => side * nesting[edge]);
}

/**
 * An edge's low point is the least height that it, or a back edge beyond it, returns to; at most its source's height.
 */
function lowPoints({ n, m, edges }: Graph, tree: PalmTree): { lowPoint: Int32Array; nesting: Int32Array } {
  const { source, target, height, parentEdge, order } = tree;
  const lowPoint = new Int32Array(m);
  const nesting = new Int32Array(m);
  for (let edge = 0; edge < m; edge++) lowPoint[edge] = Math.min(height[source[edge]], height[target[edge]]);
  const secondLowPoint = source.map((vertex) => height[vertex]);
  for (let place = n - 1; place >= 0; place--) {
    const vertex = order[place];
    const above = parentEdge[vertex];
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
      const edge = edges[slot];
      if (edge === NONE || source[edge] !== vertex) continue;
      // Of two edges with one low point, the one that also returns higher up nests inside. Never 0, which has no sign.
      nesting[edge] = 2 * lowPoint[edge] + (secondLowPoint[edge] < height[vertex] ? 2 : 1);
      if (above === NONE) continue;
      const runnerUp = lowPoint[edge] === lowPoint[above] ? n : Math.max(lowPoint[edge], lowPoint[above]);
      secondLowPoint[above] = Math.min(secondLowPoint[above], secondLowPoint[edge], runnerUp);
      lowPoint[above] = Math.min(lowPoint[above], lowPoint[edge]);
    }
  }
  return { lowPoint, nesting };
}

/** Three slots a vertex, the outermost edge first, padded with NONE. */
function outgoingByNesting({ n, m }: Graph, { source }: PalmTree, nesting: Int32Array): Int32Array {
  const outgoing = new Int32Array(3 * n).fill(NONE);
  const count = new Uint8Array(n);
  for (let edge = 0; edge < m; edge++) {
    const first = 3 * source[edge];
    let slot = first + count[source[edge]];
    count[source[edge]]++;
    while (slot > first && nesting[outgoing[slot - 1]] > nesting[edge]) {
      outgoing[slot] = outgoing[slot - 1];
      slot--;
    }
    outgoing[slot] = edge;
  }
  return outgoing;
}

class SideConstraints {
  /** The back edges that return below the current vertex, the highest on top. */
  private readonly stack: ConflictPair[] = [];
  /** The stack's size when each edge was entered. */
  private readonly stackBottom: Int32Array;
  /** The back edge that gives each edge its low point. */
  private readonly lowPointEdge: Int32Array;
  /**
   * An edge lies on the side of its reference if its `side` is 1, and opposite if −1. Without a reference, 1 is right.
   */
  private readonly reference: Int32Array;
  private readonly side: Int32Array;

  constructor(
    private readonly tree: PalmTree,
    private readonly lowPoint: Int32Array,
  ) {
    this.stackBottom = new Int32Array(lowPoint.length);
    this.lowPointEdge = new Int32Array(lowPoint.length);
    this.reference = new Int32Array(lowPoint.length).fill(NONE);
    this.side = new Int32Array(lowPoint.length).fill(1);
  }

  enter(edge: number): void {
    this.stackBottom[edge] = this.stack.length;
    if (isTreeEdge(this.tree, edge)) return;
    this.lowPointEdge[edge] = edge;
    this.stack.push({ left: emptyInterval(), right: { high: edge, low: edge } });
  }

  /** Fits the back edges from a finished edge among those of its earlier siblings. False if they cannot fit. */
  integrate(edge: number, isFirst: boolean): boolean {
    const { source, height, parentEdge } = this.tree;
    if (this.lowPoint[edge] === height[source[edge]]) return true;
    const above = parentEdge[source[edge]];
    if (isFirst) {
      this.lowPointEdge[above] = this.lowPointEdge[edge];
      return true;
    }
    const merged = { left: emptyInterval(), right: emptyInterval() };
    if (!this.gatherOwn(edge, above, merged)) return false;
    if (!this.gatherConflicting(edge, merged)) return false;
    if (merged.left.high !== NONE || merged.right.high !== NONE) this.stack.push(merged);
    return true;
  }

  /**
   * Going back over a tree edge: forgets the back edges that end at its source, and puts it on the side of the highest
   * left over.
   */
  retreat(edge: number): void {
    const { stack, side, tree } = this;
    const vertex = tree.source[edge];
    let top = stack.at(-1);
    while (top && this.lowest(top) === tree.height[vertex]) {
      if (top.left.low !== NONE) side[top.left.low] = -1;
      stack.pop();
      top = stack.at(-1);
    }
    if (!top) return;
    this.trim(top.left, top.right, vertex);
    this.trim(top.right, top.left, vertex);
    if (this.lowPoint[edge] === tree.height[vertex]) return;
    this.reference[edge] = this.highest(top.left) > this.highest(top.right) ? top.left.high : top.right.high;
  }

  /** Each edge's own side: −1 for left, 1 for right. */
  resolve(): Int32Array {
    const { reference, side } = this;
    const chain = new Int32Array(side.length);
    for (let edge = 0; edge < side.length; edge++) {
      let length = 0;
      for (let at = edge; reference[at] !== NONE; at = reference[at]) {
        chain[length] = at;
        length++;
      }
      for (let place = length - 1; place >= 0; place--) {
        const at = chain[place];
        side[at] *= side[reference[at]];
        reference[at] = NONE;
      }
    }
    return side;
  }

  /** The edge's own back edges must all take one side. */
  private gatherOwn(edge: number, above: number, merged: ConflictPair): boolean {
    const ownPairs = this.stack.splice(this.stackBottom[edge]);
    for (const { left, right } of ownPairs.reverse()) {
      if (left.high !== NONE && right.high !== NONE) return false;
      const own = left.high === NONE ? right : left;
      if (this.lowPoint[own.low] > this.lowPoint[above]) this.appendBelow(merged.right, own);
      else this.reference[own.low] = this.lowPointEdge[above];
    }
    return true;
  }

  /** The earlier siblings' back edges that return above the edge's low point must take the other side. */
  private gatherConflicting(edge: number, merged: ConflictPair): boolean {
    const { stack } = this;
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const leftConflicts = this.highest(top.left) > this.lowPoint[edge];
      const rightConflicts = this.highest(top.right) > this.lowPoint[edge];
      if (leftConflicts === rightConflicts) return !leftConflicts;
      this.appendBelow(merged.left, leftConflicts ? top.left : top.right);
      this.appendBelow(merged.right, leftConflicts ? top.right : top.left);
      stack.pop();
    }
    return true;
  }

  private appendBelow(upper: Interval, lower: Interval): void {
    if (lower.high === NONE) return;
    if (upper.high === NONE) upper.high = lower.high;
    else this.reference[upper.low] = lower.high;
    upper.low = lower.low;
  }

  private trim(interval: Interval, opposite: Interval, vertex: number): void {
    while (interval.high !== NONE && this.tree.target[interval.high] === vertex) {
      interval.high = this.reference[interval.high];
    }
    if (interval.high !== NONE || interval.low === NONE) return;
    this.reference[interval.low] = opposite.low;
    this.side[interval.low] = -1;
    interval.low = NONE;
  }

  private highest({ high }: Interval): number {
    return high === NONE ? -1 : this.lowPoint[high];
  }

  private lowest({ left, right }: ConflictPair): number {
    if (left.low === NONE) return this.lowPoint[right.low];
    return right.low === NONE ? this.lowPoint[left.low] : Math.min(this.lowPoint[left.low], this.lowPoint[right.low]);
  }
}

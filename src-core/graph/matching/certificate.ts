// Checks the blossom algorithm's answers from their certificates alone, since lower bounds on tours rest on them.
import { DisjointSets } from '../../base';
import { type EdgeList, NONE } from '../graph';

/**
 * Nested vertex sets with a dual each. Nodes below n are the single vertices; a node with no vertex in it is ignored.
 */
export interface MatchingDuals {
  /** The next larger set, or NONE. */
  readonly parent: Int32Array;
  readonly dual: Float64Array;
}

/**
 * Why the edges are not proved to be a cheapest perfect matching; undefined if they are. By Edmonds' linear program
 * they are when no edge costs less than the duals of the sets that it leaves, each matched edge costs exactly that, and
 * each set of several vertices has a dual of at least 0 and is left by exactly one matched edge, which makes it odd.
 */
export function optimalityFault(
  { n, ends }: EdgeList,
  costs: Float64Array,
  matched: Int32Array,
  duals: MatchingDuals,
): string | undefined {
  const isMatched = new Uint8Array(costs.length);
  // Ends at matched edges, less those of matched edges inside, for each set.
  const leaving = new Int32Array(duals.parent.length + 1);
  for (const edge of matched) {
    if (ends[2 * edge] === ends[2 * edge + 1]) return `edge ${edge} is a loop`;
    isMatched[edge] = 1;
    leaving[ends[2 * edge]]++;
    leaving[ends[2 * edge + 1]]++;
  }
  for (let vertex = 0; vertex < n; vertex++) {
    if (leaving[vertex] !== 1) return `vertex ${vertex} is matched ${leaving[vertex]} times`;
  }

  const sets = new SetTree(n, duals);
  const { total } = sets;
  if (!total.every((sum) => Number.isSafeInteger(sum))) return 'the duals are not exact';
  for (let edge = 0; edge < costs.length; edge++) {
    const from = ends[2 * edge];
    const to = ends[2 * edge + 1];
    if (from === to) continue;
    const common = sets.smallestAround(from, to);
    const paid = total[from] - total[common] + (total[to] - total[common]);
    if (paid > costs[edge]) return `edge ${edge} costs less than its duals`;
    if (!isMatched[edge]) continue;
    if (paid < costs[edge]) return `matched edge ${edge} costs more than its duals`;
    leaving[common] -= 2;
  }
  for (const node of sets.outsideIn.toReversed()) {
    if (node >= n && duals.dual[node] < 0) return `set ${node} has a negative dual`;
    if (leaving[node] !== 1) return `set ${node} is left by ${leaving[node]} matched edges`;
    if (duals.parent[node] !== NONE) leaving[duals.parent[node]]++;
  }
  return undefined;
}

/**
 * Tutte's condition: no perfect matching exists if deleting some vertices leaves more odd components than there were
 * deleted.
 */
export function isTutteSet({ n, ends }: EdgeList, deleted: Uint8Array): boolean {
  const components = new DisjointSets(n);
  for (let end = 0; end < ends.length; end += 2) {
    if (!deleted[ends[end]] && !deleted[ends[end + 1]]) components.union(ends[end], ends[end + 1]);
  }
  let surplus = 0;
  for (let vertex = 0; vertex < n; vertex++) {
    if (deleted[vertex]) surplus--;
    else if (components.find(vertex) === vertex) surplus += components.sizeOf(vertex) % 2;
  }
  return surplus > 0;
}

/** The sets as a tree, under one more node for the whole graph. */
class SetTree {
  /** Every set, each after the sets around it. */
  readonly outsideIn: number[] = [];
  /** The duals of a set and of all around it. */
  readonly total: Float64Array;
  private readonly above: Int32Array;
  private readonly depth: Int32Array;
  /** An ancestor at a skew-binary distance, so that any climb takes O(log n) steps. */
  private readonly jump: Int32Array;

  constructor(n: number, { parent, dual }: MatchingDuals) {
    const whole = parent.length;
    this.above = parent.map((node) => (node === NONE ? whole : node));
    this.total = new Float64Array(whole + 1);
    this.depth = new Int32Array(whole + 1).fill(NONE, 0, whole);
    this.jump = new Int32Array(whole + 1).fill(whole);
    const { above, total, depth, jump } = this;
    const climbed = new Int32Array(whole);
    for (let vertex = 0; vertex < n; vertex++) {
      let length = 0;
      for (let node = vertex; depth[node] === NONE; node = above[node]) {
        climbed[length] = node;
        length++;
      }
      for (let place = length - 1; place >= 0; place--) {
        const node = climbed[place];
        const up = above[node];
        depth[node] = depth[up] + 1;
        total[node] = total[up] + dual[node];
        jump[node] = depth[up] - depth[jump[up]] === depth[jump[up]] - depth[jump[jump[up]]] ? jump[jump[up]] : up;
        this.outsideIn.push(node);
      }
    }
  }

  smallestAround(first: number, second: number): number {
    const { above, depth, jump } = this;
    let deep = depth[first] > depth[second] ? first : second;
    let shallow = first ^ second ^ deep;
    while (depth[deep] > depth[shallow]) deep = depth[jump[deep]] >= depth[shallow] ? jump[deep] : above[deep];
    while (deep !== shallow) {
      const step = jump[deep] === jump[shallow] ? above : jump;
      deep = step[deep];
      shallow = step[shallow];
    }
    return deep;
  }
}

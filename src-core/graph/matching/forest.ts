import { type Monitor, throwIfCancelled } from '../../base';
import { type EdgeList, NONE } from '../graph';
import { Blossoms } from './blossoms';
import { EventQueue } from './events';

/** A top-level node's label is also the rate at which its dual changes. */
const ODD = -1;
const FREE = 0;
const EVEN = 1;

const WORK_BETWEEN_POLLS = 20_000;

/**
 * Edmonds' primal-dual method, with an alternating tree at every unmatched vertex at once. Duals move with a clock, so
 * a labelled node's potential is stored less `label × now`. Event e, below m, is edge e becoming tight; event m + b is
 * the dual of the odd blossom b reaching 0. An event is judged afresh when it comes, so only a change that brings one
 * nearer needs to schedule it.
 */
export class AlternatingForest {
  readonly blossoms: Blossoms;
  private readonly n: number;
  private readonly m: number;
  private readonly ends: Int32Array;
  /** The ends at vertex v are `endsByVertex[firstEnd[v]]` up to `firstEnd[v + 1]`. */
  private readonly firstEnd: Int32Array;
  private readonly endsByVertex: Int32Array;
  private readonly events: EventQueue;
  private readonly label: Int8Array;
  /** A labelled node's tree, and the nodes that have ever been in each tree. */
  private readonly tree: Int32Array;
  private readonly members: number[][] = [];
  /** An odd node's end of the edge to its parent. An even node is matched to its parent. */
  private readonly parentEnd: Int32Array;
  private readonly onPath: Uint8Array;
  private unmatched = 0;
  private work = 0;

  /** The costs must be multiples of 4, which keeps every dual an integer. */
  constructor(
    graph: EdgeList,
    private readonly costs: Float64Array,
  ) {
    const { n, ends } = graph;
    this.n = n;
    this.m = costs.length;
    this.ends = ends;
    this.blossoms = new Blossoms(graph);
    const nodes = this.blossoms.parent.length;
    this.events = new EventQueue(this.m + nodes);
    this.label = new Int8Array(nodes);
    this.tree = new Int32Array(nodes);
    this.parentEnd = new Int32Array(nodes);
    this.onPath = new Uint8Array(nodes);
    this.firstEnd = new Int32Array(n + 1);
    this.endsByVertex = new Int32Array(ends.length);
    for (let end = 0; end < ends.length; end++) this.firstEnd[ends[end]]++;
    for (let vertex = 0; vertex < n; vertex++) this.firstEnd[vertex + 1] += this.firstEnd[vertex];
    for (let end = ends.length - 1; end >= 0; end--) {
      const vertex = ends[end];
      this.firstEnd[vertex]--;
      this.endsByVertex[this.firstEnd[vertex]] = end;
    }
  }

  /** True once every top-level node is matched; false if no perfect matching exists. */
  match(monitor: Monitor): boolean {
    const { blossoms, members } = this;
    this.matchGreedily();
    for (let vertex = 0; vertex < this.n; vertex++) {
      if (blossoms.mate[vertex] !== NONE) continue;
      const tree = members.length;
      members.push([]);
      this.join(vertex, tree, EVEN);
    }
    this.unmatched = members.length;
    for (const [root] of members) this.scheduleEdgesOf(root);
    while (this.unmatched > 0) {
      const event = this.events.next();
      if (event === NONE) return false;
      if (event < this.m) this.examineEdge(event);
      else this.examineBlossom(event - this.m);
      this.work++;
      if (this.work < WORK_BETWEEN_POLLS) continue;
      this.work = 0;
      throwIfCancelled(monitor);
    }
    return true;
  }

  /** After `match` fails, the odd vertices are a Tutte set. */
  oddVertices(): Uint8Array {
    return Uint8Array.from(this.label.subarray(0, this.n), (label) => (label === ODD ? 1 : 0));
  }

  /**
   * Starts each dual at half the cheapest edge, then raises it until an edge is tight, and takes that edge if it can.
   */
  private matchGreedily(): void {
    const { n, ends, costs, firstEnd, endsByVertex } = this;
    const { mate, potential } = this.blossoms;
    potential.fill(Infinity, 0, n);
    for (let end = 0; end < ends.length; end++) {
      potential[ends[end]] = Math.min(potential[ends[end]], costs[end >> 1] / 2);
    }
    for (let vertex = 0; vertex < n; vertex++) {
      if (mate[vertex] !== NONE) continue;
      let most = Infinity;
      let chosen = NONE;
      for (let place = firstEnd[vertex]; place < firstEnd[vertex + 1]; place++) {
        const end = endsByVertex[place];
        const other = ends[end ^ 1];
        const room = costs[end >> 1] - potential[other];
        if (other === vertex || room > most) continue;
        if (room < most) chosen = NONE;
        if (chosen === NONE && mate[other] === NONE) chosen = end;
        most = room;
      }
      potential[vertex] = most === Infinity ? 0 : most;
      if (chosen === NONE) continue;
      mate[vertex] = chosen;
      mate[ends[chosen ^ 1]] = chosen ^ 1;
    }
  }

  private nodeAt(end: number): number {
    return this.blossoms.top(this.ends[end]);
  }

  /** The time until the edge is tight, if the labels stay as they are. */
  private delayOf(edge: number): number {
    const { offset, potential } = this.blossoms;
    const near = this.nodeAt(2 * edge);
    const far = this.nodeAt(2 * edge + 1);
    const rate = this.label[near] + this.label[far];
    if (rate <= 0 || near === far) return Infinity;
    const nearDuals = offset[this.ends[2 * edge]] + potential[near];
    const farDuals = offset[this.ends[2 * edge + 1]] + potential[far];
    return (this.costs[edge] - nearDuals - farDuals) / rate - this.events.now;
  }

  private scheduleEdgesOf(node: number): void {
    const { firstEnd, endsByVertex, events } = this;
    const { size, firstVertex, nextVertex } = this.blossoms;
    this.work += size[node];
    for (let left = size[node], vertex = firstVertex[node]; left > 0; left--, vertex = nextVertex[vertex]) {
      for (let place = firstEnd[vertex]; place < firstEnd[vertex + 1]; place++) {
        const edge = endsByVertex[place] >> 1;
        events.schedule(edge, this.delayOf(edge));
      }
    }
  }

  private examineEdge(edge: number): void {
    const delay = this.delayOf(edge);
    if (delay > 0) {
      this.events.schedule(edge, delay);
      return;
    }
    const end = this.label[this.nodeAt(2 * edge)] === EVEN ? 2 * edge : 2 * edge + 1;
    const near = this.nodeAt(end);
    const far = this.nodeAt(end ^ 1);
    if (this.label[far] === FREE) this.grow(end ^ 1, this.tree[near]);
    else if (this.tree[near] === this.tree[far]) this.shrink(end);
    else this.augment(end);
  }

  private examineBlossom(blossom: number): void {
    if (this.label[blossom] !== ODD) return;
    const delay = this.blossoms.dual(blossom) - this.events.now;
    if (delay > 0) this.events.schedule(this.m + blossom, delay);
    else this.expand(blossom);
  }

  private relabel(node: number, label: number): void {
    this.blossoms.potential[node] += (this.label[node] - label) * this.events.now;
    this.label[node] = label;
  }

  private join(node: number, tree: number, label: number): void {
    this.relabel(node, label);
    this.tree[node] = tree;
    this.members[tree].push(node);
  }

  /** Hangs the free node at the end under the edge's other end. */
  private joinAsOdd(end: number, tree: number): number {
    const node = this.nodeAt(end);
    if (node >= this.n) this.events.schedule(this.m + node, this.blossoms.dual(node));
    this.join(node, tree, ODD);
    this.parentEnd[node] = end;
    return node;
  }

  /** Adds the free node at the end, and its mate, to the tree. */
  private grow(end: number, tree: number): void {
    const odd = this.joinAsOdd(end, tree);
    const even = this.nodeAt(this.blossoms.mate[odd] ^ 1);
    this.join(even, tree, EVEN);
    this.scheduleEdgesOf(even);
  }

  /** The node's end of the edge to its parent; NONE at a root. */
  private upwardEnd(node: number): number {
    return this.label[node] === EVEN ? this.blossoms.mate[node] : this.parentEnd[node];
  }

  /**
   * The paths up from both ends of the edge, each as far as the node where they meet. They climb in turn, so neither
   * overshoots much.
   */
  private pathsToFork(end: number): number[][] {
    const { onPath } = this;
    const paths = [[this.nodeAt(end)], [this.nodeAt(end ^ 1)]];
    onPath[paths[0][0]] = 1;
    onPath[paths[1][0]] = 1;
    for (let turn = 0; ; turn ^= 1) {
      const upward = this.upwardEnd(paths[turn][paths[turn].length - 1]);
      if (upward === NONE) continue;
      const above = this.nodeAt(upward ^ 1);
      paths[turn].push(above);
      if (!onPath[above]) {
        onPath[above] = 1;
        continue;
      }
      for (const path of paths) {
        for (const node of path) onPath[node] = 0;
      }
      paths[turn ^ 1].length = paths[turn ^ 1].indexOf(above) + 1;
      return paths;
    }
  }

  private shrink(end: number): void {
    const [down, up] = this.pathsToFork(end);
    down.reverse();
    up.pop();
    const children = down.concat(up);
    const links = children.map((child, place) => {
      if (place >= down.length) return this.upwardEnd(child);
      return place === down.length - 1 ? end : this.upwardEnd(children[place + 1]) ^ 1;
    });
    const odd = children.filter((child) => this.label[child] === ODD);
    for (const child of children) this.relabel(child, FREE);
    const blossom = this.blossoms.shrink({ children, links });
    this.join(blossom, this.tree[children[0]], EVEN);
    for (const child of odd) this.scheduleEdgesOf(child);
  }

  /**
   * The tree keeps the even way round the odd blossom, from the child where it enters to the one where it leaves:
   *
   *     parent ── odd ══ even ── odd ══ mate
   *                 └─ free ══ free ─┘
   */
  private expand(blossom: number): void {
    const { blossoms } = this;
    const tree = this.tree[blossom];
    let entry = this.parentEnd[blossom];
    const exit = blossoms.mate[blossom];
    this.relabel(blossom, FREE);
    const { children, links } = blossoms.expand(blossom);
    const count = children.length;
    let place = children.indexOf(this.nodeAt(entry));
    const forwards = blossoms.mate[children[place]] === links[place];
    while (blossoms.mate[children[place]] !== exit) {
      this.grow(entry, tree);
      place = (place + (forwards ? 2 : count - 2)) % count;
      entry = forwards ? links[(place + count - 1) % count] ^ 1 : links[place];
    }
    this.joinAsOdd(entry, tree);
    for (const child of children) {
      if (this.label[child] !== FREE) continue;
      this.scheduleEdgesOf(child);
      this.dissolve(child);
    }
  }

  private augment(end: number): void {
    const { mate } = this.blossoms;
    const trees = [this.tree[this.nodeAt(end)], this.tree[this.nodeAt(end ^ 1)]];
    for (let matched of [end, end ^ 1]) {
      for (;;) {
        const even = this.nodeAt(matched);
        const upward = mate[even];
        mate[even] = matched;
        if (upward === NONE) break;
        const odd = this.nodeAt(upward ^ 1);
        mate[odd] = this.parentEnd[odd];
        matched = mate[odd] ^ 1;
      }
    }
    this.unmatched -= 2;
    this.release(trees);
  }

  private release(trees: readonly number[]): void {
    const odd: number[] = [];
    const released: number[] = [];
    for (const tree of trees) {
      for (const node of this.members[tree]) {
        if (this.label[node] === FREE || this.tree[node] !== tree) continue;
        if (this.label[node] === ODD) odd.push(node);
        if (node >= this.n) released.push(node);
        this.relabel(node, FREE);
      }
      this.members[tree].length = 0;
    }
    for (const node of odd) this.scheduleEdgesOf(node);
    for (const blossom of released) this.dissolve(blossom);
  }

  /**
   * A free blossom of dual 0 serves nothing, and a deep nest of them would later be peeled, and scanned, one layer at a
   * time.
   */
  private dissolve(node: number): void {
    if (node >= this.n) this.blossoms.expandWhile(node, (blossom) => this.blossoms.dual(blossom) === 0);
  }
}

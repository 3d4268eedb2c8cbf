import { FALSE, type SatSolver, type TheoryClause, TRUE } from '../../base';
import { NONE } from '../../graph';
import { SKIPPED } from '../cost-graph';
import type { Encoding } from './encoding';

/** For each edge heard of: its two path ends, and their other ends and lengths before. */
const FRAME = 6;

/** Follows the paths that the edges in use make, and objects to a short cycle that the budget has no room for. */
export class Cycles {
  /** The nodes of each closed cycle. */
  private readonly closed: number[][] = [];
  private readonly ends: Int32Array;
  /** While a node ends a path: the other end, and the path's number of nodes. */
  private readonly otherEnd: Int32Array;
  private readonly length: Int32Array;
  private readonly frames: Int32Array;
  private top = 0;
  private readonly stamps: Int32Array;
  private stamp = 0;
  /** Those that cannot be skipped come first. */
  private readonly witnesses: Int32Array;

  constructor(
    private readonly encoding: Encoding,
    private readonly solver: SatSolver,
    private readonly longestWatched: number,
  ) {
    const { graph, uses, states, edgeCount } = encoding;
    this.ends = new Int32Array(2 * edgeCount);
    for (const [port, literal] of uses.entries()) {
      if (literal !== NONE) this.ends[literal + (port < graph.mate[port] ? 0 : 1)] = port >> 2;
    }
    this.otherEnd = Int32Array.from({ length: graph.size }, (_, node) => node);
    this.length = new Int32Array(graph.size).fill(1);
    this.frames = new Int32Array(FRAME * edgeCount);
    this.stamps = new Int32Array(graph.size);
    this.witnesses = this.otherEnd.toSorted((left, right) => states[4 * left] - states[4 * right]);
  }

  assigned(literal: number): TheoryClause | undefined {
    if (literal & 1 || literal >= this.ends.length) return undefined;
    const { otherEnd, length, frames, top } = this;
    const from = this.ends[literal];
    const to = this.ends[literal + 1];
    const first = otherEnd[from];
    const last = otherEnd[to];
    this.top += FRAME;
    if (first === to) {
      frames[top] = NONE;
      frames[top + 1] = this.closed.length;
      return length[from] <= this.longestWatched ? this.close(from) : undefined;
    }
    frames[top] = first;
    frames[top + 1] = last;
    frames[top + 2] = from;
    frames[top + 3] = to;
    frames[top + 4] = length[from];
    frames[top + 5] = length[to];
    otherEnd[first] = last;
    otherEnd[last] = first;
    length[first] = frames[top + 4] + frames[top + 5];
    length[last] = length[first];
    return undefined;
  }

  unassigned(literal: number): void {
    if (literal & 1 || literal >= this.ends.length) return;
    this.top -= FRAME;
    const { otherEnd, length, frames, top } = this;
    if (frames[top] === NONE) {
      this.closed.length = frames[top + 1];
      return;
    }
    otherEnd[frames[top]] = frames[top + 2];
    otherEnd[frames[top + 1]] = frames[top + 3];
    length[frames[top]] = frames[top + 4];
    length[frames[top + 1]] = frames[top + 5];
  }

  /**
   * An edge leaves one of the sets, or there is a cycle in each and one more outside them, unless the nodes that stand
   * for those are skipped. Undefined while no node outside is known to be visited.
   */
  cutClause(sets: readonly (readonly number[])[]): number[] | undefined {
    const { stamps } = this;
    const { graph, uses, states, moreCycles } = this.encoding;
    const { values } = this.solver;
    const skipOf = (node: number): number => states[4 * node + SKIPPED];
    const clause = new Set(moreCycles.slice(sets.length - 1, sets.length));
    const firstStamp = this.stamp + 1;
    for (const nodes of sets) {
      this.stamp++;
      for (const node of nodes) stamps[node] = this.stamp;
      for (const node of nodes) {
        for (let port = 4 * node; port < 4 * node + 3; port++) {
          if (stamps[graph.mate[port] >> 2] !== this.stamp) clause.add(uses[port]);
        }
      }
      clause.add(nodes.reduce((least, node) => Math.min(least, skipOf(node)), Infinity));
    }
    const outside = this.witnesses.find(
      (node) => stamps[node] < firstStamp && (skipOf(node) === NONE || values[skipOf(node)] === FALSE),
    );
    if (outside === undefined) return undefined;
    clause.add(skipOf(outside));
    clause.delete(NONE);
    return [...clause];
  }

  private close(start: number): TheoryClause | undefined {
    const { graph, uses, moreCycles } = this.encoding;
    const { values } = this.solver;
    const nodes: number[] = [];
    let entry = NONE;
    do {
      const node = entry === NONE ? start : entry >> 2;
      let exit = 4 * node;
      while (exit === entry || values[uses[exit]] !== TRUE) exit++;
      nodes.push(node);
      entry = graph.mate[exit];
    } while (entry >> 2 !== start);
    this.closed.push(nodes);
    const paid = moreCycles.filter((literal) => values[literal] === TRUE).length;
    const literals = this.closed.length > paid ? this.cutClause(this.closed.slice(-paid - 1)) : undefined;
    return literals && { literals, isLemma: true };
  }
}

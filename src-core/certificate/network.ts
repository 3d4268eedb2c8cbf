// What a proof is about: nodes of up to three ports, with a cost for each way to pass them.
import { exact } from './demands';

export const NONE = -1;
export const SKIP = 0;
/** The slots that each way uses, as bits. */
export const SLOTS_OF_WAY = [0b000, 0b011, 0b101, 0b110];
export const CYCLE = 2;

export interface Node {
  /** The graph's edge end in each slot: 2e is at the first vertex of edge e, and 2e + 1 at the second. */
  readonly ends: readonly number[];
  /** Of the four ways. Infinity forbids one. */
  readonly costs: readonly number[];
  /** For those who explain a proof: the vertex that it is, or what was merged into it. */
  readonly origin?: number | { readonly members: readonly Node[]; readonly findings: readonly Finding[] };
}

/** What a rule has shown: no choice in the network costs less than the bound. */
export interface Finding {
  readonly proof: unknown;
  readonly network: Network;
  readonly bound: number;
  readonly steps: number;
  readonly rest?: Finding;
}

/** Slot s of node v is port 3v + s. Edges are numbered in the order of their lower ports. */
export class Network {
  /** These two are NONE where a node lacks the port. */
  readonly mate: Int32Array;
  readonly edgeAt: Int32Array;
  readonly edgeCount: number = 0;

  constructor(readonly nodes: readonly Node[]) {
    const portOfEnd = new Map<number, number>();
    for (const [node, { ends }] of nodes.entries()) {
      for (const [slot, end] of ends.entries()) portOfEnd.set(end, 3 * node + slot);
    }
    this.mate = new Int32Array(3 * nodes.length).fill(NONE);
    this.edgeAt = this.mate.slice();
    for (const [end, port] of portOfEnd) {
      const mate = portOfEnd.get(end ^ 1) ?? NONE;
      this.mate[port] = mate;
      if (mate < port) continue;
      this.edgeAt[port] = this.edgeCount;
      this.edgeAt[mate] = this.edgeCount;
      this.edgeCount++;
    }
  }

  portsOf(node: number): number[] {
    return this.nodes[node].ends.map((_, slot) => 3 * node + slot);
  }

  /** The cost of the one choice that has no cycle. */
  get skippingAll(): number {
    return this.nodes.reduce((sum, { costs }) => exact(sum + costs[SKIP]), 0);
  }
}

export const nodeOf = (port: number): number => Math.floor(port / 3);
export const uses = (way: number, port: number): boolean => ((SLOTS_OF_WAY[way] >> (port % 3)) & 1) === 1;
export const waysAt = (degree: number): number[] => [0, 1, 2, 3].filter((way) => SLOTS_OF_WAY[way] < 1 << degree);

/** Forbids the ways for which a node of that degree has no ports. */
export const costsAt = (degree: number, costOf: (way: number) => number): number[] =>
  SLOTS_OF_WAY.map((slots, way) => (slots < 1 << degree ? costOf(way) : Infinity));

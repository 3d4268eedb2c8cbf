// Section 4: an Eulerian subgraph cover, and the operations U1, U2 and U3 that merge its components.
import { DisjointSets } from '../../base';
import { edgeBetween, type EdgeUses, type Graph } from '../../graph';
import type { Operation } from '../trace';
import type { ShortCycles } from './short-cycles';

/** Pairs of an edge and a change in its use. */
type Changes = number[];

export class Cover {
  readonly uses: EdgeUses;
  private readonly parts: DisjointSets;
  /** ℓ, at the vertex that represents each component. */
  private readonly edgesIn: Int32Array;
  private edgeCount: number;
  components: number;

  /** The cycles that a perfect matching leaves. */
  constructor(
    private readonly graph: Graph,
    matching: Uint8Array,
  ) {
    const { n, m, ends } = graph;
    this.uses = matching.map((matched) => 1 - matched);
    this.parts = new DisjointSets(n);
    this.edgeCount = n;
    this.components = n;
    for (let edge = 0; edge < m; edge++) {
      if (!this.uses[edge]) continue;
      const merged = this.parts.union(ends[2 * edge], ends[2 * edge + 1]);
      if (merged) this.components--;
    }
    this.edgesIn = new Int32Array(n);
    for (let vertex = 0; vertex < n; vertex++) this.edgesIn[this.parts.find(vertex)]++;
  }

  /** With a doubled spanning tree between the components. */
  get tourLength(): number {
    return this.edgeCount + 2 * (this.components - 1);
  }

  /** h: the number of vertices in the vertex's component. */
  verticesWith(vertex: number): number {
    return this.parts.sizeOf(vertex);
  }

  /** ℓ: the number of edges in the vertex's component. */
  edgesWith(vertex: number): number {
    return this.edgesIn[this.parts.find(vertex)];
  }

  /**
   * U1 as often as possible, then U2, then U3. One pass each is enough: components only merge, so a cycle that meets
   * too few of them never meets more, and U3 never changes the 4-cycles that bar it.
   */
  improve(cycles: ShortCycles, record?: (operation: Operation) => void): void {
    const done = (name: Operation['name'], cycle: readonly number[], changes: Changes): void => {
      this.merge(cycle, changes);
      record?.({ name, cycle, changes, length: this.tourLength });
    };
    for (const cycle of cycles[6]) {
      if (this.componentsOn(cycle) === 3) done('U1', cycle, this.symmetricDifference(cycle));
    }
    for (const cycle of cycles[4]) {
      if (this.componentsOn(cycle) === 2) done('U2', cycle, this.symmetricDifference(cycle));
    }
    for (const cycle of cycles[5]) {
      if (this.componentsOn(cycle) === 2 && cycle.every((vertex) => this.verticesWith(vertex) >= 5)) {
        done('U3', cycle, this.addFiveCycle(cycle));
      }
    }
  }

  private componentsOn(cycle: readonly number[]): number {
    return cycle.map((vertex) => this.parts.find(vertex)).filter((part, place, all) => all.indexOf(part) === place)
      .length;
  }

  private edgesOf(cycle: readonly number[]): number[] {
    return cycle.map((vertex, place) => edgeBetween(this.graph, vertex, cycle[(place + 1) % cycle.length]));
  }

  private symmetricDifference(cycle: readonly number[]): Changes {
    return this.edgesOf(cycle).flatMap((edge) => [edge, this.uses[edge] ? -1 : 1]);
  }

  /** Adds the cycle, and takes away two parallel edges (Lemma 10) where it enters each of the two components. */
  private addFiveCycle(cycle: readonly number[]): Changes {
    const { graph, uses, parts } = this;
    const cycleEdges = this.edgesOf(cycle);
    const newUses = new Map(cycleEdges.map((edge) => [edge, uses[edge] + 1]));
    cycle.forEach((vertex, place) => {
      if (parts.find(vertex) === parts.find(cycle[(place + 4) % 5])) return;
      const onward = cycleEdges[place];
      // If an earlier U3 took the onward edge away, the vertex hangs on a doubled edge, which the cycle makes needless.
      const doubled =
        uses[onward] > 0
          ? onward
          : (graph.edges.subarray(3 * vertex, 3 * vertex + 3).find((edge) => uses[edge] > 0) ?? onward);
      newUses.set(doubled, (newUses.get(doubled) ?? uses[doubled]) - 2);
    });
    return [...newUses].flatMap(([edge, count]) => [edge, (count === 3 ? 1 : count) - uses[edge]]);
  }

  private merge(cycle: readonly number[], changes: Changes): void {
    let added = 0;
    for (let place = 0; place < changes.length; place += 2) {
      this.uses[changes[place]] += changes[place + 1];
      added += changes[place + 1];
    }
    let edges = this.edgesWith(cycle[0]) + added;
    for (const vertex of cycle) {
      const edgesThere = this.edgesWith(vertex);
      const merged = this.parts.union(cycle[0], vertex);
      if (!merged) continue;
      edges += edgesThere;
      this.components--;
    }
    this.edgesIn[this.parts.find(cycle[0])] = edges;
    this.edgeCount += added;
  }
}

import { upTo } from '../../../base';
import type { EdgeList } from '../../../graph';
import { ALL_LABELS, AT_A_VERTEX, labelsAt, type Tuple } from './labels';

/** A vertex, or a region behind a cut. */
export interface Junction {
  /** Edge e has the ends 2e and 2e + 1. */
  readonly ends: number[];
  /** The labels that its edges may have. */
  readonly tuples: readonly Tuple[];
  /** Only behind a 4-edge cut. */
  readonly kinds?: readonly number[];
  /** Whether its edges have such labels now. */
  isSettled: boolean;
}

/** A cubic graph, some of whose regions are shrunk, with part of a Berge–Fulkerson cover. */
export class Network {
  readonly junctions: Set<Junction>;
  /** Of each edge end. */
  readonly junctionAt: Junction[];
  /** Of each edge, one bit a label. They are only a hint on an edge with no settled end. */
  readonly labels: Uint8Array;

  constructor({ n, ends }: EdgeList) {
    const vertices = upTo(n).map((): Junction => ({ ends: [], tuples: AT_A_VERTEX, isSettled: false }));
    for (const [end, vertex] of ends.entries()) vertices[vertex].ends.push(end);
    this.junctions = new Set(vertices);
    this.junctionAt = Array.from(ends, (vertex) => vertices[vertex]);
    this.labels = new Uint8Array(ends.length / 2);
  }

  across(end: number): Junction {
    return this.junctionAt[end ^ 1];
  }

  /** The nearest junctions, nearest first. */
  ball(centre: Junction, size: number): Junction[] {
    const reached = new Set([centre]);
    for (const junction of reached) {
      if (reached.size === size) break;
      for (const end of junction.ends) if (reached.size < size) reached.add(this.across(end));
    }
    return [...reached];
  }

  /** The ends by which edges leave the region. */
  exitsOf(region: readonly Junction[]): number[] {
    const inside = new Set(region);
    return region.flatMap(({ ends }) => ends.filter((end) => !inside.has(this.across(end))));
  }

  tupleAt(ends: readonly number[]): Tuple {
    return ends.reduce((tuple, end, place) => tuple | (this.labels[end >> 1] << (6 * place)), 0);
  }

  write(ends: readonly number[], tuple: Tuple): void {
    for (const [place, end] of ends.entries()) this.labels[end >> 1] = labelsAt(tuple, place);
  }

  /** The junction's tuples that agree with the labels at those of its ends that are fixed. */
  choicesAt({ ends, tuples }: Junction, isFixed: (end: number) => boolean): Tuple[] {
    const mask = ends.reduce((bits, end, place) => (isFixed(end) ? bits | (ALL_LABELS << (6 * place)) : bits), 0);
    const fixed = this.tupleAt(ends) & mask;
    return tuples.filter((tuple) => (tuple & mask) === fixed);
  }
}

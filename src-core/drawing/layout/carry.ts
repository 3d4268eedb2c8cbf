import { Random } from '../../base';
import { type EdgeList, NONE } from '../../graph';
import { adjacencyOf, explore, UNREACHED } from './adjacency';
import { boxOf, distance } from './geometry';
import type { Positions } from './layout';
import { settle, springsOf } from './stress';

/** An edit of up to this many edges never costs the user the drawing, however small the graph. */
const SMALL_EDIT = 6;

export interface NamedEdges {
  readonly graph: EdgeList;
  readonly names: readonly string[];
}

/**
 * The old position of each vertex that kept its name, and NaN for the others.
 * Undefined when the edit made it another graph, which deserves a layout of its own.
 */
export function keptPositions(before: NamedEdges, positions: Positions, after: NamedEdges): Positions | undefined {
  const oldNumbers = new Map(before.names.map((name, vertex) => [name, vertex]));
  const oldNumber = after.names.map((name) => oldNumbers.get(name) ?? NONE);
  const oldRows = adjacencyOf(before.graph);
  const kept = new Float64Array(2 * after.graph.n).fill(NaN);
  let unchanged = 0;
  let sharedEnds = 0;
  adjacencyOf(after.graph).forEach((row, vertex) => {
    const old = oldNumber[vertex];
    if (old === NONE) return;
    kept.set(positions.subarray(2 * old, 2 * old + 2), 2 * vertex);
    const oldRow = new Set(oldRows[old]);
    const shared = row.filter((next) => oldRow.has(oldNumber[next])).length;
    sharedEnds += shared;
    if (shared === row.length && shared === oldRow.size) unchanged++;
  });
  const changedEdges = (before.graph.ends.length + after.graph.ends.length) / 2 - sharedEnds;
  return sharedEnds > 0 && (changedEdges <= SMALL_EDIT || 2 * unchanged >= after.graph.n) ? kept : undefined;
}

function medianKeptLength({ ends }: EdgeList, kept: Positions): number {
  const lengths: number[] = [];
  for (let end = 0; end < ends.length; end += 2) lengths.push(distance(kept, ends[end], ends[end + 1]));
  const known = lengths.filter((length) => length > 0).sort((first, second) => first - second);
  return known[known.length >> 1] ?? 1;
}

/** Places the vertices that are at NaN among their neighbours, and moves no other. */
export function completePositions(graph: EdgeList, kept: Positions): Positions {
  const vertices = Array.from({ length: graph.n }, (_, vertex) => vertex);
  const isNew = (vertex: number): boolean => Number.isNaN(kept[2 * vertex]);
  const added = vertices.filter(isNew);
  if (added.length === 0) return kept;
  const adjacency = adjacencyOf(graph);
  // New edges are short, to fit between what is there.
  const unit = 0.6 * medianKeptLength(graph, kept);
  const positions = kept.map((value) => value / unit);
  const { left, top, height } = boxOf(positions.filter((value) => !Number.isNaN(value)));
  const random = new Random(1);
  const depths = new Int32Array(graph.n).fill(UNREACHED);
  const old = vertices.filter((vertex) => !isNew(vertex));
  const nearestFirst = explore(adjacency, old, depths);
  for (const vertex of nearestFirst.filter(isNew)) {
    const anchor = adjacency[vertex].find((next) => depths[next] < depths[vertex]) ?? vertex;
    for (const axis of [0, 1]) positions[2 * vertex + axis] = positions[2 * anchor + axis] + random.fraction() - 0.5;
  }
  const adrift = added.filter((vertex) => depths[vertex] === UNREACHED);
  adrift.forEach((vertex, place) => {
    positions.set([left + (place % 10), top + height + 1 + Math.floor(place / 10) + random.fraction() / 4], 2 * vertex);
  });
  const springs = springsOf(adjacency, 10);
  for (let round = 0; round < 60; round++) {
    for (const vertex of added) settle(springs, positions, vertex);
  }
  return kept.map((value, at) => (Number.isNaN(value) ? positions[at] * unit : value));
}

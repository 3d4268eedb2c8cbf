import { MinHeap, type Monitor, throwIfCancelled } from '../../base';
import type { EdgeList } from '../../graph';

/** Short of 2 by well over GLPK's own tolerance, so that a cut is never found twice. */
const ENOUGH = 2 - 1e-6;
const ROUNDING = 1e-12;

/** Vertices that have been shrunk into one. */
interface Cluster {
  readonly id: number;
  /** The edges that leave it, and their total weight. */
  readonly boundary: Set<number>;
  weight: number;
  /** The weight towards each other cluster, where it is not 0. */
  readonly towards: Map<Cluster, number>;
  mergedInto?: Cluster;
}

/**
 * Cuts that weigh less than 2, as lists of edges; none only if there is none. Each vertex must weigh 2 or more.
 * Shrinks pairs that some such cut does not separate, and looks at the cut around each cluster that forms.
 */
export function violatedCuts(graph: EdgeList, weights: Float64Array, monitor: Monitor): number[][] {
  const changed = singletons(graph, weights);
  const clusters = new Set(changed);
  const cuts: number[][] = [];
  const merge = (first: Cluster, second: Cluster): void => {
    const [kept, gone] = first.boundary.size >= second.boundary.size ? [first, second] : [second, first];
    absorb(kept, gone);
    clusters.delete(gone);
    if (kept.weight < ENOUGH && kept.boundary.size > 0) cuts.push([...kept.boundary]);
    if (kept.towards.size === 0) clusters.delete(kept);
    else changed.push(kept);
  };
  while (clusters.size > 1) {
    const cluster = changed.pop();
    if (cluster) {
      const partner = clusters.has(cluster) && heavyNeighbour(cluster);
      if (partner) merge(cluster, partner);
    } else {
      throwIfCancelled(monitor);
      for (const [earlier, later] of inseparablePairs(clusters)) merge(survivor(earlier), later);
    }
  }
  return cuts;
}

function singletons({ n, ends }: EdgeList, weights: Float64Array): Cluster[] {
  const clusters = Array.from({ length: n }, (_, id): Cluster => ({
    id,
    boundary: new Set(),
    weight: 0,
    towards: new Map(),
  }));
  ends.forEach((vertex, end) => {
    const cluster = clusters[vertex];
    cluster.boundary.add(end >> 1);
    cluster.weight += weights[end >> 1];
    if (weights[end >> 1] > ROUNDING) addTo(cluster.towards, clusters[ends[end ^ 1]], weights[end >> 1]);
  });
  return clusters;
}

function addTo(totals: Map<Cluster, number>, cluster: Cluster, weight: number): number {
  const total = (totals.get(cluster) ?? 0) + weight;
  totals.set(cluster, total);
  return total;
}

function absorb(kept: Cluster, gone: Cluster): void {
  kept.weight += gone.weight - 2 * (kept.towards.get(gone) ?? 0);
  for (const edge of gone.boundary) {
    const isBetweenThem = kept.boundary.delete(edge);
    if (!isBetweenThem) kept.boundary.add(edge);
  }
  for (const [other, weight] of gone.towards) {
    other.towards.delete(gone);
    if (other === kept) continue;
    const total = addTo(kept.towards, other, weight);
    other.towards.set(kept, total);
  }
  gone.mergedInto = kept;
}

function survivor(cluster: Cluster): Cluster {
  let at = cluster;
  while (at.mergedInto) at = at.mergedInto;
  return at;
}

/**
 * Padberg and Rinaldi's rule: a cluster with half its weight towards another can join that one's side of a cut at no
 * cost.
 */
function heavyNeighbour(cluster: Cluster): Cluster | undefined {
  for (const [other, weight] of cluster.towards) {
    if (2 * weight + ROUNDING >= Math.min(cluster.weight, other.weight)) return other;
  }
  return undefined;
}

/**
 * Takes next, each time, the cluster most attached to those before it. Any cut between that one and its predecessor
 * weighs at least that attachment (Nagamochi and Ibaraki). The last one's attachment is its own cut, which has been
 * looked at.
 */
function inseparablePairs(clusters: Set<Cluster>): [Cluster, Cluster][] {
  const waiting = new Map([...clusters].map((cluster) => [cluster.id, cluster]));
  const attachment = new Map<Cluster, number>();
  const mostAttached = new MinHeap();
  const pairs: [Cluster, Cluster][] = [];
  let previous: Cluster | undefined;
  for (const id of waiting.keys()) mostAttached.push(0, id);
  while (waiting.size > 0) {
    const id = mostAttached.pop();
    const cluster = waiting.get(id);
    if (!cluster) continue;
    waiting.delete(cluster.id);
    if (previous && (waiting.size === 0 || (attachment.get(cluster) ?? 0) >= ENOUGH)) pairs.push([previous, cluster]);
    for (const [other, weight] of cluster.towards) {
      if (!waiting.has(other.id)) continue;
      const total = addTo(attachment, other, weight);
      mostAttached.push(-total, other.id);
    }
    previous = cluster;
  }
  return pairs;
}

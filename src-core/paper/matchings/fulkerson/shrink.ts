// Shrinks each small region behind a cut of at most four edges to a junction, which allows the kinds of labels that
// the region can take. A tube is so eaten ring by ring, and what its far end demands arrives at its mouth.
//
//     a ──┐▒▒▒▒┌── c     A region that can take all that the edges a–b and c–d could, as the block of a dot product
//     b ──┘▒▒▒▒└── d     can, gives way to those edges. That may bring the block around it to light.
import { type Monitor, throwIfCancelled } from '../../../base';
import { ExactSearch } from './exact-search';
import { AT_A_VERTEX, kindOf, LABELS, listOf, placesWith, SAMPLES, type Tuple, tuplesOfKinds } from './labels';
import type { Junction, Network } from './network';
import { ballRegionAround, hasTwoPaths, smallRegionAround } from './regions';

const TICKS_A_KIND = 300_000;

/** Two exits, which have the same labels. The first one's edge stands for both. */
type Join = readonly [number, number];

export interface Shrunk {
  readonly exits: readonly number[];
  readonly innerEdges: readonly number[];
  /** For each kind that the region can take, labels on its exits and on its inner edges. */
  readonly samples: readonly { readonly tuple: Tuple; readonly inner: readonly number[] }[];
  readonly joins: readonly Join[];
}

/** Undefined if the search is too long. */
function study(network: Network, region: readonly Junction[], search: ExactSearch): Shrunk | undefined {
  const exits = network.exitsOf(region);
  const innerEnds = region.flatMap(({ ends }) => ends.filter((end) => end % 2 === 0 && !exits.includes(end)));
  const innerEdges = innerEnds.map((end) => end >> 1);
  const samples = [];
  for (const tuple of SAMPLES[exits.length]) {
    network.write(exits, tuple);
    const outcome = search.fill(region, exits, TICKS_A_KIND);
    if (outcome === 'paused') return undefined;
    if (outcome === 'satisfied') samples.push({ tuple, inner: innerEdges.map((edge) => network.labels[edge]) });
  }
  return samples.length > 0 ? { exits, innerEdges, samples, joins: [] } : undefined;
}

/** The edges that may replace the region without making a loop or a bridge, if any. */
function joinsFor(network: Network, region: readonly Junction[], exits: readonly number[], kinds: number[]): Join[] {
  const beyond = (join: Join): Junction[] => join.map((exit) => network.across(exit));
  const isLoop = ([first, second]: Join): boolean => network.across(first) === network.across(second);
  if (exits.length === 2) return isLoop([exits[0], exits[1]]) ? [] : [[exits[0], exits[1]]];
  if (exits.length === 3) return [];
  for (const partner of [1, 2, 3]) {
    const kindsOfTwoEdges = [1, 1 << partner, 1 | (1 << partner)];
    if (!kindsOfTwoEdges.every((kind) => kinds.includes(kind))) continue;
    const [third, fourth] = exits.filter((_, place) => place !== 0 && place !== partner);
    const joins: Join[] = [
      [exits[0], exits[partner]],
      [third, fourth],
    ];
    if (!joins.some(isLoop) && hasTwoPaths(network, region, beyond(joins[0]), beyond(joins[1]))) return joins;
  }
  return [];
}

function shrink(network: Network, region: readonly Junction[], search: ExactSearch): Shrunk | undefined {
  const studied = study(network, region, search);
  if (!studied) return undefined;
  const { exits, samples } = studied;
  const kinds = samples.map(({ tuple }) => kindOf(tuple));
  const joins = joinsFor(network, region, exits, kinds);
  if (joins.length === 0 && exits.length === 2) return undefined;
  for (const junction of region) network.junctions.delete(junction);
  for (const [kept, gone] of joins) {
    const far = network.across(gone);
    far.ends[far.ends.indexOf(gone ^ 1)] = kept;
    network.junctionAt[kept] = far;
  }
  if (joins.length === 0) {
    const allowed = exits.length === 3 ? { tuples: AT_A_VERTEX } : { tuples: tuplesOfKinds(kinds), kinds };
    const junction = { ...allowed, ends: [...exits], isSettled: false };
    network.junctions.add(junction);
    for (const exit of exits) network.junctionAt[exit] = junction;
  }
  return { ...studied, joins };
}

/** Gives the regions in the order in which they were shrunk. */
export function shrinkRegions(network: Network, monitor: Monitor): Shrunk[] {
  const search = new ExactSearch(network, monitor);
  const history: Shrunk[] = [];
  const size = network.junctions.size;
  const tooHard = new Set<Junction>();
  const waiting = [...network.junctions];
  const waitingForBall: Junction[] = [];
  for (;;) {
    throwIfCancelled(monitor);
    const isSmall = waiting.length > 0;
    const root = waiting.pop() ?? waitingForBall.pop();
    if (!root) return history;
    if (!network.junctions.has(root) || (!isSmall && tooHard.has(root))) continue;
    if (isSmall) waitingForBall.push(root);
    const region = isSmall ? smallRegionAround(network, root) : ballRegionAround(network, root);
    if (!region) continue;
    const shrunk = shrink(network, region, search);
    if (!shrunk) {
      for (const junction of region) tooHard.add(junction);
      continue;
    }
    history.push(shrunk);
    waiting.push(...shrunk.exits.map((exit) => network.junctionAt[exit]));
    monitor.progress('Finding perfect matchings: shrinking at small cuts', 1 - network.junctions.size / size);
  }
}

/** Extends the labels of the shrunk network to every edge, by renaming the labels of a sample in each region. */
export function labelShrunkRegions(network: Network, history: readonly Shrunk[]): void {
  const { labels } = network;
  const inOrder = (tuple: Tuple): number[] => LABELS.toSorted((a, b) => placesWith(tuple, a) - placesWith(tuple, b));
  for (const { exits, innerEdges, samples, joins } of history.toReversed()) {
    for (const [kept, gone] of joins) labels[gone >> 1] = labels[kept >> 1];
    const wanted = network.tupleAt(exits);
    const sample = samples.find(({ tuple }) => kindOf(tuple) === kindOf(wanted));
    if (!sample && exits.length === 4) throw new Error('a shrunk region was given labels that it cannot take');
    const { tuple, inner } = sample ?? samples[0];
    const [oldNames, newNames] = [inOrder(tuple), inOrder(wanted)];
    for (const [place, edge] of innerEdges.entries()) {
      labels[edge] = 0;
      for (const label of listOf(inner[place])) labels[edge] |= 1 << newNames[oldNames.indexOf(label)];
    }
  }
}

// Finds regions behind cuts of at most four edges.
import type { Junction, Network } from './network';

const MOST_EXITS = 4;
/** Enough for the Petersen graph less two edges, and for a shrunk region with the next ring of a tube. */
const LARGEST_ENUMERATED = 10;
const LARGEST_BALL = 64;

/** Two adjacent vertices have four exits, and nothing is gained by shrinking them. */
function isWorthShrinking(region: readonly Junction[], exits: number): boolean {
  if (region.length < 2 || exits < 2 || exits > MOST_EXITS) return false;
  return region.length > 2 || exits < MOST_EXITS || region.some(({ kinds }) => kinds);
}

/** The smallest, up to a fixed size. Each edge that leaves the region so far is an exit or adds a junction. */
export function smallRegionAround(network: Network, root: Junction): Junction[] | undefined {
  const region = [root];
  const ends = [...root.ends];
  const outside: Junction[] = [];
  let smallest: Junction[] | undefined;
  const grow = (from: number): void => {
    let place = from;
    while (place < ends.length && region.includes(network.across(ends[place]))) place++;
    const room = (smallest ? smallest.length - 1 : LARGEST_ENUMERATED) - region.length;
    if (place === ends.length) {
      if (room >= 0 && isWorthShrinking(region, outside.length)) smallest = [...region];
      return;
    }
    const next = network.across(ends[place]);
    if (room > 0 && !outside.includes(next)) {
      region.push(next);
      for (const end of next.ends) ends.push(end);
      grow(place + 1);
      for (let left = next.ends.length; left > 0; left--) ends.pop();
      region.pop();
    }
    if (outside.length === MOST_EXITS) return;
    outside.push(next);
    grow(place + 1);
    outside.pop();
  };
  grow(0);
  return smallest;
}

/** The smallest ball that is such a region. This finds a larger block at the end of a tube. */
export function ballRegionAround(network: Network, root: Junction): Junction[] | undefined {
  const inside = new Set<Junction>();
  let exits = 0;
  for (const junction of network.ball(root, Math.min(LARGEST_BALL, network.junctions.size >> 1))) {
    for (const end of junction.ends) exits += inside.has(network.across(end)) ? -1 : 1;
    inside.add(junction);
    if (exits <= MOST_EXITS && isWorthShrinking([...inside], exits)) return [...inside];
  }
  return undefined;
}

/** Whether two paths with no edge in common lead from `sources` to `targets` outside the region. */
export function hasTwoPaths(
  network: Network,
  region: readonly Junction[],
  sources: readonly Junction[],
  targets: readonly Junction[],
): boolean {
  const used = new Set<number>();
  const augment = (): boolean => {
    const reachedBy = new Map<Junction, number | undefined>(sources.map((source) => [source, undefined]));
    for (const junction of reachedBy.keys()) {
      if (targets.includes(junction)) {
        for (let end = reachedBy.get(junction); end !== undefined; end = reachedBy.get(network.junctionAt[end])) {
          used.add(end);
        }
        return true;
      }
      for (const end of junction.ends) {
        const next = network.across(end);
        if (!used.has(end) && !reachedBy.has(next) && !region.includes(next)) reachedBy.set(next, end);
      }
    }
    return false;
  };
  return augment() && augment();
}

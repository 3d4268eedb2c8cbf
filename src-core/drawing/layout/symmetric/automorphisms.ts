import type { Random } from '../../../base';
import { type Adjacency, distancesFrom, explore, UNREACHED } from '../adjacency';

/** The most vertices tried in one search, for each vertex of the graph. */
const STEPS_A_VERTEX = 12;

/**
 * Automorphisms of a connected graph, drawn at random, one for each try that succeeds. Each maps vertex v to its entry
 * v.
 */
export function randomAutomorphisms(adjacency: Adjacency, tries: number, random: Random): Int32Array[] {
  const n = adjacency.length;
  const distances = adjacency.map((_, vertex) => distancesFrom(adjacency, vertex));
  const profiles = distances.map((row) => row.toSorted().join());
  const kind = profiles.map((profile) => profiles.indexOf(profile));
  const order = explore(adjacency, [0], new Int32Array(n).fill(UNREACHED));
  const parents = order.map(
    (vertex) => adjacency[vertex].find((next) => distances[0][next] < distances[0][vertex]) ?? vertex,
  );
  const starts = order.filter((vertex) => kind[vertex] === kind[0]);

  /** Backtracks along the breadth-first order. A map that keeps every distance is an automorphism. */
  const search = (): Int32Array | undefined => {
    const image = new Int32Array(n);
    const keepsDistances = (place: number, candidate: number): boolean => {
      const [from, to] = [distances[order[place]], distances[candidate]];
      for (let earlier = 0; earlier < place; earlier++) {
        if (from[order[earlier]] !== to[image[order[earlier]]]) return false;
      }
      return kind[candidate] === kind[order[place]];
    };
    const untried = [[starts[random.below(starts.length)]]];
    for (let steps = 0; steps < STEPS_A_VERTEX * n && untried.length > 0; steps++) {
      const place = untried.length - 1;
      const pick = random.below(untried[place].length);
      const candidate = untried[place].at(pick);
      untried[place].splice(pick, 1);
      if (candidate === undefined) untried.pop();
      else if (keepsDistances(place, candidate)) {
        image[order[place]] = candidate;
        if (place === n - 1) return image;
        untried.push([...adjacency[image[parents[place + 1]]]]);
      }
    }
    return undefined;
  };
  return Array.from({ length: tries }, search).filter((image) => image !== undefined);
}

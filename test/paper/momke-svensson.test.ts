import { describe, expect, it } from 'vitest';
import { momkeSvenssonGuarantee } from '../../src-core/analysis/guarantees';
import { Random } from '../../src-core/base/random';
import { findBridges } from '../../src-core/graph/cuts/bridges';
import type { Graph } from '../../src-core/graph/graph';
import { closedWalk } from '../../src-core/graph/tour';
import { tourFault } from '../../src-core/graph/verify';
import { momkeSvensson } from '../../src-core/paper/momke-svensson';
import { FAMILIES, familyGraph } from '../support/families';
import { census, fromPairs, type Pair, range, relabel } from '../support/graphs';
import { subdivided } from '../support/subdivide';

/** Asserts that the tour is valid and within the bound. */
function checkedLength(graph: Graph): number {
  const walk = closedWalk(graph, momkeSvensson(graph));
  const length = walk.length - 1;
  expect(tourFault(graph, walk, length)).toBeUndefined();
  expect(3 * length).toBeLessThanOrEqual(4 * graph.n - 2);
  return length;
}

describe('Mömke–Svensson', () => {
  it('keeps its bound on every small 2-connected subcubic graph, relabelled and subdivided', () => {
    const random = new Random(1);
    const graphs = [...census('cubic-4-14'), ...census('subcubic-1-9')].filter(
      (graph) => graph.n > 2 && findBridges(graph).length === 0,
    );
    expect(graphs.length).toBeGreaterThan(700);
    for (const graph of graphs) {
      for (const most of [0, 0, 1, 5]) {
        checkedLength(
          relabel(
            subdivided(graph, () => random.below(most + 1)),
            random,
          ),
        );
      }
    }
  });

  it('meets its bound on three equal paths between two vertices, where no tour is shorter', () => {
    const shortest = fromPairs(
      5,
      range(3).flatMap((path): Pair[] => [
        [3, path],
        [path, 4],
      ]),
    );
    for (const extra of [0, 1, 7, 20_000]) {
      const graph = subdivided(shortest, () => extra);
      expect(checkedLength(graph)).toBe(momkeSvenssonGuarantee(graph.n).bound);
    }
  });

  it.each(FAMILIES.filter((family) => family !== 'bridged'))('keeps its bound on a large %s graph', (family) => {
    checkedLength(familyGraph(family, 1000));
  });
});

// No graph is known on which Section 1.2 misses its bound, so these tests tighten the bound.
import { describe, expect, it, vi } from 'vitest';
import { UNMONITORED } from '../../src-core/base/monitor';
import { closedWalk, tourLength } from '../../src-core/graph/tour';
import { tourFault } from '../../src-core/graph/verify';
import { explain, paperTour } from '../../src-core/paper';
import { runTheorem2 } from '../../src-core/paper/theorem2';
import { familyGraph } from '../support/families';

const sketched = vi.hoisted(() => ({ bound: 0 }));

vi.mock('../../src-core/analysis/guarantees', async (original) => {
  const real = await original<typeof import('../../src-core/analysis/guarantees')>();
  return { ...real, bipartiteGuarantee: (n: number) => ({ ...real.bipartiteGuarantee(n), bound: sketched.bound }) };
});

describe.each([1, 2, 3])('the fallback from Section 1.2 to Theorem 2, on bipartite graph %i', (seed) => {
  const graph = familyGraph('bipartite', 60 * seed, seed);
  const tourBy = async (variant: 'general' | 'bipartite') =>
    (await runTheorem2(graph, variant, { monitor: UNMONITORED, record: false })).even;

  it('is not taken when the tour just meets the bound', async () => {
    sketched.bound = tourLength(graph, await tourBy('bipartite'));
    const { even, guarantee } = await paperTour(graph, 'paper');
    expect(guarantee.theorem).toContain('Section 1.2');
    expect(even).toEqual(await tourBy('bipartite'));
  });

  it("gives Theorem 2's tour and guarantee when the tour misses the bound by one", async () => {
    sketched.bound = tourLength(graph, await tourBy('bipartite')) - 1;
    const { even, guarantee } = await paperTour(graph, 'paper');
    expect(guarantee.theorem).toBe('Theorem 2');
    expect(guarantee.bound).toBe(Math.floor((4 / 3 - 1 / 61236) * graph.n - 2));
    expect(even).toEqual(await tourBy('general'));
    const walk = closedWalk(graph, even);
    expect(tourFault(graph, walk, walk.length - 1)).toBeUndefined();
    expect(walk.length - 1).toBeLessThanOrEqual(guarantee.bound);
  });

  it('shows in the trace, beside the attempt that missed', async () => {
    sketched.bound = graph.n - 1;
    const [piece] = (await explain(graph)).pieces;
    expect(piece.chosen).toBe('theorem-2');
    expect(piece.bipartite?.covers).toHaveLength(3);
  });
});

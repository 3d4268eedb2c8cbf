import { expect, test } from 'vitest';
import { ShownTour } from '../../server/documents/shown-tour';
import { DisjointSets } from '../../src-core/base/disjoint-sets';
import { edgeUses } from '../../src-core/graph/tour';
import { solve } from '../../src-core/solve';
import { census, pairsOf, range } from '../support/graphs';

test("the uses and shares read off a walk agree with the tour's edges", async () => {
  for (const graph of [...census('subcubic-1-9'), ...census('cubic-4-14').slice(-150)]) {
    const solution = await solve(graph, { method: 'paper' });
    const tour = new ShownTour(graph.n, solution);
    const uses = [...edgeUses(graph, solution.walk)];
    const parts = new DisjointSets(graph.n);
    pairsOf(graph).forEach((pair, edge) => uses[edge] === 1 && parts.union(...pair));
    const shares = range(graph.n).map((vertex) => tour.shareOf(vertex));
    expect(pairsOf(graph).map((pair) => tour.uses(...pair))).toEqual(uses);
    expect(shares.map(({ vertices }) => vertices)).toEqual(range(graph.n).map((vertex) => parts.sizeOf(vertex)));
    const values = shares
      .map(({ fraction }) => fraction.split('/').map(Number))
      .map(([top, bottom = 1]) => top / bottom);
    expect(values.reduce((sum, value) => sum + value)).toBeCloseTo(solution.length + 2);
  }
});

import { expect, test } from 'vitest';
import { ShownTour } from '../../server/documents/shown-tour';
import { solve } from '../../src-core/solve';
import { census, pairsOf, range } from '../support/graphs';

/** Whenever a tour's walk comes back to a vertex, it has just gone round one cycle, or along one edge and back. */
function partSizes(n: number, walk: Int32Array) {
  const sizes = range(n).map(() => 1);
  const path: number[] = [];
  for (const vertex of walk) {
    const earlier = path.indexOf(vertex);
    const loop = earlier < 0 ? [] : path.splice(earlier);
    if (loop.length > 2) {
      for (const member of loop) sizes[member] = loop.length;
    }
    path.push(vertex);
  }
  return sizes;
}

test("a tour's uses and shares agree with its walk", async () => {
  for (const graph of [...census('subcubic-1-9'), ...census('cubic-4-14').slice(-150)]) {
    const solution = await solve(graph, { method: 'paper' });
    const { walk } = solution;
    const tour = new ShownTour(graph, solution);
    const stepsAlong = (pair: number[]) =>
      range(solution.length).filter((step) => pair.includes(walk[step]) && pair.includes(walk[step + 1])).length;
    expect(pairsOf(graph).map((pair) => tour.uses(...pair))).toEqual(pairsOf(graph).map(stepsAlong));
    const shares = range(graph.n).map((vertex) => tour.shareOf(vertex));
    expect(shares.map(({ vertices }) => vertices)).toEqual(partSizes(graph.n, walk));
    const fractions = shares.map(({ fraction }) => fraction.split('/').map(Number));
    const sumOfFractions = fractions.reduce((sum, [top, bottom = 1]) => sum + top / bottom, 0);
    expect(sumOfFractions).toBeCloseTo(solution.length + 2);
    expect(shares.reduce((sum, { value }) => sum + value, 0)).toBeCloseTo(solution.length + 2);
  }
});

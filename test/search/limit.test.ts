import { afterEach, expect, test, vi } from 'vitest';
import { guaranteeFor } from '../../src-core/analysis/guarantees';
import { Cancelled, UNMONITORED } from '../../src-core/base/monitor';
import { Random } from '../../src-core/base/random';
import { ColouringSearch } from '../../src-core/graph/colouring/colouring-search';
import { CutFinder } from '../../src-core/graph/cuts/cut-candidates';
import type { Graph } from '../../src-core/graph/graph';
import { tourLength } from '../../src-core/graph/tour';
import { tourFault } from '../../src-core/graph/verify';
import { searchShortestTour } from '../../src-core/search';
import { costGraphOf } from '../../src-core/search/cost-graph';
import { Deadline } from '../../src-core/search/deadline';
import { GoalSearch } from '../../src-core/search/learning/goal-search';
import { withinGuarantee } from '../../src-core/within-guarantee';
import { familyGraph } from '../support/families';
import { relabel } from '../support/graphs';
import { subdivided } from '../support/subdivide';

afterEach(() => vi.restoreAllMocks());

/** Skips every vertex, so it walks a spanning tree twice. */
const poorTour = ({ n, m }: Graph) => ({ even: new Uint8Array(m), lowerBound: n, reason: 'vertex count' as const });
const stopTheClock = () => vi.spyOn(performance, 'now').mockReturnValue(0);
const withPaths = (cubicSize: number, verticesOn: (edge: number) => number) =>
  relabel(subdivided(familyGraph('random', cubicSize), verticesOn), new Random(1));

test.each([1, 3, 10, 100])('with %i vertices on each edge, the first tour is within the guarantee', (count) => {
  const graph = withPaths(300, () => count);
  const { even } = searchShortestTour(graph, { seconds: 0, seed: 1, monitor: UNMONITORED });
  expect(tourLength(graph, even)).toBeLessThanOrEqual(guaranteeFor(graph).bound);
});

const FALLBACKS = { cubic: familyGraph('random', 200), subdivided: withPaths(200, (edge) => edge % 7) };

test.each(Object.entries(FALLBACKS))('within its grace the fallback mends a %s graph’s tour', async (_, graph) => {
  stopTheClock();
  const { walk, length } = await withinGuarantee(graph, poorTour(graph), { ...UNMONITORED, cancelled: () => true });
  expect(tourFault(graph, walk, length)).toBeUndefined();
  expect(length).toBeLessThanOrEqual(guaranteeFor(graph).bound);
});

test.each(Object.entries(FALLBACKS))('after its grace the search’s tour of a %s graph stands', async (_, graph) => {
  vi.spyOn(performance, 'now').mockReturnValueOnce(0).mockReturnValue(1000);
  const solution = await withinGuarantee(graph, poorTour(graph), UNMONITORED);
  expect(solution).toMatchObject({ length: 2 * graph.n - 2, optimal: false });
  expect(solution.guarantee).toBeUndefined();
});

test('the fallback is not started on a graph too large for the grace', async () => {
  stopTheClock();
  const graph = familyGraph('random', 12_000);
  expect((await withinGuarantee(graph, poorTour(graph), UNMONITORED)).length).toBe(2 * graph.n - 2);
});

test('the search for cuts ends when it is stopped', () => {
  const diamonds = new CutFinder(familyGraph('alldiamonds', 200));
  expect(diamonds.twoEdgeCuts()).not.toEqual([]);
  expect(diamonds.twoEdgeCuts(() => true)).toEqual([]);
  const planar = new CutFinder(familyGraph('planar', 200));
  expect(planar.threeEdgeCuts(() => false)).not.toEqual([]);
  expect(planar.threeEdgeCuts(vi.fn(() => true).mockReturnValueOnce(false))).toEqual([]);
});

test('the writing of clauses ends when it is stopped', () => {
  const graph = familyGraph('random', 2000);
  const cancelling = { ...UNMONITORED, cancelled: () => true };
  expect(() => new ColouringSearch(graph, undefined, cancelling)).toThrow(Cancelled);
  const prices = { scale: 1, shifts: new Float64Array(4 * graph.n) };
  const startWithin = (deadline: Deadline) =>
    deadline.allow((monitor) => new GoalSearch(costGraphOf(graph), prices, 2, new Random(1), { monitor }));
  expect(startWithin(new Deadline(Infinity, cancelling))).toBeUndefined();
  expect(startWithin(new Deadline(Infinity, UNMONITORED))).toBeInstanceOf(GoalSearch);
});

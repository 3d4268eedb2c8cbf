// Sharing tours and bounds: between threads, and from one search to the next.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Random, StopFlag, UNMONITORED } from '../../src-core/base';
import { type Graph, tourFault, tourLength } from '../../src-core/graph';
import { type HelperOrder, helpSearch } from '../../src-core/search';
import { Board } from '../../src-core/search/board';
import { Deadline } from '../../src-core/search/deadline';
import { GraphSearch } from '../../src-core/search/graph-search';
import { solve } from '../../src-core/solve';
import { glue } from '../support/graphs';
import { hardGraph } from '../support/hard-families';

const snark = hardGraph('loupekine', 120);
const bridged = glue(snark, hardGraph('dotproducts', 120), 1, new Random(1));
const GRAPHS = [
  ['without bridges', snark],
  ['with a bridge', bridged],
] as const;

function seat(graph: Graph, memory?: SharedArrayBuffer) {
  const search = new GraphSearch(graph, { random: new Random(1), deadline: new Deadline(Infinity, UNMONITORED) });
  return { search, board: new Board(search.searches, memory) };
}

function orderFor(graph: Graph, board: Board, rank: number, stopFlag = new StopFlag()): HelperOrder {
  return { graph, seed: 1, rank, boardMemory: board.memory, stopMemory: stopFlag.memory };
}

describe('the board', () => {
  test.each(GRAPHS)('hands on the better tour and bound, and never the worse, %s', (_, graph) => {
    const ahead = seat(graph);
    const behind = seat(graph, ahead.board.memory);
    ahead.search.run(() => undefined);
    const { length } = ahead.search;
    expect(behind.search.length).toBeGreaterThan(length);
    expect(behind.search.lowerBound).toBeLessThan(length);
    for (const { board } of [behind, ahead, behind, ahead]) expect(board.trade()).toBe(true);
    expect(behind.search.found()).toEqual(ahead.search.found());
    expect([tourLength(graph, behind.search.found().even), behind.search.lowerBound]).toEqual([length, length]);
  });

  test('raises an error when one thread has a bound above the tour of another', () => {
    const honest = seat(snark);
    const faulty = seat(snark, honest.board.memory);
    honest.search.run(() => undefined);
    faulty.search.searches[0].raise(snark.n + 2, 'exhaustive');
    faulty.board.trade();
    expect(() => honest.board.trade()).toThrow(/lower bound .* above a tour/);
  });
});

describe('a helper', () => {
  test('of rank 1 proves a snark alone, and leaves all on the board', () => {
    const { search, board } = seat(snark);
    helpSearch(orderFor(snark, board, 1));
    board.trade();
    expect([tourLength(snark, search.found().even), search.lowerBound]).toEqual([snark.n + 1, snark.n + 1]);
  });

  test('of rank 2 looks for tours until it meets the bound on the board', () => {
    const { search, board } = seat(snark);
    search.searches[0].raise(snark.n + 1, 'no 3-edge-colouring');
    board.trade();
    helpSearch(orderFor(snark, board, 2));
    board.trade();
    expect(search.length).toBe(snark.n + 1);
  });

  test('does nothing once the leader has finished', () => {
    const { search, board } = seat(snark);
    const stopFlag = new StopFlag();
    stopFlag.raise();
    helpSearch(orderFor(snark, board, 1, stopFlag));
    board.trade();
    expect(search.lowerBound).toBe(snark.n);
  });

  test('is started when a search takes long, and told to stop at its end', async () => {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 300));
    onTestFinished(() => clock.mockRestore());
    const orders: HelperOrder[] = [];
    const start = (order: HelperOrder) => {
      if (orders.length > 0) return false;
      orders.push(order);
      helpSearch(order);
      return true;
    };
    const solution = await solve(snark, { timeLimit: Infinity }, { helpers: { start } });
    expect(solution).toMatchObject({ length: snark.n + 1, optimal: true });
    expect(orders.map(({ rank, stopMemory }) => [rank, new StopFlag(stopMemory).isRaised])).toEqual([[1, true]]);
  });
});

describe.each(GRAPHS)('going on from an earlier result, %s', (_, graph) => {
  test('keeps its tour, bound and reason, even with no time', async () => {
    const start = await solve(graph, { timeLimit: Infinity });
    expect((await solve(graph, { timeLimit: 0 })).length).toBeGreaterThan(start.length);
    const { walk, ...numbers } = await solve(graph, { timeLimit: 0 }, { start });
    expect(tourFault(graph, walk, numbers.length)).toBeUndefined();
    expect(start).toMatchObject(numbers);
  });

  test('improves a poor tour until it meets the earlier bound', async () => {
    const { lowerBound, lowerBoundReason } = await solve(graph, { timeLimit: Infinity });
    const start = { ...(await solve(graph, { timeLimit: 0 })), lowerBound, lowerBoundReason };
    expect(await solve(graph, { timeLimit: Infinity }, { start })).toMatchObject({ length: lowerBound, optimal: true });
  });

  test('raises an error if its bound is above its tour', async () => {
    const proved = await solve(graph, { timeLimit: Infinity });
    const start = { ...proved, lowerBound: proved.length + 1 };
    await expect(solve(graph, {}, { start })).rejects.toThrow(/lower bound/);
  });
});

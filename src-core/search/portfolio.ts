// Several threads search one hard graph, each with its own seed and mix of methods, and share what they find.
import { Random, StopFlag } from '../base';
import { type EdgeList, type Graph, graphFromEdges } from '../graph';
import { Board } from './board';
import { Deadline } from './deadline';
import { GraphSearch } from './graph-search';

/** Starting a thread takes a good part of this. */
const MILLISECONDS_ALONE = 250;
const MILLISECONDS_BETWEEN_TRADES = 10;
/** Each thread holds the whole search, so this bounds the vertices that all of them hold together. */
const MOST_VERTICES_IN_ALL = 1_000_000;

/** It survives structured cloning. */
export interface HelperOrder {
  readonly graph: EdgeList;
  readonly seed: number;
  readonly rank: number;
  readonly boardMemory: SharedArrayBuffer;
  readonly stopMemory: SharedArrayBuffer;
}

/** The host's threads. */
export interface Helpers {
  /** Has another thread run `helpSearch`, and says whether a core was free for that. */
  start(order: HelperOrder): boolean;
}

/** The thread that was asked for the tour. */
export class Leader {
  private board?: Board;
  private stopFlag?: StopFlag;
  private started = 0;
  private nextTurn = performance.now() + MILLISECONDS_ALONE;

  constructor(
    private readonly graph: Graph,
    private readonly search: GraphSearch,
    private readonly seed: number,
    private readonly helpers: Helpers,
  ) {}

  get isHelped(): boolean {
    return this.started > 0;
  }

  /** Takes on the cores that are free, and trades with the helpers. */
  takeTurn(): void {
    if (performance.now() < this.nextTurn) return;
    const { n, ends } = this.graph;
    this.board ??= new Board(this.search.searches);
    this.stopFlag ??= new StopFlag();
    const order = {
      graph: { n, ends },
      seed: this.seed,
      boardMemory: this.board.memory,
      stopMemory: this.stopFlag.memory,
    };
    while ((this.started + 2) * n <= MOST_VERTICES_IN_ALL) {
      const hasStarted = this.helpers.start({ ...order, rank: this.started + 1 });
      if (!hasStarted) break;
      this.started++;
    }
    if (this.started > 0) this.board.trade();
    this.nextTurn = performance.now() + MILLISECONDS_BETWEEN_TRADES;
  }

  finish(): void {
    this.stopFlag?.raise();
    if (this.started > 0) this.board?.trade();
  }
}

/** A helper's whole work. It ends when the graph is solved or the leader has finished. */
export function helpSearch({ graph: { n, ends }, seed, rank, boardMemory, stopMemory }: HelperOrder): void {
  const stopFlag = new StopFlag(stopMemory);
  const deadline = new Deadline(Infinity, { cancelled: () => stopFlag.isRaised, progress: () => undefined });
  const random = new Random(new Random(seed).bits() + rank);
  const search = new GraphSearch(graphFromEdges(n, ends), { random, deadline, rank });
  const board = new Board(search.searches, boardMemory);
  let nextTrade = 0;
  search.run(() => {
    if (performance.now() < nextTrade) return;
    board.trade();
    nextTrade = performance.now() + MILLISECONDS_BETWEEN_TRADES;
  });
  let isShared = false;
  while (!isShared && !stopFlag.isRaised) isShared = board.trade();
}

// Several threads search one hard graph, each with its own seed and mix of methods, and share what they find.
import { Random, StopFlag } from '../base';
import { type EdgeList, type Graph, graphFromEdges } from '../graph';
import { Board } from './board';
import { Deadline } from './deadline';
import { GraphSearch, type PieceProof } from './graph-search';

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
  readonly certify?: boolean;
  readonly boardMemory: SharedArrayBuffer;
  readonly stopMemory: SharedArrayBuffer;
}

/** The host's threads. */
export interface Helpers {
  /** Has another thread run `helpSearch`, and gives what that returns. Undefined if no core is free. */
  start(order: HelperOrder): Promise<PieceProof[]> | undefined;
}

/** The thread that was asked for the tour. */
export class Leader {
  private board?: Board;
  private stopFlag?: StopFlag;
  /** One for each helper. */
  readonly reports: Promise<PieceProof[]>[] = [];
  private nextTurn = performance.now() + MILLISECONDS_ALONE;

  constructor(
    private readonly graph: Graph,
    private readonly search: GraphSearch,
    private readonly options: Pick<HelperOrder, 'seed' | 'certify'>,
    private readonly helpers: Helpers,
  ) {}

  get isHelped(): boolean {
    return this.reports.length > 0;
  }

  /** Takes on the cores that are free, and trades with the helpers. */
  takeTurn(): void {
    if (performance.now() < this.nextTurn) return;
    const { n, ends } = this.graph;
    this.board ??= new Board(this.search.searches);
    this.stopFlag ??= new StopFlag();
    const order = {
      graph: { n, ends },
      ...this.options,
      boardMemory: this.board.memory,
      stopMemory: this.stopFlag.memory,
    };
    while ((this.reports.length + 2) * n <= MOST_VERTICES_IN_ALL) {
      const report = this.helpers.start({ ...order, rank: this.reports.length + 1 });
      if (!report) break;
      this.reports.push(report);
    }
    if (this.reports.length > 0) this.board.trade();
    this.nextTurn = performance.now() + MILLISECONDS_BETWEEN_TRADES;
  }

  finish(): void {
    this.stopFlag?.raise();
    if (this.reports.length > 0) this.board?.trade();
  }
}

/**
 * A helper's whole work. It ends when the graph is solved or the leader has finished. With `certify` it gives a proof
 * for each piece.
 */
export function helpSearch({
  graph: { n, ends },
  seed,
  rank,
  certify,
  boardMemory,
  stopMemory,
}: HelperOrder): PieceProof[] {
  const stopFlag = new StopFlag(stopMemory);
  const deadline = new Deadline(Infinity, { cancelled: () => stopFlag.isRaised, progress: () => undefined });
  const random = new Random(new Random(seed).bits() + rank);
  const search = new GraphSearch(graphFromEdges(n, ends), { random, deadline, rank, certify });
  const board = new Board(search.searches, boardMemory);
  let nextTrade = 0;
  search.run(() => {
    if (performance.now() < nextTrade) return;
    board.trade();
    nextTrade = performance.now() + MILLISECONDS_BETWEEN_TRADES;
  });
  let isShared = false;
  while (!isShared && !stopFlag.isRaised) isShared = board.trade();
  return certify ? search.searches.map(({ proved }) => ({ bound: proved.bound, proof: proved.witness() })) : [];
}

import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Pool, type WorkerSetup } from '../../../batch/pool';
import { StopFlag } from '../../../src-core/base';
import type { Items } from './items';
import type { Measured } from './measure';
import { type Results, RUNNING, WAITING } from './results';

export interface SolverSetup extends WorkerSetup {
  readonly timeLimit: number;
}

const SLICE_MS = 40;
const MOST_IN_A_SLICE = 1024;
/** One core is left to the editor. Each thread has a heap of its own, so their number is bounded too. */
const THREADS = Math.min(Math.max(availableParallelism() - 1, 1), 6);

/** Shares the rows out among threads: those in view first, and then the others in the file's order. */
export class Solvers {
  stopped = false;
  inView: readonly number[] = [];
  private readonly pool: Pool<number[], Measured[]>;
  /** No row before this one is waiting. */
  private next = 0;
  private msPerGraph = SLICE_MS;
  /** A thread died with these rows, so each is tried alone. */
  private readonly suspects = new Set<number>();

  constructor(
    private readonly items: Items,
    private readonly results: Results,
    timeLimit: number,
    private readonly onResults: () => void,
  ) {
    const setup: SolverSetup = { timeLimit, stopMemory: new StopFlag().memory, watched: false };
    this.pool = new Pool(join(__dirname, 'collection-solver.js'), setup, {
      finished: (rows, measured, milliseconds) => this.finish(rows, measured, milliseconds),
      crashed: (slices, cause) => this.retry(slices, cause),
    });
  }

  stop(): void {
    this.stopped = true;
    this.giveBack(this.pool.dismiss().flat());
  }

  resume(): void {
    this.stopped = false;
    this.feed();
  }

  /** A file's only graph has no table, and is solved for its picture alone. */
  feed(): void {
    if (this.stopped || this.items.count < 2) return;
    // Behind a slow graph, a second slice would only keep the rows in view waiting.
    const depth = this.msPerGraph < SLICE_MS ? 2 : 1;
    while (this.pool.hasRoom(THREADS, depth)) {
      const rows = this.takeSlice();
      if (rows.length === 0) return;
      const items = rows.map((row) => this.items.at(row));
      this.pool.send(rows, items, THREADS);
    }
  }

  /** Frees the threads' memory, if every row is solved. */
  dismissIfDone(): void {
    if (this.results.solved === this.items.count) this.pool.dismiss();
  }

  private takeSlice(): number[] {
    const { stages } = this.results;
    const most = this.suspects.size > 0 ? 1 : Math.min(Math.ceil(SLICE_MS / this.msPerGraph), MOST_IN_A_SLICE);
    const rows = this.inView.filter((row) => stages[row] === WAITING).slice(0, most);
    if (rows.length === 0) {
      for (; this.next < this.items.count && rows.length < most; this.next++) {
        if (stages[this.next] === WAITING) rows.push(this.next);
      }
    }
    for (const row of rows) stages[row] = RUNNING;
    return rows;
  }

  private giveBack(rows: readonly number[]): void {
    for (const row of rows) {
      this.results.stages[row] = WAITING;
      this.next = Math.min(this.next, row);
    }
  }

  private finish(rows: number[], measured: Measured[], milliseconds: number): void {
    for (const [index, result] of measured.entries()) {
      this.results.record(rows[index], result);
      this.suspects.delete(rows[index]);
    }
    this.giveBack(rows.slice(measured.length));
    this.msPerGraph = milliseconds / measured.length;
    this.feed();
    this.onResults();
  }

  private retry([running = [], ...queued]: number[][], cause: string): void {
    this.giveBack(queued.flat());
    if (running.length === 1) return this.finish(running, [{ measures: {}, error: cause }], SLICE_MS);
    for (const row of running) this.suspects.add(row);
    this.giveBack(running);
    this.feed();
  }
}

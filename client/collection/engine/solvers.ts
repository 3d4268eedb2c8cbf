import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Pool, type WorkerSetup } from '../../../batch/pool';
import { StopFlag } from '../../../src-core/base';
import type { Item } from '../../../src-core/formats';
import type { Items } from './items';
import type { Measured } from './measure';
import { type Results, STAGES } from './results';

export interface SolverSetup extends WorkerSetup {
  readonly timeLimit: number;
}

const PASSES = ['tour', 'colour'] as const;
type Pass = (typeof PASSES)[number];

export interface Task {
  readonly pass: Pass;
  readonly items: Item[];
}

interface Slice {
  readonly pass: Pass;
  readonly rows: number[];
}

const SLICE_MS = 40;
const MOST_IN_A_SLICE = 1024;
/** One core is left to the editor. Each thread has a heap of its own, so their number is bounded too. */
const THREADS = Math.min(Math.max(availableParallelism() - 1, 1), 6);

/** Shares the rows out among threads: those in view first, then the others' tours, and then their colourings. */
export class Solvers {
  stopped = false;
  inView: readonly number[] = [];
  private readonly pool: Pool<Slice, Measured[]>;
  /** No row before this one waits for the pass. */
  private readonly next = { tour: 0, colour: 0 };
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
      finished: (slice, measured, milliseconds) => this.finish(slice, measured, milliseconds),
      crashed: (slices, cause) => this.retry(slices, cause),
    });
  }

  stop(): void {
    this.stopped = true;
    for (const slice of this.pool.dismiss()) this.giveBack(slice);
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
      const slice = this.nextSlice();
      if (!slice) return;
      const { pass, rows } = slice;
      for (const row of rows) this.results.stages[row] = STAGES.running;
      this.pool.send(slice, { pass, items: rows.map((row) => this.items.at(row)) } satisfies Task, THREADS);
    }
  }

  /** Frees the threads' memory, if every row is solved. */
  dismissIfDone(): void {
    if (this.results.solved === this.items.count) this.pool.dismiss();
  }

  private nextSlice(): Slice | undefined {
    const { next } = this;
    const { stages } = this.results;
    const most = this.suspects.size > 0 ? 1 : Math.min(Math.ceil(SLICE_MS / this.msPerGraph), MOST_IN_A_SLICE);
    for (const pass of PASSES) {
      const rows = this.inView.filter((row) => stages[row] === STAGES[pass]).slice(0, most);
      if (rows.length > 0) return { pass, rows };
    }
    for (const pass of PASSES) {
      const rows: number[] = [];
      for (; next[pass] < this.items.count && rows.length < most; next[pass]++) {
        if (stages[next[pass]] === STAGES[pass]) rows.push(next[pass]);
      }
      if (rows.length > 0) return { pass, rows };
    }
    return undefined;
  }

  private giveBack({ pass, rows }: Slice): void {
    for (const row of rows) {
      this.results.stages[row] = STAGES[pass];
      this.next[pass] = Math.min(this.next[pass], row);
    }
  }

  private finish({ pass, rows }: Slice, measured: Measured[], milliseconds: number): void {
    for (const [index, result] of measured.entries()) {
      const row = rows[index];
      if (pass === 'tour') this.results.recordTour(row, result);
      else this.results.recordColour(row, result);
      if (result.uncoloured) this.next.colour = Math.min(this.next.colour, row);
      this.suspects.delete(row);
    }
    this.giveBack({ pass, rows: rows.slice(measured.length) });
    this.msPerGraph = milliseconds / measured.length;
    this.feed();
    this.onResults();
  }

  private retry(slices: Slice[], cause: string): void {
    const running = slices.at(0);
    for (const slice of slices) this.giveBack(slice);
    if (running?.rows.length === 1) return this.finish(running, [{ measures: {}, error: cause }], SLICE_MS);
    for (const row of running?.rows ?? []) this.suspects.add(row);
    this.feed();
  }
}

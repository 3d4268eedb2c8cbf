// Shares graphs out among threads, and gives their results back in input order.
//
// The main thread works too, so that a short run starts no worker. But while it works it hears no Ctrl-C, so it
// takes only graphs too small to be slow. From the first larger one on, it only reads and writes.
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Cores } from '../batch/helpers';
import type { Pool } from '../batch/pool';
import type { Host } from '../batch/slices';
import { StopFlag } from '../src-core/base';
import type { Item } from '../src-core/formats';
import type { Command } from './commands/command';
import type { Invocation } from './invocation';
import { packTask } from './packed-task';
import type { SliceResult } from './report';
import { type CommandSetup, HandOver, loadCommand, runSlice, type Task } from './slice';

const SLICE_MS = 20;
/** Larger graphs go straight to a worker. A search of 100 vertices can take longer than starting one. */
const SMALL_GRAPH_VERTICES = { convert: 30_000, other: 62 };
/** Should a small graph take this long after all, a worker starts it again, so that Ctrl-C is heard. */
const RUNAWAY_MS = 1000;
/** Workers take about this long to start and to warm up. */
const WORTH_SHARING_MS = 100;
/** How far reading may run ahead of writing, in slices and in characters of output. */
const WINDOW = { slots: 1024, characters: 2 ** 24 };

/** Graphs that follow each other in one file. */
interface Slot extends Task {
  items: Item[];
  state: 'waiting' | 'running' | SliceResult;
  /** A worker died with these graphs, so they are tried one at a time. */
  suspect?: boolean;
}

interface Schedule {
  readonly invocation: Invocation;
  readonly threads: number;
  readonly tasks: AsyncIterator<Task>;
  readonly deliver: (result: SliceResult) => Promise<void>;
  /** Told what a slow graph is doing, if anyone watches. */
  readonly activity?: (text: string) => void;
}

const charactersOf = ({ texts }: SliceResult): number => texts.reduce((sum, text) => sum + text.length, 0);

/** The longest graph6 line of 62 vertices, with room for a header or a name. */
const SHORT_LINE = 400;

/** Without decoding: graph6 and sparse6 mark over 62 vertices with "~", and sparse6 takes about 4 characters each. */
function isSmall(item: Item, vertices: number): boolean {
  if (!('text' in item)) return !('graph' in item) || item.graph.n <= vertices;
  const { text } = item;
  if (vertices > SMALL_GRAPH_VERTICES.other) return text.length <= 4 * vertices;
  return text.length <= SHORT_LINE && !text.startsWith('~') && !text.startsWith(':~');
}

export class Scheduler {
  private readonly slots: Slot[] = [];
  private readonly stopFlag = new StopFlag();
  private readonly cores: Cores;
  private pool?: Pool<Slot, SliceResult>;
  private input: 'idle' | 'reading' | 'ended' = 'idle';
  private readFailure?: unknown;
  private mainWorks = true;
  private mostWorkers: number;
  private spentMs = 0;
  private msPerGraph = 0;
  private bufferedCharacters = 0;
  private wake: () => void = () => undefined;

  constructor(private readonly schedule: Schedule) {
    this.cores = Cores.numbering(schedule.threads);
    this.mostWorkers = schedule.threads;
  }

  get stopped(): boolean {
    return this.stopFlag.isRaised;
  }

  /** The graphs in hand end with their best tour so far, and no others are begun. */
  stop(): void {
    this.stopFlag.raise();
    this.wake();
  }

  async run(): Promise<void> {
    const command = await loadCommand(this.schedule.invocation);
    for (;;) {
      const changed = new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      await this.deliverFinished();
      if (this.readFailure) throw this.readFailure;
      if (this.isOver) return;
      if (!this.stopped) {
        this.readAhead();
        await this.feedWorkers();
      }
      const slot = this.stopped ? undefined : this.takeForMain();
      if (slot) await this.runOnMain(command, slot);
      await (slot ? nextTurn() : changed);
    }
  }

  /** What was written is always a prefix of the results, with no graph left out. */
  private get isOver(): boolean {
    if (this.slots.length === 0) return this.input === 'ended' || this.stopped;
    return this.stopped && this.slots[0].state === 'waiting';
  }

  private async deliverFinished(): Promise<void> {
    for (let state = this.slots[0]?.state; typeof state === 'object'; state = this.slots[0]?.state) {
      this.slots.shift();
      this.bufferedCharacters -= charactersOf(state);
      await this.schedule.deliver(state);
    }
  }

  private get windowIsFull(): boolean {
    return this.slots.length >= WINDOW.slots || this.bufferedCharacters > WINDOW.characters;
  }

  private readAhead(): void {
    if (
      this.input !== 'idle' ||
      this.windowIsFull ||
      this.slots.filter(({ state }) => state === 'waiting').length > 1
    ) {
      return;
    }
    this.input = 'reading';
    this.schedule.tasks
      .next()
      .then(
        (next) => {
          this.input = next.done ? 'ended' : 'idle';
          if (!next.done) this.slots.push({ ...next.value, state: 'waiting' });
        },
        (error: unknown) => {
          this.readFailure = error;
        },
      )
      .finally(() => this.wake());
  }

  private firstWaiting(): Slot | undefined {
    return (this.windowIsFull ? this.slots.slice(0, 1) : this.slots).find(({ state }) => state === 'waiting');
  }

  /** Cuts about one slice of work from the front of the slot. */
  private take(slot: Slot, most: number): Slot {
    this.splitAfter(slot, slot.suspect ? 1 : most);
    slot.state = 'running';
    return slot;
  }

  private splitAfter(slot: Slot, count: number): void {
    if (count >= slot.items.length) return;
    this.slots.splice(this.slots.indexOf(slot) + 1, 0, { ...slot, items: slot.items.slice(count), state: 'waiting' });
    slot.items = slot.items.slice(0, count);
  }

  private takeForMain(): Slot | undefined {
    const slot = this.firstWaiting();
    if (!slot) return undefined;
    if (this.mainWorks) return this.take(slot, Infinity);
    // An error costs nothing to report, and it may be that no worker can start.
    if ('error' in slot.items[0]) return this.take(slot, 1);
    return undefined;
  }

  private async runOnMain(command: Command, slot: Slot): Promise<void> {
    const start = performance.now();
    const small = SMALL_GRAPH_VERTICES[this.schedule.invocation.command === 'convert' ? 'convert' : 'other'];
    let graphStart = start;
    const handOverIfSlow = (): false => {
      if (performance.now() - graphStart < RUNAWAY_MS) return false;
      this.mainWorks = false;
      throw new HandOver();
    };
    const host: Host = {
      begin: (item, done) => {
        graphStart = performance.now();
        if (!isSmall(item, small)) {
          this.mainWorks = false;
          return false;
        }
        return done === 0 || graphStart - start < SLICE_MS;
      },
      cancelled: handOverIfSlow,
      progress: handOverIfSlow,
    };
    const result = await runSlice(command, slot, host, this.cores);
    this.finish(slot, result, performance.now() - start);
    if (!this.mainWorks) this.msPerGraph = SLICE_MS;
  }

  /** A few easy graphs are done before a second worker would be ready, so the others are started only later. */
  private beginWithOneWorker(): void {
    this.mostWorkers = 1;
    const allowAll = (): void => {
      this.mostWorkers = this.schedule.threads;
      this.wake();
    };
    setTimeout(allowAll, WORTH_SHARING_MS).unref();
  }

  private finish(slot: Slot, result: SliceResult, milliseconds: number): void {
    this.splitAfter(slot, result.done);
    slot.state = result;
    slot.items = [];
    this.bufferedCharacters += charactersOf(result);
    this.spentMs += milliseconds;
    if (result.done > 0) this.msPerGraph = milliseconds / result.done;
    this.wake();
  }

  private async feedWorkers(): Promise<void> {
    if (!this.pool && !this.mainWorks) this.beginWithOneWorker();
    // While the main thread works it is slow to answer, so each worker gets some tasks in advance.
    const size = this.mainWorks ? this.schedule.threads - 1 : this.mostWorkers;
    const depth = this.mainWorks ? 3 : 1;
    for (let slot = this.firstWaiting(); slot && size > 0 && !('error' in slot.items[0]); slot = this.firstWaiting()) {
      if (!this.pool && this.mainWorks && this.spentMs + slot.items.length * this.msPerGraph < WORTH_SHARING_MS) return;
      this.pool ??= await this.startPool();
      if (!this.pool.hasRoom(size, depth)) return;
      const slice = this.take(slot, Math.ceil(SLICE_MS / this.msPerGraph));
      this.pool.send(slice, packTask(slice), size);
    }
  }

  private async startPool(): Promise<Pool<Slot, SliceResult>> {
    const { invocation, activity } = this.schedule;
    const { Pool } = await import('../batch/pool');
    const setup: CommandSetup = {
      invocation,
      coresMemory: this.cores.memory,
      stopMemory: this.stopFlag.memory,
      watched: activity !== undefined,
    };
    return new Pool<Slot, SliceResult>(join(__dirname, 'cubic-worker.js'), setup, {
      finished: (slot, result, milliseconds) => this.finish(slot, result, milliseconds),
      crashed: (slots, cause) => this.retry(slots, cause),
      activity: (text) => activity?.(text),
    });
  }

  private retry(slots: Slot[], cause: string): void {
    this.mainWorks = false;
    for (const slot of slots) slot.state = 'waiting';
    const [running] = slots;
    if (running?.items.length === 1) running.items = [{ name: running.items[0].name, error: cause }];
    else if (running) running.suspect = true;
    this.wake();
  }
}

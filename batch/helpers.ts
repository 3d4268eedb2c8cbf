// Threads that join the search of one hard graph, while there are cores with nothing else to do.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Threads from 'node:worker_threads';
import type { HelperOrder, Helpers, PieceProof } from '../src-core/search';

/** A count of the idle cores, which all threads of the process share. */
export class Cores {
  private readonly idle: Int32Array;

  constructor(readonly memory: SharedArrayBuffer) {
    this.idle = new Int32Array(memory);
  }

  static numbering(count: number): Cores {
    const cores = new Cores(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    cores.idle[0] = count;
    return cores;
  }

  /** Says whether one was idle. Either way it must be given back. */
  take(): boolean {
    return Atomics.sub(this.idle, 0, 1) > 0;
  }

  giveBack(): void {
    Atomics.add(this.idle, 0, 1);
  }
}

export interface HelperSetup {
  readonly order: HelperOrder;
  readonly coresMemory: SharedArrayBuffer;
}

/** A helper gives its core back itself, since the thread that started it may be too busy to hear of its end. */
export function helpersOn(cores: Cores): Helpers {
  return {
    start(order) {
      if (!cores.take()) {
        cores.giveBack();
        return undefined;
      }
      const workerData: HelperSetup = { order, coresMemory: cores.memory };
      // Most runs start no thread, and would wait for this module to load.
      const { Worker } = createRequire(__filename)('node:worker_threads') as typeof Threads;
      const worker = new Worker(join(__dirname, 'search-helper.js'), { workerData });
      const report = new Promise<PieceProof[]>((resolve) => {
        worker.on('message', resolve);
        // The search is whole without a helper that ran out of memory. Any other error is a fault, and must be seen.
        worker.on('error', (error: NodeJS.ErrnoException) => {
          if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY' && !/allocation failed/.test(error.message)) throw error;
          resolve([]);
        });
      });
      if (!order.certify) worker.unref();
      return report;
    },
  };
}

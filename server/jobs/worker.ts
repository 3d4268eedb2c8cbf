// The entry point of a worker thread. It runs one job at a time.
import { parentPort } from 'node:worker_threads';
import { Cancelled, type Monitor } from '../../src-core/base';
import { graphFromEdges, MethodNotApplicable } from '../../src-core/graph';
import { runJob } from './jobs';
import { crashed, type Ending, type News, type Order, OUT_OF_MEMORY } from './worker-messages';

const PROGRESS_INTERVAL_MS = 200;

const send = (message: News | Ending<unknown>): void => parentPort?.postMessage(message);

function monitorOf(stopFlag: Int32Array): Monitor {
  let lastReport = performance.now();
  return {
    cancelled: () => Atomics.load(stopFlag, 0) !== 0,
    progress(activity, done) {
      if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
      lastReport = performance.now();
      send({ status: 'progress', activity, done });
    },
  };
}

async function carryOut({ name, input, graph, stopFlag }: Order): Promise<Ending<unknown>> {
  try {
    const value = await runJob(name, graphFromEdges(graph.n, graph.ends), input, {
      monitor: monitorOf(stopFlag),
      onImproved: (solution) => send({ status: 'improved', solution }),
    });
    return { status: 'done', value };
  } catch (error) {
    if (error instanceof Cancelled) return { status: 'cancelled' };
    if (error instanceof MethodNotApplicable) {
      return { status: 'failed', message: error.message, witness: error.witness };
    }
    const cause = error instanceof Error ? error.message : String(error);
    return /allocation failed/i.test(cause) ? OUT_OF_MEMORY : crashed(cause);
  }
}

parentPort?.on('message', (order: Order) => void carryOut(order).then(send));

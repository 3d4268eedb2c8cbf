// The entry point of a worker thread. It runs one job at a time.
import { parentPort } from 'node:worker_threads';
import { Cores, helpersOn } from '../../batch/helpers';
import { checkGraph } from '../../src-core/analysis';
import { Cancelled, type Monitor, StopFlag } from '../../src-core/base';
import { graphFromEdges, MethodNotApplicable } from '../../src-core/graph';
import { runJob } from './jobs';
import { packCheck } from './packed-check';
import { type Crash, crashOf, type Ending, type FromWorker, type Order } from './worker-messages';

const PROGRESS_INTERVAL_MS = 200;

const send = (message: FromWorker): void => parentPort?.postMessage(message);

function monitorOf(stopFlag: StopFlag): Monitor {
  let lastReport = performance.now();
  return {
    cancelled: () => stopFlag.isRaised,
    progress(activity, done) {
      if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
      lastReport = performance.now();
      send({ status: 'progress', activity, done });
    },
  };
}

async function carryOut({ name, input, graph, stopMemory, coresMemory }: Order): Promise<Ending<unknown> | Crash> {
  const cores = new Cores(coresMemory);
  cores.take();
  try {
    if (name === 'check') {
      const check = checkGraph({ name: '', graph, vertexNames: input as string[] });
      return { status: 'done', value: packCheck(check) };
    }
    const value = await runJob(name, graphFromEdges(graph.n, graph.ends), input, {
      helpers: helpersOn(cores),
      monitor: monitorOf(new StopFlag(stopMemory)),
      onImproved: (solution) => send({ status: 'improved', solution }),
    });
    return { status: 'done', value };
  } catch (error) {
    if (error instanceof Cancelled) return { status: 'cancelled' };
    if (error instanceof MethodNotApplicable) {
      return { status: 'failed', message: error.message, witness: error.witness };
    }
    return crashOf(error);
  } finally {
    cores.giveBack();
  }
}

parentPort?.on('message', (order: Order) => void carryOut(order).then(send));

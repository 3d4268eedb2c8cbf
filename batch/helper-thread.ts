import { parentPort, workerData } from 'node:worker_threads';
import { helpSearch } from '../src-core/search';
import { Cores, type HelperSetup } from './helpers';

const { order, coresMemory } = workerData as HelperSetup;
try {
  const proofs = helpSearch(order);
  parentPort?.postMessage(proofs);
} finally {
  new Cores(coresMemory).giveBack();
}

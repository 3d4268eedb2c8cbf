import { parentPort, workerData } from 'node:worker_threads';
import { convert } from './convert';

// A rejection ends the worker with an `error` event.
void convert(workerData).then((answer) => parentPort?.postMessage(answer));

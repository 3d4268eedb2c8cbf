// The thread that holds one file's table. Ending it ends its solvers too.
import { parentPort, workerData } from 'node:worker_threads';
import type { FromTable, ToTable } from './messages';
import { Table } from './table';

const send = (message: FromTable): void => parentPort?.postMessage(message);
const table = new Table(workerData, send);

parentPort?.on('message', (message: ToTable) => {
  table.receive(message).catch((error: Error) => send({ type: 'failed', message: error.message }));
});
void table.read();

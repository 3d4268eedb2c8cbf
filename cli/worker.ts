// A thread that runs slices of the invocation.
import { workerData } from 'node:worker_threads';
import { Cores } from '../batch/helpers';
import { type Host, serveSlices } from '../batch/slices';
import { type CommandSetup, loadCommand, runSlice, type Task } from './slice';

const setup = workerData as CommandSetup;
const runner = loadCommand(setup.invocation).then(
  (command) => (task: Task, host: Host) => runSlice(command, task, host, new Cores(setup.coresMemory)),
);
serveSlices(setup, runner);

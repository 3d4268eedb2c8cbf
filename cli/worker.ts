// A thread that runs slices of the invocation.
import { workerData } from 'node:worker_threads';
import { Cores } from '../batch/helpers';
import { type Host, serveSlices } from '../batch/slices';
import { type PackedTask, unpackTask } from './packed-task';
import { type CommandSetup, loadCommand, runSlice } from './slice';

const setup = workerData as CommandSetup;
const runner = loadCommand(setup.invocation).then(
  (command) => (task: PackedTask, host: Host) =>
    runSlice(command, unpackTask(task), host, new Cores(setup.coresMemory)),
);
serveSlices(setup, runner);

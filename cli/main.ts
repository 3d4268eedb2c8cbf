import { CommanderError } from 'commander';
import { EXIT, Failure } from './failure';
import { createProgram } from './program';
import { printable } from './report';

/** Workers and an open standard input would keep the process alive. Exiting waits for what has been written. */
function exit(status: number, message = ''): void {
  process.exitCode = status;
  if (message === '') process.exit();
  process.stderr.on('error', () => undefined).write(`cubic: ${printable(message)}\n`, () => process.exit());
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
  else if (error instanceof Failure) exit(error.status, error.message);
  else exit(EXIT.failed, `stopped by a bug: ${error instanceof Error ? error.message : String(error)}`);
}

createProgram(exit).parseAsync().catch(fail);

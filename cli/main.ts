#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { OUTPUT_FORMATS } from '../src-core/formats/names';
import { EXIT, Failure } from './failure';
import { RESULT_FORMATS } from './job';
import { addFileOptions, addSolverOptions, choice, lengthBound } from './options';
import { run } from './run';

const program = new Command('cubic').exitOverride();
const tour = program.command('tour').argument('[file...]')
  .addOption(new Option('--json').conflicts('to')).addOption(choice('--to <format>', 'what to write', [...RESULT_FORMATS, ...OUTPUT_FORMATS]))
  .option('--longer-than <length>', '', lengthBound).option('--summary').option('--subtour-lp');
addFileOptions(addSolverOptions(tour)).action(async (files: string[], options) => {
  const { method, timeLimit, seed } = options;
  process.exit(await run({ ...options, command: 'tour', solver: { method, timeLimit, seed }, to: options.json ? 'json' : options.to ?? (options.summary ? undefined : 'text') }, files.length ? files : ['-'], options));
});
program.parseAsync().catch((error: Error) => {
  if (error instanceof CommanderError) process.exit(error.exitCode && EXIT.usage);
  if (error.message) console.error(`cubic: ${error.message}`);
  process.exit(error instanceof Failure ? error.status : EXIT.failed);
});

import { type Command, Option } from 'commander';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_MOST_STEPS } from '../../src-core/certificate';
import { EXIT, Failure } from '../failure';
import { jobsOption, wholeNumber } from '../options';
import { streamOutput } from '../output';
import { isTerminal } from '../terminal';
import { expandWildcards } from '../windows';
import type { VerifyOptions } from './run';

type Options = VerifyOptions & { readonly printChecker?: boolean };

async function perform(patterns: readonly string[], options: Options): Promise<number> {
  const checker = join(__dirname, 'cubic-verify.mjs');
  if (options.printChecker) {
    if (patterns.length > 0) throw new Failure('--print-checker checks nothing, and takes no file.', EXIT.usage);
    await streamOutput(process.stdout).write(readFileSync(checker, 'utf8'));
    return EXIT.done;
  }
  if (patterns.length === 0 && isTerminal(0)) {
    throw new Failure('name a file of certificates. "cubic tour --to certificate" writes them.', EXIT.usage);
  }
  const { verifyFiles } = await import('./run');
  const paths = patterns.flatMap((pattern) => expandWildcards(pattern));
  return verifyFiles(paths.length > 0 ? paths : ['-'], options, checker);
}

export function addVerifyCommand(program: Command, exit: (status: number) => void): void {
  const steps = new Option('--max-steps <n>', 'refuse a certificate that takes more steps to check');
  program
    .command('verify')
    .description('check certificates, and say what each proves')
    .argument('[file...]', 'files of certificates; "-" or none for standard input')
    .option('--json', 'one line of JSON for each certificate')
    .addOption(steps.argParser(wholeNumber(1, Number.MAX_SAFE_INTEGER)).default(DEFAULT_MOST_STEPS))
    .addOption(jobsOption())
    .option('--print-checker', 'write the checker as one file that needs only Node')
    .action(async (patterns: string[], options: Options) => exit(await perform(patterns, options)));
}

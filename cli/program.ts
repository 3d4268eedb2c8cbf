// The commands and their options.
import { Command, Option } from 'commander';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { description, version } from '../package.json';
import { type LayoutChoice, LAYOUTS } from '../src-core/drawing/layout/layout';
import { OUTPUT_FORMATS, type OutputFormat } from '../src-core/formats';
import { EXIT, Failure } from './failure';
import {
  type DrawInvocation,
  type Invocation,
  type SolverSettings,
  type TourInvocation,
  type TourOutput,
} from './invocation';
import { addFileOptions, addSolverOptions, choice, lengthBound } from './options';
import { FORMATS_OF, formatOfOutput } from './output-format';
import { run, type RunOptions } from './run';
import { isTerminal } from './terminal';
import { addVerifyCommand } from './verify/command';
import { expandWildcards } from './windows';

interface Options extends RunOptions, SolverSettings, Omit<TourInvocation, 'command' | 'solver' | 'to'> {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly to?: string;
  readonly layout: LayoutChoice;
}

const FILES = 'files of graphs; "-" or none for standard input';
const JSON_HELP = 'one line of JSON for each graph';
const EXAMPLES = `
Examples:
  cubic tour petersen.cubic
  nauty-geng -c -d3 -D3 16 | cubic tour --summary
  cubic tour census.g6 --longer-than n+1 --to graph6 > long.g6
  cubic tour snarks.g6 -o snarks.cert.jsonl && cubic verify snarks.cert.jsonl
  cubic draw c60.plc -o c60.svg

Exit status: 0 done, 1 an input had errors, 2 wrong usage, 130 stopped.`;

const usageError = (message: string): Failure => new Failure(message, EXIT.usage);
const solverOf = ({ method, timeLimit, seed }: Options): SolverSettings => ({ method, timeLimit, seed });

function tourInvocation(options: Options): TourInvocation {
  const { json, csv, output, summary, subtourLp, why, longerThan, atMost, unproved } = options;
  let asked = options.to as TourOutput | undefined;
  if (json) asked = 'json';
  else if (csv) asked = 'csv';
  const to = asked ?? formatOfOutput('tour', output) ?? (summary ? undefined : 'text');
  if (to === 'certificate' && subtourLp) {
    throw usageError('a certificate does not hold the subtour LP. Leave out --subtour-lp.');
  }
  if (why && to !== 'text') throw usageError('--why goes with the readable output. Add --to text, or leave it out.');
  return { command: 'tour', solver: solverOf(options), to, summary, subtourLp, why, longerThan, atMost, unproved };
}

function reportInvocation(command: 'check' | 'explain', { json, output }: Options): Invocation {
  return { command, to: json ? 'json' : (formatOfOutput(command, output) ?? 'text') };
}

function convertInvocation(options: Options): Invocation {
  const to = (options.to as OutputFormat | undefined) ?? formatOfOutput('convert', options.output);
  if (!to) throw usageError(`name the format to write with --to: ${OUTPUT_FORMATS.join(', ')}.`);
  return { command: 'convert', to };
}

function drawInvocation(options: Options): DrawInvocation {
  const to = (options.to as DrawInvocation['to'] | undefined) ?? formatOfOutput('draw', options.output);
  if (!to) throw usageError('name the picture with -o NAME.svg or -o NAME.tex, or its format with --to.');
  return { command: 'draw', solver: solverOf(options), to, layout: options.layout };
}

function isSameFile(first: string, second: string): boolean {
  try {
    const [one, other] = [statSync(first), statSync(second)];
    return one.isFile() && one.ino === other.ino && one.dev === other.dev;
  } catch {
    return false;
  }
}

async function start(invocation: Invocation, given: readonly string[], options: Options): Promise<number> {
  const { output } = options;
  if (given.length === 0 && isTerminal(0)) {
    throw usageError('name a file of graphs, or "-" to type them. "cubic --help" has examples.');
  }
  if (output && invocation.command !== 'convert' && given.some((file) => isSameFile(file, output))) {
    throw usageError(`${output} is an input, and would be overwritten.`);
  }
  return run(invocation, given.length === 0 ? ['-'] : given, options);
}

export function createProgram(exit: (status: number) => void): Command {
  const program = new Command('cubic')
    .description(description)
    .version(version)
    .addHelpText('after', EXAMPLES)
    .exitOverride();
  program.showHelpAfterError('Add --help to see the usage.');
  const add = (name: string, purpose: string): Command =>
    program.command(name).description(purpose).argument('[file...]', FILES);
  const perform = (command: Command, invocationOf: (options: Options) => Invocation): Command =>
    addFileOptions(command).action(async (patterns: string[], options: Options) => {
      if (/\.gz$/i.test(options.output ?? '')) throw usageError('Cubic does not compress its output. Pipe it to gzip.');
      const files = patterns.flatMap((pattern) => expandWildcards(pattern));
      const status = await start(invocationOf(options), files, options);
      exit(status);
    });

  const tour = addSolverOptions(add('tour', 'find a short tour of each graph, and a proved lower bound'))
    .addOption(new Option('--json', JSON_HELP).conflicts(['to', 'csv']))
    .addOption(new Option('--csv', 'one row of CSV for each graph').conflicts('to'))
    .addOption(choice('--to <format>', 'write the results, or the graphs themselves, as', FORMATS_OF.tour))
    .option('--longer-than <length>', 'write only the graphs whose tour exceeds this, such as n+1', lengthBound)
    .option('--at-most <length>', 'write only the graphs whose tour does not exceed this', lengthBound)
    .option('--unproved', 'write only the graphs whose tour is not proved optimal')
    .option('--summary', 'count the graphs by size and tour length')
    .option('--why', 'say step by step why no tour is shorter than the lower bound')
    .option('--subtour-lp', 'give the subtour LP value SUB and tour/SUB, however long the LP takes');
  perform(tour, tourInvocation);
  addVerifyCommand(program, exit);
  const check = add('check', "report each graph's faults and properties").option('--json', JSON_HELP);
  perform(check, (options) => reportInvocation('check', options));
  const explain = add('explain', "follow the paper's algorithm step by step").option('--json', JSON_HELP);
  perform(explain, (options) => reportInvocation('explain', options));
  const convert = add('convert', 'write the graphs in another format');
  perform(convert.addOption(choice('--to <format>', 'the format to write', OUTPUT_FORMATS)), convertInvocation);
  const draw = addSolverOptions(add('draw', 'draw one graph and its tour as SVG or TikZ'))
    .addOption(choice('--to <format>', "the format, if the output's name does not tell", FORMATS_OF.draw))
    .addOption(choice('--layout <layout>', 'how to place the vertices', LAYOUTS).default('auto', 'auto'));
  perform(draw, drawInvocation);

  // Editors add options of their own, which the server reads from the process's arguments.
  program
    .command('lsp')
    .description('run the language server for .cubic')
    .option('--stdio', 'talk on standard input and output (the default)')
    .allowUnknownOption()
    .allowExcessArguments()
    .action(() => {
      if (!process.argv.some((argument) => /^--(?:stdio|node-ipc|socket|pipe)\b/.test(argument))) {
        process.argv.push('--stdio');
      }
      createRequire(__filename)('./server.js');
    });
  return program;
}

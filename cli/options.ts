// The options that several commands share, and the checks of their values.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { availableParallelism } from 'node:os';
import { INPUT_FORMATS } from '../src-core/formats';
import { DEFAULT_TIME_LIMIT_SECONDS, METHODS } from '../src-core/graph';
import { type LengthBound, parseLengthBound } from './length-bound';

const MOST_JOBS = 1024;

const ALIASES = new Map(
  Object.entries({
    g6: 'graph6',
    s6: 'sparse6',
    gv: 'dot',
    edgelist: 'edges',
    adjlist: 'adjacency',
    plc: 'planar_code',
    tex: 'tikz',
    tour: 'tsplib',
    cert: 'certificate',
    certificates: 'certificate',
  }),
);

/** Like `choices`, but any case and the usual short names will do. */
export function choice(flags: string, description: string, values: readonly string[]): Option {
  return new Option(flags, `${description}: ${values.join(', ')}`).argParser((text) => {
    const plain = (name: string): string =>
      name.toLowerCase().replace(/^\./, '').replaceAll('_', '-').replace('ö', 'o');
    const found = values.find((value) => plain(value) === plain(ALIASES.get(plain(text)) ?? text));
    if (found === undefined) throw new InvalidArgumentError(`Expected one of ${values.join(', ')}.`);
    return found;
  });
}

export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (!/^\d+$/.test(text) || Number(text) < least || Number(text) > most) {
      throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
    }
    return Number(text);
  };

function seconds(text: string): number {
  if (text.trim() === '' || !(Number(text) >= 0)) {
    throw new InvalidArgumentError('Expected a number of seconds, such as 2 or 0.5.');
  }
  return Number(text);
}

export function lengthBound(text: string): LengthBound {
  const bound = parseLengthBound(text);
  if (!bound) throw new InvalidArgumentError('Expected a length such as 30, n, n+1 or 5n/4-2.');
  return bound;
}

export function addSolverOptions(command: Command): Command {
  return command
    .addOption(choice('-m, --method <method>', 'how to find the tour', METHODS).default('best', 'best'))
    .option(
      '-t, --time-limit <seconds>',
      'how long "best" may search in each graph',
      seconds,
      DEFAULT_TIME_LIMIT_SECONDS,
    )
    .option('--seed <n>', 'the seed of the search', wholeNumber(0, 2 ** 32 - 1));
}

export const jobsOption = (): Option =>
  new Option('-j, --jobs <n>', 'threads to use')
    .argParser(wholeNumber(1, MOST_JOBS))
    .default(availableParallelism(), 'all cores');

export function addFileOptions(command: Command): Command {
  return command
    .addOption(choice('-f, --from <format>', 'the input format, if its content does not tell', INPUT_FORMATS))
    .option('--undirected', 'read a directed graph as if its arcs were edges')
    .option('-g, --graph <which>', 'take only this graph of each file: its name, or its number from 1')
    .option('-o, --output <file>', 'write to this file')
    .addOption(jobsOption())
    .option('--progress', 'show progress even if standard error is not a terminal')
    .option('--no-progress', 'show no progress');
}

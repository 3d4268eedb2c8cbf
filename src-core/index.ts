// The library. Whatever is exported here must keep working in every later release.
import { solvableGraph } from './analysis';
import {
  checkedGraph,
  checkedNamedGraph,
  isList,
  isWholeNumber,
  namedOrBare,
  requireChoice,
  requireFields,
  requireSolveOptions,
} from './arguments';
import { LIMITS, overLimit } from './base';
import { check, DEFAULT_MOST_STEPS, Refusal } from './certificate';
import {
  type Entry,
  INPUT_FORMATS,
  OUTPUT_FORMATS,
  type OutputFormat,
  readGraphs as readChecked,
  type ReadOptions,
  type Source,
  writeGraph as writeChecked,
} from './formats';
import { type EdgeList, MethodNotApplicable, type NamedGraph, type SolveOptions as CheckedOptions } from './graph';
import type { AnyMethod, Solution, SolveOptions } from './library-types';
import type { Certificate } from './named-certificate';
import { certify as certifyChecked, solve as solveChecked } from './solve';

export { Cancelled, type Monitor } from './base';
export { FormatError } from './codecs';
export type { Entry, InputFormat, OutputFormat } from './formats';
export { type EdgeList, type Guarantee, MethodNotApplicable } from './graph';
export type { AnyMethod, Method, Solution, SolveOptions } from './library-types';
export type { Certificate } from './named-certificate';

/** A graph on the vertices 0, 1, …, up to the highest one named. Each edge is a pair. */
export function graphOf(edges: readonly (readonly number[])[]): EdgeList {
  if (!Array.isArray(edges)) throw new TypeError('The edges must be an array of pairs.');
  const ends = new Int32Array(2 * edges.length);
  let n = 1;
  for (const [index, edge] of edges.entries()) {
    const [from, to] = isList(edge) && edge.length === 2 ? [edge[0], edge[1]] : [];
    if (!isWholeNumber(from) || !isWholeNumber(to)) {
      throw new RangeError(`Edge ${index} is not a pair of whole numbers from 0 up.`);
    }
    ends[2 * index] = from;
    ends[2 * index + 1] = to;
    n = Math.max(n, from + 1, to + 1);
  }
  if (n > LIMITS.vertices) throw new RangeError(overLimit('vertices'));
  return { n, ends };
}

/** Every graph of a file, in order. Bad content never throws: it gives an entry with an `error`. */
export async function* readGraphs(input: Source, options: ReadOptions = {}): AsyncGenerator<Entry> {
  requireFields('The options', options, { fileName: 'string', undirected: 'boolean' });
  if (options.from !== undefined) requireChoice('input format', options.from, INPUT_FORMATS);
  yield* readChecked(input, options);
}

/** The graph as text that ends with a line end. Throws a FormatError if the format cannot hold the graph. */
export function writeGraph(named: NamedGraph<EdgeList>, format: OutputFormat): string {
  requireChoice('output format', format, OUTPUT_FORMATS);
  return writeChecked(checkedNamedGraph(named), format);
}

/**
 * A verified tour with a proved lower bound. Runs on the calling thread. Rejects with MethodNotApplicable if the graph
 * is not connected, has a loop or a degree above 3, or does not suit the method.
 */
export function solve(graph: EdgeList, options?: SolveOptions): Promise<Solution>;
export function solve(graph: EdgeList, options?: SolveOptions<AnyMethod>): Promise<Solution<AnyMethod>>;
export async function solve(graph: EdgeList, given: SolveOptions<AnyMethod> = {}): Promise<Solution<AnyMethod>> {
  const options = checkedOptions(given);
  return solveChecked(solvable(graph, options).graph, options);
}

/** As `solve`, but gives the tour and the bound as a certificate: what `cubic tour --to certificate` writes. */
export async function certify(
  graph: EdgeList | NamedGraph<EdgeList>,
  options: SolveOptions<AnyMethod> = {},
): Promise<Certificate> {
  const given = namedOrBare(graph);
  const { vertexNames } = given;
  const settings = {
    ...checkedOptions(options),
    vertexName: options.vertexName ?? (vertexNames && ((vertex: number) => vertexNames[vertex])),
  };
  const { certificate } = await certifyChecked({ ...solvable(given.graph, settings), name: given.name }, settings);
  return certificate;
}

export type Verdict =
  | {
      readonly verified: true;
      readonly n: number;
      readonly length: number;
      readonly lowerBound: number;
      readonly optimal: boolean;
    }
  | { readonly verified: false; readonly error: string };

/** What a certificate proves, or which step fails. It trusts nothing in it, and bad content never throws. */
export function verify(certificate: unknown, options: { readonly maxSteps?: number } = {}): Verdict {
  requireFields('The options', options, { maxSteps: 'number' });
  const { maxSteps = DEFAULT_MOST_STEPS } = options;
  if (!(maxSteps >= 1)) throw new RangeError('`maxSteps` must be 1 or more.');
  try {
    const { n, length, lowerBound } = check(certificate, maxSteps);
    return { verified: true, n, length, lowerBound, optimal: length === lowerBound };
  } catch (error) {
    if (error instanceof Refusal) return { verified: false, error: error.message };
    throw error;
  }
}

function checkedOptions(given: SolveOptions<AnyMethod>): CheckedOptions {
  // Only 'best' calls `onImproved`, so its narrower type holds.
  const options = given as CheckedOptions;
  requireSolveOptions(options);
  return options;
}

function solvable(graph: EdgeList, options: CheckedOptions): NamedGraph {
  const edges = checkedGraph(graph);
  const { vertexName } = options;
  const vertexNames = vertexName && Array.from({ length: edges.n }, (_, vertex) => String(vertexName(vertex)));
  const checked = solvableGraph({ name: '', graph: edges, vertexNames });
  if ('errors' in checked) throw new MethodNotApplicable(checked.errors[0].message);
  return { name: '', graph: checked.graph, vertexNames };
}

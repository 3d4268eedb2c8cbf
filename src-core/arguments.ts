// The library's callers may be untyped, so each argument is checked before it can turn into another graph.
import { LIMITS, overLimit } from './base';
import { type EdgeList, METHODS, type NamedGraph, type SolveOptions } from './graph';

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

export const isWholeNumber = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;

export function requireChoice(what: string, value: unknown, choices: readonly string[]): void {
  if (choices.some((choice) => choice === value)) return;
  throw new RangeError(`There is no ${what} "${String(value)}". Choose from: ${choices.join(', ')}.`);
}

/** Each of the fields may be absent. */
export function requireFields(what: string, value: unknown, types: Readonly<Record<string, string>>): void {
  if (!isObject(value)) throw new TypeError(`${what} must be an object.`);
  for (const [name, type] of Object.entries(types)) {
    if (value[name] !== undefined && typeof value[name] !== type) throw new TypeError(`\`${name}\` must be a ${type}.`);
  }
}

export function checkedGraph(graph: unknown): EdgeList {
  if (!isObject(graph) || !isList(graph.ends)) throw new TypeError('A graph must be { n, ends }, as from `graphOf`.');
  const { n, ends } = graph;
  if (!isWholeNumber(n)) throw new RangeError('`n` must be a whole number of vertices.');
  if (n > LIMITS.vertices) throw new RangeError(overLimit('vertices'));
  if (ends.length > 2 * LIMITS.edges) throw new RangeError(overLimit('edges'));
  const rule = '`ends` must hold two vertices for each edge, each of them in 0..n-1';
  if (ends.length % 2 !== 0) throw new RangeError(`${rule}, but its length is odd.`);
  for (let end = 0; end < ends.length; end++) {
    const vertex = ends[end];
    if (!isWholeNumber(vertex) || vertex >= n) throw new RangeError(`${rule}, but ends[${end}] is ${String(vertex)}.`);
  }
  return { n, ends: ends instanceof Int32Array ? ends : Int32Array.from(ends as ArrayLike<number>) };
}

export function checkedNamedGraph(named: NamedGraph<EdgeList>): NamedGraph<EdgeList> {
  requireFields('The graph to write', named, { name: 'string' });
  if ('error' in named) throw new TypeError(`This entry has no graph to write: ${String(named.error)}`);
  if (named.graph === undefined) throw new TypeError('The graph to write must be { name, graph }.');
  const { name = 'graph', vertexNames } = named;
  const graph = checkedGraph(named.graph);
  if (vertexNames === undefined) return { name, graph };
  if (!Array.isArray(vertexNames) || vertexNames.findIndex((each) => typeof each !== 'string') >= 0) {
    throw new TypeError('`vertexNames` must be an array of strings.');
  }
  if (vertexNames.length !== graph.n) {
    throw new RangeError(
      `\`vertexNames\` must have ${graph.n} names, one for each vertex, and has ${vertexNames.length}.`,
    );
  }
  const seen = new Set<string>();
  for (const each of vertexNames) {
    if (seen.has(each)) throw new RangeError(`\`vertexNames\` gives two vertices the name ${JSON.stringify(each)}.`);
    seen.add(each);
  }
  return { name, graph, vertexNames };
}

/** An entry of `readGraphs`, or a graph alone. */
export function namedOrBare(given: EdgeList | NamedGraph<EdgeList>): NamedGraph<EdgeList> {
  if (isObject(given) && 'error' in given) throw new TypeError(`This entry has no graph: ${String(given.error)}`);
  if (isObject(given) && 'graph' in given) return checkedNamedGraph(given as NamedGraph<EdgeList>);
  return { name: 'graph', graph: checkedGraph(given) };
}

export function requireSolveOptions(options: SolveOptions): void {
  requireFields('The options', options, {
    timeLimit: 'number',
    seed: 'number',
    onImproved: 'function',
    vertexName: 'function',
  });
  const { method = 'best', timeLimit = 0, seed = 1, monitor } = options;
  requireChoice('method', method, METHODS);
  if (!(timeLimit >= 0)) throw new RangeError('The time limit must be a number of seconds, 0 or more.');
  if (!Number.isFinite(seed)) throw new RangeError('The seed must be a finite number.');
  if (monitor !== undefined && (typeof monitor?.cancelled !== 'function' || typeof monitor.progress !== 'function')) {
    throw new TypeError('`monitor` must have the functions `cancelled` and `progress`.');
  }
}

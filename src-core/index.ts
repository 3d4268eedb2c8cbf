// The library. Whatever is exported here must keep working in every later release.
import { solvableGraph } from './analysis';
import { LIMITS, overLimit } from './base';
import { type EdgeList, MethodNotApplicable, METHODS, type Solution, type SolveOptions } from './graph';
import { solve as solveValid } from './solve';

export { FormatError } from './codecs';
export { type InputFormat, type OutputFormat, readGraphs, writeGraph } from './formats';
export {
  type EdgeList,
  type Guarantee,
  type Method,
  MethodNotApplicable,
  type Solution,
  type SolveOptions,
} from './graph';
export { Cancelled, type Monitor } from './base';

/** A graph on the vertices 0, 1, …, up to the highest one named. */
export function graphOf(edges: readonly (readonly [number, number])[]): EdgeList {
  const fault = edges.findIndex(
    (edge) => edge.length !== 2 || !edge.every((vertex) => Number.isInteger(vertex) && vertex >= 0),
  );
  if (fault >= 0) throw new RangeError(`Edge ${fault} is not a pair of whole numbers from 0 up.`);
  const ends = edges.flat();
  const n = ends.reduce((highest, vertex) => Math.max(highest, vertex), 0) + 1;
  if (n > LIMITS.vertices) throw new RangeError(overLimit('vertices'));
  return { n, ends: Int32Array.from(ends) };
}

/**
 * A verified tour with a proved lower bound. Runs on the calling thread.
 * Rejects with MethodNotApplicable if the graph is not connected, has a loop or a degree above 3, or does not suit the
 * method.
 */
export async function solve(graph: EdgeList, options: SolveOptions = {}): Promise<Solution> {
  const { method = 'best', timeLimit = 0 } = options;
  if (!METHODS.includes(method)) {
    throw new RangeError(`There is no method "${method}". Choose from: ${METHODS.join(', ')}.`);
  }
  if (!(timeLimit >= 0)) throw new RangeError('The time limit must be a number of seconds, 0 or more.');
  if (
    !Number.isInteger(graph.n) ||
    graph.ends.length % 2 !== 0 ||
    graph.ends.some((vertex) => !(vertex >= 0 && vertex < graph.n))
  ) {
    throw new RangeError('`ends` must hold two vertices for each edge, each of them in 0..n-1.');
  }
  if (graph.n > LIMITS.vertices) throw new RangeError(overLimit('vertices'));
  const { vertexName } = options;
  const checked = solvableGraph({
    name: '',
    graph,
    vertexNames: vertexName && Array.from({ length: graph.n }, (_, vertex) => vertexName(vertex)),
  });
  if ('errors' in checked) throw new MethodNotApplicable(checked.errors[0].message);
  return solveValid(checked.graph, options);
}

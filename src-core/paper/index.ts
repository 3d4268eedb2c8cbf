// The algorithms of Correa, Larré and Soto, "TSP Tours in Cubic Graphs: Beyond 4/3", and one for Wigal, Yoo and Yu's
// later bound. Every graph given here must be connected.
import { barnetteGuarantee, recogniseBarnette } from '../analysis';
import { type Monitor, UNMONITORED } from '../base';
import { type Faces, type Graph, type Method, MethodNotApplicable } from '../graph';
import { barnetteTour } from './barnette';
import { runFiveFourths } from './five-fourths';
import { type PaperTour, runAlgorithmA, runPaper } from './run';
import type { VertexNamer } from './trace';

export { subtourLp } from './lp/subtour-lp';
export { explain } from './record';
export { reduceAt } from './reductions/replacement';
export type {
  Algorithm,
  BarnetteTrace,
  Contribution,
  ContributionCase,
  CoverTrace,
  FractionText,
  MatchingSource,
  Operation,
  PieceTrace,
  ReductionTrace,
  Step,
  Steps,
  Theorem2Trace,
  Trace,
  VertexRole,
  VertexNamer,
} from './trace';

const LONGEST_WITNESS = 20;

function barnetteFaces(graph: Graph, name?: VertexNamer): Faces {
  const recognised = recogniseBarnette(graph);
  if ('faces' in recognised) return recognised.faces;
  const { property, reason, witness } = recognised;
  const names = name ? witness.slice(0, LONGEST_WITNESS).map((vertex) => name(vertex)) : [];
  const shown =
    property === '3-connected' && name ? `${names[0]} -- ${names[1]} and ${names[2]} -- ${names[3]}` : names.join(', ');
  const place = shown && ` (${shown}${witness.length > LONGEST_WITNESS ? ', …' : ''})`;
  throw new MethodNotApplicable(`This is not a Barnette graph: ${reason}${place}.`, witness);
}

/**
 * 'paper' runs the strongest theorem that applies. 'barnette' throws MethodNotApplicable unless the graph is a Barnette
 * graph; given `name`, the message spells out the witness.
 */
export async function paperTour(
  graph: Graph,
  method: Exclude<Method, 'best'>,
  monitor: Monitor = UNMONITORED,
  name?: VertexNamer,
): Promise<PaperTour> {
  if (method === 'wigal-yoo-yu') return runFiveFourths(graph, monitor);
  if (method === 'barnette') {
    return { even: barnetteTour(graph, barnetteFaces(graph, name), monitor), guarantee: barnetteGuarantee(graph.n) };
  }
  const { even, guarantee } = await (method === 'paper'
    ? runPaper(graph, { monitor, record: false })
    : runAlgorithmA(graph, monitor));
  return { even, guarantee };
}

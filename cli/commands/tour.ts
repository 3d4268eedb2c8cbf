import { Cancelled, type Monitor } from '../../src-core/base';
import { writeGraph, writeTsplibTour } from '../../src-core/formats';
import { edgeConnectivity, type Graph, isCubic, type NamedGraph, type Solution } from '../../src-core/graph';
import { solveAtOnce } from '../../src-core/solve';
import type { TourInvocation, TourOutput } from '../invocation';
import { exceeds } from '../length-bound';
import type { Report } from '../report';
import { summaryKey } from '../summary';
import { type Command, type Context, jsonError, noRecord } from './command';
import { certifyNamed, solvable, solveNamed } from './solvable';
import { tourJson, type TourResult, tourText } from './tour-output';

/** The readable output solves the subtour LP unasked up to this size, where it takes no noticeable time. */
const UNASKED_LP_VERTICES = 100;

export async function tourCommand(invocation: TourInvocation): Promise<Command> {
  const { solver, to } = invocation;
  const csv = to === 'csv' ? await import('./tour-csv') : undefined;
  const why = invocation.why ? await import('./tour-why') : undefined;
  const format = csv?.tourCsv ?? (to && to !== 'certificate' ? formatter(to) : undefined);
  const certifies = to === 'certificate' || why !== undefined;
  const showsLp = (graph: Graph, solution: Solution): boolean =>
    invocation.subtourLp || (to === 'text' && lpIsQuick(graph, solution));
  const isWritten = (graph: Graph, solution: Solution): boolean =>
    to !== undefined && passes(invocation, graph.n, solution);

  const finish = (result: TourResult, report: Report): void => {
    const { named, solution } = result;
    if (format && isWritten(named.graph, solution)) report.write(format(result));
    if (invocation.summary) report.count(summaryKey(named.graph.n, solution));
  };

  const runInFull = async (named: NamedGraph, { report, monitor, helpers }: Context): Promise<void> => {
    const { graph } = named;
    const certified = certifies ? await certifyNamed(named, solver, monitor, helpers) : undefined;
    const solution = certified?.solution ?? (await solveNamed(named, solver, monitor, { helpers, isTried: true }));
    const needsLp = isWritten(graph, solution) && showsLp(graph, solution);
    const subtourLp = needsLp ? await subtourLpOf(graph, solution, monitor) : undefined;
    finish({ named, solution, subtourLp }, report);
    if (!certified || !isWritten(graph, solution)) return;
    report.write(why ? why.whyText(named, certified.certificate) : `${JSON.stringify(certified.certificate)}\n`);
  };

  return {
    run(entry, context) {
      const named = solvable(entry, context.report);
      const solution = certifies ? undefined : solveAtOnce(named.graph, solver);
      if (!solution) return runInFull(named, context);
      // The graph is Hamiltonian, so SUB is n.
      const subtourLp = showsLp(named.graph, solution) ? solution.length : undefined;
      return finish({ named, solution, subtourLp }, context.report);
    },
    errorRecord: csv?.errorCsv ?? (to === 'json' || to === 'certificate' ? jsonError : noRecord),
  };
}

function formatter(to: Exclude<TourOutput, 'certificate'>): (result: TourResult) => string {
  if (to === 'json') return tourJson;
  if (to === 'text' || to === 'csv') return tourText;
  return to === 'tsplib'
    ? ({ named, solution }) => writeTsplibTour(named, solution.walk)
    : ({ named }) => writeGraph(named, to);
}

function passes({ longerThan, atMost, unproved }: TourInvocation, n: number, { length, optimal }: Solution): boolean {
  return (
    (!longerThan || exceeds(length, n, longerThan)) &&
    (!atMost || !exceeds(length, n, atMost)) &&
    !(unproved && optimal)
  );
}

/** SUB is n, with no LP, for a Hamiltonian graph and for a 3-edge-connected cubic one. A 2-edge cut can raise it. */
const lpIsQuick = (graph: Graph, { length }: Solution): boolean =>
  graph.n <= UNASKED_LP_VERTICES || length <= graph.n || (isCubic(graph) && edgeConnectivity(graph) === 3);

/** Ctrl-C during the LP must not cost the tour. */
async function subtourLpOf(graph: Graph, { length }: Solution, monitor: Monitor): Promise<number | undefined> {
  if (length <= graph.n) return length;
  if (isCubic(graph) && edgeConnectivity(graph) === 3) return graph.n;
  const { subtourLp } = await import('../../src-core/paper');
  try {
    return await subtourLp(graph, monitor);
  } catch (error) {
    if (error instanceof Cancelled) return undefined;
    throw error;
  }
}

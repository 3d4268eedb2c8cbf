import { writeGraph, writeTsplibTour } from '../../src-core/formats/write';
import { findBridges } from '../../src-core/graph/bridges';
import { type Graph, isCubic } from '../../src-core/graph/graph';
import { Cancelled, type Monitor } from '../../src-core/graph/monitor';
import type { Solution } from '../../src-core/solution';
import { solve } from '../../src-core/solve';
import type { TourJob, TourOutput } from '../job';
import { exceeds } from '../length-bound';
import { summaryKey } from '../summary';
import { type Command, jsonError, noRecord } from './command';
import { solvable } from './solvable';
import { tourJson, type TourResult, tourText } from './tour-output';

/** The readable output solves the subtour LP unasked up to this size, where it takes no noticeable time. */
const UNASKED_LP_VERTICES = 100;

export async function tourCommand(job: TourJob): Promise<Command> {
  const { solver, to } = job;
  const csv = to === 'csv' ? await import('./tour-csv') : undefined;
  const format = csv?.tourCsv ?? (to && formatter(to));
  const showsLp = to === 'text' || to === 'json' || to === 'csv';
  return {
    async run(entry, { report, monitor, onImproved }) {
      const named = solvable(entry, report);
      const { graph } = named;
      const solution = await solve(graph, { method: solver.method, timeLimit: solver.timeLimit, seed: solver.seed, monitor, onImproved });
      if (format && passes(job, graph.n, solution)) {
        let subtourLp = showsLp ? evidentSubtourLp(graph, solution) : undefined;
        if (showsLp && (job.subtourLp || (to === 'text' && graph.n <= UNASKED_LP_VERTICES))) subtourLp ??= await solvedSubtourLp(graph, monitor);
        report.write(format({ named, solution, subtourLp }));
      }
      if (job.summary) report.count(summaryKey(graph.n, solution));
    },
    errorRecord: csv?.errorCsv ?? (to === 'json' ? jsonError : noRecord),
  };
}

function formatter(to: TourOutput): (result: TourResult) => string {
  if (to === 'json') return tourJson;
  if (to === 'text' || to === 'csv') return tourText;
  return to === 'tsplib' ? ({ named, solution }) => writeTsplibTour(named, solution.walk) : ({ named }) => writeGraph(named, to);
}

function passes({ longerThan, atMost, unproved }: TourJob, n: number, { length, optimal }: Solution): boolean {
  return (!longerThan || exceeds(length, n, longerThan)) && (!atMost || !exceeds(length, n, atMost)) && !(unproved && optimal);
}

/** SUB is n for a Hamiltonian graph and for a cubic graph without bridges. With a bridge, a cubic graph's tours have n + 2 edges or more. */
function evidentSubtourLp(graph: Graph, { length }: Solution): number | undefined {
  if (length <= graph.n) return length;
  return isCubic(graph) && (length === graph.n + 1 || findBridges(graph).length === 0) ? graph.n : undefined;
}

/** Ctrl-C during the LP must not cost the tour. */
async function solvedSubtourLp(graph: Graph, monitor: Monitor): Promise<number | undefined> {
  const { subtourLp } = await import('../../src-core/paper');
  try {
    return await subtourLp(graph, monitor);
  } catch (error) {
    if (error instanceof Cancelled) return undefined;
    throw error;
  }
}

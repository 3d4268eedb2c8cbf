import { withCommas } from '../../src-core/base';
import { CannotDraw, drawGraph, MAX_DRAWN_VERTICES } from '../../src-core/drawing';
import type { DrawInvocation } from '../invocation';
import { type Command, GraphRefused, noRecord } from './command';
import { solvable, solveNamed } from './solvable';

export function drawCommand({ solver, to, layout }: DrawInvocation): Command {
  return {
    async run(entry, { report, monitor, helpers }) {
      const refusal = (message: string): GraphRefused => new GraphRefused([{ message, place: entry.place }]);
      if (entry.graph.n > MAX_DRAWN_VERTICES) {
        throw refusal(`Cubic draws graphs of up to ${withCommas(MAX_DRAWN_VERTICES)} vertices.`);
      }
      const named = solvable(entry, report);
      const solution = await solveNamed(named, solver, monitor, { helpers });
      monitor.progress('Drawing');
      try {
        report.write(drawGraph(named, solution, to, layout));
      } catch (error) {
        throw error instanceof CannotDraw ? refusal(error.message) : error;
      }
    },
    errorRecord: noRecord,
  };
}

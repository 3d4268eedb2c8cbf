// Other programs that answer the same question, each run as a whole process.
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nautyProgram } from '../scripts/host/programs.mjs';
import { scratch, timed } from './support.mjs';

export const PEER_SECONDS = 10;

export const nauty = (program, args, timeoutSeconds) => timed(nautyProgram(program), args, timeoutSeconds);

/** cubhamg prints the graphs that are not Hamiltonian. */
export function cubhamg(file) {
  const { missing, timedOut, status, stdout, seconds } = nauty('cubhamg', [file], PEER_SECONDS);
  if (missing) return undefined;
  return {
    seconds,
    answered: status === 0,
    answer: timedOut ? 'no answer' : status !== 0 ? 'refused' : stdout.trim() ? 'no' : 'yes',
  };
}

function distancesFrom({ n, neighbours }, source) {
  const distance = new Int32Array(n).fill(-1);
  const queue = [source];
  distance[source] = 0;
  for (const vertex of queue) {
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
      const next = neighbours[slot];
      if (next < 0 || distance[next] >= 0) continue;
      distance[next] = distance[vertex] + 1;
      queue.push(next);
    }
  }
  return distance;
}

const NEAREST_NEIGHBOURS = ['SUBGRADIENT = NO', 'CANDIDATE_SET_TYPE = NEAREST-NEIGHBOR', 'MAX_CANDIDATES = 6'];
/** Above this size LKH's defaults spend minutes before the search begins. */
const LARGEST_FOR_DEFAULTS = 2000;

/**
 * LKH on the shortest-path matrix, whose making is not timed. It stops at `target`. Gives the better of two settings.
 */
export function lkh(program, graph, target) {
  const [problem, parameters] = ['problem.tsp', 'problem.par'].map((name) => join(scratch, name));
  writeFileSync(
    problem,
    `NAME : g\nTYPE : TSP\nDIMENSION : ${graph.n}\n` +
      `EDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : UPPER_ROW\nEDGE_WEIGHT_SECTION\n`,
  );
  for (let vertex = 0; vertex < graph.n - 1; vertex++) {
    appendFileSync(
      problem,
      `${distancesFrom(graph, vertex)
        .subarray(vertex + 1)
        .join(' ')}\n`,
    );
  }
  const common = [
    `PROBLEM_FILE = ${problem}`,
    'RUNS = 1',
    'MAX_TRIALS = 1000000',
    `TIME_LIMIT = ${PEER_SECONDS}`,
    `OPTIMUM = ${target}`,
    'STOP_AT_OPTIMUM = YES',
  ];
  const runs = (graph.n > LARGEST_FOR_DEFAULTS ? [NEAREST_NEIGHBOURS] : [NEAREST_NEIGHBOURS, []]).map((settings) => {
    writeFileSync(parameters, `${[...common, ...settings].join('\n')}\n`);
    const { stdout, stderr, seconds, error } = timed(program, [parameters]);
    const length = Number(/Cost\.min = (\d+)/.exec(stdout ?? '')?.[1]);
    if (!length) throw new Error(`${program} gave no tour: ${error?.message ?? stderr}`);
    return { length, seconds };
  });
  rmSync(problem);
  return runs.sort((left, right) => left.length - right.length || left.seconds - right.seconds)[0];
}

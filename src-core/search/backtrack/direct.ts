import type { Random } from '../../base';
import type { Graph } from '../../graph';
import { type Choice, CYCLE_COST, matePorts } from '../cost-graph';
import type { Deadline } from '../deadline';
import { looksRandom, patchCycles } from '../patching/patching';
import { Backtracker, MUST_SKIP, MUST_VISIT } from './backtrack';

/** A census holds millions of small graphs, and allocating for each would cost more than solving it. */
export const SMALL = 64;
const shared = { backtracker: new Backtracker(SMALL), mate: new Int32Array(4 * SMALL), allowed: new Uint8Array(SMALL) };

const SMALL_DEAD_ENDS = 4000;
const largeDeadEnds = (n: number): number => 1000 + n / 40;
/** An attempt may fail by bad luck, and the larger the graph, the slower all other methods are. */
const attemptsFor = (n: number): number => 4 * Math.log10(n) - 11;
const VERTICES_TO_LEAVE_OUT = 8;

/** A choice is given only if its cost is `floor`, the proved least. */
export interface DirectResult {
  readonly floor: number;
  readonly choice?: Choice;
}

/**
 * Settles the two common cases of a 2-connected graph with no preparation: a cycle through all vertices, or all but
 * one.
 */
export function searchDirectly(graph: Graph, random: Random, deadline: Deadline): DirectResult {
  const patched = looksRandom(graph) ? patchCycles(graph, random, deadline) : undefined;
  if (patched) return { floor: CYCLE_COST, choice: patched };

  const { n } = graph;
  const small = n <= SMALL;
  const backtracker = small ? shared.backtracker : new Backtracker(n);
  const mate = matePorts(graph, small ? shared.mate : new Int32Array(4 * n));
  const allowed = (small ? shared.allowed.subarray(0, n) : new Uint8Array(n)).fill(MUST_VISIT);

  const deadEnds = small ? SMALL_DEAD_ENDS : largeDeadEnds(n);
  let verdict = backtracker.search(mate, allowed, deadEnds, random, deadline);
  for (let attempts = 1; verdict === 'gave up' && attempts < attemptsFor(n) && !deadline.passed(); attempts++) {
    verdict = backtracker.search(mate, allowed, deadEnds, random, deadline);
  }
  if (verdict !== 'none') return { floor: CYCLE_COST, choice: verdict === 'found' ? backtracker.choice() : undefined };

  for (let attempt = 0; small && attempt < VERTICES_TO_LEAVE_OUT; attempt++) {
    allowed.fill(MUST_VISIT);
    allowed[random.below(n)] = MUST_SKIP;
    if (backtracker.search(mate, allowed, 2 * n, random) === 'found') {
      return { floor: CYCLE_COST + 1, choice: backtracker.choice() };
    }
  }
  return { floor: CYCLE_COST + 1 };
}

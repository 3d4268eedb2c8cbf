// A Hamiltonian cycle of a large random graph, in about linear time. Take out a perfect matching, the chords, and a
// cubic graph falls into cycles: about log n of them. Flipping the chords along a short alternating cycle cuts those
// and joins the stretches anew. A flip is kept if it leaves fewer cycles, or after a failure no more.
import type { Random } from '../../base';
import { type Graph, isCubic, NONE } from '../../graph';
import type { Choice } from '../cost-graph';
import type { Deadline } from '../deadline';
import { Chords } from './chords';
import { CycleCounter, type Cycles } from './cycle-counter';

/** Below this, a backtracking attempt costs next to nothing. */
const SMALLEST = 1000;
/** Far more than a random graph has. */
const MOST_CYCLES = 100;
/** For one merger. A random graph needs only a few. */
const STARTS = 60;
const FLIPS_FROM_A_START = 12;
const FURTHEST_START = 32;
/** In multiples of √n: how far one search grows. */
const REACH = 16;

/** Whether the 2√n vertices nearest to the first are nearly a tree. With faces or gadgets they are far from it. */
export function looksRandom(graph: Graph): boolean {
  const { n, neighbours } = graph;
  if (n < SMALLEST) return false;
  const size = 2 * Math.sqrt(n);
  const parentOf = new Map([[0, NONE]]);
  let closings = 0;
  for (const [vertex, parent] of parentOf) {
    if (parentOf.size >= size) break;
    for (const next of neighbours.subarray(3 * vertex, 3 * vertex + 3)) {
      if (next === NONE) return false;
      if (!parentOf.has(next)) parentOf.set(next, vertex);
      else if (next !== parent) closings++;
    }
  }
  return closings < size / 10 && isCubic(graph);
}

/** Looks for a Hamiltonian cycle of a cubic graph. Finding none proves nothing. */
export function patchCycles(graph: Graph, random: Random, deadline: Deadline): Choice | undefined {
  const reach = REACH * Math.sqrt(graph.n);
  const chords = new Chords(graph);
  const mustStop = (): boolean => chords.work > graph.n + STARTS * reach || deadline.passed();

  for (let unmatched = chords.matchGreedily(random); unmatched.length > 0;) {
    if (unmatched.length > reach || mustStop()) return undefined;
    const [path] = chords.alternatingPaths(unmatched, reach);
    if (!path) return undefined;
    chords.pairUp(path);
    unmatched = unmatched.filter((vertex) => chords.partner[vertex] === NONE);
  }
  if (mustStop()) return undefined;

  const counter = new CycleCounter(chords);
  if (counter.firstCount > MOST_CYCLES) return undefined;
  for (let cycles = counter.count(), failures = 0; cycles.count > 1;) {
    if (failures === STARTS || mustStop()) return undefined;
    const start = walkAlong(chords, cycles.onShortest, random.below(FURTHEST_START));
    // A very short cycle has few starts, and all may fail. A flip that merely keeps the count gives new ones.
    const mostCycles = failures % 2 === 0 ? cycles.count - 1 : cycles.count;
    const flipped = flipAt(start, mostCycles, chords, counter, reach) ?? cycles;
    failures = flipped.count < cycles.count ? 0 : failures + 1;
    cycles = flipped;
  }
  return chords.choice();
}

function walkAlong(chords: Chords, start: number, steps: number): number {
  let [previous, vertex] = [NONE, start];
  for (let step = 0; step < steps; step++) [previous, vertex] = [vertex, chords.after(previous, vertex)];
  return vertex;
}

/** Tries alternating cycles through the chord at `start`, and keeps the first flip within `mostCycles`. */
function flipAt(
  start: number,
  mostCycles: number,
  chords: Chords,
  counter: CycleCounter,
  reach: number,
): Cycles | undefined {
  let flips = 0;
  for (const path of chords.alternatingPaths([start, chords.partner[start]], reach)) {
    chords.pairUp(path);
    const cycles = counter.count(path);
    if (cycles.count <= mostCycles) {
      counter.keep(path);
      return cycles;
    }
    // The same cycle, begun one vertex later, pairs up as it was.
    chords.pairUp([...path.slice(1), path[0]]);
    flips++;
    if (flips === FLIPS_FROM_A_START) break;
  }
  return undefined;
}

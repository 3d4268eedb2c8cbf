// The recursion, on an explicit stack: it can be n/2 deep.
import { type Monitor, throwIfCancelled } from '../../base';
import type { EvenSubgraph, Graph } from '../../graph';
import { type Bead, BeadGraph, isLone } from './beads';
import { type Plan, planFor, type Way } from './cases';
import { chainScore } from './scores';

/** Takes each step in place of `planFor`, so that a test can watch it. */
export type Planner = typeof planFor;

/** One bit an edge: all that the plan takes, and then the plans for its beads. */
export function carryOut(
  graph: BeadGraph,
  first: Omit<Plan, 'case'>,
  monitor: Monitor,
  planner: Planner = planFor,
): Uint8Array {
  const taken = new Uint8Array(graph.graph.m);
  const waiting: { bead: Bead; way: Way }[] = [];
  const postpone = (beads: readonly Bead[], way: Way): void => {
    for (const bead of beads) if (!isLone(bead)) waiting.push({ bead, way });
  };
  const follow = ({ through, around, crossed }: Omit<Plan, 'case'>): void => {
    for (const { beads, links } of through) {
      for (const link of links) taken[link] = 1;
      postpone(beads, 'through');
    }
    for (const { beads } of around) postpone(beads, 'around');
    postpone(crossed, 'through');
  };
  follow(first);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    throwIfCancelled(monitor);
    // The work that is left is at most quadratic in the edges that are left.
    monitor.progress('Covering beads (Wigal–Yoo–Yu)', 1 - (1 - graph.edgesCut / taken.length) ** 2);
    follow(planner(graph, next.bead, next.way));
  }
  return taken;
}

/**
 * For a 2-connected graph. Without one edge it is a chain of weight w = (n + n₂)/4 and some score s. Through it and
 * back by that edge costs at most w + s + 2, and around it w − s, so one of them costs at most w + 1.
 */
export function coverPiece(piece: Graph, monitor: Monitor, planner: Planner = planFor): EvenSubgraph {
  const graph = new BeadGraph(piece);
  const chain = graph.openAtEdge(0);
  const [through, around] = chainScore(graph, chain) <= -1 ? [[chain], []] : [[], [chain]];
  return carryOut(graph, { through, around, crossed: [] }, monitor, planner);
}

// Enumeration and backtracking leave no proof. For the small graphs that they settle, one is made afterwards.
import type { ClauseLog, Random } from '../base';
import type { Proof } from '../certificate';
import { ColouringSearch, NONE } from '../graph';
import { type CostGraph, CYCLE_COST, multigraphOf } from './cost-graph';
import type { Deadline } from './deadline';
import { planeDrawing, skipsByGrinberg } from './hamiltonian/grinberg';
import { colouringProof, grinbergProof } from './hamiltonian/proofs';
import { costOfSkipping } from './hamiltonian/skipping';
import { rebalance } from './rebalance';
import { growSweepOrder, type SweepOrder } from './sweep/sweep-order';
import { writtenPrices } from './witness';

const ORDERS_TO_TRY = 3;

function breadthFirst({ mate }: CostGraph): number[] {
  const order = new Set([0]);
  for (const node of order) {
    for (let port = 4 * node; port < 4 * node + 3; port++) if (mate[port] !== NONE) order.add(mate[port] >> 2);
  }
  return [...order];
}

/** For a graph that can be enumerated, and its least cost. It prefers an argument that a person would give. */
export function enumerationProof(graph: CostGraph, least: number, deadline: Deadline): Proof {
  const byCases: Proof = { rule: 'sweep', order: breadthFirst(graph), goal: least - 1 };
  let cheapest = CYCLE_COST;
  for (let first = 0; first < 4 * graph.size; first += 4) {
    cheapest += Math.min(...graph.cost.subarray(first, first + 4));
  }
  if (cheapest >= least) return { rule: 'count' };
  const { graph: multigraph } = multigraphOf(graph);
  if (2 * multigraph.m < 3 * graph.size) return byCases;
  const balanced = rebalance(graph, deadline);
  if (costOfSkipping(balanced, 0) >= least) return { rule: 'count', prices: writtenPrices(graph, balanced.prices) };
  if (costOfSkipping(balanced, 2) < least) return byCases;
  const drawing = planeDrawing(graph);
  if (drawing) {
    const suffices = costOfSkipping(balanced, skipsByGrinberg(graph.size, drawing.faces)) >= least;
    return suffices ? grinbergProof(drawing, balanced) : byCases;
  }
  const log: ClauseLog = { lemmas: [], forgotten: [] };
  const suffices = costOfSkipping(balanced, 1) >= least;
  return suffices && new ColouringSearch(multigraph, log).advance(Infinity) === 'refuted'
    ? colouringProof(log, balanced)
    : byCases;
}

/** That a cubic graph, which is known to have none, has no Hamiltonian cycle. Undefined if it is too wide to sweep. */
export function noCycleProof(graph: CostGraph, random: Random): Proof | undefined {
  let best: SweepOrder | undefined;
  for (let tries = 0; tries < ORDERS_TO_TRY; tries++) {
    best = growSweepOrder(graph, best?.work ?? Infinity, random).order ?? best;
  }
  return best && { rule: 'sweep', order: [...best.nodes], goal: CYCLE_COST };
}

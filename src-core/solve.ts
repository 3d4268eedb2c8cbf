import { findBridges } from './graph/bridges';
import type { Graph } from './graph/graph';
import { closedWalk } from './graph/tour';
import { tourFault } from './graph/verify';
import { paperTour } from './paper';
import type { Solution, SolveOptions } from './solution';

export async function solve(graph: Graph, options: SolveOptions = {}): Promise<Solution> {
  const method = options.method ?? 'best';
  const { even, guarantee } = await paperTour(graph, method === 'best' ? 'paper' : method, options.monitor);
  const walk = closedWalk(graph, even);
  const length = walk.length - 1;
  const fault = tourFault(graph, walk, length);
  if (fault) throw new Error(`Cubic computed a faulty tour: ${fault}`);
  const lowerBound = graph.n === 1 ? 0 : graph.n - 1 + Math.max(1, findBridges(graph).length);
  return { method, length, walk, lowerBound, lowerBoundReason: 'vertex count', optimal: length === lowerBound, guarantee };
}

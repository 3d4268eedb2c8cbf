// The work that may take long. It runs in a worker thread, so what goes in and comes out must survive structured cloning.
import { graphFacts, guaranteeFor } from '../../src-core/analysis';
import type { Monitor } from '../../src-core/base';
import { type Graph, smallCutThrough, type Solution, type SolveOptions } from '../../src-core/graph';
import { explain, subtourLp, type VertexFate } from '../../src-core/paper';
import { solve } from '../../src-core/solve';

interface JobContext {
  readonly monitor: Monitor;
  readonly onImproved: (solution: Solution) => void;
}

/** Vertex v's fate is `distinct[ofVertex[v]]`. To receive an object for each vertex would stall the server. */
export interface Fates {
  readonly distinct: readonly VertexFate[];
  readonly ofVertex: Int32Array;
}

async function fates(graph: Graph, monitor: Monitor): Promise<Fates> {
  const distinct: VertexFate[] = [];
  const numbers = new Map<string, number>();
  const ofVertex = Int32Array.from((await explain(graph, monitor)).fates, (fate) => {
    const key = JSON.stringify(fate);
    if (!numbers.has(key)) numbers.set(key, distinct.push(fate) - 1);
    return numbers.get(key) as number;
  });
  return { distinct, ofVertex };
}

type SolveChoices = Pick<SolveOptions, 'method' | 'timeLimit' | 'seed'>;

const JOBS = {
  solve: (graph: Graph, choices: SolveChoices, context: JobContext) => solve(graph, { ...choices, ...context }),
  explain: (graph: Graph, _: null, { monitor }: JobContext) => explain(graph, monitor),
  subtourLp: (graph: Graph, _: null, { monitor }: JobContext) => subtourLp(graph, monitor),
  fates: (graph: Graph, _: null, { monitor }: JobContext) => fates(graph, monitor),
  guarantee: guaranteeFor,
  facts: graphFacts,
  cuts: (graph: Graph, edges: readonly number[]) => edges.map((edge) => smallCutThrough(graph, edge)),
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = [...Parameters<(typeof JOBS)[Name]>, null][1];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export function runJob(name: JobName, graph: Graph, input: unknown, context: JobContext): unknown {
  return (JOBS[name] as (graph: Graph, input: unknown, context: JobContext) => unknown)(graph, input, context);
}

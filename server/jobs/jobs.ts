// The work that may take long. It runs in a worker thread, so what goes in and comes out must survive structured
// cloning.
import { graphFacts, guaranteeFor } from '../../src-core/analysis';
import type { Monitor } from '../../src-core/base';
import { argumentOf } from '../../src-core/explain';
import { type Graph, smallCutThrough, type Solution, type SolveOptions } from '../../src-core/graph';
import { explain, subtourLp, type VertexRole } from '../../src-core/paper';
import type { Helpers } from '../../src-core/search';
import { certify, solve } from '../../src-core/solve';

interface JobContext {
  readonly helpers?: Helpers;
  readonly monitor: Monitor;
  readonly onImproved: (solution: Solution) => void;
}

/** Vertex v's role is `distinct[ofVertex[v]]`. To receive an object for each vertex would stall the server. */
export interface VertexRoles {
  readonly distinct: readonly VertexRole[];
  readonly ofVertex: Int32Array;
}

async function vertexRoles(graph: Graph, monitor: Monitor): Promise<VertexRoles> {
  const distinct: VertexRole[] = [];
  const numbers = new Map<string, number>();
  const ofVertex = Int32Array.from((await explain(graph, monitor)).fates, (role) => {
    const key = JSON.stringify(role);
    if (!numbers.has(key)) {
      numbers.set(key, distinct.length);
      distinct.push(role);
    }
    return numbers.get(key) as number;
  });
  return { distinct, ofVertex };
}

type SolveChoices = Pick<SolveOptions, 'method' | 'timeLimit' | 'seed'> & { readonly start?: Solution };

/** `goal` tells apart the jobs for different tours and bounds, since `start` is only a hint. */
type ProofChoices = SolveChoices & { readonly goal?: string };

/** The graph's name is left empty: it is not the job's to know. */
function certified(
  graph: Graph,
  { start, timeLimit }: ProofChoices,
  { helpers, monitor }: JobContext,
): ReturnType<typeof certify> {
  return certify({ name: '', graph }, { timeLimit, monitor }, { start, helpers });
}

const JOBS = {
  certificate: async (graph: Graph, choices: ProofChoices, context: JobContext) =>
    (await certified(graph, choices, context)).certificate,
  argument: async (graph: Graph, choices: ProofChoices, context: JobContext) =>
    argumentOf((await certified(graph, choices, context)).certificate),
  solve: (graph: Graph, { start, ...choices }: SolveChoices, { helpers, ...context }: JobContext) =>
    solve(graph, { ...choices, ...context }, { start, helpers }),
  explain: (graph: Graph, _: null, { monitor }: JobContext) => explain(graph, monitor),
  subtourLp: (graph: Graph, _: null, { monitor }: JobContext) => subtourLp(graph, monitor),
  vertexRoles: (graph: Graph, _: null, { monitor }: JobContext) => vertexRoles(graph, monitor),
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

import { UNMONITORED } from '../../src-core/base';
import { edgeConnectivity, type EdgeList, type Graph, type Method, type Solution } from '../../src-core/graph';
import { type JobInput, type JobName, type JobOutput, runJob } from '../jobs/jobs';
import type { Ending, News } from '../jobs/worker-messages';
import type { Workers } from '../jobs/workers';
import type { ShownTour } from './shown-tour';

/** Up to this size, these jobs take less time than to start a thread. */
const INLINE_VERTICES = 1000;
const INLINE_JOBS: readonly JobName[] = ['guarantee', 'cuts'];

/** One job, shared by all who ask for it. */
export class Task<Value> {
  readonly started = performance.now();
  readonly listeners = new Set<(news: News) => void>();
  readonly ended: Promise<Ending<Value>>;
  ending?: Ending<Value>;
  stop: () => void = () => undefined;
  private resolve!: (ending: Ending<Value>) => void;

  constructor() {
    this.ended = new Promise((resolve) => (this.resolve = resolve));
  }

  end(ending: Ending<Value>): void {
    this.resolve((this.ending = ending));
  }
}

const keyOf = (name: JobName, input: unknown): string => `${name} ${JSON.stringify(input)}`;

let caches = 0;

/** A graph without its names or text, and all that has been worked out about it. It lives through the edits that keep its edges. */
export class GraphCache {
  readonly id = ++caches;
  /** Set once no open text has this graph. */
  retired = false;
  /** The one that hovers and code lenses speak of. */
  tour?: ShownTour;
  /** The latest request to solve, while it runs. Only it may set `tour`. */
  solving?: object;
  /** The latest of each method. */
  readonly solutions = new Map<Method, Solution>();
  private readonly tasks = new Map<string, Task<unknown>>();
  private knownConnectivity?: number;

  constructor(
    readonly edges: EdgeList,
    private readonly workers: Workers,
  ) {}

  connectivity(graph: Graph): number {
    return (this.knownConnectivity ??= edgeConnectivity(graph));
  }

  /** Joins the job if it is running or done. One that failed or was stopped is forgotten, so it starts afresh. */
  task<Name extends JobName>(graph: Graph, name: Name, input: JobInput<Name>): Task<JobOutput<Name>> {
    const key = keyOf(name, input);
    return (this.tasks.get(key) ?? this.start(key, graph, name, input)) as Task<JobOutput<Name>>;
  }

  hasTask<Name extends JobName>(name: Name, input: JobInput<Name>): boolean {
    return this.tasks.has(keyOf(name, input));
  }

  stopAll(): void {
    for (const task of [...this.tasks.values()]) task.stop();
  }

  retire(): void {
    this.retired = true;
    this.stopAll();
  }

  private start(key: string, graph: Graph, name: JobName, input: unknown): Task<unknown> {
    const task = new Task<unknown>();
    this.tasks.set(key, task);
    if (graph.n <= INLINE_VERTICES && INLINE_JOBS.includes(name)) {
      task.end({
        status: 'done',
        value: runJob(name, graph, input, { monitor: UNMONITORED, onImproved: () => undefined }),
      });
      return task;
    }
    const forget = (): boolean => this.tasks.get(key) === task && this.tasks.delete(key);
    task.stop = this.workers.run(
      { name, input, graph: this.edges },
      {
        onNews: (news) => task.listeners.forEach((listener) => listener(news)),
        onStop: forget,
        onEnd(ending) {
          if (ending.status !== 'done') forget();
          task.end(ending);
        },
      },
    );
    return task;
  }
}

function fingerprint({ n, ends }: EdgeList): number {
  let hash = n;
  for (let end = 0; end < ends.length; end++) hash = Math.imul(hash ^ ends[end], 0x01000193) + end;
  return hash | 0;
}

const isSame = (left: EdgeList, right: EdgeList): boolean =>
  left.n === right.n &&
  left.ends.length === right.ends.length &&
  left.ends.every((vertex, end) => vertex === right.ends[end]);

/** A cache for each graph: one of the earlier caches if it has the same edges. Those left over are retired. */
export function carryOver(earlier: readonly GraphCache[], graphs: readonly EdgeList[], workers: Workers): GraphCache[] {
  const spare = new Map<number, GraphCache[]>();
  for (const cache of earlier.toReversed()) {
    const key = fingerprint(cache.edges);
    if (!spare.get(key)?.push(cache)) spare.set(key, [cache]);
  }
  const carried = graphs.map((graph) => {
    const alike = spare.get(fingerprint(graph)) ?? [];
    return alike.length > 0 && isSame(alike[alike.length - 1].edges, graph)
      ? (alike.pop() as GraphCache)
      : new GraphCache(graph, workers);
  });
  for (const alike of spare.values()) for (const cache of alike) cache.retire();
  return carried;
}

import { UNMONITORED } from '../../src-core/base';
import { edgeConnectivity, type EdgeList, type Graph } from '../../src-core/graph';
import { type JobInput, type JobName, type JobOutput, runJob } from '../jobs/jobs';
import { crashOf, type Ending, type News } from '../jobs/worker-messages';
import type { Workers } from '../jobs/workers';
import { BestKnown } from './best-known';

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
    this.ended = new Promise((resolve) => {
      this.resolve = resolve;
    });
  }

  end(ending: Ending<Value>): void {
    this.ending = ending;
    this.resolve(ending);
  }
}

const keyOf = (name: JobName, input: unknown): string => `${name} ${JSON.stringify(input)}`;

let lastId = 0;

/**
 * A graph without its names or text, and all that has been worked out about it. It lives through the edits that keep
 * its edges.
 */
export class GraphCache {
  readonly id: number;
  /** Set once no open text has this graph. */
  retired = false;
  readonly best = new BestKnown();
  /** The latest request to solve, while it runs. Only it may change the tour on show. */
  solving?: object;
  /** How often a longer search was asked for. */
  extensions = 0;
  private readonly tasks = new Map<string, Task<unknown>>();
  private knownConnectivity?: number;

  constructor(
    readonly edges: EdgeList,
    private readonly workers: Workers,
  ) {
    lastId++;
    this.id = lastId;
  }

  connectivity(graph: Graph): number {
    this.knownConnectivity ??= edgeConnectivity(graph);
    return this.knownConnectivity;
  }

  /**
   * Joins the job if it is running or done. One that failed or was stopped is forgotten, so it starts afresh.
   * `hints` are added to the input, but do not make it another job.
   */
  task<Name extends JobName>(
    graph: Graph,
    name: Name,
    input: JobInput<Name>,
    hints?: JobInput<Name>,
  ): Task<JobOutput<Name>> {
    const key = keyOf(name, input);
    const whole = hints ? { ...input, ...hints } : input;
    return (this.tasks.get(key) ?? this.start(key, graph, name, whole)) as Task<JobOutput<Name>>;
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
    const forget = (): void => {
      if (this.tasks.get(key) === task) this.tasks.delete(key);
    };
    const onEnd = (ending: Ending<unknown>): void => {
      if (ending.status !== 'done') forget();
      task.end(ending);
    };
    if (graph.n <= INLINE_VERTICES && INLINE_JOBS.includes(name)) {
      onEnd(this.runInline(graph, name, input));
      return task;
    }
    task.stop = this.workers.run(
      { name, input, graph: this.edges },
      { onNews: (news) => task.listeners.forEach((listener) => listener(news)), onStop: forget, onEnd },
    );
    return task;
  }

  private runInline(graph: Graph, name: JobName, input: unknown): Ending<unknown> {
    try {
      const value = runJob(name, graph, input, { monitor: UNMONITORED, onImproved: () => undefined });
      return { status: 'done', value };
    } catch (error) {
      return this.workers.reportCrash(name, crashOf(error));
    }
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
    const alike = spare.get(key) ?? [];
    alike.push(cache);
    spare.set(key, alike);
  }
  const carried = graphs.map((graph) => {
    const alike = spare.get(fingerprint(graph)) ?? [];
    const candidate = alike.at(-1);
    if (!candidate || !isSame(candidate.edges, graph)) return new GraphCache(graph, workers);
    alike.pop();
    return candidate;
  });
  for (const alike of spare.values()) for (const cache of alike) cache.retire();
  return carried;
}

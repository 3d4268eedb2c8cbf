// The requests that run a solver.
import { type CancellationToken, MessageType } from 'vscode-languageserver';
import { shownName } from '../../src-core/analysis';
import { listed } from '../../src-core/base';
import type { Argument } from '../../src-core/explain';
import type { Graph, Solution } from '../../src-core/graph';
import type { Comparison, GraphRef, Reply, SolveParams, Tour } from '../../src-core/protocol';
import type { BestKnown } from '../documents/best-known';
import type { Task } from '../documents/graph-cache';
import type { GraphView, Reading } from '../documents/reading';
import type { JobInput, JobOutput } from '../jobs/jobs';
import type { Ending, News } from '../jobs/worker-messages';
import type { Session } from '../lsp/session';
import { readSettings } from '../lsp/settings';

const MAX_WITNESSES = 12;
const MAX_STEPS_TOLD = 50;
const STALE = { status: 'stale' } as const;

/** A request about a graph that can be solved. */
interface Request {
  readonly session: Session;
  readonly ref: Required<GraphRef>;
  readonly view: GraphView;
  readonly graph: Graph;
  readonly token: CancellationToken;
}

export async function findGraph(
  session: Session,
  ref: GraphRef,
): Promise<{ reading: Reading; view: GraphView } | undefined> {
  const { uri, graphIndex, version } = ref;
  const reading = await session.documents.reading(uri);
  const view = reading?.graphs[graphIndex];
  return reading && view && reading.version === (version ?? reading.version) ? { reading, view } : undefined;
}

type Work<Value> = (request: Request) => Promise<Ending<Value>>;

async function answer<Value>(
  session: Session,
  ref: GraphRef,
  token: CancellationToken,
  work: Work<Value>,
): Promise<Reply<Value>> {
  await session.settingsFetched;
  const found = await findGraph(session, ref);
  if (!found) return STALE;
  const { reading, view } = found;
  const { uri, version } = reading;
  const { graph, diagnostics } = view.check;
  if (!graph) {
    const error = diagnostics.find(({ severity }) => severity === 'error');
    return {
      status: 'failed',
      message: `No tour can be computed while the graph has an error. ${error?.message ?? ''}`.trimEnd(),
    };
  }
  if (token.isCancellationRequested) return { status: 'cancelled' };
  const ending = await work({ session, ref: { uri, graphIndex: view.index, version }, view, graph, token });
  // An edit may have come that is not read yet.
  await session.documents.reading(uri);
  if (view.cache.retired) return STALE;
  if (ending.status === 'failed' && ending.witness?.length) {
    const names = ending.witness.slice(0, MAX_WITNESSES).map((vertex) => shownName(view.source.vertexNames[vertex]));
    return { ...ending, message: `${ending.message} See ${listed(names, ending.witness.length)}.` };
  }
  return ending.status === 'done' ? { ...ending, version } : ending;
}

/** Waits for the task and passes on its news. When the last request for a task is cancelled, the task stops. */
async function follow<Value>(
  request: Request,
  task: Task<Value>,
  onImproved?: (solution: Solution) => void,
): Promise<Ending<Value>> {
  const { session, ref, view, token } = request;
  const listener = (news: News): void => {
    if (view.cache.retired) return;
    if (news.status === 'improved') onImproved?.(news.solution);
    else session.notify('cubic/progress', { ...ref, activity: news.activity, done: news.done });
  };
  task.listeners.add(listener);
  const ending = await new Promise<Ending<Value>>((resolve) => {
    token.onCancellationRequested(() => resolve({ status: 'cancelled' }));
    void task.ended.then(resolve);
  });
  task.listeners.delete(listener);
  if (task.listeners.size === 0) task.stop();
  return ending;
}

/** The handler of a request for what one job gives. */
export function resultOf<Name extends 'guarantee' | 'subtourLp' | 'explain'>(name: Name) {
  return (session: Session, ref: GraphRef, token: CancellationToken): Promise<Reply<JobOutput<Name>>> =>
    answer(session, ref, token, (request) => follow(request, request.view.cache.task(request.graph, name, null)));
}

/** The input and hints to prove the best known bound again, which may take as long as all the searches so far. */
function provingAgain({ session, view }: Request): [JobInput<'certificate'>, JobInput<'certificate'>] {
  const { best, extensions } = view.cache;
  const start = best.toResume ?? best.tour?.solution;
  const timeLimit = session.settings.timeLimit * 2 ** (extensions + (start ? 2 : 0));
  return [{ timeLimit, goal: start && `${start.lowerBound} to ${start.length}` }, { start }];
}

export function argueBound(session: Session, ref: GraphRef, token: CancellationToken): Promise<Reply<Argument>> {
  return answer(session, ref, token, (request) =>
    follow(request, request.view.cache.task(request.graph, 'argument', ...provingAgain(request))),
  );
}

export function certifyGraph(session: Session, ref: GraphRef, token: CancellationToken): Promise<Reply<string>> {
  return answer(session, ref, token, async (request) => {
    const task = request.view.cache.task(request.graph, 'certificate', ...provingAgain(request));
    const ending = await follow(request, task);
    if (ending.status !== 'done') return ending;
    return { status: 'done', value: `${JSON.stringify({ ...ending.value, name: request.view.source.name })}\n` };
  });
}

/** A search goes on from the best that is known, unless a seed asks for one particular run. */
function searchTask({ session, view: { cache }, graph }: Request, params: SolveParams): Task<Solution> {
  const { method, timeLimit } = readSettings(params, session.settings);
  if (method !== 'best') return cache.task(graph, 'solve', { method });
  if (params.seed !== undefined) return cache.task(graph, 'solve', { method, timeLimit, seed: params.seed });
  if (params.longer) cache.extensions++;
  const { extensions } = cache;
  const choices = { method, timeLimit: timeLimit * 2 ** extensions, seed: 1 + extensions };
  return cache.task(graph, 'solve', choices, { start: cache.best.toResume });
}

/** A search that had to be ended by force still answers with its best tour. */
async function search(
  request: Request,
  params: SolveParams,
  onImproved?: (solution: Solution) => void,
): Promise<Ending<Solution>> {
  const { token } = request;
  const task = searchTask(request, params);
  let latest: Solution | undefined;
  const ending = await follow(request, task, (solution) => {
    latest = solution;
    onImproved?.(solution);
  });
  if (ending.status === 'cancelled' && latest && !token.isCancellationRequested) {
    return { status: 'done', value: latest };
  }
  return ending;
}

/** `Array.from` is slow enough on a long walk to hold up a hover. */
function toTour(best: BestKnown, solution: Solution): Tour {
  const walk = new Array<number>(solution.walk.length);
  for (let step = 0; step < walk.length; step++) walk[step] = solution.walk[step];
  return { ...best.numbersOf(solution), walk };
}

/** Tells the client that code lenses and the status bar are out of date. */
function announce({ session, ref }: Request): void {
  const version = session.documents.version(ref.uri) ?? ref.version;
  session.notify('cubic/changed', { uri: ref.uri, version, reason: 'tour' });
  session.refresh();
}

export function solveGraph(session: Session, params: SolveParams, token: CancellationToken): Promise<Reply<Tour>> {
  return answer(session, params, token, async (request) => {
    const { ref, graph, view } = request;
    const { cache } = view;
    cache.solving = request;
    announce(request);
    const ending = await search(request, params, (solution) => {
      if (cache.solving !== request) return;
      cache.best.show(graph, solution);
      session.notify('cubic/improved', { ...ref, tour: toTour(cache.best, solution) });
      announce(request);
    });
    const isLatest = cache.solving === request;
    if (isLatest) cache.solving = undefined;
    if (ending.status === 'done') {
      if (isLatest) cache.best.show(graph, ending.value);
      else cache.best.record(ending.value);
    }
    if (isLatest || ending.status === 'done') announce(request);
    return ending.status === 'done' ? { status: 'done', value: toTour(cache.best, ending.value) } : ending;
  });
}

export function compareMethod(
  session: Session,
  params: SolveParams,
  token: CancellationToken,
): Promise<Reply<Comparison>> {
  return answer(session, params, token, async (request) => {
    const ending = await search(request, params);
    if (ending.status !== 'done') return ending;
    const { best } = request.view.cache;
    const summaryBefore = best.summary;
    best.record(ending.value);
    if (best.summary !== summaryBefore) announce(request);
    return { status: 'done', value: { ...best.numbersOf(ending.value), current: best.current } };
  });
}

/** For a client with no panel. */
export async function solveAndTell(
  session: Session,
  [uri, graphIndex = 0]: unknown[],
  token: CancellationToken,
): Promise<Reply<Tour>> {
  const ref = { uri: String(uri), graphIndex: Number(graphIndex) };
  const reply = await solveGraph(session, ref, token);
  const view = (await findGraph(session, ref))?.view;
  const tell = (type: MessageType, message: string): Promise<void> =>
    session.connection.sendNotification('window/showMessage', { type, message });
  if (reply.status === 'failed') await tell(MessageType.Error, reply.message);
  if (reply.status === 'done' && view?.cache.best.summary) {
    const { walk } = reply.value;
    const names = walk.slice(0, MAX_STEPS_TOLD).map((vertex) => shownName(view.source.vertexNames[vertex]));
    if (walk.length > names.length) names.push('…');
    await tell(MessageType.Info, `${shownName(view.source.name)}: ${view.cache.best.summary}: ${names.join(' ')}`);
  }
  return reply;
}

import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { ProgressLocation, type QuickPickItem, window } from 'vscode';
import { withCommas } from '../../src-core/base';
import { UNDIRECTED_ADVICE } from '../../src-core/formats';
import { offerAfterFailure, withoutIcons } from '../messages';
import {
  type ImportAnswer,
  type Choice,
  type ImportRequest,
  type Listed,
  type Listing,
  MAX_LISTED,
  type Source,
} from './request';

const HEAP_MB = 1024;
/** Quicker work shows no notification. */
const NOTICE_DELAY_MS = 700;

/** The source as .cubic text, after asking which graph if it has several. Undefined if the user cancels. */
export async function readSource(source: Source, title: string): Promise<string | undefined> {
  let answer = await runOrOfferUndirected({ source }, title);
  if (answer && 'graphs' in answer) {
    const choice = await choose(answer, title);
    if (choice === undefined) return undefined;
    answer = await runOrOfferUndirected({ source, choice }, title);
  }
  return answer && 'text' in answer ? answer.text : undefined;
}

async function runOrOfferUndirected(request: ImportRequest, title: string): Promise<ImportAnswer | undefined> {
  try {
    return await runInWorker(request, title);
  } catch (error) {
    if (!(error instanceof Error) || !error.message.endsWith(UNDIRECTED_ADVICE)) throw error;
    const refusal = error.message.slice(0, -UNDIRECTED_ADVICE.length).trimEnd();
    if (!(await offerAfterFailure(refusal, 'Read as undirected'))) return undefined;
    return runInWorker({ ...request, source: { ...request.source, undirected: true } }, title);
  }
}

/** All extensions share one thread and one heap, which a large file must neither block nor fill. */
async function runInWorker(request: ImportRequest, title: string): Promise<ImportAnswer | undefined> {
  const worker = new Worker(join(__dirname, 'import-worker.js'), {
    workerData: request,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  const answer = new Promise<ImportAnswer | undefined>((resolve, reject) => {
    worker.once('message', resolve);
    worker.once('exit', () => resolve(undefined));
    worker.once('error', (error: NodeJS.ErrnoException) => {
      const cause =
        error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? `It needs more than ${HEAP_MB} MB of memory.` : error.message;
      reject(new Error(`Cannot read ${title}. ${cause}`));
    });
  });
  const notice = setTimeout(() => {
    void window.withProgress(
      { location: ProgressLocation.Notification, title: 'Reading graphs…', cancellable: true },
      (_, token) => {
        token.onCancellationRequested(() => worker.terminate());
        return answer.catch(() => undefined);
      },
    );
  }, NOTICE_DELAY_MS);
  try {
    return await answer;
  } finally {
    clearTimeout(notice);
    void worker.terminate();
  }
}

interface Item extends QuickPickItem {
  readonly choice: Choice | 'ask';
}

function toItem(graph: Listed, index: number): Item {
  const description =
    'error' in graph
      ? `$(error) ${withoutIcons(graph.error)}`
      : `${withCommas(graph.n)} vertices, ${withCommas(graph.m)} edges`;
  return { label: withoutIcons(graph.name), description, choice: index + 1 };
}

async function choose({ graphs, hasMore }: Listing, title: string): Promise<Choice | undefined> {
  const count = hasMore ? `more than ${withCommas(MAX_LISTED)}` : withCommas(graphs.length);
  const items = graphs.map(toItem);
  if (hasMore) items.unshift({ label: 'A graph by its number…', choice: 'ask', alwaysShow: true });
  else if (graphs.every((graph) => !('error' in graph))) items.unshift({ label: `All ${count} graphs`, choice: 'all' });
  const item = await window.showQuickPick(items, {
    placeHolder: `Choose from ${count} graphs in ${title}`,
    matchOnDescription: true,
  });
  if (item?.choice !== 'ask') return item?.choice;
  const validateInput = (answer: string): string | undefined =>
    /^\s*[1-9]\d*\s*$/.test(answer) ? undefined : 'Enter a number from 1 up.';
  const answer = await window.showInputBox({ prompt: "The graph's number, counted from 1.", validateInput });
  return answer === undefined ? undefined : Number(answer);
}

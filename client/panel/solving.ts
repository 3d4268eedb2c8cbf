import { CancellationTokenSource, type Disposable } from 'vscode';
import type { Method } from '../../src-core/graph';
import {
  type Answer,
  type Answers,
  type Comparison,
  type GraphRef,
  NO_ANSWERS,
  type Reply,
  type PanelModel,
  type Tour,
} from '../../src-core/protocol';
import type { Connection } from '../connection';
import type { Model } from './model';

type Question = keyof Answers;

const QUESTIONS: readonly Question[] = ['tour', 'guarantee', 'trace', 'rival', 'subtourLp', 'argument'];
/** The tour on show comes first: slow side questions must not take the processor from it. */
const ASKED_AFTER: Partial<Record<Question, Question>> = { rival: 'tour', subtourLp: 'rival' };

const SERVER_GONE = { status: 'failed', message: 'The language server is not running.' } as const;

interface Asking {
  readonly about: Required<GraphRef>;
  readonly cancellation: CancellationTokenSource;
}

const isSame = (first: Required<GraphRef>, second: Required<GraphRef> | undefined): boolean =>
  first.uri === second?.uri && first.graphIndex === second.graphIndex && first.version === second.version;

/** Asks the server for every answer that the model is waiting for. */
export class Solving implements Disposable {
  /** Kept here too, because the model has no walk for a graph that is not drawn. */
  walk: readonly number[] | null = null;
  /** The next search is to go on after one that ran out of time. */
  private wantsLonger = false;
  private readonly asking = new Map<Question, Asking>();
  private readonly subscriptions: Disposable[];

  constructor(
    private readonly connection: Connection,
    private readonly model: Model,
    private readonly current: () => Required<GraphRef> | undefined,
  ) {
    this.subscriptions = [
      connection.on('cubic/improved', (improved) => {
        if (!isSame(improved, this.asking.get('tour')?.about) || improved.tour.method !== model.now.method) return;
        const { walk, ...interim } = improved.tour;
        model.update({ interim, ...this.takeWalk(walk) });
      }),
      connection.on('cubic/progress', (progress) => {
        if (![...this.asking.values()].some(({ about }) => isSame(progress, about))) return;
        model.update({ progress: { activity: progress.activity, done: progress.done } });
      }),
    ];
  }

  dispose(): void {
    this.abandon(QUESTIONS);
    this.subscriptions.forEach((subscription) => subscription.dispose());
  }

  /** The graph is another one: its predecessor's answers go in the same update. */
  startOver(changes: Partial<PanelModel>): void {
    this.abandon(QUESTIONS);
    this.walk = null;
    const wanted: Question[] =
      changes.subject?.solvable && this.current() ? ['tour', 'rival', 'guarantee', 'subtourLp'] : [];
    this.waitFor(wanted, { ...changes, ...NO_ANSWERS });
  }

  /** The graph has kept its shape, and so its answers. */
  carryOn(changes: Partial<PanelModel>): void {
    this.waitFor([], { ...changes, walk: changes.graph ? this.walk : null });
  }

  /** Asking again for the same method tries again whatever was stopped or has failed. */
  useMethod(method: Method): void {
    if (method === this.model.now.method) return this.askAgain(false);
    this.abandon(['tour', 'rival']);
    this.walk = null;
    this.waitFor(this.model.now.tour.status === 'unasked' ? [] : ['tour', 'rival'], {
      method,
      interim: null,
      walk: null,
    });
  }

  needTrace(): void {
    const { trace, tour } = this.model.now;
    if (trace.status === 'unasked' && tour.status !== 'unasked') this.waitFor(['trace']);
  }

  needArgument(): void {
    const { argument, tour } = this.model.now;
    if (argument.status === 'unasked' && tour.status !== 'unasked') this.waitFor(['argument']);
  }

  /** The one button is Resume after Stop, and otherwise Search longer. */
  resume(): void {
    this.askAgain(!QUESTIONS.some((question) => this.model.now[question].status === 'stopped'));
  }

  private askAgain(isLonger: boolean): void {
    const { now } = this.model;
    const unanswered = QUESTIONS.filter((question) => ['stopped', 'failed'].includes(now[question].status));
    const unproved = now.tour.status === 'done' && !now.tour.value.optimal && now.method === 'best';
    this.wantsLonger = unproved && isLonger;
    this.waitFor(unproved ? [...unanswered, 'tour'] : unanswered, unproved ? { interim: now.tour.value } : {});
  }

  /** The search answers with its best tour so far, so that request stays open. */
  async stop(): Promise<void> {
    const search = this.asking.get('tour');
    const others = QUESTIONS.filter(
      (question) => this.model.now[question].status === 'waiting' && !(search && question === 'tour'),
    );
    this.abandon(others);
    this.model.update({
      progress: null,
      ...Object.fromEntries(others.map((question) => [question, { status: 'stopped' }])),
    });
    if (search) await this.connection.notify('cubic/stop', search.about);
  }

  private takeWalk(walk: readonly number[]): Partial<PanelModel> {
    this.walk = walk;
    return this.model.now.graph ? { walk } : {};
  }

  /** The rival's method may have proved a better bound for the tour on show. */
  private takeBound(current: Comparison['current']): Partial<PanelModel> {
    const { tour } = this.model.now;
    const isOnShow =
      tour.status === 'done' && tour.value.method === current?.method && tour.value.length === current.length;
    return isOnShow ? { tour: { status: 'done', value: current } } : {};
  }

  private abandon(questions: readonly Question[]): void {
    if (questions.includes('tour')) this.wantsLonger = false;
    for (const question of questions) {
      this.asking.get(question)?.cancellation.cancel();
      this.asking.delete(question);
    }
  }

  private waitFor(questions: readonly Question[], changes: Partial<PanelModel> = {}): void {
    // Another search may prove another bound.
    const outdatesArgument = questions.includes('tour') || questions.includes('rival');
    if (outdatesArgument) this.abandon(['argument']);
    this.model.update({
      ...changes,
      ...(outdatesArgument && { argument: NO_ANSWERS.argument }),
      ...Object.fromEntries(questions.map((question) => [question, { status: 'waiting' }])),
    });
    this.askWhatIsDue();
  }

  private askWhatIsDue(): void {
    const about = this.current();
    const isWaiting = (question: Question | undefined): boolean =>
      question !== undefined && this.model.now[question].status === 'waiting';
    // The argument is for the bound that the search ends with.
    const after = { ...ASKED_AFTER, argument: this.model.now.method === 'best' ? 'tour' : 'rival' } as const;
    for (const question of QUESTIONS) {
      if (about && isWaiting(question) && !isWaiting(after[question]) && !this.asking.has(question)) {
        void this.ask(question, about);
      }
    }
  }

  private async ask(question: Question, about: Required<GraphRef>): Promise<void> {
    const asking = { about, cancellation: new CancellationTokenSource() };
    this.asking.set(question, asking);
    const outcome = await this.request(question, asking).catch(() => SERVER_GONE);
    asking.cancellation.dispose();
    if (this.asking.get(question) !== asking) return;
    this.asking.delete(question);
    if (outcome.status === 'stale') {
      // The answer stays due. If the new text is not read yet, reading it will ask again.
      if (!isSame(about, this.current())) this.askWhatIsDue();
    } else if (outcome.status === 'done' && question === 'tour') {
      const { walk, ...value } = outcome.value as Tour;
      this.waitFor([], { tour: { status: 'done', value }, interim: null, progress: null, ...this.takeWalk(walk) });
    } else if (outcome.status === 'done' && question === 'rival') {
      const { current, ...value } = outcome.value as Comparison;
      this.waitFor([], { rival: { status: 'done', value }, progress: null, ...this.takeBound(current) });
    } else {
      const answer: Answer<unknown> =
        outcome.status === 'done' || outcome.status === 'failed' ? outcome : { status: 'stopped' };
      this.waitFor([], { [question]: answer, progress: null });
    }
  }

  private request(question: Question, { about, cancellation: { token } }: Asking): Promise<Reply<unknown>> {
    const { connection } = this;
    const { method } = this.model.now;
    switch (question) {
      case 'tour': {
        const longer = this.wantsLonger ? { longer: true } : {};
        this.wantsLonger = false;
        return connection.request('cubic/solve', { ...about, method, ...longer }, token);
      }
      case 'rival':
        return connection.request('cubic/compare', { ...about, method: method === 'best' ? 'paper' : 'best' }, token);
      case 'guarantee':
        return connection.request('cubic/guarantee', about, token);
      case 'subtourLp':
        return connection.request('cubic/subtourLp', about, token);
      case 'trace':
        return connection.request('cubic/explain', about, token);
      case 'argument':
        return connection.request('cubic/argument', about, token);
    }
  }
}

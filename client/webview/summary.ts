// The words and numbers above the picture.
import { counted, countedVertices, withCommas } from '../../src-core/base';
import { decimal } from '../../src-core/drawing';
import type { Method } from '../../src-core/graph';
import type { Answer, PanelModel, TourNumbers } from '../../src-core/protocol';
import { byId, element, setContent, setOptions } from './dom';

const TOUR_TITLES = {
  paper: 'Paper’s tour',
  barnette: 'Algorithm 1',
  'momke-svensson': 'Mömke–Svensson',
  'wigal-yoo-yu': 'Wigal–Yoo–Yu',
};
const STATUS_NOTES = { unasked: '', waiting: '', stopped: 'stopped', failed: 'failed' };

export const valueOf = <Value>(answer: Answer<Value>): Value | undefined =>
  answer.status === 'done' ? answer.value : undefined;

export function shownTour(model: PanelModel): TourNumbers | undefined {
  return valueOf(model.tour) ?? model.interim ?? undefined;
}

interface Cell {
  readonly title: string;
  readonly answer: Answer<unknown>;
  readonly value?: number;
  readonly note?: string;
  readonly help: string;
  readonly className?: 'drawn' | 'bound';
}

function cellElement({ title, answer, value, note = '', help, className }: Cell): HTMLElement {
  const missing = answer.status === 'waiting' ? '…' : '–';
  const digits =
    value === undefined ? missing : decimal(value, 3).replace(/^\d+/, (whole) => withCommas(Number(whole)));
  const number = element('dd', 'value', digits);
  const remark = element(
    'dd',
    'note',
    value !== undefined || answer.status === 'done' ? note : STATUS_NOTES[answer.status],
  );
  const cell = element('div', className ?? '', element('dt', '', title), number, remark);
  cell.title = answer.status === 'failed' ? answer.message : help;
  return cell;
}

function boundHelp(tour: TourNumbers | undefined): string {
  if (!tour) return 'A length that every tour must reach.';
  const gap = tour.optimal ? '' : ` A tour shorter than ${withCommas(tour.length)} may exist.`;
  return `Proved: every tour has length at least ${withCommas(tour.lowerBound)}.${gap} Click to see why.`;
}

function cellsOf(model: PanelModel): Cell[] {
  const tour = shownTour(model);
  const rival = valueOf(model.rival);
  const sub = valueOf(model.subtourLp);
  const tourCell = (method: Method, answer: Answer<unknown>, numbers: TourNumbers | undefined): Cell => {
    const unproved = numbers && !numbers.optimal;
    const bestTitle = unproved ? 'Shortest found' : 'Shortest tour';
    return {
      title: method === 'best' ? bestTitle : TOUR_TITLES[method],
      answer,
      value: numbers?.length,
      note: numbers && sub ? `${decimal(numbers.length / sub, 4)} × SUB` : '',
      help: 'The length of the tour, and the ratio tour/SUB.',
      className: method === (model.mode === 'explain' ? 'paper' : model.method) ? 'drawn' : undefined,
    };
  };
  const tours = [
    tourCell(model.method, model.tour, tour),
    tourCell(model.method === 'best' ? 'paper' : 'best', model.rival, rival),
  ];
  const guarantee = tour?.guarantee ?? valueOf(model.guarantee);
  return [
    ...(model.method === 'best' ? tours : tours.toReversed()),
    {
      title: 'Lower bound',
      answer: model.tour,
      value: tour?.lowerBound,
      note: tour?.lowerBoundReason,
      help: boundHelp(tour),
      className: 'bound',
    },
    {
      title: 'Guarantee',
      answer: model.guarantee,
      value: guarantee?.bound,
      note: guarantee?.theorem,
      help: `The theorem promises a tour no longer than ${guarantee?.formula ?? 'this'}.`,
    },
    { title: 'SUB', answer: model.subtourLp, value: sub, note: 'subtour LP', help: 'The value of the subtour LP.' },
  ];
}

function headlineOf(model: PanelModel): (Node | string)[] {
  const tour = shownTour(model);
  if (!tour) {
    if (model.tour.status === 'waiting') return ['Looking for a tour…'];
    return [model.tour.status === 'stopped' ? 'Stopped' : 'No tour'];
  }
  return [`Tour of length ${withCommas(tour.length)} `, badgeOf(tour.length, tour.lowerBound)];
}

/** Explain draws the paper's tour, whichever method is picked. */
function explainHeadlineOf(model: PanelModel, isOnTheWay: boolean): (Node | string)[] {
  const trace = valueOf(model.trace);
  if (!trace) return ['The paper’s algorithm'];
  const length = withCommas(trace.length);
  if (isOnTheWay) return [`Towards the paper’s tour of ${length}`];
  const bounds = [shownTour(model), valueOf(model.rival)].flatMap((tour) => tour?.lowerBound ?? []);
  return [`Paper’s tour of length ${length} `, bounds.length > 0 ? badgeOf(trace.length, Math.max(...bounds)) : ''];
}

function badgeOf(length: number, lowerBound: number): HTMLElement {
  const gap = length - lowerBound;
  const badge = element(
    'span',
    gap === 0 ? 'badge optimal' : 'badge',
    gap === 0 ? 'optimal' : `gap ${withCommas(gap)}`,
  );
  if (gap > 0) {
    const percent = decimal((100 * gap) / lowerBound, 2);
    badge.title = `At most ${withCommas(gap)} longer than the shortest tour (${percent}%).`;
  }
  return badge;
}

/** `isOnTheWay`: the picture is a step of Explain before the tour. */
export function showHeadline(model: PanelModel, isOnTheWay: boolean): void {
  const headline = model.mode === 'explain' ? explainHeadlineOf(model, isOnTheWay) : headlineOf(model);
  setContent(byId('headline'), ...(model.subject ? headline : []));
}

function showHeader({ subject, mode }: PanelModel): void {
  const graphs = byId<HTMLSelectElement>('graphs');
  const names = subject?.graphNames ?? [];
  graphs.hidden = names.length < 2;
  byId('title').hidden = !graphs.hidden;
  setContent(byId('title'), names[0] ?? '');
  setOptions(graphs, names, subject?.graphIndex ?? 0);
  setContent(byId('size'), subject ? `${countedVertices(subject.n)} · ${counted(subject.m, 'edge')}` : '');
  byId('tourMode').ariaPressed = String(mode === 'tour');
  byId('explainMode').ariaPressed = String(mode === 'explain');
  byId('whyMode').ariaPressed = String(mode === 'why');
}

export function showSummary(model: PanelModel): void {
  showHeader(model);
  setContent(byId('numbers'), ...cellsOf(model).map(cellElement));
  byId<HTMLSelectElement>('method').value = model.method;
  const answers = [model.tour, model.rival, model.guarantee, model.subtourLp, model.trace, model.argument];
  const statuses = answers.map(({ status }) => status);
  const working = statuses.includes('waiting') && model.stale === null;
  const { progress } = model;
  byId('stop').hidden = !working;
  byId('activity').hidden = !working;
  const isStopped = statuses.includes('stopped');
  const hasGap = model.method === 'best' && valueOf(model.tour)?.optimal === false && model.stale === null;
  byId('resume').hidden = working || !(isStopped || hasGap);
  setContent(byId('resume'), isStopped ? 'Resume' : 'Search longer');
  const share = progress?.done === undefined ? '' : ` ${Math.round(100 * progress.done)}%`;
  setContent(byId('activity'), `${progress?.activity ?? ''}${share}`);
}

// What the picture cannot say itself: that it is stale, what is wrong with the graph, why there is no picture.
import { withCommas } from '../../src-core/base';
import { MAX_DRAWN_VERTICES } from '../../src-core/drawing';
import { DRAWN_UNASKED_UP_TO, type PanelModel } from '../../src-core/protocol';
import { byId, element, setContent } from './dom';

/** Why the numbers are missing or out of date. It is shown in their place, where it hides nothing of the picture. */
function alertFor({ subject, graph, stale }: PanelModel): (Node | string)[] {
  if (stale !== null) {
    return graph ? [element('strong', '', 'Stale.'), ` ${stale} This is the last good picture.`] : [stale];
  }
  if (subject?.editable && graph?.complete && graph.n === 0) return ['No vertices yet. Draw some below, or type them.'];
  if (graph?.complete === false) return ['The text has an error, so edges may be missing.'];
  const errors = graph?.faults.filter(({ severity }) => severity === 'error') ?? [];
  if (errors.length > 0) {
    return [`${errors[0].message}${errors.length > 1 ? ' There are more errors: see Problems.' : ''}`];
  }
  return subject?.solvable === false ? ['The graph has errors: see Problems.'] : [];
}

/** The bound is proved anew for the argument, and time may run out first. */
function shortfallOf({ mode, argument, tour }: PanelModel): string | undefined {
  if (mode !== 'why' || argument.status !== 'done' || tour.status !== 'done') return undefined;
  const [reached, known] = [argument.value.at(-1)?.total ?? 0, tour.value.lowerBound];
  if (reached >= known) return undefined;
  return `In the time allowed, this argument reached ${withCommas(reached)} of the lower bound ${withCommas(known)}.`;
}

/** Every other method runs the paper's algorithms, or has the paper's tour beside its own. */
function unexplainedMethod({ mode, method }: PanelModel): string | undefined {
  if (mode !== 'explain' || method !== 'wigal-yoo-yu') return undefined;
  return 'These are the steps of the paper’s algorithm, not of Wigal–Yoo–Yu.';
}

export function showNotices(model: PanelModel, isDrawn: boolean, layoutRefusal: string | undefined): void {
  const { subject, graph, stale } = model;
  const answer = { tour: model.tour, explain: model.trace, why: model.argument }[model.mode];
  const notices = [
    answer.status === 'failed' ? answer.message : undefined,
    shortfallOf(model),
    unexplainedMethod(model),
    layoutRefusal,
  ].filter((notice) => notice !== undefined);
  setContent(byId('notices'), ...notices.map((notice) => element('p', '', notice)));
  setContent(byId('alert'), ...alertFor(model));
  byId('reopen').hidden = !model.closed;
  document.body.toggleAttribute('data-stale', stale !== null);
  document.body.toggleAttribute('data-behind', model.behind);

  const n = graph ? 0 : (subject?.n ?? 0);
  const limit =
    n > MAX_DRAWN_VERTICES
      ? `at most ${withCommas(MAX_DRAWN_VERTICES)}`
      : `up to ${withCommas(DRAWN_UNASKED_UP_TO)} unasked`;
  const tooLarge = n > DRAWN_UNASKED_UP_TO;
  byId('placeholder').hidden = isDrawn || (!tooLarge && (stale !== null || layoutRefusal !== undefined));
  byId('drawAnyway').hidden = !tooLarge || n > MAX_DRAWN_VERTICES;
  setContent(
    byId('placeholderText'),
    tooLarge ? `This graph has ${withCommas(n)} vertices. Cubic draws ${limit}.` : 'Drawing…',
  );
}

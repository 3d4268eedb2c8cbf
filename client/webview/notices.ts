// What the picture cannot say itself: that it is stale, what is wrong with the graph, why there is no picture.
import { MAX_DRAWN_VERTICES } from '../../src-core/drawing/layout/layout';
import { withCommas } from '../../src-core/limits';
import { DRAWN_UNASKED_UP_TO, type PanelModel } from '../../src-core/protocol/panel';
import { byId, element, setContent } from './dom';

function troubleWith({ subject, graph, tour, trace, mode }: PanelModel): string | undefined {
  const errors = graph?.faults.filter(({ severity }) => severity === 'error') ?? [];
  if (graph?.complete === false) return 'The text has an error, so edges may be missing.';
  if (errors.length > 0) return `${errors[0].message}${errors.length > 1 ? ` (${errors.length - 1} more in Problems)` : ''}`;
  if (subject?.solvable === false) return 'The graph has errors: see Problems.';
  const answer = mode === 'explain' ? trace : tour;
  return answer.status === 'failed' ? answer.message : undefined;
}

export function showNotices(model: PanelModel, isDrawn: boolean, layoutRefusal: string | undefined): void {
  const { subject, graph, stale } = model;
  const trouble = troubleWith(model);
  const notices = [
    stale !== null && element('p', 'stale', ...(subject ? [element('strong', '', 'Stale'), ` ${stale} This is the last good picture.`] : [stale])),
    stale === null && trouble !== undefined && element('p', 'trouble', trouble),
    layoutRefusal !== undefined && element('p', '', layoutRefusal),
  ];
  setContent(byId('notices'), ...notices.filter((notice) => notice !== false));
  document.body.toggleAttribute('data-stale', stale !== null);

  const n = graph ? 0 : (subject?.n ?? 0);
  const limit = n > MAX_DRAWN_VERTICES ? `at most ${withCommas(MAX_DRAWN_VERTICES)}` : `up to ${withCommas(DRAWN_UNASKED_UP_TO)} unasked`;
  const tooLarge = n > DRAWN_UNASKED_UP_TO;
  byId('placeholder').hidden = isDrawn || (!tooLarge && (stale !== null || layoutRefusal !== undefined));
  byId('drawAnyway').hidden = !tooLarge || n > MAX_DRAWN_VERTICES;
  setContent(byId('placeholderText'), tooLarge ? `This graph has ${withCommas(n)} vertices. Cubic draws ${limit}.` : 'Drawing…');
}

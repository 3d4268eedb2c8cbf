import type { InlayHint } from 'vscode-languageserver';
import { fractionValue } from '../../src-core/explain';
import { type Span, touches } from '../../src-core/language';
import type { GraphView, Reading } from '../documents/reading';
import type { VertexRoles } from '../jobs/jobs';
import { endingAfterBriefWait } from '../jobs/brief-wait';
import type { Session } from '../lsp/session';

const MAX_GRAPHS = 20;
const MAX_FRACTION_LENGTH = 5;
const TOOLTIP =
  "z is the vertex's average contribution over the paper's covers; " +
  'tour is its contribution (ℓ + 2)/h to the computed tour.';

/** One value, or the least and the greatest where the text stands for many vertices. */
function spread(label: string, fractions: readonly string[]): string[] {
  const sorted = [...new Set(fractions)].sort((left, right) => fractionValue(left) - fractionValue(right));
  if (sorted.length === 0) return [];
  const extremes = [sorted[0], sorted[sorted.length - 1]];
  const areShort = extremes.every((fraction) => fraction.length <= MAX_FRACTION_LENGTH);
  const shown = areShort ? extremes : extremes.map((fraction) => fractionValue(fraction).toFixed(3));
  return [`${label} ${areShort ? '' : '≈ '}${[...new Set(shown)].join('…')}`];
}

function hintsOf(
  reading: Reading,
  { source, cache }: GraphView,
  within: Span,
  roles: VertexRoles | undefined,
): InlayHint[] {
  const { map, vertexMention } = source;
  const verticesByEnd = new Map<number, number[]>();
  const isShown = (mention: number): boolean =>
    vertexMention[map.vertex(mention)] === mention && touches(within, map.end(mention));
  for (const mention of map.find(isShown, within)) {
    const vertices = verticesByEnd.get(map.end(mention)) ?? [];
    vertices.push(map.vertex(mention));
    verticesByEnd.set(map.end(mention), vertices);
  }
  return [...verticesByEnd].flatMap(([end, vertices]) => {
    const averages = vertices
      .map((vertex) => roles?.distinct[roles.ofVertex[vertex]])
      .flatMap((role) => (role?.kind === 'contributes' ? role.z : []));
    const shares = vertices.flatMap((vertex) => cache.best.tour?.shareOf(vertex).fraction ?? []);
    const label = [...spread('z', averages), ...spread('tour', shares)].join(' · ');
    return label === ''
      ? []
      : { position: reading.range({ start: end, end }).end, label, tooltip: TOOLTIP, paddingLeft: true };
  });
}

/** Contributions, where each vertex is first written. Those that take long arrive with a refresh. */
export async function inlayHints(session: Session, reading: Reading, within: Span): Promise<InlayHint[]> {
  await session.settingsFetched;
  if (!session.settings.inlayHints.contributions) return [];
  const views = reading.graphs
    .filter(({ source }) => source.start <= within.end && source.end >= within.start)
    .slice(0, MAX_GRAPHS);
  const hints = views.map(async (view) => {
    if (!view.check.graph) return [];
    const task = view.cache.task(view.check.graph, 'vertexRoles', null);
    const ending = await endingAfterBriefWait(task, session.workers);
    if (!ending) {
      void task.ended.then(({ status }) => {
        if (status === 'done') session.refresh();
      });
    }
    return hintsOf(reading, view, within, ending?.status === 'done' ? ending.value : undefined);
  });
  return (await Promise.all(hints)).flat();
}

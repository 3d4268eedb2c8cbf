// The toolbar, and the controls that only pass a wish on to the host.
import type { Colouring, LayoutChoice } from '../../src-core/drawing';
import type { Method } from '../../src-core/graph';
import type { Options, PanelModel } from '../../src-core/protocol';
import { byId, onChoice, onClick } from './dom';
import { host } from './host';

const SWITCHES = ['bridges', 'chordedCycles', 'names'] as const;

export function listenToControls(choose: (changes: Partial<Options>) => void): void {
  for (const type of ['stop', 'resume', 'drawAnyway', 'copyWalk'] as const) {
    onClick(type, () => host.postMessage({ type }));
  }
  onClick('export', () => host.postMessage({ type: 'askExport' }));
  onClick('tourMode', () => host.postMessage({ type: 'pickMode', mode: 'tour' }));
  onClick('explainMode', () => host.postMessage({ type: 'pickMode', mode: 'explain' }));
  const showWhy = (): void => host.postMessage({ type: 'pickMode', mode: 'why' });
  onClick('whyMode', showWhy);
  byId('numbers').addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('.bound')) showWhy();
  });
  onChoice('graphs', (index) => host.postMessage({ type: 'pickGraph', graphIndex: Number(index) }));
  onChoice('method', (method) => host.postMessage({ type: 'pickMethod', method: method as Method }));
  onChoice('layout', (layout) => choose({ layout: layout as LayoutChoice }));
  onChoice('colouring', (colouring) => choose({ colouring: colouring as Colouring }));
  for (const name of SWITCHES) onClick(name, () => choose({ [name]: byId(name).ariaPressed !== 'true' }));
}

export function showControls(
  { graph, mode, tour, interim }: PanelModel,
  options: Options,
  drawn: string | undefined,
): void {
  const layout = byId<HTMLSelectElement>('layout');
  layout.value = options.layout;
  layout.options[0].text = drawn && options.layout === 'auto' ? `Auto: ${drawn}` : 'Auto';
  byId<HTMLSelectElement>('colouring').value = options.colouring;
  for (const name of SWITCHES) byId(name).ariaPressed = String(options[name]);
  const overlays = mode === 'tour' && graph !== null;
  const enabled = {
    layout: graph !== null,
    colouring: overlays,
    bridges: overlays && graph.bridges.length > 0,
    chordedCycles: overlays && graph.chordedCycles.length > 0,
    names: graph !== null,
    find: graph !== null,
    export: graph !== null || tour.status === 'done',
    copyWalk: tour.status === 'done' || interim !== null,
  };
  for (const [id, isEnabled] of Object.entries(enabled)) byId(id).toggleAttribute('disabled', !isEnabled);
}

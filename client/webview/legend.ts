import { type LegendEntry, type Palette, samplePrimitives, sampleWidth } from '../../src-core/drawing';
import { byId, element } from './dom';
import { paint } from './paint';

const SAMPLE_HEIGHT = 18;

export function showLegend(entries: readonly LegendEntry[], palette: Palette): void {
  byId('legend').replaceChildren(
    ...entries.map(({ sample, text }) => {
      const canvas = document.createElement('canvas');
      paint(canvas, {
        width: sampleWidth(sample),
        height: SAMPLE_HEIGHT,
        primitives: samplePrimitives(sample, [0, SAMPLE_HEIGHT / 2], palette),
      });
      return element('li', '', canvas, text);
    }),
  );
}

import { counted, withCommas } from '../../../src-core/base';
import type { TableState } from '../../../src-core/protocol';
import { byId, element } from '../dom';

const MOST_BARS = 12;

interface Bar {
  /** The filter that lists its graphs. */
  readonly range: string;
  count: number;
}

/** Where the excess takes many values, a bar holds a range of them. */
function barsOf(histogram: TableState['histogram']): Bar[] {
  if (histogram.length === 0) return [];
  const least = histogram[0][0];
  const span = histogram[histogram.length - 1][0] - least + 1;
  const width = Math.ceil(span / MOST_BARS);
  const bars = Array.from({ length: Math.ceil(span / width) }, (_, index) => {
    const from = least + index * width;
    return { range: width === 1 ? String(from) : `${from}..${from + width - 1}`, count: 0 };
  });
  for (const [excess, count] of histogram) bars[Math.floor((excess - least) / width)].count += count;
  return bars;
}

/** The scale is logarithmic, since the few graphs are the interesting ones. The buttons stay, to keep the focus. */
export function showHistogram(histogram: TableState['histogram'], chosen: string | undefined): void {
  const bars = barsOf(histogram);
  const parent = byId('bars');
  const highest = Math.log1p(Math.max(...bars.map(({ count }) => count)));
  while (parent.children.length > bars.length) parent.lastElementChild?.remove();
  while (parent.children.length < bars.length) {
    parent.append(element('button', '', element('span', 'count'), element('span', 'bar'), element('span', 'range')));
  }
  for (const [index, { range, count }] of bars.entries()) {
    const button = parent.children[index] as HTMLElement;
    const [countLabel, bar, rangeLabel] = button.children as unknown as HTMLElement[];
    button.dataset.range = range;
    button.title = `Excess ${range}: ${counted(count, 'graph')}`;
    button.ariaLabel = button.title;
    button.ariaPressed = String(range === chosen?.trim());
    countLabel.textContent = withCommas(count);
    bar.style.setProperty('--share', String(Math.log1p(count) / highest));
    rangeLabel.textContent = range;
  }
}

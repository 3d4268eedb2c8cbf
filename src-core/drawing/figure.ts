import { compose, metricsOf, scaleToFit, widestName } from './compose';
import { boxOf } from './layout/geometry';
import type { Layout } from './layout/layout';
import { colourOf, LIGHT, type Palette } from './palette';
import { penStrokes, type Picture, type Point, type Primitive, textWidth } from './picture';
import type { Sample, Scene } from './scene';

const LEGEND_FONT = 12;
const LEGEND_ROW = 22;
const LEGEND_GAP = 20;
const SAMPLE_STEP = 9;

export function sampleWidth(sample: Sample): number {
  if ('pen' in sample) return 34;
  return 'ring' in sample ? 16 : 14 + SAMPLE_STEP * (sample.fills.length - 1);
}

/** The sample of a legend entry, from `x` rightwards. */
export function samplePrimitives(sample: Sample, [x, y]: Point, palette: Palette): Primitive[] {
  if ('pen' in sample) return penStrokes(sample.pen, [[x + 6, y, x + 28, y]], 2.6, palette);
  if ('ring' in sample) {
    return [
      {
        kind: 'discs',
        radius: 6,
        outline: { colour: colourOf(sample.ring, palette), width: 2 },
        centres: [[x + 8, y]],
      },
    ];
  }
  const outline = { colour: palette.text, width: 0.8 };
  return sample.fills.map((ink, place) => {
    return {
      kind: 'discs',
      radius: 5.5,
      fill: colourOf(ink, palette),
      outline,
      centres: [[x + 7 + SAMPLE_STEP * place, y]],
    };
  });
}

/** In centred rows, from `top` down. */
function legendPrimitives(
  scene: Scene,
  width: number,
  top: number,
  palette: Palette,
): { primitives: Primitive[]; height: number } {
  const entries = scene.legend.map((entry) => ({
    ...entry,
    width: sampleWidth(entry.sample) + 4 + textWidth(entry.text) * LEGEND_FONT,
  }));
  const widthOf = (row: typeof entries): number =>
    row.reduce((sum, entry) => sum + entry.width + LEGEND_GAP, -LEGEND_GAP);
  const rows: (typeof entries)[] = [];
  for (const entry of entries) {
    const last = rows.at(-1);
    if (last && widthOf([...last, entry]) < width - LEGEND_GAP) last.push(entry);
    else rows.push([entry]);
  }
  const primitives = rows.flatMap((row, index) => {
    const y = top + LEGEND_ROW * (index + 0.5);
    return row.flatMap(({ sample, text }, place): Primitive[] => {
      const x = (width - widthOf(row)) / 2 + widthOf(row.slice(0, place)) + LEGEND_GAP;
      const labels = [{ text, at: [x + sampleWidth(sample) + 4, y] as const }];
      return [
        ...samplePrimitives(sample, [x, y], palette),
        { kind: 'labels', size: LEGEND_FONT, colour: palette.text, align: 'start', labels },
      ];
    });
  });
  return { primitives, height: LEGEND_ROW * rows.length };
}

/** Room around the drawing for its vertices and for the names beside them. */
export function marginOf(scene: Scene, layout: Layout, scale: number): { sides: number; top: number } {
  const { names, radius, fontSize } = metricsOf(scene, layout, scale);
  const nameSize = names === 'beside' ? fontSize : 0;
  return { sides: radius + 14 + nameSize * widestName(scene.names), top: radius + 12 + nameSize };
}

/** The whole scene with its legend, sized for a page of a paper. */
export function figure(title: string, scene: Scene, layout: Layout): Picture {
  const box = boxOf(layout.positions);
  const side = Math.max(360, Math.min(1000, (44 * Math.max(box.width, box.height)) / layout.spacing));
  const scale = scaleToFit(box, side, side);
  const margin = marginOf(scene, layout, scale);
  const width = Math.ceil(Math.max(box.width * scale + 2 * margin.sides, 360));
  const height = Math.ceil(box.height * scale + 2 * margin.top);
  const view = {
    scale,
    x: width / 2 - scale * (box.left + box.width / 2),
    y: margin.top - scale * box.top,
    width,
    height,
  };
  const legend = legendPrimitives(scene, width, height, LIGHT);
  const primitives = [...compose(scene, layout, view, LIGHT), ...legend.primitives];
  return { title, width, height: height + legend.height + 6, background: LIGHT.paper, primitives };
}

export function figureTitle(name: string, tour?: { readonly length: number; readonly optimal: boolean }): string {
  return tour ? `${name}: ${tour.optimal ? 'an optimal' : 'a'} tour of length ${tour.length}` : name;
}

import { upTo } from '../base';
import type { ArgumentStep, Marks } from '../explain';
import type { EdgeList } from '../graph';
import { Layers } from './layers';
import { type Pen, PENS, type Scene } from './scene';
import { tourScene } from './tour-scene';

type Look = readonly [keyof Marks, Pen, string];

const UNDER_EDGES: readonly Look[] = [
  ['part', { ink: 'ahead', width: 3 }, 'part concerned'],
  ['shrunk', PENS.chorded, 'shrunk fragment'],
  ['counted', PENS.chorded, 'counted before'],
  ['fragments', PENS.focus, 'fragment'],
  ['sets', PENS.focus, 'marked set'],
  ['faces', PENS.focus, 'marked face'],
  ['bridges', PENS.bridge, 'bridge'],
];
const OVER_EDGES: readonly Look[] = [
  ['entries', PENS.once, 'way in'],
  ['forced', { ink: 'tour', width: 1.8 }, 'forced edge'],
  ['faces', { ink: 'doubled', width: 1.2 }, ''],
  ['bridges', PENS.twice, 'crossed twice'],
];

/** One step of the argument for a lower bound. */
export function argumentScene(
  { marks, uses }: ArgumentStep,
  graph: EdgeList,
  names: readonly string[],
  labelled: boolean,
): Scene {
  if (uses) return tourScene({ graph, names, uses: Uint8Array.from(uses), labelled });
  const layers = new Layers();
  for (const [kind, pen, text] of UNDER_EDGES) layers.add(pen, text, marks[kind]);
  layers.addEdges(graph);
  for (const [kind, pen, text] of OVER_EDGES) layers.add(pen, text, marks[kind]);
  const { clashes = [], bends = [], side = [] } = marks;
  const legend = layers.legend.filter(({ text }) => text !== '');
  if (clashes.length > 0) legend.unshift({ sample: { ring: 'fault' }, text: 'clash' });
  if (bends.length > 0) legend.push({ sample: { fills: ['focus'] }, text: 'two edges only' });
  if (side.length > 0) legend.push({ sample: { fills: ['tour'] }, text: 'one side' });
  const filled = new Set([...bends, ...side]);
  const dots = [
    { ink: 'paper', vertices: upTo(graph.n).filter((vertex) => !filled.has(vertex)) },
    { ink: 'focus', vertices: bends },
    { ink: 'tour', vertices: side },
  ] as const;
  return { graph, names, lines: layers.lines, dots, rings: [{ ink: 'fault', vertices: clashes }], legend, labelled };
}

import { upTo } from '../base';
import { edgeUses, type NamedGraph, type Solution, vertexName } from '../graph';
import { figure, figureTitle } from './figure';
import { layOut } from './layout';
import type { LayoutChoice } from './layout/layout';
import { toSvg } from './svg';
import { toTikz } from './tikz';
import { tourScene } from './tour-scene';

export { compose, metricsOf, pointOf, scaleToFit, type View } from './compose';
export { figure, figureTitle, marginOf, sampleShapes, sampleWidth } from './figure';
export { layOut } from './layout';
export { completePositions, keptPositions, type NamedEdges } from './layout/carry';
export { boxOf, norm } from './layout/geometry';
export {
  CannotDraw,
  type Layout,
  type LayoutChoice,
  type LayoutName,
  LAYOUTS,
  MAX_DRAWN_VERTICES,
} from './layout/layout';
export { DARK, HIGH_CONTRAST_DARK, HIGH_CONTRAST_LIGHT, LIGHT, type Palette } from './palette';
export { BASELINE_DROP, type Discs, FONT_FAMILY, type Labels, type Lines, type Point, type Shape } from './picture';
export { type Colouring, COLOURINGS, type LegendEntry, type Scene } from './scene';
export { stepScene } from './step-scene';
export { toSvg } from './svg';
export { toTikz } from './tikz';
export { tourScene } from './tour-scene';

/** The graph and its tour as the panel exports them. Throws CannotDraw. */
export function drawGraph(
  named: NamedGraph,
  solution: Solution,
  format: 'svg' | 'tikz',
  layout: LayoutChoice = 'auto',
): string {
  const { graph } = named;
  const placed = layOut(graph, layout, solution.walk);
  const scene = tourScene({
    graph,
    names: upTo(graph.n).map((vertex) => vertexName(named, vertex)),
    uses: edgeUses(graph, solution.walk),
  });
  const picture = figure(figureTitle(named.name, solution), scene, placed);
  return format === 'svg' ? toSvg(picture) : toTikz(picture);
}

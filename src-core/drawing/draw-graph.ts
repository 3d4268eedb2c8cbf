import { upTo } from '../base';
import { edgeUses, type NamedGraph, type Solution, vertexName } from '../graph';
import { figure, figureTitle } from './figure';
import { layOut } from './layout';
import { layoutByHand } from './layout/by-hand';
import { completePositions } from './layout/carry';
import type { LayoutChoice } from './layout/layout';
import { toSvg } from './svg';
import { toTikz } from './tikz';
import { tourScene } from './tour-scene';

/** The graph and its tour as the panel exports them. Throws CannotDraw. */
export function drawGraph(
  named: NamedGraph,
  solution: Solution,
  format: 'svg' | 'tikz',
  layout: LayoutChoice = 'auto',
): string {
  const { graph } = named;
  const saved = layout === 'auto' && named.positions && layoutByHand(named.positions);
  const placed = saved
    ? { ...saved, positions: completePositions(graph, saved.positions) }
    : layOut(graph, layout, solution.walk);
  const scene = tourScene({
    graph,
    names: upTo(graph.n).map((vertex) => vertexName(named, vertex)),
    uses: edgeUses(graph, solution.walk),
  });
  const picture = figure(figureTitle(named.name, solution), scene, placed);
  return format === 'svg' ? toSvg(picture) : toTikz(picture);
}

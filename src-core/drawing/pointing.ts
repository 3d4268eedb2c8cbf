// Where an edge is drawn, for whoever points at it.
import { segmentOf, type View } from './compose';
import { norm } from './layout/geometry';
import type { Layout } from './layout/layout';
import type { Point, Segment } from './picture';
import type { Scene } from './scene';

/** A curve is measured as this many straight pieces. */
const PIECES = 24;

/** `share` goes from 0 at the start to 1 at the end. */
export function pointAlong([x1, y1, x2, y2, controlX, controlY]: Segment, share: number): Point {
  const blend = (start: number, end: number, control = (start + end) / 2): number =>
    (1 - share) ** 2 * start + 2 * share * (1 - share) * control + share ** 2 * end;
  return [blend(x1, x2, controlX), blend(y1, y2, controlY)];
}

function gapToLine([x, y]: Point, [x1, y1]: Point, [x2, y2]: Point): number {
  const reach = (x - x1) * (x2 - x1) + (y - y1) * (y2 - y1);
  const along = reach <= 0 ? 0 : Math.min(1, reach / ((x2 - x1) ** 2 + (y2 - y1) ** 2));
  return norm(x1 + along * (x2 - x1) - x, y1 + along * (y2 - y1) - y);
}

function gapTo(point: Point, segment: Segment): number {
  const pieces = segment[4] === undefined ? 1 : PIECES;
  let gap = Infinity;
  let start = pointAlong(segment, 0);
  for (let piece = 1; piece <= pieces; piece++) {
    const end = pointAlong(segment, piece / pieces);
    gap = Math.min(gap, gapToLine(point, start, end));
    start = end;
  }
  return gap;
}

function isFarFrom([x, y]: Point, [x1, y1, x2, y2, controlX = x1, controlY = y1]: Segment, reach: number): boolean {
  return (
    x < Math.min(x1, x2, controlX) - reach ||
    x > Math.max(x1, x2, controlX) + reach ||
    y < Math.min(y1, y2, controlY) - reach ||
    y > Math.max(y1, y2, controlY) + reach
  );
}

/** The drawn edge nearest to the point, if one is within `reach` pixels. */
export function edgeNear(scene: Scene, layout: Layout, view: View, point: Point, reach: number): number | undefined {
  let nearest: number | undefined;
  let least = reach;
  for (const { edges } of scene.lines) {
    for (const edge of edges) {
      const segment = segmentOf(scene, layout, view, edge);
      const gap = isFarFrom(point, segment, least) ? Infinity : gapTo(point, segment);
      if (gap >= least) continue;
      least = gap;
      nearest = edge;
    }
  }
  return nearest;
}

// The colours of a plane graph's faces.
import { groupBy } from '../base';
import { norm } from './layout/geometry';
import { colourOf, type Palette } from './palette';
import type { Point, Primitive, Segment } from './picture';
import type { VertexLayer } from './scene';

/** In widths of a tour's edge. */
const BAND = 4;

function sidesOf(points: readonly Point[]): Segment[] {
  return points.map((point, place) => [...point, ...points[(place + 1) % points.length]]);
}

/** Twice the area, with a sign for the direction. */
function signedArea(points: readonly Point[]): number {
  return sidesOf(points).reduce((sum, [x1, y1, x2, y2]) => sum + x1 * y2 - x2 * y1, 0);
}

function shifted(segment: Segment, distance: number): Segment {
  const [x1, y1, x2, y2, controlX = (x1 + x2) / 2, controlY = (y1 + y2) / 2] = segment;
  const share = distance / (norm(x2 - x1, y2 - y1) || 1);
  const [x, y] = [share * (y2 - y1), share * (x1 - x2)];
  return [x1 + x, y1 + y, x2 + x, y2 + y, controlX + x, controlY + y];
}

/**
 * In a drawing without crossings one face, the outer, runs against all the others: it gets a band, and they are filled.
 * In any other drawing faces would cover each other, so each gets a band along its side of its edges.
 */
export function facePrimitives(
  faces: readonly VertexLayer[],
  pointOf: (vertex: number) => Point,
  unit: number,
  palette: Palette,
  bend?: (straight: Segment) => Segment,
): Primitive[] {
  const drawn = faces.map(({ ink, vertices }) => ({ colour: colourOf(ink, palette), points: vertices.map(pointOf) }));
  const byDirection = [...groupBy(drawn, ({ points }) => signedArea(points) > 0).values()];
  const outer = byDirection.find((group) => group.length === 1)?.[0];
  const width = BAND * unit;
  if (!outer || bend) {
    return [...groupBy(drawn, ({ colour }) => colour)].map(([colour, group]) => {
      const segments = group.flatMap(({ points }) =>
        sidesOf(points).map((side) => shifted(bend?.(side) ?? side, width / 4)),
      );
      return { kind: 'lines', colour, width: width / 2, segments };
    });
  }
  const inner = groupBy(
    drawn.filter((face) => face !== outer),
    ({ colour }) => colour,
  );
  return [
    { kind: 'lines', colour: outer.colour, width: 2.5 * width, segments: sidesOf(outer.points) },
    ...[...inner].map(([fill, group]): Primitive => ({
      kind: 'areas',
      fill,
      polygons: group.map(({ points }) => points),
    })),
  ];
}

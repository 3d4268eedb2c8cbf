import { type Label, type Point, textWidth } from './picture';
import type { Scene } from './scene';

const LONGEST_NAME = 24;
const CELL = 4;

export function shortened(name: string): string {
  if (name.length <= LONGEST_NAME) return name;
  return `${[...name].slice(0, LONGEST_NAME - 1).join('')}…`;
}

/** The middles of the gaps between a vertex's edges, widest first. */
function gapsBetween(angles: number[]): number[] {
  if (angles.length === 0) return [-Math.PI / 2];
  return angles
    .sort((first, second) => first - second)
    .map((angle, index) => ({ angle, width: (angles[index + 1] ?? angles[0] + 2 * Math.PI) - angle }))
    .sort((first, second) => (Math.abs(second.width - first.width) < 1e-3 ? 0 : second.width - first.width))
    .map(({ angle, width }) => angle + width / 2);
}

function cellsUnder([x, y]: Point, halfWidth: number, halfHeight: number): number[] {
  const cells: number[] = [];
  for (let column = Math.round((x - halfWidth) / CELL); column < Math.round((x + halfWidth) / CELL); column++) {
    for (let row = Math.round((y - halfHeight) / CELL); row < Math.round((y + halfHeight) / CELL); row++) cells.push(column * 8192 + row);
  }
  return cells;
}

/** Puts each name in the widest free gap between its vertex's edges. A name that would cover a vertex or another name is left out. */
export function labelsBeside(scene: Scene, vertices: readonly number[], at: (vertex: number) => Point, radius: number, size: number): Label[] {
  const angles = new Map(vertices.map((vertex): [number, number[]] => [vertex, []]));
  const { ends } = scene.graph;
  for (const { edges } of scene.lines) {
    for (const edge of edges) {
      for (let end = 2 * edge; end < 2 * edge + 2; end++) {
        angles.get(ends[end])?.push(Math.atan2(at(ends[end ^ 1])[1] - at(ends[end])[1], at(ends[end ^ 1])[0] - at(ends[end])[0]));
      }
    }
  }
  const taken = new Set(vertices.flatMap((vertex) => cellsUnder(at(vertex), radius - 1, radius - 1)));
  const labels: Label[] = [];
  for (const [vertex, edgeAngles] of angles) {
    const text = shortened(scene.names[vertex]);
    const [x, y] = at(vertex);
    const [halfWidth, halfHeight] = [(textWidth(text) * size) / 2, size / 2];
    const place = gapsBetween(edgeAngles)
      .map((angle): Point => [x + Math.cos(angle) * (radius + 4 + halfWidth), y + Math.sin(angle) * (radius + 4 + halfHeight)])
      .find((centre) => !cellsUnder(centre, halfWidth, halfHeight).some((cell) => taken.has(cell)));
    if (!place) continue;
    for (const cell of cellsUnder(place, halfWidth + 1, halfHeight)) taken.add(cell);
    labels.push({ text, at: place });
  }
  return labels;
}

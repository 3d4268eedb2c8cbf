// Where small copies of a graph go, to be seen side by side in the room of one.
import type { View } from './compose';
import { boxOf } from './layout/geometry';
import type { Layout } from './layout/layout';
import type { Point } from './picture';

interface CopyView {
  readonly view: View;
  readonly titleAt: Point;
  readonly titleSize: number;
}

/** The share of a cell's width and of its height that the graph may fill. The rest is gaps and the title. */
const FILLED_WIDTH = 0.8;
const FILLED_HEIGHT = 0.72;

export function copyViews(count: number, layout: Layout, view: View): CopyView[] {
  const box = boxOf(layout.positions);
  const [middleX, middleY] = [box.left + box.width / 2, box.top + box.height / 2];
  // The room has the page's shape, and zooms with the layout.
  const zoom = view.scale * Math.max(box.width / view.width, box.height / view.height);
  const [width, height] = [zoom * view.width, zoom * view.height];
  const scaleWith = (columns: number): number =>
    Math.min(
      (FILLED_WIDTH * width) / columns / box.width,
      (FILLED_HEIGHT * height) / Math.ceil(count / columns) / box.height,
    );
  let columns = 1;
  for (let tried = 2; tried <= count; tried++) if (scaleWith(tried) > scaleWith(columns)) columns = tried;
  const rows = Math.ceil(count / columns);
  const scale = scaleWith(columns);
  const cellHeight = Math.min(height / rows, (scale * box.height) / FILLED_HEIGHT + 20);
  const titleSize = Math.max(8, Math.min(13, width / columns / 9));
  return Array.from({ length: count }, (_, index) => {
    const x = view.x + view.scale * middleX + ((index % columns) - (columns - 1) / 2) * (width / columns);
    const y =
      view.y + view.scale * middleY + (Math.floor(index / columns) - (rows - 1) / 2) * cellHeight - titleSize / 2;
    return {
      view: { ...view, scale, x: x - scale * middleX, y: y - scale * middleY },
      titleAt: [x, y + (scale * box.height) / 2 + 1.5 * titleSize],
      titleSize,
    };
  });
}

import {
  type Areas,
  BASELINE_DROP,
  type Discs,
  FONT_FAMILY,
  type Labels,
  type Lines,
  type Primitive,
} from '../../src-core/drawing';

/** The time to rasterise one path grows faster than its length, so many short paths are quicker than a long one. */
const PATH_SIZE = 16;

function inShortPaths<Item>(
  context: CanvasRenderingContext2D,
  items: readonly Item[],
  trace: (item: Item) => void,
  draw: () => void,
): void {
  for (let first = 0; first < items.length; first += PATH_SIZE) {
    context.beginPath();
    for (const item of items.slice(first, first + PATH_SIZE)) trace(item);
    draw();
  }
}

function paintLines(context: CanvasRenderingContext2D, { colour, width, dash, segments }: Lines): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.lineCap = 'round';
  context.setLineDash(dash ?? []);
  inShortPaths(
    context,
    segments,
    ([x1, y1, x2, y2, controlX, controlY]) => {
      context.moveTo(x1, y1);
      if (controlX === undefined || controlY === undefined) context.lineTo(x2, y2);
      else context.quadraticCurveTo(controlX, controlY, x2, y2);
    },
    () => context.stroke(),
  );
}

function paintDiscs(context: CanvasRenderingContext2D, { radius, fill, outline, centres }: Discs): void {
  context.setLineDash([]);
  if (fill) context.fillStyle = fill;
  if (outline) {
    context.strokeStyle = outline.colour;
    context.lineWidth = outline.width;
  }
  for (const [x, y] of centres) {
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    if (fill) context.fill();
    if (outline) context.stroke();
  }
}

function paintAreas(context: CanvasRenderingContext2D, { fill, polygons }: Areas): void {
  context.fillStyle = fill;
  for (const points of polygons) {
    context.beginPath();
    for (const [x, y] of points) context.lineTo(x, y);
    context.fill();
  }
}

function paintLabels(context: CanvasRenderingContext2D, { size, colour, align, labels }: Labels): void {
  context.font = `${size}px ${FONT_FAMILY}`;
  context.fillStyle = colour;
  context.textAlign = align === 'centre' ? 'center' : 'start';
  for (const { text, at } of labels) {
    const [x, y] = at;
    context.fillText(text, x, y + BASELINE_DROP * size);
  }
}

interface Sheet {
  readonly width: number;
  readonly height: number;
  readonly background?: string;
  readonly primitives: readonly Primitive[];
}

/** Sizes the canvas to the sheet, with `density` of its own pixels to each of the sheet's. */
export function paint(
  canvas: HTMLCanvasElement,
  { width, height, background, primitives }: Sheet,
  density = devicePixelRatio,
): void {
  const [across, down] = [Math.round(width * density), Math.round(height * density)];
  if (canvas.width !== across || canvas.height !== down) {
    canvas.width = across;
    canvas.height = down;
  }
  canvas.style.width = `${width}px`;
  canvas.style.height = `${height}px`;
  const context = canvas.getContext('2d');
  if (!context) return;
  context.reset();
  context.scale(density, density);
  if (background) {
    context.fillStyle = background;
    context.fillRect(0, 0, width, height);
  }
  for (const primitive of primitives) {
    if (primitive.kind === 'lines') paintLines(context, primitive);
    else if (primitive.kind === 'discs') paintDiscs(context, primitive);
    else if (primitive.kind === 'areas') paintAreas(context, primitive);
    else paintLabels(context, primitive);
  }
}

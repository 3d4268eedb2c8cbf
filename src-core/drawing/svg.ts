import { BASELINE_DROP, FONT_FAMILY, type Picture, type Segment, type Primitive } from './picture';
import { round } from './rounding';

/** Characters that XML cannot hold at all become U+FFFD. */
function escapeXml(text: string): string {
  return text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

function pathOf([x1, y1, x2, y2, controlX, controlY]: Segment): string {
  const bend = controlX === undefined || controlY === undefined ? 'L' : `Q${round(controlX)} ${round(controlY)} `;
  return `M${round(x1)} ${round(y1)}${bend}${round(x2)} ${round(y2)}`;
}

function elementsOf(primitive: Primitive): string[] {
  switch (primitive.kind) {
    case 'lines': {
      const dash = primitive.dash ? ` stroke-dasharray="${primitive.dash.map(round).join(' ')}"` : '';
      const stroke = `stroke="${primitive.colour}" stroke-width="${round(primitive.width)}"`;
      const paths = primitive.segments.map((segment) => `<path d="${pathOf(segment)}"/>`);
      return [`<g fill="none" ${stroke} stroke-linecap="round"${dash}>`, ...paths, '</g>'];
    }
    case 'areas': {
      const polygons = primitive.polygons.map(
        (points) => `<polygon points="${points.map(([x, y]) => `${round(x)},${round(y)}`).join(' ')}"/>`,
      );
      return [`<g fill="${primitive.fill}">`, ...polygons, '</g>'];
    }
    case 'discs': {
      const outline = primitive.outline
        ? ` stroke="${primitive.outline.colour}" stroke-width="${round(primitive.outline.width)}"`
        : '';
      const circles = primitive.centres.map(
        ([x, y]) => `<circle cx="${round(x)}" cy="${round(y)}" r="${round(primitive.radius)}"/>`,
      );
      return [`<g fill="${primitive.fill ?? 'none'}"${outline}>`, ...circles, '</g>'];
    }
    case 'labels': {
      const drop = BASELINE_DROP * primitive.size;
      const texts = primitive.labels.map(
        ({ text, at: [x, y] }) => `<text x="${round(x)}" y="${round(y + drop)}">${escapeXml(text)}</text>`,
      );
      const anchor = primitive.align === 'centre' ? 'middle' : 'start';
      return [
        `<g fill="${primitive.colour}" font-size="${round(primitive.size)}" text-anchor="${anchor}">`,
        ...texts,
        '</g>',
      ];
    }
  }
}

export function toSvg({ title, width, height, background, primitives }: Picture): string {
  const size = `width="${width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" font-family='${FONT_FAMILY}'>`,
    `<title>${escapeXml(title)}</title>`,
    `<rect ${size} fill="${background}"/>`,
    ...primitives.flatMap(elementsOf),
    '</svg>\n',
  ].join('\n');
}

import { BASELINE_DROP, FONT_FAMILY, type Picture, type Segment, type Shape } from './picture';

const round = (value: number): number => Math.round(value * 100) / 100;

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

function elementsOf(shape: Shape): string[] {
  switch (shape.kind) {
    case 'lines': {
      const dash = shape.dash ? ` stroke-dasharray="${shape.dash.map(round).join(' ')}"` : '';
      const paths = shape.segments.map((segment) => `<path d="${pathOf(segment)}"/>`);
      return [
        `<g fill="none" stroke="${shape.colour}" stroke-width="${round(shape.width)}" stroke-linecap="round"${dash}>`,
        ...paths,
        '</g>',
      ];
    }
    case 'discs': {
      const outline = shape.outline
        ? ` stroke="${shape.outline.colour}" stroke-width="${round(shape.outline.width)}"`
        : '';
      const circles = shape.centres.map(
        ([x, y]) => `<circle cx="${round(x)}" cy="${round(y)}" r="${round(shape.radius)}"/>`,
      );
      return [`<g fill="${shape.fill ?? 'none'}"${outline}>`, ...circles, '</g>'];
    }
    case 'labels': {
      const drop = BASELINE_DROP * shape.size;
      const texts = shape.labels.map(
        ({ text, at: [x, y] }) => `<text x="${round(x)}" y="${round(y + drop)}">${escapeXml(text)}</text>`,
      );
      const anchor = shape.align === 'centre' ? 'middle' : 'start';
      return [`<g fill="${shape.colour}" font-size="${round(shape.size)}" text-anchor="${anchor}">`, ...texts, '</g>'];
    }
  }
}

export function toSvg({ title, width, height, background, shapes }: Picture): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family='${FONT_FAMILY}'>`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${background}"/>`,
    ...shapes.flatMap(elementsOf),
    '</svg>\n',
  ].join('\n');
}

import { BASELINE_DROP, type Label, type Picture, type Segment, type Primitive } from './picture';
import { round } from './rounding';

const POINTS_PER_PIXEL = 0.75;
const PARTS_A_COMMAND = 20;

const SPECIALS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  "'": '\\textquotesingle{}',
  '`': '\\textasciigrave{}',
  '"': '\\texttt{\\char34}',
  '-': '{-}',
  '…': '\\dots{}',
};

/** In the order of Unicode, from α. */
const GREEK = `alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi
  rho varsigma sigma tau upsilon varphi chi psi omega`.split(/\s+/);
/** Letters that LaTeX sets with no package. */
const WESTERN_LETTERS = /[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿĆćČ-ďĚěŁłŃńŇňŐ-œŘ-śŞ-šŤťŮ-űŹ-ž]/;

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (character in SPECIALS) return SPECIALS[character];
  if ('#$%&_{}'.includes(character)) return `\\${character}`;
  if (/[ -~]/.test(character) || WESTERN_LETTERS.test(character)) return character;
  if (/[α-ω]/.test(character)) return `$\\${GREEK[code - 0x3b1]}$`;
  // pdfTeX would stop at any other character, so there it shows as its code point. XeTeX and LuaTeX set it.
  const codePoint = `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`;
  return /[\p{C}\p{Z}]/u.test(character) ? codePoint : `\\ifdefined\\Umathchar ${character}\\else${codePoint}\\fi{}`;
}

const escapeTex = (text: string): string => [...text].map(escapeCharacter).join('');
const length = (pixels: number): string => `${round(pixels * POINTS_PER_PIXEL)}pt`;
const point = (x: number, y: number): string => `(${round(x)},${round(y)})`;

function pathOf([x1, y1, x2, y2, controlX, controlY]: Segment): string {
  if (controlX === undefined || controlY === undefined) return `${point(x1, y1)} -- ${point(x2, y2)}`;
  const towardsControl = (x: number, y: number): string => point((x + 2 * controlX) / 3, (y + 2 * controlY) / 3);
  return `${point(x1, y1)} .. controls ${towardsControl(x1, y1)} and ${towardsControl(x2, y2)} .. ${point(x2, y2)}`;
}

/** One command draws many parts: TeX keeps some memory for each command, and would run out on a large graph. */
function inBatches(command: string, parts: readonly string[]): string[] {
  return parts.map((part, place) => {
    const ends = place % PARTS_A_COMMAND === PARTS_A_COMMAND - 1 || place === parts.length - 1;
    return `${place % PARTS_A_COMMAND === 0 ? command : ' '.repeat(command.length)} ${part}${ends ? ';' : ''}`;
  });
}

function scopeOf(primitive: Primitive, colourName: (colour: string) => string): string[] {
  const scope = (options: (string | undefined)[], lines: string[]): string[] => {
    return [
      `\\begin{scope}[${options.filter(Boolean).join(', ')}]`,
      ...lines.map((line) => `  ${line}`),
      '\\end{scope}',
    ];
  };
  const stroke = ({ colour, width }: { colour: string; width: number }): string =>
    `draw=${colourName(colour)}, line width=${length(width)}`;
  switch (primitive.kind) {
    case 'lines': {
      const dash = primitive.dash && `dash pattern=on ${length(primitive.dash[0])} off ${length(primitive.dash[1])}`;
      return scope([stroke(primitive), dash], inBatches('\\draw', primitive.segments.map(pathOf)));
    }
    case 'areas': {
      const paths = primitive.polygons.map((points) => `${points.map(([x, y]) => point(x, y)).join(' -- ')} -- cycle`);
      return scope([`fill=${colourName(primitive.fill)}`], inBatches('\\fill', paths));
    }
    case 'discs': {
      const { fill, outline, radius, centres } = primitive;
      const options = [`radius=${length(radius)}`, fill && `fill=${colourName(fill)}`, outline && stroke(outline)];
      const command = `\\${fill ? 'fill' : ''}${outline ? 'draw' : ''}`;
      const circles = centres.map(([x, y]) => `${point(x, y)} circle[]`);
      return scope(options, inBatches(command, circles));
    }
    case 'labels': {
      const font = `font=\\sffamily\\fontsize{${length(primitive.size)}}{${length(primitive.size)}}\\selectfont`;
      const options = [
        `text=${colourName(primitive.colour)}`,
        font,
        'inner sep=0pt',
        `anchor=${primitive.align === 'centre' ? 'base' : 'base west'}`,
      ];
      const node = ({ text, at: [x, y] }: Label): string =>
        `\\node at ${point(x, y + BASELINE_DROP * primitive.size)} {${escapeTex(text)}};`;
      return scope(options, primitive.labels.map(node));
    }
  }
}

/** A document of one page, which needs only TikZ. Its `tikzpicture` stands alone, to be pasted into a paper. */
export function toTikz({ title, width, height, primitives }: Picture): string {
  const colours = new Map<string, string>();
  const colourName = (colour: string): string => {
    const name = colours.get(colour) ?? `cubic${colours.size + 1}`;
    colours.set(colour, name);
    return name;
  };
  const scopes = primitives.flatMap((primitive) => scopeOf(primitive, colourName));
  return [
    `% ${title.replace(/[\p{C}\p{Z}]/gu, ' ')}`,
    '\\RequirePackage{fix-cm}',
    '\\documentclass{article}',
    `\\usepackage[paperwidth=${length(width + 2)}, paperheight=${length(height + 2)}, margin=0pt]{geometry}`,
    '\\usepackage{tikz}',
    '\\pagestyle{empty}',
    '\\begin{document}',
    '\\noindent',
    `\\begin{tikzpicture}[x=${POINTS_PER_PIXEL}pt, y=-${POINTS_PER_PIXEL}pt, line cap=round]`,
    ...[...colours].map(([colour, name]) => `\\definecolor{${name}}{HTML}{${colour.slice(1).toUpperCase()}}`),
    `\\useasboundingbox (0,0) rectangle ${point(width, height)};`,
    ...scopes,
    '\\end{tikzpicture}',
    '\\end{document}\n',
  ].join('\n');
}

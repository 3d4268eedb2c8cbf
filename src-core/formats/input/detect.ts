// Tells a text's format. Marks that only one format has come first, then the file's name, then the look of the lines.
import type { InputFormat } from '../names';
import { looksLikeFacts } from '../readers/asp';
import { PROBLEM_LINE } from '../readers/dimacs';
import { holdsGraph6, listsSpeltGraphs, looksLikeGraph6 } from '../readers/graph6-lines';
import { opensLiteral } from '../readers/literals/openings';
import { isBinaryCode } from '../readers/planar-code';
import { PLANTRI_LINE } from '../readers/plantri-ascii';
import { namesAreTuples } from '../readers/table/tuples';
import { looksLikeTgf } from '../readers/tgf';
import { mostly, sampleLines } from './lines';

/** 'table' is an edge list, an adjacency list or a matrix, to be told by its shape. */
type TextFormat = InputFormat | 'table' | 'unknown';

const SAMPLE_CHARACTERS = 2 ** 16;
const LINE_CHARACTERS = 400;

export function detectFormat(text: string, suggested?: InputFormat): TextFormat {
  const start = text.trimStart().slice(0, SAMPLE_CHARACTERS);
  const lines = sampleLines(start, 200).map((line) => line.slice(0, LINE_CHARACTERS));
  if (/^<(?:!doctype html|html)\b/i.test(start)) return 'unknown';
  const marked = byMark(start, lines);
  if (marked) return marked;
  if (suggested !== 'cubic' && suggested !== 'dot' && listsSpeltGraphs(lines)) return 'json';
  if (looksLikeFacts(lines)) return 'asp';
  // graph6 for 28 or 60 vertices starts with a bracket.
  const firstLines = sampleLines(text, 6);
  if (mostly(firstLines, holdsGraph6)) return 'graph6';
  if (suggested === 'cubic') return suggested;
  if (looksLikeTgf(text, suggested === 'tgf')) return 'tgf';
  if (namesAreTuples(lines)) return 'table';
  const braced = cubicOrDot(start, suggested);
  if (braced) return braced;
  if (looksLikeLiteral(lines)) return 'json';
  // Plain words are in graph6's alphabet, but are no sign of a damaged graph.
  if (lines.every((line) => /^[A-Z]?[a-z]+$/.test(line) && !holdsGraph6(line))) return 'unknown';
  if (looksLikeGraph6(firstLines)) return 'graph6';
  if (suggested === 'graph6' || suggested === 'sparse6') return lines.some(holdsGraph6) ? 'graph6' : 'table';
  // Without its marks the file is damaged, unless it is plain rows under a misleading name.
  const isTable = suggested === undefined || ['csv', 'edges', 'adjacency', 'matrix', 'json'].includes(suggested);
  if (isTable || mostly(lines, (line) => /^\w+(?::|[\s,;]+\w+(?:$|[\s,;]+\d))/.test(line))) return 'table';
  const isProse = mostly(lines, (line) => /^\p{L}[\p{L}\s,.:!?'-]*$/u.test(line));
  return isProse || isBinaryCode(suggested) ? 'table' : suggested;
}

function byMark(start: string, lines: readonly string[]): InputFormat | undefined {
  if (/^<(?:[?!]|(?:\w+:)?(?:graphml|gexf|graph|html|svg)\b)/i.test(start)) return 'graphml';
  if (/^%+MatrixMarket/i.test(start)) return 'matrix-market';
  if (lines.some((line) => /^>>\s*writegraph/.test(line))) return 'writegraph3d';
  if (
    lines.some((line) =>
      /^(?:EDGE_(?:DATA|WEIGHT)_|NODE_COORD_|TOUR_SECTION|TYPE\s*:\s*(?:HCP|A?TSP|TOUR)\b)/i.test(line),
    )
  ) {
    return 'hcp';
  }
  const uncommented = lines.filter((line) => !/^c(?:\s|$)/.test(line));
  const problem = uncommented.slice(0, 3).find((line) => PROBLEM_LINE.test(line));
  // "p 66 99" could also be the row of a vertex named p.
  if (problem && (/^p\s+[a-z]/i.test(problem) || mostly(uncommented, (line) => /^(?:[pe]\s+)?\d+\s+\d/i.test(line)))) {
    return 'dimacs';
  }
  if (mostly(uncommented, (line) => /^e \d+ \d+$/.test(line))) return 'dimacs';
  if (/^\*vertices\s+\d/im.test(start)) return 'pajek';
  if (/^\s*graph\s*\[\s*\w+\s/im.test(start) && !start.slice(0, start.indexOf('[')).includes('{')) return 'gml';
  return mostly(lines, (line) => PLANTRI_LINE.test(line)) ? 'plantri-ascii' : undefined;
}

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|(?:#|\/\/).*|\/\*[^]*?(?:\*\/|$)/g;
const BRACED_GRAPH = /^[ \t]*(strict\s+)?(di)?graph\b\s*[^\s{}()[\]]*\s*\{/im;
const CUBIC_KEYWORD = /(?:^|[{;])[ \t]*(?:let +\S+ *=|for +\S+ +in |lcf *\[|(?:graph6|sparse6) +"|at +\S+ *\(-?\d+,)/m;
const CUBIC_CYCLE = /(?:^|[{;])[ \t]*cycle +[^\s-]+ +[^\s-]+ +[^\s-]/m;
const CUBIC_STATEMENT = /--|^[^\s:]+ ?:|^[^\s;]+$|^(?:let|for|at|cycle|path|lcf|graph6|sparse6)\b/;
/** A neighbour row, an index or a prime. */
const CUBIC_VERTEX = /[^\s:]:(?:\s|$)|[\p{L}\d]\[[^[\]=]+\]|'/mu;

/** Plain edges in braces are both, and mean the same. */
function cubicOrDot(start: string, suggested?: InputFormat): InputFormat | undefined {
  const code = start.replace(STRING_OR_COMMENT, (found) => (found[0] === '"' ? '"s"' : ''));
  const header = BRACED_GRAPH.exec(code);
  if (header && (header[1] || header[2] || suggested === 'dot')) return 'dot';
  const lines = sampleLines(code, 200).map((line) => line.slice(0, LINE_CHARACTERS));
  // A line of prose or of a program may start with "for x in" or "let x =" too.
  if (!header && !mostly(lines, (line) => CUBIC_STATEMENT.test(line))) return undefined;
  if (CUBIC_KEYWORD.test(code) || CUBIC_CYCLE.test(code)) return 'cubic';
  if (header) return CUBIC_VERTEX.test(code) && !/\[[^[\]]*=/.test(code) ? 'cubic' : 'dot';
  // A chain of edges, or edges among neighbour rows. A lone "a -- b" a line is an edge list too.
  const joins = lines.filter((line) => /[^\s-] *--(?![->]) *[^\s-]/.test(line));
  const hasRows = lines.some((line) => /^[^\s:]+: \S+ \S+$/.test(line));
  return joins.some((line) => hasRows || /--[^-]+--/.test(line)) ? 'cubic' : undefined;
}

function looksLikeLiteral(lines: readonly string[]): boolean {
  const first = lines.slice(0, 4).findIndex(opensLiteral);
  // Numbers above the bracket are counts, and make the brackets a comment.
  if (first < 0 || lines.slice(0, first).some((line) => /^[\d\s]+$/.test(line))) {
    return false;
  }
  return first === 0 || !mostly(lines, (line) => /^\w+[\s,;]+\w+$/.test(line));
}

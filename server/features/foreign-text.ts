// Finds text of another format in a .cubic file. It goes by the look of the lines, since a pasted brace misleads the
// parser about where blocks end.
import { decodeGraph6, FormatError, orError } from '../../src-core/codecs';
import type { Edit, Span } from '../../src-core/language';
import { linesIn } from './notation';

const MAX_CODE = 1_000_000;

const GRAPH_HEADER = /^\s*graph\s+(?:"[^"]*"|[^\s{"]+)\s*\{/;
const STATEMENT = /^\s*(?:(?:let|for|cycle|lcf|graph6|sparse6|at)\s|lcf\[)|(?<![<!-])--(?![>-])/;
/** TSPLIB's "DIMENSION : 4" is not meant as one. */
const ROW = /^\s*(?![A-Z_]{4,}\s*:)[^\s:,{(]+\s*:(?:[\s,]*[\p{L}\d_'"]+(?:\[[^\]]*\])?(?![\p{L}\d_'"]))*\s*(?:#.*)?$/u;
const COMMENT = /^\s*(?:#|\/\/|$)/;

/** Lines in a row that are not .cubic. Comments may stand between them. */
export interface Stretch {
  readonly lines: Edit[];
  /** The graph block around it. Its end is that of the line that closes it, or of the file. */
  readonly block?: Block;
}

export interface Block extends Span {
  hasStatements: boolean;
}

export interface Survey {
  readonly stretches: readonly Stretch[];
  readonly blocks: readonly Block[];
  /** Whether there are edges outside every block, as in a file that is one graph. */
  readonly hasBareStatements: boolean;
}

/** The statement for a line that is graph6 or sparse6. A word can be that by chance, so it must have enough edges. */
export function codeStatement(line: string): string | undefined {
  const code = line.trim().replace(/^>>(?:graph6|sparse6)<</, '');
  if (code.length > MAX_CODE || !/^:?[?-~]{2,}$/.test(code)) return undefined;
  const graph = orError(() => decodeGraph6(code));
  if (graph instanceof FormatError || graph.n < 4 || graph.ends.length < 2 * (graph.n - 1)) return undefined;
  return `${code[0] === ':' ? 'sparse6' : 'graph6'} "${code}"`;
}

/** What a line that .cubic cannot read seems to be. */
export function lookOf(line: string): string | undefined {
  const statement = codeStatement(line);
  if (statement) return statement.slice(0, statement.indexOf(' '));
  if (/^\s*(?:LCF\s*)?\[[\d\s,;+−–-]+\]\s*(?:\^|[⁰¹²³⁴-⁹\d])/.test(line)) return 'LCF notation';
  return /^\s*(?:\w+\s*=\s*)?(?:[\w.]+\()?[[{(]\s*(?:[[{(]|["']?\w+["']?\s*[:,])/.test(line)
    ? 'a list from another program'
    : undefined;
}

function braceBalance(line: string): number {
  const code = line.replace(/"[^"]*"|(?:#|\/\/).*/g, '');
  return code.split('{').length - code.split('}').length;
}

export function survey(text: string): Survey {
  const stretches: Stretch[] = [];
  const blocks: Block[] = [];
  let hasBareStatements = false;
  let stretch: Stretch | undefined;
  let block: Block | undefined;
  let depth = 0;
  let foreignDepth = 0;
  for (const line of linesIn(text, { start: 0, end: text.length })) {
    if (COMMENT.test(line.text)) continue;
    const isCode = codeStatement(line.text) !== undefined;
    const balance = isCode ? 0 : braceBalance(line.text);
    const isHeader = GRAPH_HEADER.test(line.text);
    const isStatement = !isCode && (STATEMENT.test(line.text) || ROW.test(line.text));
    const isCloser = balance < 0 && /^\s*\}/.test(line.text);
    if (!isHeader && (foreignDepth > 0 || !(isStatement || isCloser))) {
      stretch ??= { lines: [], block };
      if (stretch.lines.length === 0) stretches.push(stretch);
      stretch.lines.push(line);
      foreignDepth = Math.max(0, foreignDepth + balance);
      continue;
    }
    stretch = undefined;
    foreignDepth = 0;
    if (isHeader) {
      block = { start: line.start, end: text.length, hasStatements: false };
      blocks.push(block);
    }
    if (isStatement && block) block.hasStatements = true;
    if (isStatement && !block && !/^\s*let\s/.test(line.text)) hasBareStatements = true;
    depth = Math.max(0, (isHeader ? 0 : depth) + balance);
    if (block && depth === 0) {
      block.end = line.end;
      block = undefined;
    }
  }
  return { stretches, blocks, hasBareStatements };
}

// Edges and indices as other notations write them: "a -> b", "1 2", "u_(i+1)".
import { countWhile, type Edit, endOfLine, type Span, startOfLine, touches } from '../../src-core/language';
import type { Reading } from '../documents/reading';
import type { TextProposal } from './proposal';

const MAX_LINE = 2000;
const MAX_SHOWN = 60;

const LETTER = String.raw`[\p{L}\p{M}\p{N}_']`;
const VERTEX = new RegExp(String.raw`${LETTER}+(?:\[x*\])?`, 'gu');
const INDEX_OPENING = new RegExp(String.raw`(?<!${LETTER})(\p{L}${LETTER}*?)(?:_?\(|_\{)`, 'gu');
const SUBSCRIPTED = new RegExp(String.raw`(?<!${LETTER})(\p{L}${LETTER}*)_([\p{L}\d]+)(?!${LETTER}|\[)`, 'gu');
const EXPRESSIONS = /^[\p{L}\d_\s+\-−*/%(),]+$/u;
const LINK = /^\s*(?:<?[-‐-―−]+>?|<=>|=>|[~→←↔⟶⟷⇒⇔])\s*$/;
const GAP = /^\s*,?\s*$/;
const KEYWORD = /^\s*(?:graph|let|for|lcf|graph6|sparse6)\b|^\s*at\s+[\p{L}\d_"]/u;

/** Of the same length, with nothing in its strings and comments that could be taken for syntax. */
const masked = (line: string): string =>
  line.replace(/"[^"]*"?|(?:#|\/\/).*/g, (found) => (found[0] === '"' ? 'x' : ' ').repeat(found.length));

const splice = (line: string, { start, end, text }: Edit): string => line.slice(0, start) + text + line.slice(end);

const withEdits = (line: string, edits: readonly Edit[]): string => edits.reduceRight(splice, line);

function closingBracket(code: string, opening: number): number | undefined {
  let depth = 0;
  for (let at = opening; at < code.length; at++) {
    if ('({'.includes(code[at])) depth++;
    if (')}'.includes(code[at])) depth--;
    if (depth === 0) return at;
  }
  return undefined;
}

/** `u_(i+1)`, `u_{i+1}` and `u(i+1)` become `u[i+1]`. */
function mendIndices(line: string): string {
  const code = masked(line);
  const edits: Edit[] = [];
  for (const { 0: opening, 1: family, index: start } of code.matchAll(INDEX_OPENING)) {
    const statement = code.slice(0, start + opening.length - 1).replace(/.*[;{]/, '');
    if (start < (edits.at(-1)?.end ?? 0) || KEYWORD.test(statement) || family === 'cycle') continue;
    const closing = closingBracket(code, start + opening.length - 1);
    const index = line.slice(start + opening.length, closing);
    if (closing === undefined || !EXPRESSIONS.test(index)) continue;
    edits.push({ start, end: closing + 1, text: `${family}[${index}]` });
  }
  return withEdits(line, edits);
}

/** The vertices of a statement, in runs that are joined by something like a dash. */
function chainsOf(statement: string, code: string): string[][] | undefined {
  const chains: string[][] = [];
  let end = 0;
  let isForeign = false;
  for (const { 0: vertex, index } of code.matchAll(VERTEX)) {
    const between = code.slice(end, index);
    if (GAP.test(between)) chains.push([]);
    else if (end === 0 || !LINK.test(between)) return undefined;
    isForeign ||= end > 0 && between.trim() !== '--';
    end = index + vertex.length;
    chains[chains.length - 1].push(statement.slice(index, end));
  }
  const rest = code.slice(end);
  return GAP.test(rest) && (isForeign || (rest !== '' && chains[0]?.length > 1)) ? chains : undefined;
}

function mendStatement(statement: string, code: string): string | undefined {
  const chains = KEYWORD.test(code) || /^cycle\b/.test(code) ? undefined : chainsOf(statement, code);
  if (!chains) return undefined;
  if (chains.every((chain) => chain.length > 1)) return chains.map((chain) => chain.join(' -- ')).join('; ');
  const [first, ...others] = chains.flat();
  if (others.length === 1) return `${first} -- ${others[0]}`;
  // "a -> b, c, d" is a row. "1 2 3" may be a row, a path or an edge with a weight, so it is left.
  const isRow = chains.every((chain, index) => chain.length === (index === 0 ? 2 : 1));
  return isRow ? `${first}: ${others.join(' ')}` : undefined;
}

function mendEdges(line: string): string {
  const code = masked(line).replace(/(?<=\[)[^[\]]*(?=\])/g, (index) => 'x'.repeat(index.length));
  const edits: Edit[] = [];
  for (const { 0: statement, index: start } of code.matchAll(/[^;{}\s](?:[^;{}]*[^;{}\s])?/g)) {
    const end = start + statement.length;
    const text = mendStatement(line.slice(start, end), statement);
    if (text) edits.push({ start, end, text });
  }
  return withEdits(line, edits);
}

export const hasForeignIndex = (line: string): boolean => line.length <= MAX_LINE && mendIndices(line) !== line;

/** The line as .cubic writes it. One that is right, or past mending, comes back unchanged. */
export const mendLine = (line: string): string => (line.length > MAX_LINE ? line : mendEdges(mendIndices(line)));

export const lineAt = (text: string, offset: number): Span => ({
  start: startOfLine(text, offset),
  end: endOfLine(text, offset),
});

/** The lines that are not empty. */
export function linesIn(text: string, { start, end }: Span): Edit[] {
  return Array.from(text.slice(start, end).matchAll(/[^\r\n]+/g), ({ 0: line, index }) => ({
    start: start + index,
    end: start + index + line.length,
    text: line,
  }));
}

/**
 * `u_i` and `u_0` are plain names, so beside a mended `u[i+1]` they would be other vertices than were meant.
 * A number counts as an index only in a family that has others.
 */
function mendSubscripts({ file }: Reading, lines: readonly Edit[]): Edit[] {
  const subscripted = (line: Edit): RegExpExecArray[] => [...masked(line.text).matchAll(SUBSCRIPTED)];
  const isVariable = (name: string, { start, end }: Span): boolean =>
    file.variables.some((each) => each.name === name && each.scope.start <= end && each.scope.end >= start);
  const families = new Set<string>();
  for (const line of lines) {
    for (const [vertex] of masked(line.text).matchAll(new RegExp(`${LETTER}+(?=\\[)`, 'gu'))) families.add(vertex);
    for (const [, family, index] of subscripted(line)) if (isVariable(index, line)) families.add(family);
  }
  return lines.map((line) => {
    const edits = subscripted(line)
      .filter(([, family, index]) => (/^\d+$/.test(index) ? families.has(family) : isVariable(index, line)))
      .filter(({ 0: name }) => !file.variables.some((variable) => variable.name === name))
      .map(({ 0: name, 1: family, 2: index, index: start }) => ({
        start,
        end: start + name.length,
        text: `${family}[${index}]`,
      }));
    return { ...line, text: withEdits(line.text, edits) };
  });
}

function mendSpan(reading: Reading, span: Span): Edit[] {
  const { text } = reading;
  const { generators } = reading.file;
  // A list of jumps may run over several lines, which then look like pairs.
  const isInList = ({ start }: Span): boolean => {
    const before = generators[countWhile(generators.length, (index) => generators[index].start < start) - 1];
    return before?.kind === 'lcf' && start < before.end;
  };
  const lines = linesIn(text, span).filter((line) => !isInList(line));
  const byGraph = new Map<number | undefined, Edit[]>();
  for (const line of lines) {
    const graph = reading.graphNear(line.end)?.index;
    if (!byGraph.has(graph)) byGraph.set(graph, []);
    byGraph.get(graph)?.push(line);
  }
  return [...byGraph.values()]
    .flatMap((own) => {
      const mended = own.map((line) => ({ ...line, text: mendLine(line.text) }));
      return own.some((line) => hasForeignIndex(line.text)) ? mendSubscripts(reading, mended) : mended;
    })
    .filter((edit) => edit.text !== text.slice(edit.start, edit.end));
}

function shortened(line: string): string {
  const code = line.replace(/\s+(?:#|\/\/)[^"]*$/, '').trim();
  return code.length > MAX_SHOWN ? `${code.slice(0, MAX_SHOWN)}…` : code;
}

/** What the line at the offset probably means, short enough for a message. */
export function meantAt(reading: Reading, offset: number): string | undefined {
  const line = lineAt(reading.text, offset);
  const [edit] = line.end - line.start > MAX_LINE ? [] : mendSpan(reading, line);
  return edit && shortened(edit.text);
}

/** A fix for the line at the offset and, in a text of at most `longest` characters, one for all such lines. */
export function notationFixes(reading: Reading, offset: number, longest: number): TextProposal[] {
  const { text } = reading;
  const edits = mendSpan(reading, lineAt(text, offset));
  if (edits.length === 0) return [];
  const fixes: TextProposal[] = [{ title: `Change to ${shortened(edits[0].text)}`, isPreferred: true, edits }];
  const all = text.length > longest ? [] : mendSpan(reading, { start: 0, end: text.length });
  if (all.some((edit) => !touches(edit, offset))) {
    fixes.push({ title: `Change all ${all.length} such lines to .cubic notation`, edits: all });
  }
  return fixes;
}

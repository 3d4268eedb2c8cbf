// Files of graph6 and sparse6 lines. The lines are cut here and decoded later, so that other threads can do that.
import { decodeGraph6, FormatError, orError, quoted, startOfLine } from '../../codecs';
import type { EdgeList } from '../../graph';
import type { Entry, ReadWarning } from '../entry';
import { countLines, isComment, type Line, linesOf, mostly, sampleLines } from '../input/lines';
import { isLcf } from './lcf';
import { opensGraphCall, opensLiteral } from './literals/openings';
import { UnusedLines } from './unused-lines';

export interface ListedLine extends Line {
  /** About the lines around it that were skipped. */
  readonly warnings?: readonly ReadWarning[];
}

export interface Graph6Line extends ListedLine {
  readonly name: string;
}

/** nauty's own messages, which a shell's 2>&1 mixes in, a header on a line of its own, and Markdown's fence. */
const NOT_A_GRAPH = /^(?:>[AZ] |>>(?:graph6|sparse6)<<$|```\w{0,10}$)/;

export const hasGraph6Alphabet = (line: string): boolean => /^(?:>>\w+6<<)?[:;&]?[?-~]+$/.test(line);

const withoutChatter = (lines: readonly string[]): string[] => lines.filter((line) => !NOT_A_GRAPH.test(line));

/** Also finds the graph in a line that quotes it as Python does, or that has a name or a number beside it. */
export function graphOfLine(text: string): EdgeList | FormatError {
  const plain = orError(() => decodeGraph6(text));
  if (!(plain instanceof FormatError) || hasGraph6Alphabet(text)) return plain;
  const fields = fieldsOf(text);
  const decoded = fields.map((field) => decodeField(field, text.includes("'")));
  const graphs = decoded.filter((graph) => graph !== undefined);
  const othersAreWords = fields.every((field, index) => decoded[index] ?? /^[\p{L}\d_.#:=()+-]+$/u.test(field));
  if (graphs.length === 1 && othersAreWords) return graphs[0];
  if (graphs.length > 1) return new FormatError('This line holds several graphs. Give each a line of its own.');
  if (isProse(text)) return new FormatError(`${quoted(text)} is not graph6 or sparse6.`);
  const codes = fields.filter(resemblesCode);
  const fault = fields.length > 1 && codes.length === 1 ? orError(() => decodeGraph6(codes[0])) : plain;
  return fault instanceof FormatError && fault !== plain ? new FormatError(fault.message) : plain;
}

const fieldsOf = (text: string): string[] =>
  text
    .replace(/^b'|\\n'$/g, ' ')
    .split(/[\s,"']+|(?<!^);/, 20)
    .filter((field) => field !== '');

/** In graph6's alphabet, and not spelt as a word is. */
const resemblesCode = (field: string): boolean =>
  hasGraph6Alphabet(field) && !/^(?:[A-Z]?[a-z]*(?:_[a-z]+)*|[A-Z]{1,5}|Mc[A-Z][a-z]+)\??$/.test(field);

/** Words, and nothing among them that could be a damaged graph. */
export function isProse(line: string): boolean {
  // This spares most runs the compiling of Unicode's classes.
  if (resemblesCode(line)) return false;
  const hasWord = /^(?:g6|graph6|sparse6|\d+|[-=*]{3,})$|(?:^|[\s,])\p{L}\p{Ll}{3,}(?:$|[\s,.:;!])|\p{L}+ [\p{L}\d]/u;
  return hasWord.test(line) && !/[[{]/.test(line) && !fieldsOf(line).some(resemblesCode);
}

function decodeField(field: string, mayBeEscaped: boolean): EdgeList | undefined {
  const graph = orError(() => decodeGraph6(mayBeEscaped ? field.replaceAll('\\\\', '\\') : field));
  if (graph instanceof FormatError || graph.n < 4) return undefined;
  // A short word can be graph6 by chance, but hardly that of a cubic graph, or a longer one of a graph so sparse.
  if (graph.n < 8 && /^[A-Za-z]+$/.test(field) && !(resemblesCode(field) && isSubcubic(graph))) return undefined;
  return graph.ends.length > 3 * graph.n || graph.ends.length < graph.n ? undefined : graph;
}

function isSubcubic({ n, ends }: EdgeList): boolean {
  const degrees = new Int32Array(n);
  for (const end of ends) degrees[end]++;
  return degrees.every((degree) => degree === 2 || degree === 3);
}

export const holdsGraph6 = (line: string): boolean => !(graphOfLine(line) instanceof FormatError);

/** Whether the lines are graph6, even if damaged. */
export function looksLikeGraph6(sample: readonly string[]): boolean {
  const lines = withoutChatter(sample);
  return mostly(
    withoutProse(lines),
    (line) => (hasGraph6Alphabet(line) && !line.startsWith('[[') && !/^[[\]{}]$/.test(line)) || holdsGraph6(line),
  );
}

const isSkipped = (line: string): boolean => isProse(line) && !holdsGraph6(line);

/** Prose counts against graph6, unless it is a title or a graph stands among it. */
function withoutProse(lines: readonly string[]): string[] {
  const hasGraph = lines.some((line) => !isProse(line) && line.length > 3 && holdsGraph6(line));
  return lines.filter((line, index) => !((hasGraph || (index === 0 && lines.length > 1)) && isSkipped(line)));
}

/** Whether the lines list graphs as calls, as LCF notation, or in brackets among graph6. */
export function listsSpeltGraphs(lines: readonly string[]): boolean {
  const spelt = lines.filter((line) => /[[({<]/.test(line) && !hasGraph6Alphabet(line));
  if (spelt.some((line) => opensGraphCall(line) || isLcf(line))) return true;
  const isData = (line: string): boolean => opensLiteral(line) && /\d, ?\d/.test(line);
  return spelt.some(isData) && lines.some((line) => hasGraph6Alphabet(line) && holdsGraph6(line));
}

/** In graph6's alphabet, and no word. This spares nearly every graph the slower tests. */
const PLAIN_CODE = /^(?!```):?[A-Za-z]*[?@[-`{-~][?-~]*$/;

/** Keeps its place from one piece of a file to the next. */
export class Graph6Splitter {
  private nextLine = 1;

  /** `piece` is whole lines. */
  split(piece: string): ListedLine[] {
    const found: ListedLine[] = [];
    const unused = new UnusedLines();
    for (const line of linesOf(piece, this.nextLine)) {
      const isPlain = PLAIN_CODE.test(line.text.slice(0, 40));
      if (!isPlain && (isComment(line.text) || NOT_A_GRAPH.test(line.text))) continue;
      if (!isPlain && isSkipped(line.text)) unused.add(line);
      else found.push(unused.reportOn(line));
    }
    this.nextLine += countLines(piece);
    // With no graph to report them, the first of the skipped lines becomes an error.
    const last = found.pop();
    if (last) found.push(unused.reportOn(last));
    else if (unused.first) found.push(unused.first);
    return found;
  }
}

export function decodeLine({ name, text, line, warnings }: Graph6Line): Entry {
  const graph = graphOfLine(text);
  if (graph instanceof FormatError) {
    return {
      name,
      error: graph.message,
      place: { line, column: graph.place?.column ?? 1 },
      ...(warnings && { warnings }),
    };
  }
  const place = startOfLine(line);
  return warnings ? { name, graph, place, warnings } : { name, graph, place };
}

/** A line this long in graph6's alphabet is nothing else. */
const CONVINCING_LENGTH = 1000;

/**
 * Whether the start of a file settles that it is graph6 or sparse6, so that it can be streamed.
 * Its last line may be cut short.
 */
export function startsWithGraph6(sample: string): boolean {
  const lines = withoutChatter(sampleLines(sample, 6));
  if (lines.length === 1 && lines[0].length > CONVINCING_LENGTH) {
    return /^[>:~]/.test(lines[0]) && hasGraph6Alphabet(lines[0]);
  }
  const whole = sample.endsWith('\n') ? lines : lines.slice(0, -1);
  return mostly(withoutProse(whole), holdsGraph6) && !listsSpeltGraphs(sampleLines(sample, 200));
}

// Files of graph6 and sparse6 lines. The lines are cut here and decoded later, so that other threads can do that.
import { decodeGraph6, FormatError, orError, startOfLine } from '../../codecs';
import type { EdgeList } from '../../graph';
import type { Entry } from '../entry';
import { countLines, isComment, type Line, linesOf, mostly, sampleLines } from '../input/lines';

export interface Graph6Line extends Line {
  readonly name: string;
}

/** nauty's own messages, which a shell's 2>&1 mixes in, a header on a line of its own, and Markdown's fence. */
const NOT_A_GRAPH = /^(?:>[AZ] |>>(?:graph6|sparse6)<<$|```\w{0,10}$)/;

const hasGraph6Alphabet = (line: string): boolean => /^(?:>>\w+6<<)?[:;&]?[?-~]+$/.test(line);

const withoutChatter = (lines: readonly string[]): string[] => lines.filter((line) => !NOT_A_GRAPH.test(line));

/** Also finds the graph in a line that quotes it as Python does, or that has a name or a number beside it. */
export function graphOfLine(text: string): EdgeList | FormatError {
  const plain = orError(() => decodeGraph6(text));
  if (!(plain instanceof FormatError) || hasGraph6Alphabet(text)) return plain;
  const fields = text
    .replace(/^b'|\\n'$/g, ' ')
    .split(/[\s,"']+|(?<!^);/, 20)
    .filter((field) => field !== '');
  const decoded = fields.map((field) => decodeField(field, text.includes("'")));
  const graphs = decoded.filter((graph) => graph !== undefined);
  const othersAreWords = fields.every((field, index) => decoded[index] ?? /^[\p{L}\d_.#:=()+-]+$/u.test(field));
  return graphs.length === 1 && othersAreWords ? graphs[0] : plain;
}

function decodeField(field: string, mayBeEscaped: boolean): EdgeList | undefined {
  const graph = orError(() => decodeGraph6(mayBeEscaped ? field.replaceAll('\\\\', '\\') : field));
  // A short word can be graph6 by chance, but a longer one hardly that of a graph with so few edges.
  if (graph instanceof FormatError || graph.n < (/^[A-Za-z]+$/.test(field) ? 8 : 4)) return undefined;
  return graph.ends.length > 3 * graph.n || graph.ends.length < graph.n ? undefined : graph;
}

export const holdsGraph6 = (line: string): boolean => !(graphOfLine(line) instanceof FormatError);

/** Whether the lines are graph6, even if damaged. */
export function looksLikeGraph6(sample: readonly string[]): boolean {
  const lines = withoutChatter(sample);
  const body = lines.length > 1 && isTitle(lines[0]) ? lines.slice(1) : lines;
  return mostly(
    body,
    (line) => (hasGraph6Alphabet(line) && !line.startsWith('[[') && !/^[[\]{}]$/.test(line)) || holdsGraph6(line),
  );
}

function isTitle(line: string): boolean {
  const isProse =
    /^[\p{L}\d][\p{L}\d\s,;.:"'()=-]*$/u.test(line) && /^(?:g6|graph6|sparse6|\d+)$|\b[A-Za-z][a-z]{3,}\b/.test(line);
  return isProse && !holdsGraph6(line);
}

/** Keeps its place from one piece of a file to the next. */
export class Graph6Splitter {
  private nextLine = 1;
  private started = false;

  /** `piece` is whole lines. */
  split(piece: string): Line[] {
    const found: Line[] = [];
    for (const line of linesOf(piece, this.nextLine)) {
      if (isComment(line.text) || NOT_A_GRAPH.test(line.text)) continue;
      const isLast = (): boolean => piece.trimEnd().endsWith(line.text);
      if (this.started || !isTitle(line.text) || isLast()) found.push(line);
      this.started ||= found.length > 0;
    }
    this.nextLine += countLines(piece);
    return found;
  }
}

export function decodeLine({ name, text, line }: Graph6Line): Entry {
  const graph = graphOfLine(text);
  if (graph instanceof FormatError) {
    return { name, error: graph.message, place: { line, column: graph.place?.column ?? 1 } };
  }
  return { name, graph, place: startOfLine(line) };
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
  const whole = (sample.endsWith('\n') ? lines : lines.slice(0, -1)).filter(
    (line, index) => index > 0 || !isTitle(line),
  );
  return mostly(whole, holdsGraph6);
}

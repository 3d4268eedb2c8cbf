// Meringer's genreg: its lists (.asc) and its shortcode (.scd).
import { errorAtLine, FormatError, orError, quoted } from '../../codecs';
import type { FoundGraph, Results } from '../entry';
import { isComment, type Line, linesOf } from '../input/lines';
import { GraphBuilder } from './builder';

export const isGenregLists = (start: string): boolean => /^[ \t]*Taillenweite: *\d*[ \t]*$/m.test(start);

const TITLE = /^Graph \d+ *:$/;
const ROW = /^(\d{1,9})\s*:([\d\s]*)$/;

function readLists(rows: readonly Line[]): FoundGraph {
  const builder = new GraphBuilder(rows[0].line);
  let inGroup = false;
  for (const { text, line } of rows) {
    const [, vertex, neighbours] = ROW.exec(text) ?? [];
    // The rows after the girth look like lists, but generate the automorphism group.
    if (text.startsWith('Taillenweite:')) inGroup = true;
    else if (vertex === undefined) builder.skip({ text, line }, TITLE.test(text) || text.startsWith('Ordnung:'));
    else if (!inGroup) for (const other of neighbours.match(/\d+/g) ?? []) builder.addEdge(+vertex, +other, line);
  }
  if (builder.edgeCount === 0) throw errorAtLine(rows[0].line, `No lists follow ${quoted(rows[0].text)}.`);
  return builder.finish('mutual');
}

export function* readGenregLists(text: string): Results {
  let rows: Line[] = [];
  let hasLists = false;
  let isClosed = false;
  for (const row of linesOf(text)) {
    if (isComment(row.text)) continue;
    if ((hasLists && TITLE.test(row.text)) || (isClosed && ROW.test(row.text))) {
      yield orError(() => readLists(rows));
      rows = [];
      hasLists = false;
      isClosed = false;
    }
    rows.push(row);
    hasLists ||= ROW.test(row.text);
    isClosed ||= row.text.startsWith('Ordnung:');
  }
  if (rows.length > 0) yield readLists(rows);
}

const MOST_EDGES = 382;

/** A code lists each vertex's higher neighbours, with no marks: a list ends when its vertex has three edges. */
function decodeCubic(code: Uint8Array): FoundGraph | undefined {
  const degrees = new Uint8Array(257);
  const ends: number[] = [];
  let vertex = 1;
  let n = 1;
  for (const neighbour of code) {
    if (neighbour <= vertex || degrees[neighbour] === 3) return undefined;
    ends.push(vertex - 1, neighbour - 1);
    degrees[vertex]++;
    degrees[neighbour]++;
    n = Math.max(n, neighbour);
    while (degrees[vertex] === 3) vertex++;
    if (vertex <= n) continue;
    const vertexNames = Array.from({ length: n }, (_, index) => String(index + 1));
    return { graph: { n, ends: Int32Array.from(ends) }, vertexNames };
  }
  return undefined;
}

export const isShortcode = (head: Uint8Array): boolean =>
  head[0] === 0 && head[1] === 2 && decodeCubic(head.subarray(1, 1 + MOST_EDGES)) !== undefined;

/** Each graph is the number of bytes that it shares with the one before, then the rest of its code. */
export function* readShortcode(bytes: Uint8Array): Results {
  const code = new Uint8Array(MOST_EDGES);
  for (let at = 0, length = 0; at < bytes.length;) {
    const shared = bytes[at];
    const rest = bytes.subarray(at + 1, at + 1 + MOST_EDGES - shared);
    code.set(rest, shared);
    const found = shared <= length ? decodeCubic(code.subarray(0, shared + rest.length)) : undefined;
    length = (found?.graph.ends.length ?? 0) / 2;
    if (!found || length < shared) {
      return yield new FormatError(
        `This genreg shortcode is truncated or damaged in the graph that starts at byte ${at}.`,
      );
    }
    yield found;
    at += 1 + length - shared;
  }
}

// DIMACS: "p edge n m", then "e u v" for each edge. The PACE challenges leave out the "e".
import { withCommas } from '../../base';
import { errorAtLine, type FormatError, orError, quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { isComment, type Line, linesOf, wordsOf } from '../input/lines';
import { GraphBuilder, type Listing, requireUnitWeight, toLabel } from './builder';

export const PROBLEM_LINE = /^p\s+(?:([a-z]+)\s+)?(\d+)\s+(\d+)$/i;

/** The counts that a file announces before its edges. */
export interface Announcement {
  readonly n: number;
  readonly m: number;
  readonly line: number;
}

/** Files that list each edge from both ends count it once or twice. */
export function finishAnnounced(builder: GraphBuilder, { n, m, line }: Announcement, listing: Listing): FoundGraph {
  const listed = builder.edgeCount;
  const mismatch = (): FormatError => {
    const cause = listed < m ? ' The file is truncated.' : '';
    return errorAtLine(line, `This line announces ${withCommas(m)} edges, but ${withCommas(listed)} follow.${cause}`);
  };
  if (![m / 2, m, 2 * m].includes(listed)) throw mismatch();
  builder.declareOrder(n, line);
  const found = builder.finish(listing);
  const kept = found.graph.ends.length / 2;
  // Half the announced edges are accepted only when a cubic graph shows that none are missing.
  if (listed !== m && kept !== m && 2 * kept !== 3 * n) throw mismatch();
  return found;
}

export function* readDimacs(text: string): Generator<FoundGraph | FormatError> {
  let open: [GraphBuilder, Announcement, Listing] | undefined;
  const preamble: Line[] = [];
  for (const row of linesOf(text)) {
    const { line } = row;
    if (/^c(?:\s|$)/i.test(row.text) || isComment(row.text)) continue;
    // A vertex's weight or coordinates.
    if (open && /^[nv]\s/i.test(row.text)) {
      open[0].skip(row);
      continue;
    }
    const problem = PROBLEM_LINE.exec(row.text);
    if (problem) {
      const done = open;
      if (done) yield orError(() => finishAnnounced(...done));
      if (/cnf/i.test(problem[1])) throw errorAtLine(line, 'This DIMACS file is a formula, not a graph.');
      open = [new GraphBuilder(line), { n: Number(problem[2]), m: Number(problem[3]), line }, 'undirected'];
      for (const skipped of preamble.splice(0)) open[0].skip(skipped);
      continue;
    }
    const words = wordsOf(row);
    if (open && words[0] === 'a') open[2] = 'directed';
    const [from, to, weight = '', extra] = words.slice(Number(/^[ae]$/i.test(words[0]))).map(toLabel);
    if (typeof from !== 'number' || typeof to !== 'number' || extra !== undefined) {
      if (open) throw errorAtLine(line, `Expected an edge such as "e 1 2", but found ${quoted(row.text)}.`);
      preamble.push(row);
      continue;
    }
    if (!open) throw errorAtLine(line, 'A line such as "p edge 10 15" must come before the edges.');
    requireUnitWeight(weight, line);
    open[0].addEdge(from, to, line);
    if (open[2] === 'directed' && words[0] !== 'a') open[0].markPlain();
  }
  if (open) yield finishAnnounced(...open);
}

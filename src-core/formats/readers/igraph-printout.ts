// What print(graph) shows in igraph, for Python and R: a line "IGRAPH U--- 10 15 --", then edges or neighbours.
import { errorAtLine, type FormatError, orError } from '../../codecs';
import type { FoundGraph, Results } from '../entry';
import { type Line, linesOf } from '../input/lines';
import { GraphBuilder, toLabel } from './builder';

const HEADER = /^(?:#[#>] *)?IGRAPH (?:\w+ )?([UD])([N-])([W-])[B-] (\d+) (\d+) --(.*)/m;
const JOIN = /--|->/;

export const isIgraphPrintout = (start: string): boolean => HEADER.test(start);

/** Each vertex of a row with its neighbours, which may be one: "0--1 1--2", or "a -- b, e   c -- b, d". */
function listsOf(row: string): [string, string[]][] {
  const bare = row.replace(/^\[\d+\]\s*|,$/g, '');
  const hasCommas = row.includes(',');
  const separator = hasCommas ? /,\s*/ : /\s+/;
  const betweenNamed = /\s(?:--|->)\s/.test(bare) ? /\s{3,}/ : /,\s*/;
  const between = hasCommas ? betweenNamed : /(?<!\s)\s+(?=\S+?\s*(?:--|->))/;
  return bare.split(between).map((list) => {
    const [vertex, neighbours = ''] = list.split(JOIN);
    return [vertex.trim(), neighbours.trim().split(separator).filter(Boolean)];
  });
}

/** Python wraps a long row, even inside a vertex's list. */
function unwrapped(rows: readonly Line[]): Line[] {
  const whole: Line[] = [];
  for (const [at, row] of rows.entries()) {
    const before = rows[at - 1]?.text ?? '';
    const continuesNumbers = /^\d+(?:$|\s+\d)/.test(row.text);
    const continuesNames = before.endsWith(',') && !JOIN.test(row.text.split(/,|\s{3}/, 1)[0]);
    const isContinued = JOIN.test(before) && (continuesNumbers || continuesNames || /(?:--|->)$/.test(before));
    const start = isContinued ? whole.pop() : undefined;
    whole.push(start ? { text: `${start.text} ${row.text}`, line: start.line } : row);
  }
  return whole;
}

function readPrintout([header, ...rows]: readonly Line[]): FoundGraph {
  const [, direction, named, weighted, n, m, name] = HEADER.exec(header.text) ?? [];
  const refuse = (fault: string): FormatError =>
    errorAtLine(header.line, `This igraph printout ${fault}. Save the graph as GraphML, with write_graph or write.`);
  if (weighted === 'W') throw refuse('is of a weighted graph');
  const builder = new GraphBuilder(header.line);
  for (const row of unwrapped(rows)) {
    const text = row.text.replace(/^#[#>] */, '');
    if (!JOIN.test(text) || /^[+|]/.test(text)) {
      builder.skip(row, /^[+|#]/.test(row.text));
      continue;
    }
    for (const [vertex, neighbours] of listsOf(text)) {
      builder.addVertex(toLabel(vertex), row.line);
      for (const neighbour of neighbours) builder.addEdge(toLabel(vertex), toLabel(neighbour), row.line);
    }
  }
  const listed = builder.edgeCount;
  if (named !== 'N') builder.declareOrder(Number(n), header.line);
  const found = builder.finish(direction === 'D' ? 'directed' : 'undirected', name.trim());
  const shown = direction === 'D' ? listed : found.graph.ends.length / 2;
  if (shown < Number(m)) throw refuse(`shows only ${shown} of its ${m} edges`);
  if (shown > Number(m) || found.graph.n !== Number(n)) throw refuse(`does not show ${n} vertices and ${m} edges`);
  return found;
}

export function* readIgraphPrintouts(text: string): Results {
  const rows = [...linesOf(text)];
  const starts = rows.flatMap((row, at) => (HEADER.test(row.text) ? [at] : []));
  for (const [index, start] of starts.entries()) {
    // What stands before the first header, such as a prompt, is reported with its graph.
    const before = index === 0 ? rows.slice(0, start) : [];
    yield orError(() => readPrintout([rows[start], ...before, ...rows.slice(start + 1, starts[index + 1])]));
  }
}

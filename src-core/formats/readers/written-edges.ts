// The edge lists that Cubic writes.
// They need no guesses, so any names, and any number of graphs, come back as they were.
import { FormatError, quoted } from '../../codecs';
import { type EdgeList, type NamedGraph, vertexName } from '../../graph';
import type { FoundGraph } from '../entry';
import { linesOf, unescaped } from '../input/lines';
import { GraphBuilder, type Label, toLabel } from './builder';

/**
 * A comment, which other programs skip.
 * It says that the next row is an edge, not counts, and that a new graph starts.
 */
const HEADER = '# source target';
const WORD = /^[\p{L}\p{M}\p{N}_]+$/u;
const NAME = String.raw`([\p{L}\p{M}\p{N}_]+|"[^"\\]*(?:\\.[^"\\]*)*")`;
const ROW = new RegExp(`^${NAME} ${NAME}$`, 'u');
const LONGEST_ROW = 10_000;

export function writeEdges(named: NamedGraph<EdgeList>): string {
  const { n, ends } = named.graph;
  const hasEdge = new Uint8Array(n);
  for (const vertex of ends) hasEdge[vertex] = 1;
  if (hasEdge.includes(0)) {
    throw new FormatError(
      `An edge list cannot hold the vertex ${quoted(vertexName(named, hasEdge.indexOf(0)))}, which has no edges.`,
    );
  }
  const words = named.vertexNames?.map((name) => (WORD.test(name) ? name : JSON.stringify(name)));
  const row = (edge: number): string =>
    `${words?.[ends[2 * edge]] ?? ends[2 * edge]} ${words?.[ends[2 * edge + 1]] ?? ends[2 * edge + 1]}\n`;
  return `${HEADER}\n${Array.from({ length: ends.length / 2 }, (_, edge) => row(edge)).join('')}`;
}

export function isWrittenEdges(text: string): boolean {
  if (!text.startsWith(`${HEADER}\n`)) return false;
  for (const { text: row } of linesOf(text)) {
    if (row !== HEADER && !(row.length < LONGEST_ROW && ROW.test(row))) return false;
  }
  return true;
}

export function* readWrittenEdges(text: string): Generator<FoundGraph> {
  const labelOf = (word: string): Label => toLabel(word[0] === '"' ? unescaped(word.slice(1, -1)) : word);
  let builder: GraphBuilder | undefined;
  for (const { text: row, line } of linesOf(text)) {
    const [, from, to] = ROW.exec(row) ?? [];
    if (builder && from) {
      builder.addEdge(labelOf(from), labelOf(to), line);
    } else {
      if (builder) yield builder.finish('edges');
      builder = new GraphBuilder(line);
    }
  }
  if (builder) yield builder.finish('edges');
}

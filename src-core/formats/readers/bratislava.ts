// The snark format of Bratislava (.ba): the number of graphs, then for each its index, its order and its
// vertices' neighbours, from 0. Comments stand in braces.
import { errorAtLine, orError, quoted } from '../../codecs';
import type { FoundGraph, Results } from '../entry';
import { isComment, type Line, linesOf, wordsOf } from '../input/lines';
import { GraphBuilder } from './builder';

function* rowsOf(text: string): Generator<Line, undefined> {
  const bare = text.replace(/^[ \t]*\{.*|\{[^{}\n]*\}/gm, '');
  for (const row of linesOf(bare)) if (!isComment(row.text)) yield row;
}

export function isBratislava(start: string): boolean {
  const rows = Array.from(rowsOf(start), ({ text }) => text);
  if (!/^[1-9]\d*\n\d+\n(?:[4-9]|[1-9]\d+)\n\d+(?:[ \t]+\d+){1,2}$/.test(rows.slice(0, 4).join('\n'))) return false;
  // Plain lists of neighbours start alike if their first vertices are leaves. Here vertex 0's neighbours list it.
  const lists = rows.slice(3, 3 + Number(rows[2])).map((row) => row.split(/\s+/).map(Number));
  return lists[0].every((neighbour) => neighbour < Number(rows[2]) && (lists[neighbour]?.includes(0) ?? true));
}

function readLists(rows: readonly Line[], firstLine: number): FoundGraph {
  const builder = new GraphBuilder(firstLine);
  rows.forEach((row, vertex) => {
    builder.addVertex(vertex, row.line);
    for (const word of wordsOf(row)) {
      if (!/^\d+$/.test(word) || Number(word) >= rows.length) {
        throw errorAtLine(row.line, `Expected a vertex from 0 to ${rows.length - 1}, but found ${quoted(word)}.`);
      }
      builder.addEdge(vertex, Number(word), row.line);
    }
  });
  return builder.finish('mutual');
}

export function* readBratislava(text: string): Results {
  const rows = [...rowsOf(text)];
  const numberAt = (at: number, meaning: string): number => {
    if (at >= rows.length) throw errorAtLine(rows[at - 1].line, `This file is truncated: it ends before ${meaning}.`);
    if (/^\d+$/.test(rows[at].text)) return Number(rows[at].text);
    throw errorAtLine(rows[at].line, `Expected ${meaning}, but found ${quoted(rows[at].text)}.`);
  };
  const announced = numberAt(0, 'the number of graphs');
  let count = 0;
  for (let at = 1; at < rows.length; count++) {
    // Files that were joined have a number of graphs each.
    if (count >= announced && /^\d+$/.test(rows[at + 2]?.text)) at++;
    numberAt(at, 'the number of a graph');
    const n = numberAt(at + 1, 'the number of vertices');
    const { line } = rows[at + 1];
    const lists = rows.slice(at + 2, at + 2 + n);
    if (lists.length < n) {
      throw errorAtLine(line, `This line announces ${n} vertices, but ${lists.length} follow. The file is truncated.`);
    }
    yield orError(() => readLists(lists, line));
    at += 2 + n;
  }
  if (count < announced) {
    throw errorAtLine(rows[0].line, `This line announces ${announced} graphs, but the file ends after ${count}.`);
  }
}

// Rows of numbers do not say what they are, and the smaller the graph, the more readings they allow.
import { expect, test } from 'vitest';
import { Random } from '../../src-core/base/random';
import { type Graph, neighboursOf } from '../../src-core/graph/graph';
import { census, pairsOf, range, relabel } from '../support/graphs';
import { byName, lines, readAll } from './support';

type Writer = (graph: Graph, name: (vertex: number) => number) => string;

const edgeRows: Writer = (graph, name) => lines(pairsOf(graph).map((pair) => pair.map(name).join(' ')));
const listsOf = (graph: Graph, name: (vertex: number) => number) =>
  range(graph.n).map((vertex) => neighboursOf(graph, vertex).map(name));
const headedRows =
  (mark: string): Writer =>
  (graph, name) =>
    lines(listsOf(graph, name).map((list, vertex) => `${name(vertex)}${mark} ${list.join(' ')}`));
const positionalRows: Writer = (graph, name) => lines(listsOf(graph, name).map((list) => list.join(' ')));

const SHAPES: Record<string, Writer> = {
  edges: edgeRows,
  'edges under counts': (graph, name) => `${graph.n} ${graph.m}\n${edgeRows(graph, name)}`,
  'edges under the order': (graph, name) => `${graph.n}\n${edgeRows(graph, name)}`,
  'edges with unit weights': (graph, name) => edgeRows(graph, name).replaceAll('\n', ' 1\n'),
  'edges both ways': (graph, name) =>
    lines(listsOf(graph, name).flatMap((list, vertex) => list.map((other) => `${name(vertex)} ${other}`))),
  'edges in brackets': (graph, name) => JSON.stringify(pairsOf(graph).map((pair) => pair.map(name))),
  'lists with colons': headedRows(':'),
  'lists without colons': headedRows(''),
  'lists of higher neighbours': (graph, name) =>
    lines(
      listsOf(graph, name).map((list, vertex) =>
        [name(vertex), ...list.filter((other) => other > name(vertex))].join(' '),
      ),
    ),
  'lists by position': positionalRows,
  'lists by position under the order': (graph, name) => `${graph.n}\n${positionalRows(graph, name)}`,
  'lists by position in brackets': (graph, name) => JSON.stringify(listsOf(graph, name)),
  'a matrix': (graph) =>
    lines(
      range(graph.n).map((row) =>
        range(graph.n)
          .map((column) => Number(neighboursOf(graph, row).includes(column)))
          .join(' '),
      ),
    ),
};

const random = new Random(3);
const cubic = census('cubic-4-14')
  .slice(0, 8)
  .flatMap((graph) => range(4).map(() => relabel(graph, random)));
const subcubic = census('subcubic-1-9')
  .slice(1)
  .filter((graph, index) => graph.n < 7 || index % 20 === 0)
  .map((graph) => relabel(graph, random));

test.each(Object.entries(SHAPES))('%s: a cubic graph is read, and no graph is misread', async (shape, write) => {
  const refused: string[] = [];
  const misread: string[] = [];
  for (const graph of [...cubic, ...subcubic]) {
    for (const base of shape === 'a matrix' ? [0] : [0, 1]) {
      const text = write(graph, (vertex) => vertex + base);
      const entries = await readAll(text);
      const expected = byName({ name: '', graph, vertexNames: range(graph.n).map((vertex) => String(vertex + base)) });
      const [entry] = entries;
      if (entries.some((each) => 'error' in each)) refused.push(...(cubic.includes(graph) ? [text] : []));
      else if (entries.length > 1 || 'error' in entry || JSON.stringify(byName(entry)) !== JSON.stringify(expected)) {
        misread.push(text);
      }
    }
  }
  expect({ refused, misread }).toEqual({ refused: [], misread: [] });
});

// Graphs as data in brackets: lists of edges, lists or dictionaries of neighbours, matrices, and node-link JSON.
import { GraphBuilder, isWeightName, type Label, requireUnitWeight } from './builder';
import type { FoundGraph, Results } from './entry';
import { directedError, errorAtLine, FormatError, orError } from './format-error';
import { graphOfLine, holdsGraph6 } from './graph6-lines';
import { type Group, isGroup, parseLiterals, type Value } from './literal-syntax';
import { countLines } from './lines';
import { readTable, type Shape } from './table';
import { type Row, splitRows } from './table/rows';

function* entriesOf({ cells, keyed }: Group): Generator<[Value, Value]> {
  for (let at = 0; keyed && at < cells.length; at += 2) yield [cells[at], cells[at + 1]];
}

/** The value of the first of these keys that the dictionary has. */
function field(value: Value | undefined, ...keys: string[]): Value | undefined {
  if (!isGroup(value) || !value.keyed) return undefined;
  for (const key of keys) for (let at = 0; at < value.cells.length; at += 2) if (value.cells[at] === key) return value.cells[at + 1];
  return undefined;
}

/** Python's vertices may be tuples, and a link's end may be the node itself. */
function labelOf(value: Value): Label {
  const id = field(value, 'id', 'key', 'name') ?? value;
  return isGroup(id) ? `(${id.cells.map(labelOf).join(', ')})` : id;
}

const isList = (value: Value | undefined): value is Group => isGroup(value) && !value.keyed;
const isNothing = (value: Value): boolean => value === 'None' || value === 'null';
const isFlat = (value: Value): value is Group => isList(value) && !value.cells.some(isList);
const linkEnds = (value: Value): (Value | undefined)[] => {
  const link = field(value, 'data') ?? value;
  return [field(link, 'source', 'from', 'src', 'u'), field(link, 'target', 'to', 'dst', 'v')];
};
const EDGE_KEYS = ['links', 'edges'];
const NEIGHBOUR_KEYS = ['adjacency', 'adjacencyList', 'adjacency_list', 'adj', 'adjacencyMatrix', 'adjacency_matrix', 'matrix'];

function checkAttributes(attributes: Value | undefined, line: number): void {
  if (!isGroup(attributes)) return;
  for (const [key, value] of entriesOf(attributes)) {
    if (isWeightName(String(key)) && !isGroup(value) && !isNothing(value)) requireUnitWeight(value, line);
    if (key === 'data' || key === 'attributes') checkAttributes(value, line);
    if ((key === 'directed' && /^(?:true|1)$/i.test(String(value))) || (key === 'type' && value === 'directed')) {
      throw directedError(line, `"${key}" is ${value}`);
    }
  }
}

/** The third member of Python's edge tuples: nothing, a weight or attributes. */
function checkEdgeLabel(label: Value | undefined, line: number): void {
  if (isGroup(label)) checkAttributes(label, line);
  else if (label !== undefined && /^[-\d.]/.test(String(label))) requireUnitWeight(label, line);
}

/** MATLAB's one pair of brackets, in which semicolons or line ends part the rows. */
const MATLAB_MATRIX = /^([^[\]]{0,1000})\[([\d\s,;.]*)\]\s?;?\s*$/;

export function* readLiterals(text: string, shape?: Shape): Results {
  const [, before, rows] = MATLAB_MATRIX.exec(text) ?? [];
  if (rows && /[;\n]/.test(rows.trim())) return yield* readTable(splitRows('\n'.repeat(countLines(before)) + rows.replace(/;(?: *\n)?/g, '\n')), shape);
  const root = parseLiterals(text);
  // Words at the top level are a title or code, unless they are all there is, as in Graph('IheA@GUAo').
  const groups = root.cells.filter(isGroup);
  const cells = groups.length > 0 ? groups : root.cells.filter((word) => String(word).length > 3 && holdsGraph6(String(word)));
  if (cells.length > 0) yield* readValue(groups.length === 1 ? groups[0] : { ...root, cells }, shape);
}

function* readValue(value: Group, shape?: Shape): Results {
  const { cells, line } = value;
  if (value.keyed) return yield* readDictionary(value, shape);
  if (cells.length === 0) throw errorAtLine(line, 'This list is empty.');
  if (linkEnds(cells[0])[0] !== undefined || cells.every(isEdgeTuple)) return yield orError(() => readLinks(value));
  if (cells.every(isFlat)) return yield* readRows(cells, shape);
  for (const member of cells) {
    if (isGroup(member)) {
      yield* readValue(member, shape);
    } else {
      const graph = typeof member === 'string' ? graphOfLine(member) : undefined;
      if (!graph) throw errorAtLine(line, 'Expected a list of edges, such as [(0, 1), (1, 2)], or of lists of neighbours.');
      yield graph instanceof FormatError ? errorAtLine(line, graph.message) : { graph };
    }
  }
}

/** (u, v, None), (u, v, {…}), or a pair of Python tuples. */
function isEdgeTuple(value: Value): boolean {
  if (!isList(value)) return false;
  const [from, to, label] = value.cells;
  if (value.cells.length === 2) return isFlat(from) && isFlat(to);
  return value.cells.length === 3 && (isNothing(label) || (isGroup(label) && (label.keyed || label.cells.length === 0)));
}

function readRows(lists: readonly Group[], shape?: Shape): Results {
  const strange = lists.find(({ cells }) => cells.some(isGroup));
  if (strange) throw errorAtLine(strange.line, 'Expected only vertices in these brackets.');
  const rows = lists as unknown as Row[];
  // Brackets leave no room for a title or a line of counts.
  if (!shape && rows.every(({ cells }) => cells.length === 2)) return [orError(() => readLinks({ ...lists[0], cells: [...lists] }))];
  const upper = rows.at(-1)?.cells.length === 0 && !shape ? readUpperLists(rows) : undefined;
  return upper ? [upper] : readTable(rows[0].cells.length === 0 ? rows.slice(1) : rows, shape);
}

/** Magma's lists of each vertex's higher neighbours, from 1. */
function readUpperLists(rows: readonly Row[]): FoundGraph | undefined {
  const base = rows.some(({ cells }) => cells.includes(rows.length)) ? 1 : 0;
  if (!rows.every(({ cells }, at) => cells.every((cell) => Number(cell) > at + base))) return undefined;
  const builder = new GraphBuilder(rows[0].line);
  rows.forEach(({ cells, line }, at) => cells.forEach((cell) => builder.addEdge(at + base, cell, line)));
  builder.declareOrder(rows.length, rows[0].line);
  return builder.finish('undirected');
}

function readLinks(links: Group, nodes: readonly Label[] = [], name?: string): FoundGraph {
  const builder = new GraphBuilder(links.line);
  for (const node of nodes) builder.addVertex(node, links.line);
  const pairs = links.cells.map((link) => {
    const line = isGroup(link) ? link.line : links.line;
    const [from, to, label, extra] = isList(link) ? link.cells : linkEnds(link);
    if (from === undefined || to === undefined || extra !== undefined) throw errorAtLine(line, 'Expected an edge here: a source and a target.');
    checkEdgeLabel(isList(link) ? label : link, line);
    return link;
  });
  const endsOf = (link: Value): Label[] => (isList(link) ? link.cells.slice(0, 2) : linkEnds(link)).map((end) => labelOf(end ?? ''));
  // d3, and networkx before version 2, give a node's position in the list and not its id.
  const isPosition = (end: Label): boolean => typeof end === 'number' && end < nodes.length;
  const byPosition = pairs.every((link) => endsOf(link).every(isPosition)) && pairs.some((link) => !endsOf(link).every((end) => builder.has(end)));
  for (const link of pairs) {
    const [from, to] = endsOf(link).map((end) => (byPosition ? nodes[Number(end)] : end));
    builder.addEdge(from, to, isGroup(link) ? link.line : links.line);
  }
  return builder.finish(nodes.length > 0 ? 'undirected' : 'edges', name);
}

function* readDictionary(dictionary: Group, shape?: Shape): Results {
  const wrapped = field(dictionary, 'elements', 'graphs', 'graph', 'graph6', 'sparse6');
  const [links, lists] = [field(dictionary, ...EDGE_KEYS), field(dictionary, ...NEIGHBOUR_KEYS)];
  if (!isGroup(links) && !isGroup(lists) && wrapped === undefined) {
    const holdsGraphs = [...entriesOf(dictionary)].every(([, value]) => isList(value) && value.cells.length > 3 && value.cells.every(isList));
    if (!holdsGraphs) return yield orError(() => readNeighbours(entriesOf(dictionary), dictionary.line));
    for (const [name, value] of entriesOf(dictionary)) {
      for (const found of readValue(value as Group, shape)) yield found instanceof FormatError ? found : { ...found, name: String(labelOf(name)) };
    }
    return;
  }
  for (const settings of [dictionary, field(dictionary, 'options')]) checkAttributes(settings, dictionary.line);
  const given = field(dictionary, 'name') ?? field(wrapped, 'name');
  const name = given === undefined || isGroup(given) ? undefined : String(given);
  const listed = field(dictionary, 'nodes', 'vertices');
  const members = isGroup(listed) ? (listed.keyed ? [...entriesOf(listed)].map(([key]) => key) : listed.cells) : [];
  const nodes = members.map((node, position) => (isList(node) || !isGroup(node) ? labelOf(node) : idOfNode(node, position)));
  if (isList(links)) return yield orError(() => readLinks(links, nodes, name));
  if (isList(lists) && lists.cells.length === nodes.length && !lists.cells.every(isFlatOfLabels)) {
    return yield orError(() => ({ ...readNeighbours(nodes.map((node, at) => [node, lists.cells[at]]), lists.line), name }));
  }
  const inner = [lists, links, wrapped].find((value) => value !== undefined) ?? '';
  for (const found of readValue(isGroup(inner) ? inner : { ...dictionary, cells: [inner], keyed: false }, shape)) {
    yield found instanceof FormatError ? found : { ...found, name: name ?? found.name };
  }
}

const isFlatOfLabels = (value: Value): boolean => isList(value) && !value.cells.some(isGroup);

function idOfNode(node: Group, position: number): Label {
  const id = field(field(node, 'data') ?? node, 'id', 'key', 'name');
  return id === undefined ? position : labelOf(id);
}

function readNeighbours(entries: Iterable<[Value, Value]>, firstLine: number): FoundGraph {
  const builder = new GraphBuilder(firstLine);
  for (const [key, neighbours] of entries) {
    if (!isGroup(neighbours)) throw errorAtLine(firstLine, 'Expected a list of neighbours for each key, or the keys "nodes" and "links".');
    const [vertex, { line }] = [labelOf(key), neighbours];
    builder.addVertex(vertex, line);
    for (const [neighbour, label] of neighbours.keyed ? entriesOf(neighbours) : neighbours.cells.map((cell) => [cell, cell])) {
      if (neighbours.keyed || isGroup(label)) checkEdgeLabel(label, line);
      builder.addEdge(vertex, labelOf(neighbour), line);
    }
  }
  return builder.finish('neighbours');
}

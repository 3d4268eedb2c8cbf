// Graphs as data in brackets: lists of edges, lists or dictionaries of neighbours, matrices, and node-link JSON.
import { errorAtLine, FormatError, orError, startOfLine } from '../../../codecs';
import type { FoundGraph, Results } from '../../entry';
import { countLines } from '../../input/lines';
import { asArcs } from '../arcs';
import { GraphBuilder, type Label } from '../builder';
import { graphOfLine, holdsGraph6 } from '../graph6-lines';
import { readTable, type TableKind } from '../table';
import { refuseAmbiguousPairs } from '../table/neighbour-rows';
import { type Row, splitRows } from '../table/rows';
import { UnusedLines } from '../unused-lines';
import { checkAttributes, linkEnds, linksOfColumns, readLinks, readNeighbours, saysDirected } from './edges';
import { type Statement, statementsOf } from './statements';
import {
  entriesOf,
  field,
  type Group,
  isFlat,
  isFlatOfLabels,
  isGroup,
  isList,
  isNothing,
  labelOf,
  type Value,
} from './values';

const EDGE_KEYS = ['links', 'edges'];
const NEIGHBOUR_KEYS = [
  'adjacency',
  'adjacencyList',
  'adjacency_list',
  'adj',
  'adjacencyMatrix',
  'adjacency_matrix',
  'matrix',
];

/** MATLAB's one pair of brackets, in which semicolons or line ends part the rows. */
const MATLAB_MATRIX = /^([^[\]]{0,1000})\[([\d\s,;.]*)\]\s?;?\s*$/;

export function* readLiterals(text: string, kind?: TableKind): Results {
  const [, before, rows] = MATLAB_MATRIX.exec(text) ?? [];
  if (rows && /[;\n]/.test(rows.trim())) {
    return yield* readTable(splitRows('\n'.repeat(countLines(before)) + rows.replace(/;(?: *\n)?/g, '\n')), kind);
  }
  yield* readStatements(statementsOf(text), kind);
}

export const readLcf = (text: string): Results => readStatements(statementsOf(text, true));

/** Each graph is held back until the next, so that the last can report the lines below it. */
function* readStatements(statements: Iterable<Statement>, kind?: TableKind): Results {
  const unused = new UnusedLines();
  let held: FoundGraph | undefined;
  const errors: FormatError[] = [];
  for (const found of graphsOf(statements, unused, kind)) {
    if (found instanceof FormatError) {
      errors.push(found);
      continue;
    }
    if (held) yield held;
    yield* errors.splice(0);
    held = unused.reportOn(found);
  }
  if (held) yield unused.reportOn(held);
  yield* errors;
  if (!held && errors.length === 0 && unused.first) {
    yield errorAtLine(unused.first.line, 'There is no graph in this input. Cubic reads data, and does not run code.');
  }
}

/** Brackets that follow one another are read together, since they may be the edges or rows of one graph. */
function* graphsOf(statements: Iterable<Statement>, unused: UnusedLines, kind?: TableKind): Results {
  const run: Group[] = [];
  const readRun = (): Results => {
    const cells = run.splice(0);
    if (cells.length === 0) return [];
    const isDirected = cells.every((group) => group.isDirected);
    return readMember(cells.length === 1 ? cells[0] : { cells, line: cells[0].line, keyed: false, isDirected }, kind);
  };
  try {
    for (const statement of statements) {
      if ('text' in statement) {
        unused.add(statement);
      } else if ('cells' in statement && !statement.isGraph) {
        run.push(statement);
        // V = […] and E = […] are a whole graph.
        if (run.length === 2 && isFlatOfLabels(run[0]) && isListOfLists(statement)) yield* readRun();
      } else {
        yield* readRun();
        yield* 'cells' in statement ? readMember(statement, kind) : [statement];
      }
    }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    // Rows above the fault are only a part of their graph.
    if (!run.some((group) => isFlat(group) || isEdgeTuple(group) || linkEnds(group)[0] !== undefined)) yield* readRun();
    return yield error;
  }
  yield* readRun();
}

/** A fault in one member of a list leaves the others to be read. */
function* readMember(member: Group, kind?: TableKind): Results {
  try {
    const isDirected = member.isDirected || saysDirected(member);
    for (const read of readValue(member, kind)) {
      const found = isDirected ? asArcs(read) : read;
      yield found instanceof FormatError || member.name === undefined ? found : { ...found, name: member.name };
    }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    yield error;
  }
}

function* readValue(value: Group, kind?: TableKind): Results {
  const { cells, line } = value;
  if (value.vertices) return yield readLinks(value, value.vertices);
  if (cells.some((cell) => isGroup(cell) && cell.isGraph) && !value.keyed) return yield* readMembers(value, kind);
  const [vertices, edges] = cells;
  if (cells.length === 2 && isList(vertices) && isFlatOfLabels(vertices) && isListOfLists(edges) && !value.keyed) {
    return yield orError(() => readLinks(edges, vertices.cells.map(labelOf)));
  }
  if (value.keyed) return yield* readDictionary(value, kind);
  if (cells.length === 0) throw errorAtLine(line, 'This list is empty.');
  if (linkEnds(cells[0])[0] !== undefined || cells.every(isEdgeTuple)) return yield orError(() => readLinks(value));
  if (cells.every(isVertexAndNeighbours)) {
    return yield orError(() =>
      readNeighbours(
        cells.map((pair) => [pair.cells[0], pair.cells[1]]),
        line,
      ),
    );
  }
  if (cells.every(isFlat)) return yield* readRows(cells, kind);
  yield* readMembers(value, kind);
}

function* readMembers({ cells, line }: Group, kind?: TableKind): Results {
  if (cells.some((member) => typeof member === 'number')) {
    throw errorAtLine(line, 'Expected a list of edges, such as [(0, 1), (1, 2)], or of lists of neighbours.');
  }
  for (const member of cells) {
    if (isGroup(member)) {
      yield* readMember(member, kind);
    } else {
      const graph = graphOfLine(String(member));
      yield graph instanceof FormatError ? errorAtLine(line, graph.message) : { graph, place: startOfLine(line) };
    }
  }
}

const isListOfLists = (value: Value | undefined): value is Group =>
  isList(value) && value.cells.length > 0 && value.cells.every(isList);

/** (u, v, None), (u, v, {…}), or a pair of Python tuples. */
function isEdgeTuple(value: Value): boolean {
  if (!isList(value)) return false;
  const [from, to, label] = value.cells;
  if (value.cells.length === 2) return isFlat(from) && isFlat(to);
  return (
    value.cells.length === 3 && (isNothing(label) || (isGroup(label) && (label.keyed || label.cells.length === 0)))
  );
}

const isVertexAndNeighbours = (value: Value): value is Group =>
  isList(value) && value.cells.length === 2 && !isGroup(value.cells[0]) && isGroup(value.cells[1]);

function readRows(lists: readonly Group[], kind?: TableKind): Results {
  const strange = lists.find(({ cells }) => cells.some(isGroup));
  if (strange) throw errorAtLine(strange.line, 'Expected only vertices in these brackets.');
  const rows = lists as unknown as Row[];
  // Brackets leave no room for a title or a line of counts.
  if (!kind && rows.every(({ cells }) => cells.length === 2)) {
    refuseAmbiguousPairs(rows);
    return [orError(() => readLinks({ ...lists[0], cells: [...lists] }))];
  }
  const upper = rows.at(-1)?.cells.length === 0 && !kind ? readUpperLists(rows) : undefined;
  return upper ? [upper] : readTable(rows[0].cells.length === 0 ? rows.slice(1) : rows, kind);
}

/** Magma's lists of each vertex's higher neighbours, from 1. */
function readUpperLists(rows: readonly Row[]): FoundGraph | undefined {
  const base = rows.some(({ cells }) => cells.includes(rows.length)) ? 1 : 0;
  if (!rows.every(({ cells }, at) => cells.every((cell) => Number(cell) > at + base))) return undefined;
  const builder = new GraphBuilder(rows[0].line);
  for (const [at, { cells, line }] of rows.entries()) {
    for (const cell of cells) builder.addEdge(at + base, cell, line);
  }
  builder.declareOrder(rows.length, rows[0].line);
  return builder.finish('undirected');
}

function* readDictionary(dictionary: Group, kind?: TableKind): Results {
  const wrapped = field(dictionary, 'elements', 'graphs', 'graph', 'graph6', 'sparse6');
  const links = field(dictionary, ...EDGE_KEYS) ?? linksOfColumns(dictionary);
  const lists = field(dictionary, ...NEIGHBOUR_KEYS);
  if (!isGroup(links) && !isGroup(lists) && wrapped === undefined) {
    const holdsGraphs = [...entriesOf(dictionary)].every(([, value]) =>
      isGroup(value) ? value.isGraph || (isListOfLists(value) && value.cells.length > 3) : holdsGraph6(String(value)),
    );
    if (!holdsGraphs) return yield orError(() => readNeighbours(entriesOf(dictionary), dictionary.line));
    for (const [name, value] of entriesOf(dictionary)) {
      for (const found of readMembers({ cells: [value], line: dictionary.line, keyed: false }, kind)) {
        yield found instanceof FormatError ? found : { ...found, name: String(labelOf(name)) };
      }
    }
    return;
  }
  for (const settings of [dictionary, field(dictionary, 'options')]) checkAttributes(settings, dictionary.line);
  const given = field(dictionary, 'name') ?? field(wrapped, 'name');
  const name = given === undefined || isGroup(given) ? undefined : String(given);
  const nodes = nodeLabels(field(dictionary, 'nodes', 'vertices'));
  if (isList(links)) return yield orError(() => readLinks(links, nodes, name));
  if (isList(lists) && lists.cells.length === nodes.length && !lists.cells.every(isFlatOfLabels)) {
    return yield orError(() => ({
      ...readNeighbours(
        nodes.map((node, at) => [node, lists.cells[at]]),
        lists.line,
      ),
      name,
    }));
  }
  const inner = [lists, links, wrapped].find((value) => value !== undefined) ?? '';
  for (const found of readValue(isGroup(inner) ? inner : { ...dictionary, cells: [inner], keyed: false }, kind)) {
    yield found instanceof FormatError ? found : { ...found, name: name ?? found.name };
  }
}

function nodeLabels(listed: Value | undefined): Label[] {
  if (!isGroup(listed)) return [];
  const nodes = listed.keyed ? [...entriesOf(listed)].map(([key]) => key) : listed.cells;
  return nodes.map((node, position) => (isList(node) || !isGroup(node) ? labelOf(node) : idOfNode(node, position)));
}

function idOfNode(node: Group, position: number): Label {
  const id = field(field(node, 'data') ?? node, 'id', 'key', 'name');
  return id === undefined ? position : labelOf(id);
}

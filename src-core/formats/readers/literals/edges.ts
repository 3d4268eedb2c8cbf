// Edges in brackets: as pairs, as records, as columns, or as each vertex's neighbours.
import { errorAtLine } from '../../../codecs';
import type { FoundGraph } from '../../entry';
import { mostly } from '../../input/lines';
import { GraphBuilder, isWeightName, type Label, requireUnitWeight } from '../builder';
import { isSymbol } from '../table/rows';
import { entriesOf, field, type Group, isGroup, isList, isNothing, labelOf, type Value } from './values';

export const linkEnds = (value: Value): (Value | undefined)[] => {
  const link = field(value, 'data') ?? value;
  return [field(link, 'source', 'from', 'src', 'u'), field(link, 'target', 'to', 'dst', 'v')];
};

export function checkAttributes(attributes: Value | undefined, line: number): void {
  if (!isGroup(attributes)) return;
  for (const [key, value] of entriesOf(attributes)) {
    if (isWeightName(String(key)) && !isGroup(value) && !isNothing(value)) requireUnitWeight(value, line);
    if (key === 'data' || key === 'attributes') checkAttributes(value, line);
  }
}

/** Whether a graph's dictionary, its settings or any of its links says so. */
export function saysDirected(value: Value | undefined): boolean {
  if (isList(value)) return value.cells.some((link) => linkEnds(link)[0] !== undefined && saysDirected(link));
  if (!isGroup(value)) return false;
  if (/^(?:true|1)$/i.test(String(field(value, 'directed'))) || field(value, 'type') === 'directed') return true;
  return ['data', 'attributes', 'options', 'graph', 'links', 'edges'].some((key) => saysDirected(field(value, key)));
}

/** The third member of Python's edge tuples: nothing, a weight or attributes. */
function checkEdgeLabel(label: Value | undefined, line: number): void {
  if (isGroup(label)) checkAttributes(label, line);
  else if (label !== undefined && /^[-\d.]/.test(String(label))) requireUnitWeight(label, line);
}

/** A data frame's columns, as lists or as dictionaries by row. */
export function linksOfColumns(dictionary: Group): Group | undefined {
  const valuesOf = (column?: Value): Value[] => {
    if (!isGroup(column)) return [];
    return column.keyed ? column.cells.filter((_, at) => at % 2 === 1) : column.cells;
  };
  const [sources, targets] = [field(dictionary, 'source', 'from'), field(dictionary, 'target', 'to')].map(valuesOf);
  // Vertices may be called "source" and "target" too, but have three neighbours at most.
  if (sources.length <= 3 || sources.length !== targets.length) return undefined;
  const { line } = dictionary;
  for (const [key, column] of entriesOf(dictionary)) {
    if (!isWeightName(String(key))) continue;
    for (const weight of valuesOf(column)) checkEdgeLabel(weight, line);
  }
  return {
    cells: sources.map((source, at) => ({ cells: [source, targets[at]], line, keyed: false })),
    line,
    keyed: false,
  };
}

export function readLinks(links: Group, nodes: readonly Label[] = [], name?: string): FoundGraph {
  const builder = new GraphBuilder(links.line);
  for (const node of nodes) builder.addVertex(node, links.line);
  const pairs = links.cells;
  for (const link of pairs) {
    const line = isGroup(link) ? link.line : links.line;
    const [from, to, label, extra] = isList(link) ? link.cells : linkEnds(link);
    if (from === undefined || to === undefined || extra !== undefined) {
      throw errorAtLine(line, 'Expected an edge here: a source and a target.');
    }
    checkEdgeLabel(isList(link) ? label : link, line);
  }
  const endsOf = (link: Value): Label[] =>
    (isList(link) ? link.cells.slice(0, 2) : linkEnds(link)).map((end) => labelOf(end ?? ''));
  // d3, and networkx before version 2, give a node's position in the list and not its id.
  const isPosition = (end: Label): boolean => typeof end === 'number' && end < nodes.length;
  const byPosition =
    pairs.every((link) => endsOf(link).every(isPosition)) &&
    pairs.some((link) => !endsOf(link).every((end) => builder.has(end)));
  for (const link of pairs) {
    const [from, to] = endsOf(link).map((end) => (byPosition ? nodes[Number(end)] : end));
    builder.addEdge(from, to, isGroup(link) ? link.line : links.line);
  }
  return builder.finish(nodes.length > 0 ? 'undirected' : 'edges', name);
}

export function readNeighbours(entries: Iterable<[Value, Value]>, firstLine: number): FoundGraph {
  const builder = new GraphBuilder(firstLine);
  let keys = 0;
  for (const [key, neighbours] of entries) {
    keys++;
    if (!isGroup(neighbours)) {
      throw errorAtLine(firstLine, 'Expected a list of neighbours for each key, or the keys "nodes" and "links".');
    }
    const vertex = labelOf(key);
    const { line } = neighbours;
    builder.addVertex(vertex, line);
    const labelled = neighbours.keyed ? entriesOf(neighbours) : neighbours.cells.map((cell) => [cell, cell]);
    for (const [neighbour, label] of labelled) {
      if (neighbours.keyed || isGroup(label)) checkEdgeLabel(label, line);
      builder.addEdge(vertex, labelOf(neighbour), line);
    }
  }
  const found = builder.finish('neighbours');
  // Any JSON object of lists has this shape. In a graph, some name comes twice, or the names are symbols.
  const areWords = found.vertexNames !== undefined && !mostly(found.vertexNames, isSymbol);
  if (areWords && keys > 1 && builder.edgeCount > 0 && builder.vertexCount === keys + builder.edgeCount) {
    throw errorAtLine(firstLine, 'The format is not recognised: it looks like other data, since no name comes twice.');
  }
  return found;
}

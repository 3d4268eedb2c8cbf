import { encodeGraph6, encodeSparse6 } from '../../codecs';
import { type EdgeList, type NamedGraph, vertexName } from '../../graph';
import { printCubic } from '../../language/print';
import type { OutputFormat } from '../names';
import { writeEdges } from '../readers/written-edges';

type AnyGraph = NamedGraph<EdgeList>;

/** The graph as text that ends with a line end. Throws a FormatError if the format cannot hold the graph. */
export function writeGraph(named: AnyGraph, format: OutputFormat): string {
  switch (format) {
    case 'cubic':
      return printCubic(named);
    case 'graph6':
      return `${encodeGraph6(renumbered(named))}\n`;
    case 'sparse6':
      return `${encodeSparse6(renumbered(named))}\n`;
    case 'dot':
      return writeDot(named);
    case 'hcp':
      return writeHcp(named);
    case 'edges':
      return writeEdges(named);
  }
}

/** If every name is a number, each vertex's place in their order. .cubic lists its vertices as they first appear. */
function ranks({ vertexNames }: AnyGraph): Int32Array | undefined {
  if (!vertexNames?.every((name) => /^\d+$/.test(name))) return undefined;
  const values = vertexNames.map(Number);
  const rank = new Int32Array(values.length);
  const inOrder = [...values.keys()].sort((first, second) => values[first] - values[second]);
  for (let place = 0; place < inOrder.length; place++) rank[inOrder[place]] = place;
  return rank;
}

/** For the formats that keep no names: vertex "3" should not become vertex 7. */
function renumbered(named: AnyGraph): EdgeList {
  const { n, ends } = named.graph;
  const rank = ranks(named);
  return { n, ends: rank ? ends.map((vertex) => rank[vertex]) : ends };
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

function edgeRows({ ends }: EdgeList, row: (from: number, to: number) => string): string {
  return Array.from({ length: ends.length / 2 }, (_, edge) => row(ends[2 * edge], ends[2 * edge + 1])).join('');
}

function dotId(name: string): string {
  const isPlain =
    /^(?:0|[1-9]\d*|[A-Za-z_]\w*)$/.test(name) && !/^(?:node|edge|graph|digraph|subgraph|strict)$/i.test(name);
  return isPlain ? name : `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}

function writeDot(named: AnyGraph): string {
  const ids = Array.from({ length: named.graph.n }, (_, vertex) => dotId(vertexName(named, vertex)));
  const vertices = ids.map((id) => `  ${id};\n`).join('');
  const edges = edgeRows(named.graph, (from, to) => `  ${ids[from]} -- ${ids[to]};\n`);
  return `graph ${dotId(named.name)} {\n${vertices}${edges}}\n`;
}

function writeHcp(named: AnyGraph): string {
  const graph = renumbered(named);
  const header = `NAME : ${oneLine(named.name)}\nTYPE : HCP\nDIMENSION : ${graph.n}\nEDGE_DATA_FORMAT : EDGE_LIST\n`;
  const edges = edgeRows(graph, (from, to) => `${from + 1} ${to + 1}\n`);
  return `${header}EDGE_DATA_SECTION\n${edges}-1\nEOF\n`;
}

/** A TSPLIB tour names each vertex once, by its number in the HCP that `writeGraph` gives. */
export function writeTsplibTour(named: AnyGraph, walk: Int32Array): string {
  const { name, graph } = named;
  const rank = ranks(named);
  const order = [...new Set(walk)].map((vertex) => (rank?.[vertex] ?? vertex) + 1);
  const comment = `Length = ${walk.length - 1} as a closed walk in the graph`;
  const header = `NAME : ${oneLine(name)}.tour\nCOMMENT : ${comment}\nTYPE : TOUR\nDIMENSION : ${graph.n}\n`;
  return `${header}TOUR_SECTION\n${order.join('\n')}\n-1\nEOF\n`;
}

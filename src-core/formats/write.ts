import { type EdgeList, type NamedGraph, vertexName } from '../graph/graph';
import { printCubic } from '../language/print';
import { encodeGraph6, encodeSparse6 } from './graph6';
import type { OutputFormat } from './names';
import { writeEdges } from './written-edges';

type AnyGraph = NamedGraph<EdgeList>;

/** The graph as text that ends with a line end. Throws a FormatError if the format cannot hold the graph. */
export function writeGraph(named: AnyGraph, format: OutputFormat): string {
  switch (format) {
    case 'cubic': return printCubic(named);
    case 'graph6': return `${encodeGraph6(named.graph)}\n`;
    case 'sparse6': return `${encodeSparse6(named.graph)}\n`;
    case 'dot': return writeDot(named);
    case 'hcp': return writeHcp(named);
    case 'edges': return writeEdges(named);
  }
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

function edgeRows({ ends }: EdgeList, row: (from: number, to: number) => string): string {
  return Array.from({ length: ends.length / 2 }, (_, edge) => row(ends[2 * edge], ends[2 * edge + 1])).join('');
}

function dotId(name: string): string {
  const isPlain = /^(?:0|[1-9]\d*|[A-Za-z_]\w*)$/.test(name) && !/^(?:node|edge|graph|digraph|subgraph|strict)$/i.test(name);
  return isPlain ? name : `"${name.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}

function writeDot(named: AnyGraph): string {
  const ids = Array.from({ length: named.graph.n }, (_, vertex) => dotId(vertexName(named, vertex)));
  const vertices = ids.map((id) => `  ${id};\n`).join('');
  return `graph ${dotId(named.name)} {\n${vertices}${edgeRows(named.graph, (from, to) => `  ${ids[from]} -- ${ids[to]};\n`)}}\n`;
}

function writeHcp({ name, graph }: AnyGraph): string {
  const header = `NAME : ${oneLine(name)}\nTYPE : HCP\nDIMENSION : ${graph.n}\nEDGE_DATA_FORMAT : EDGE_LIST\nEDGE_DATA_SECTION\n`;
  return `${header}${edgeRows(graph, (from, to) => `${from + 1} ${to + 1}\n`)}-1\nEOF\n`;
}

/** A TSPLIB tour names each vertex once, by its number in the HCP that `writeGraph` gives. */
export function writeTsplibTour({ name, graph }: AnyGraph, walk: Int32Array): string {
  const order = [...new Set(walk)].map((vertex) => vertex + 1);
  const comment = `Length = ${walk.length - 1} as a closed walk in the graph`;
  const header = `NAME : ${oneLine(name)}.tour\nCOMMENT : ${comment}\nTYPE : TOUR\nDIMENSION : ${graph.n}\n`;
  return `${header}TOUR_SECTION\n${order.join('\n')}\n-1\nEOF\n`;
}

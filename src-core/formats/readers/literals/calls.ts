// What the calls of Sage, networkx, Mathematica and Magma stand for.
import { LIMITS, overLimit } from '../../../base';
import { errorAtLine } from '../../../codecs';
import { type Group, isFlatOfLabels, isGroup, isList, labelOf, type Value } from './values';

export const isGraphCall = (name: string): boolean => /graph$|^ImportString$|from_(?:graph|sparse)6_\w+$/i.test(name);

export interface Call {
  readonly name: string;
  readonly closer: string;
  readonly hasString: boolean;
}

const listOf = (cells: Value[], line: number): Group => ({ cells, line, keyed: false });

/** Graph(data), np.int64(3) and Matrix(4, 4, data) stand for their data, and v[1] is a name. */
export function valueOfCall({ name, closer, hasString }: Call, args: Group): Value {
  const { cells, line } = args;
  if (/^(?:UndirectedEdge|DirectedEdge|TwoWayRule|List)$|\.add_edge$/.test(name)) return args;
  if (name === 'SparseArray' && cells[0] === 'Automatic') return pairsOfSparseArray(args);
  if (/^\.(?!add_)/.test(name)) return name;
  if (closer === '>') return magmaGraph(args);
  const groups = cells.filter(isGroup);
  if (groups.length === 0 && isGraphCall(name) && hasString) return { ...listOf([cells[0]], line), isGraph: true };
  if (groups.length === 0 && closer === ']' && !isGraphCall(name)) return `${name}[${cells.join(',')}]`;
  const nested = groups.findLast((group) => group.cells.some(isGroup));
  if (!nested) return groups.length > 1 ? args : (groups[0] ?? cells[0] ?? name);
  if (!isGraphCall(name)) return nested;
  const listsVertices = nested !== groups[0] && isList(groups[0]) && /^Graph$/.test(name);
  const vertices = listsVertices ? groups[0].cells.map(labelOf) : undefined;
  const [arcs, edges] = nested.cells;
  if (arcs !== 'Null' || !isList(edges) || !vertices) return { ...nested, vertices, isGraph: true };
  // Mathematica's InputForm: {arcs, edges}, with each end as its position among the vertices.
  const named = (pair: Value): Value =>
    isList(pair) ? { ...pair, cells: pair.cells.map((end) => vertices[Number(end) - 1] ?? end) } : pair;
  return { ...listOf(edges.cells.map(named), line), vertices, isGraph: true };
}

/** SparseArray[Automatic, size, 0, {1, {row starts, columns}, values}] */
function pairsOfSparseArray({ cells, line }: Group): Group {
  const cellsOf = (value?: Value): Value[] => (isList(value) ? value.cells : []);
  const [starts = [], columns = []] = cellsOf(cellsOf(cells[3])[1]).map(cellsOf);
  const values = cellsOf(cellsOf(cells[3])[2]);
  if (starts.at(-1) !== columns.length || values.some((value) => value !== 1)) {
    throw errorAtLine(line, 'This SparseArray is not a matrix of 0 and 1. Save EdgeList[graph] instead.');
  }
  let row = 0;
  const pairs = columns.map((column, at) => {
    while (Number(starts[row]) <= at) row++;
    return listOf([row, ...cellsOf(column)], line);
  });
  return listOf(pairs, line);
}

/** Graph<order or vertices | edges>. A sequence holds neighbours, and a set holds edges. */
function magmaGraph({ cells: [support, ...data], line }: Group): Group {
  const [first] = data;
  const edges = data.length === 1 && isGroup(first) ? first : listOf(data, line);
  if (typeof support === 'number' && support > LIMITS.vertices) throw errorAtLine(line, overLimit('vertices'));
  const numbered = Array.from({ length: Number(support) || 0 }, (_, vertex) => vertex + 1);
  const vertices = isGroup(support) ? support.cells.map(labelOf) : numbered;
  const n = vertices.length;
  if (isFlatOfLabels(edges) && edges.cells.length === n * n) {
    const rows = vertices.map((_, row) => listOf(edges.cells.slice(row * n, (row + 1) * n), line));
    return { ...listOf(rows, line), isGraph: true };
  }
  const isPair = (edge: Value): boolean => isList(edge) && edge.cells.length === 2;
  const holdsEdges = edges.cells.every(isPair) && edges.cells.length !== n;
  return { ...edges, vertices: holdsEdges ? vertices : undefined, isGraph: true };
}

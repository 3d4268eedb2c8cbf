import { DisjointSets, Random } from '../../base';
import { type Graph, NONE, otherEnd } from '../graph';
import { isConnected, spanningForest } from '../spanning-forest';
import { edgesOfBridges, findBridges } from './bridges';

export interface EdgeCut {
  readonly edges: readonly number[];
  /** The number of vertices on the smaller side. */
  readonly sideSize: number;
}

const LABEL_WORD_BITS = 26;

/**
 * 52 random bits an edge, in two words. The labels of a cut always XOR to zero, and those of any other edge set almost
 * never.
 */
export interface CutLabels {
  readonly high: Int32Array;
  readonly low: Int32Array;
}

/**
 * Pritchard and Thurimella's cycle space sampling. Each word is a random element of the cycle space: random on the
 * edges outside a spanning forest, and forced on the forest.
 */
export function cutLabels(graph: Graph): CutLabels {
  const { order, parentEdge } = spanningForest(graph);
  const random = new Random(graph.m);
  const word = (): Int32Array => {
    const label = new Int32Array(graph.m);
    for (let edge = 0; edge < graph.m; edge++) label[edge] = random.bits() >>> (32 - LABEL_WORD_BITS);
    for (let place = graph.n - 1; place >= 0; place--) {
      const vertex = order[place];
      if (parentEdge[vertex] === NONE) continue;
      let sum = 0;
      for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
        if (graph.edges[slot] !== NONE) sum ^= label[graph.edges[slot]];
      }
      label[parentEdge[vertex]] ^= sum;
    }
    return label;
  };
  return { high: word(), low: word() };
}

const labelKey = (high: number, low: number): number => high * 2 ** LABEL_WORD_BITS + low;

function edgesByLabel({ high, low }: CutLabels): Map<number, number[]> {
  const classes = new Map<number, number[]>();
  for (let edge = 0; edge < high.length; edge++) {
    const key = labelKey(high[edge], low[edge]);
    const sameLabel = classes.get(key);
    if (sameLabel) sameLabel.push(edge);
    else classes.set(key, [edge]);
  }
  return classes;
}

/** The cut, if removing the edges really leaves two sides that each of them joins. */
function confirmCut(graph: Graph, edges: readonly number[]): EdgeCut | undefined {
  const { n, m, ends } = graph;
  const sides = new DisjointSets(n);
  for (let edge = 0; edge < m; edge++) if (!edges.includes(edge)) sides.union(ends[2 * edge], ends[2 * edge + 1]);
  const near = sides.find(ends[2 * edges[0]]);
  const far = sides.find(ends[2 * edges[0] + 1]);
  const joinsTheSides = (edge: number): boolean => {
    const from = sides.find(ends[2 * edge]);
    const to = sides.find(ends[2 * edge + 1]);
    return (from === near && to === far) || (from === far && to === near);
  };
  return near !== far && edges.every(joinsTheSides)
    ? { edges, sideSize: Math.min(sides.sizeOf(near), sides.sizeOf(far)) }
    : undefined;
}

/** Two edges, neither a bridge, that together cut the graph. */
export function findTwoEdgeCut(graph: Graph): EdgeCut | undefined {
  const { high, low } = cutLabels(graph);
  // Sorting numbers finds the few repeated labels much faster than a map of all of them.
  const keys = Float64Array.from(high, (word, edge) => labelKey(word, low[edge]));
  const sorted = keys.slice().sort();
  const repeated = new Set(sorted.filter((key, place) => key === sorted[place + 1]));
  if (repeated.size === 0) return undefined;
  const isBridge = new Set(edgesOfBridges(findBridges(graph)));
  const earlier = new Map<number, number[]>([...repeated].map((key) => [key, []]));
  for (let edge = 0; edge < graph.m; edge++) {
    const partners = earlier.get(keys[edge]);
    if (!partners || isBridge.has(edge)) continue;
    for (const partner of partners) {
      const cut = confirmCut(graph, [partner, edge]);
      if (cut) return cut;
    }
    partners.push(edge);
  }
  return undefined;
}

/** The fewest edges whose removal disconnects the graph; 0 for a single vertex. */
export function edgeConnectivity(graph: Graph): number {
  if (graph.n < 2 || !isConnected(graph)) return 0;
  if (findBridges(graph).length > 0) return 1;
  return findTwoEdgeCut(graph) ? 2 : 3;
}

/** A smallest cut that holds the edge: a bridge, a 2-edge cut, or a 3-edge cut other than the edges of one vertex. */
export function smallCutThrough(graph: Graph, edge: number): EdgeCut | undefined {
  const labels = cutLabels(graph);
  const { high, low } = labels;
  const bridge = high[edge] === 0 && low[edge] === 0 ? confirmCut(graph, [edge]) : undefined;
  if (bridge) return bridge;
  const classes = edgesByLabel(labels);
  for (const second of classes.get(labelKey(high[edge], low[edge])) ?? []) {
    const cut = second === edge ? undefined : confirmCut(graph, [edge, second]);
    if (cut) return cut;
  }
  for (let second = 0; second < graph.m; second++) {
    if (second === edge) continue;
    for (const third of classes.get(labelKey(high[edge] ^ high[second], low[edge] ^ low[second])) ?? []) {
      if (third <= second || third === edge || shareAVertex(graph, [edge, second, third])) continue;
      const cut = confirmCut(graph, [edge, second, third]);
      if (cut) return cut;
    }
  }
  return undefined;
}

function shareAVertex(graph: Graph, edges: readonly number[]): boolean {
  const { ends } = graph;
  const first = ends[2 * edges[0]];
  return [first, otherEnd(graph, edges[0], first)].some((vertex) =>
    edges.every((edge) => ends[2 * edge] === vertex || ends[2 * edge + 1] === vertex),
  );
}

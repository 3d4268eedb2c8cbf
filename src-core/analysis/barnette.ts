import {
  bipartition,
  degree,
  type Faces,
  facesOf,
  findTwoEdgeCut,
  type Graph,
  isCubic,
  NONE,
  planarEmbedding,
  spanningForest,
} from '../graph';

/** The first property of a Barnette graph that fails. */
export interface NotBarnette {
  readonly property: 'cubic' | 'connected' | 'bipartite' | '3-connected' | 'planar';
  /** A clause such as "it is not planar". It names no vertex. */
  readonly reason: string;
  /**
   * A vertex of low degree, two vertices with no path between them, an odd cycle in order, or the ends of a cut's edges
   * in pairs.
   */
  readonly witness: number[];
}

/** A Barnette graph is cubic, bipartite, 3-connected and planar, and so its faces are the same in every drawing. */
export function recogniseBarnette(graph: Graph): { readonly faces: Faces } | NotBarnette {
  if (!isCubic(graph)) {
    const vertex = Math.floor(graph.neighbours.indexOf(NONE) / 3);
    return {
      property: 'cubic',
      reason: `it is not cubic, since it has a vertex of degree ${degree(graph, vertex)}`,
      witness: [vertex],
    };
  }
  const { trees, parentEdge } = spanningForest(graph);
  if (trees !== 1) {
    return {
      property: 'connected',
      reason: 'it is not connected',
      witness: trees > 1 ? [0, parentEdge.indexOf(NONE, 1)] : [],
    };
  }

  const parity = bipartition(graph);
  if ('oddCycle' in parity) {
    const witness = parity.oddCycle;
    return {
      property: 'bipartite',
      reason: `it is not bipartite, since it has a cycle of length ${witness.length}`,
      witness,
    };
  }
  // A bipartite cubic graph has no bridge, and in a cubic graph edge and vertex connectivity agree.
  const cut = findTwoEdgeCut(graph);
  if (cut) {
    const witness = cut.edges.flatMap((edge) => [graph.ends[2 * edge], graph.ends[2 * edge + 1]]);
    return {
      property: '3-connected',
      reason: `it is not 3-connected, since two edges cut off ${cut.sideSize} vertices`,
      witness,
    };
  }
  const embedding = planarEmbedding(graph);
  return embedding
    ? { faces: facesOf(graph, embedding) }
    : { property: 'planar', reason: 'it is not planar', witness: [] };
}

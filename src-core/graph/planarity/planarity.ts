import { degree, edgeBetween, type Graph, NONE } from '../graph';
import { palmTree } from '../palm-tree';
import { signedNesting } from './left-right';

/** A drawing without crossings, up to deformation. */
export interface Embedding {
  /** The neighbours of v in their order around it, at 3v, 3v + 1 and 3v + 2, padded with NONE. */
  readonly rotation: Int32Array;
}

/**
 * Face f is the closed walk through the places `start[f]` to `start[f + 1] - 1`, where `edges[i]` leaves `vertices[i]`.
 * Each edge is walked once in each direction. Each component has faces of its own, and an isolated vertex has none.
 */
export interface Faces {
  readonly count: number;
  readonly start: Int32Array;
  readonly vertices: Int32Array;
  readonly edges: Int32Array;
}

/** Undefined if the graph is not planar. Linear time. */
export function planarEmbedding(graph: Graph): Embedding | undefined {
  const tree = palmTree(graph);
  const nesting = signedNesting(graph, tree);
  if (!nesting) return undefined;
  const { source, parentEdge } = tree;
  const rotation = graph.neighbours.slice();
  const mirror = (vertex: number): void => {
    rotation.subarray(3 * vertex, 3 * vertex + 2).reverse();
  };

  // Clockwise from the parent edge: a back edge that returns on the left, the outgoing edges, one that returns on the
  // right.
  const position = (vertex: number, edge: number): number =>
    source[edge] === vertex ? nesting[edge] : nesting[edge] * Infinity;
  const roots: number[] = [];
  for (let vertex = 0; vertex < graph.n; vertex++) {
    if (degree(graph, vertex) < 3) continue;
    if (parentEdge[vertex] === NONE) {
      roots.push(vertex);
      continue;
    }
    const parentSlot = graph.edges.indexOf(parentEdge[vertex], 3 * vertex);
    const second = slotAfter(rotation, parentSlot);
    if (position(vertex, graph.edges[second]) > position(vertex, graph.edges[slotAfter(rotation, second)])) {
      mirror(vertex);
    }
  }

  // A root has no parent edge to count from, but the face that leaves by its first slot must come back by its last.
  for (const root of roots) {
    let slot = 3 * root;
    while (rotation[slot] !== root) slot = nextOnFace(rotation, slot);
    if (Math.floor(slot / 3) === rotation[3 * root + 1]) mirror(root);
  }
  return { rotation };
}

export function facesOf(graph: Graph, { rotation }: Embedding): Faces {
  const vertices = new Int32Array(2 * graph.m);
  const edges = new Int32Array(2 * graph.m);
  const start = [0];
  const walked = new Uint8Array(rotation.length);
  for (let first = 0, place = 0; first < rotation.length; first++) {
    if (walked[first] || rotation[first] === NONE) continue;
    for (let slot = first; !walked[slot]; slot = nextOnFace(rotation, slot), place++) {
      walked[slot] = 1;
      vertices[place] = Math.floor(slot / 3);
      edges[place] = edgeBetween(graph, vertices[place], rotation[slot]);
    }
    start.push(place);
  }
  return { count: start.length - 1, start: Int32Array.from(start), vertices, edges };
}

/** The next slot around the same vertex. */
function slotAfter(rotation: Int32Array, slot: number): number {
  return slot % 3 === 2 || rotation[slot + 1] === NONE ? slot - (slot % 3) : slot + 1;
}

/** Follows the slot's edge and turns into the next edge around its far end. */
function nextOnFace(rotation: Int32Array, slot: number): number {
  return slotAfter(rotation, rotation.indexOf(Math.floor(slot / 3), 3 * rotation[slot]));
}

import { DisjointSets } from '../../base';
import { type EdgeList, NONE } from '../graph';

/** A connected multigraph of any degree, and the original number of each edge. */
interface Level extends EdgeList {
  readonly ids: Int32Array;
}

/** A depth-first tree. Vertices are renumbered in preorder, so an ancestor has the lower number. */
interface Tree {
  readonly parent: Int32Array;
  readonly parentId: Int32Array;
  /** Three cells for each other edge: its lower end, its upper end, its id. */
  readonly backEdges: Int32Array;
}

function depthFirstTree({ n, ends, ids }: Level): Tree {
  const firstEnd = new Int32Array(n).fill(NONE);
  const nextEnd = new Int32Array(ends.length);
  for (let end = 0; end < ends.length; end++) {
    nextEnd[end] = firstEnd[ends[end]];
    firstEnd[ends[end]] = end;
  }
  const number = new Int32Array(n).fill(NONE);
  const vertexNumbered = new Int32Array(n);
  const parent = new Int32Array(n).fill(NONE);
  const parentId = new Int32Array(n).fill(NONE);
  const backEdges = new Int32Array(3 * (ids.length - n + 1));
  number[0] = 0;
  for (let at = 0, numbered = 1, cells = 0; at !== NONE;) {
    const end = firstEnd[vertexNumbered[at]];
    if (end === NONE) {
      at = parent[at];
      continue;
    }
    firstEnd[vertexNumbered[at]] = nextEnd[end];
    const next = ends[end ^ 1];
    if (number[next] === NONE) {
      vertexNumbered[numbered] = next;
      parent[numbered] = at;
      parentId[numbered] = ids[end >> 1];
      number[next] = numbered;
      at = numbered;
      numbered++;
    } else if (number[next] < at && ids[end >> 1] !== parentId[at]) {
      backEdges[cells] = at;
      backEdges[cells + 1] = number[next];
      backEdges[cells + 2] = ids[end >> 1];
      cells += 3;
    }
  }
  return { parent, parentId, backEdges };
}

/** The places of the back edges, by their lower (0) or upper (1) end. */
function sortedByEnd({ parent, backEdges }: Tree, side: 0 | 1): Int32Array {
  const starts = new Int32Array(parent.length + 1);
  for (let cell = side; cell < backEdges.length; cell += 3) starts[backEdges[cell] + 1]++;
  for (let vertex = 1; vertex < starts.length; vertex++) starts[vertex] += starts[vertex - 1];
  const places = new Int32Array(backEdges.length / 3);
  for (let place = 0; place < backEdges.length; place += 3) {
    const vertex = backEdges[place + side];
    places[starts[vertex]] = place;
    starts[vertex]++;
  }
  return places;
}

const PAIRS_BETWEEN_POLLS = 1 << 14;

/** Pairs each tree edge with the first back edge, in the order given, that passes over it. */
function pairWithFirstCover(
  { parent, parentId, backEdges }: Tree,
  places: Int32Array,
  visit: (first: number, second: number) => void,
  isStopped: () => boolean,
): void {
  if (isStopped()) return;
  const paired = new DisjointSets(parent.length);
  /** For each set of vertices joined by paired edges, the highest. */
  const top = parent.map((_, vertex) => vertex);
  let pairs = 0;
  for (const place of places) {
    for (let vertex = top[paired.find(backEdges[place])]; vertex > backEdges[place + 1];) {
      pairs++;
      if (pairs % PAIRS_BETWEEN_POLLS === 0 && isStopped()) return;
      visit(parentId[vertex], backEdges[place + 2]);
      const above = top[paired.find(parent[vertex])];
      paired.union(vertex, above);
      top[paired.find(vertex)] = above;
      vertex = above;
    }
  }
}

function contractBackEdges({ parent, parentId, backEdges }: Tree): Level {
  const sets = new DisjointSets(parent.length);
  for (let place = 0; place < backEdges.length; place += 3) sets.union(backEdges[place], backEdges[place + 1]);
  const number = new Int32Array(parent.length);
  let n = 0;
  for (let vertex = 0; vertex < parent.length; vertex++) {
    if (sets.find(vertex) !== vertex) continue;
    number[vertex] = n;
    n++;
  }
  const ends = new Int32Array(2 * parent.length);
  const ids = new Int32Array(parent.length);
  let m = 0;
  for (let vertex = 1; vertex < parent.length; vertex++) {
    ends[2 * m] = number[sets.find(vertex)];
    ends[2 * m + 1] = number[sets.find(parent[vertex])];
    if (ends[2 * m] === ends[2 * m + 1]) continue;
    ids[m] = parentId[vertex];
    m++;
  }
  return { n, ends: ends.subarray(0, 2 * m), ids: ids.subarray(0, m) };
}

/**
 * Visits a linear number of pairs of edges, among them two edges of every 3-edge cut of a 3-edge-connected graph. If a
 * cut holds back edges of a depth-first tree, one of them is the first or last to start, or the lowest to end, of those
 * that pass over a tree edge of the cut. The cuts of three tree edges survive when all back edges are contracted.
 */
export function forEachCutPair(
  { n, ends }: EdgeList,
  visit: (first: number, second: number) => void,
  isStopped: () => boolean,
): void {
  let level: Level = { n, ends, ids: new Int32Array(ends.length / 2).map((_, edge) => edge) };
  while (level.n > 1 && !isStopped()) {
    const tree = depthFirstTree(level);
    const byLowerEnd = sortedByEnd(tree, 0);
    for (const places of [byLowerEnd, byLowerEnd.toReversed(), sortedByEnd(tree, 1).reverse()]) {
      pairWithFirstCover(tree, places, visit, isStopped);
    }
    if (isStopped()) return;
    const next = contractBackEdges(tree);
    // A third of the edges go at each level, unless there are 2-edge cuts.
    if (next.ids.length > 0.9 * level.ids.length) return;
    level = next;
  }
}

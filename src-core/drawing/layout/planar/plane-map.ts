// Chooses an embedding of a planar graph, and its outer face.
import { upTo } from '../../../base';
import { degree, type Faces, facesOf, findBridges, type Graph, NONE, planarEmbedding } from '../../../graph';

/** In a larger graph, symmetry does not count towards the choice of the outer face. */
const SYMMETRY_LIMIT = 300;

/** Each face is the vertices along its boundary walk. */
export interface PlaneMap {
  readonly outer: readonly number[];
  readonly inner: readonly (readonly number[])[];
}

const walksOf = ({ count, start, vertices }: Faces): number[][] =>
  upTo(count).map((face) => [...vertices.subarray(start[face], start[face + 1])]);

/**
 * What hangs on a bridge can lie in either of the two faces at the bridge's end.
 * It goes into the face on which the most can hang, so that parts lie side by side and not one inside another.
 */
function hangOutwards(graph: Graph, rotation: Int32Array): void {
  const bridgesAt = new Uint8Array(graph.n);
  const beyond = new Int32Array(graph.n);
  const across = new Int32Array(graph.n).fill(NONE);
  for (const { edge, end, sideSize } of findBridges(graph)) {
    const other = graph.ends[2 * edge] + graph.ends[2 * edge + 1] - end;
    across[end] = other;
    across[other] = end;
    beyond[end] = graph.n - sideSize;
    beyond[other] = sideSize;
    bridgesAt[end]++;
    bridgesAt[other]++;
  }
  if (!bridgesAt.includes(1)) return;
  const withoutBridges = rotation.slice();
  for (let vertex = 0; vertex < graph.n; vertex++) {
    const slots = withoutBridges.subarray(3 * vertex, 3 * vertex + 3);
    if (bridgesAt[vertex] === degree(graph, vertex)) slots.fill(NONE);
    else if (bridgesAt[vertex] === 1) slots.set([...slots.filter((next) => next !== across[vertex]), NONE]);
  }
  const faces = walksOf(facesOf(graph, { rotation: withoutBridges }));
  const load = faces.map((walk) => walk.reduce((sum, vertex) => sum + 1 + beyond[vertex], 0));
  for (const face of upTo(faces.length).sort((first, second) => load[first] - load[second])) {
    faces[face].forEach((vertex, place, walk) => {
      const [before, after] = [walk[(place + walk.length - 1) % walk.length], walk[(place + 1) % walk.length]];
      if (across[vertex] !== NONE) rotation.set([before, across[vertex], after], 3 * vertex);
    });
  }
}

/**
 * Whether the map looks the same from two edges, each given as a step from one vertex to the next. One step's image
 * settles all the others, so it spreads outwards from both and looks for a clash (Weinberg's idea).
 */
function looksAlike(rotation: Int32Array, one: readonly [number, number], other: readonly [number, number]): boolean {
  const around = (vertex: number, from: number): number[] => {
    const start = rotation.indexOf(from, 3 * vertex);
    return [1, 2].map((turn) => rotation[3 * vertex + ((start + turn) % 3)]).filter((next) => next !== NONE);
  };
  const image = new Map([
    [one[0], other[0]],
    [one[1], other[1]],
  ]);
  const steps = [
    [...one, ...other],
    [one[1], one[0], other[1], other[0]],
  ];
  for (const [from, vertex, imageFrom, imageVertex] of steps) {
    const [onward, imageOnward] = [around(vertex, from), around(imageVertex, imageFrom)];
    if (onward.length !== imageOnward.length) return false;
    for (const [turn, next] of onward.entries()) {
      if (!image.has(next)) steps.push([vertex, next, imageVertex, imageOnward[turn]]);
      else if (image.get(next) !== imageOnward[turn]) return false;
      image.set(next, imageOnward[turn]);
    }
  }
  return true;
}

/** The number of rotations of the map that keep the face. */
function turnsAbout(rotation: Int32Array, walk: readonly number[]): number {
  const stepAt = (place: number): [number, number] => [walk[place], walk[(place + 1) % walk.length]];
  const shift = upTo(walk.length).find(
    (place) => place > 0 && walk.length % place === 0 && looksAlike(rotation, stepAt(0), stepAt(place)),
  );
  return shift ? walk.length / shift : 1;
}

/**
 * Undefined if the graph is not planar. The outer face is long and symmetric, and among equals has the earliest
 * vertices.
 */
export function planeMap(graph: Graph): PlaneMap | undefined {
  const rotation = planarEmbedding(graph)?.rotation;
  if (!rotation) return undefined;
  hangOutwards(graph, rotation);
  const faces = walksOf(facesOf(graph, { rotation }));
  const merits = faces.map(
    (walk) => walk.length * Math.sqrt(graph.n <= SYMMETRY_LIMIT ? turnsAbout(rotation, walk) : 1),
  );
  const lateness = faces.map((walk) => walk.reduce((sum, vertex) => sum + vertex));
  let outer = 0;
  for (let face = 1; face < faces.length; face++) {
    const isBetter = merits[face] === merits[outer] ? lateness[face] < lateness[outer] : merits[face] > merits[outer];
    if (isBetter) outer = face;
  }
  return { outer: faces[outer], inner: faces.filter((_, face) => face !== outer) };
}

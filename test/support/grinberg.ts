// Planar cubic graphs in which every face but one has 2 mod 3 sides, so that Grinberg's condition fails. They are the
// duals of triangulations with such degrees.
import type { Random } from '../../src-core/base/random';
import type { Graph } from '../../src-core/graph/graph';
import { fromPairs, type Pair, range } from './graphs';
import { geodesicSphere } from './triangulations';

/** The dual of Grinberg's graph of 46 vertices: the degrees are 5, but for three of 8 and one of 9. */
function firstTriangles(): number[][] {
  const ring = (first: number, size: number) => (place: number) => first + (place % size);
  const [outer, middle, inner, core] = [ring(1, 9), ring(10, 9), ring(19, 3), ring(22, 3)];
  return [
    ...range(9).flatMap((i) => [
      [0, outer(i), outer(i + 1)],
      [outer(i), outer(i + 1), middle(i)],
      [middle(i), middle(i + 1), outer(i + 1)],
      [middle(i), middle(i + 1), inner(Math.floor(i / 3))],
    ]),
    ...range(3).flatMap((i) => [
      [middle(3 * i), inner(i), core(i)],
      [middle(3 * i + 3), inner(i), core(i)],
      [middle(3 * i + 3), core(i), core(i + 1)],
    ]),
    range(3).map(core),
  ];
}

/** The icosahedron less its edge 0–1. Its rim is those two and its two sides. */
const LENS = geodesicSphere(1).triangles.filter((triangle) => !(triangle.includes(0) && triangle.includes(1)));
const LENS_SIDES = geodesicSphere(1)
  .triangles.filter((triangle) => triangle.includes(0) && triangle.includes(1))
  .flatMap((triangle) => triangle.filter((corner) => corner > 1));
const LENS_INSIDE = range(12).filter((corner) => corner > 1 && !LENS_SIDES.includes(corner));

/**
 * Splits a vertex of degree 8 or more so that one half keeps four triangles, and fills the slit with the lens. No
 * degree changes mod 3, and the new ones are 5 and 8. The new vertices are numbered from `fresh`.
 */
function splitVertex(triangles: number[][], vertex: number, fresh: number, random: Random): void {
  const fan = triangles.filter((triangle) => triangle.includes(vertex));
  const first = fan[random.below(fan.length)].find((corner) => corner !== vertex)!;
  let last = first;
  for (let step = 0; step < 4; step++) {
    const triangle = fan.find((each) => each.includes(vertex) && each.includes(last))!;
    last = triangle.find((corner) => corner !== vertex && corner !== last)!;
    triangle[triangle.indexOf(vertex)] = fresh;
  }
  const corners = [0, 1, ...LENS_SIDES, ...LENS_INSIDE];
  const images = [first, last, vertex, ...range(9).map((place) => fresh + place)];
  triangles.push(...LENS.map((triangle) => triangle.map((corner) => images[corners.indexOf(corner)])));
}

/** On 46 + 18k vertices. */
export function grinbergGraph(n: number, random: Random): Graph {
  const triangles = firstTriangles();
  while (triangles.length + 9 < n) {
    const degrees = new Int32Array(triangles.length / 2 + 2);
    for (const corner of triangles.flat()) degrees[corner]++;
    const large = range(degrees.length).filter((vertex) => degrees[vertex] >= 8);
    splitVertex(triangles, large[random.below(large.length)], degrees.length, random);
  }
  const bySide = new Map<string, number[]>();
  for (const [place, triangle] of triangles.entries()) {
    for (const corner of triangle) {
      const side = triangle
        .filter((other) => other !== corner)
        .sort()
        .join();
      bySide.set(side, [...(bySide.get(side) ?? []), place]);
    }
  }
  return fromPairs(triangles.length, [...bySide.values()] as Pair[]);
}

// Triangulations of the sphere, as lists of anticlockwise triangles. Their duals are cubic and planar.
import type { Random } from '../../src-core/base/random';
import type { Graph } from '../../src-core/graph/graph';
import { fromPairs, type Pair, range } from './graphs';

type Triangle = [number, number, number];

const sideKey = (from: number, to: number) => from * 2 ** 24 + to;

class Triangulation {
  readonly triangles: Triangle[] = [];
  private readonly onLeft = new Map<number, number>();
  vertices = 0;

  constructor(triangles: Triangle[]) {
    for (const triangle of triangles) this.put(triangle);
  }

  put(triangle: Triangle, place = this.triangles.length) {
    this.triangles[place] = triangle;
    triangle.forEach((corner, i) => this.onLeft.set(sideKey(corner, triangle[(i + 1) % 3]), place));
    this.vertices = Math.max(this.vertices, ...triangle.map((corner) => corner + 1));
  }

  /** The place of the triangle on the left of the side, or -1 if the two are not joined. */
  leftOf(from: number, to: number) {
    return this.onLeft.get(sideKey(from, to)) ?? -1;
  }

  /** Removes a random side a–b, whose triangles are abc and bad, and lets `fill` close the hole; it may decline. */
  reshape(random: Random, fill: (a: number, b: number, c: number, d: number) => Triangle[] | undefined) {
    const place = random.below(this.triangles.length);
    const turn = random.below(3);
    const [a, b, c] = range(3).map((i) => this.triangles[place][(i + turn) % 3]);
    const opposite = this.leftOf(b, a);
    const fresh = fill(a, b, c, this.triangles[opposite].reduce((sum, corner) => sum + corner) - a - b);
    if (!fresh) return;
    this.onLeft.delete(sideKey(a, b));
    this.onLeft.delete(sideKey(b, a));
    fresh.forEach((triangle, i) => this.put(triangle, [place, opposite][i]));
  }
}

const bipyramid = (k: number) =>
  range(k).flatMap((i): Triangle[] => [
    [i, (i + 1) % k, k],
    [(i + 1) % k, i, k + 1],
  ]);

export function dual(sphere: Triangulation): Graph {
  const pairs = sphere.triangles.flatMap((triangle, place) =>
    triangle.map((corner, i): Pair => [place, sphere.leftOf(triangle[(i + 1) % 3], corner)]),
  );
  return fromPairs(
    sphere.triangles.length,
    pairs.filter(([from, to]) => from < to),
  );
}

/** Grown by splitting sides, then mixed by flips. */
export function randomTriangulation(size: number, random: Random) {
  const sphere = new Triangulation(bipyramid(4));
  while (sphere.triangles.length < size) {
    const x = sphere.vertices;
    sphere.reshape(random, (a, b, c, d) => [
      [a, x, c],
      [x, b, c],
      [b, x, d],
      [x, a, d],
    ]);
  }
  for (let flip = 0; flip < size; flip++) {
    sphere.reshape(random, (a, b, c, d) =>
      sphere.leftOf(c, d) < 0
        ? [
            [a, d, c],
            [b, c, d],
          ]
        : undefined,
    );
  }
  return sphere;
}

/** Putting two vertices into a side keeps every degree even. */
export function eulerianTriangulation(size: number, random: Random) {
  const sphere = new Triangulation(bipyramid(size % 4 === 0 ? 4 : 6));
  while (sphere.triangles.length < size) {
    const [x, y] = [sphere.vertices, sphere.vertices + 1];
    sphere.reshape(random, (a, b, c, d) => [
      [a, x, c],
      [x, y, c],
      [y, b, c],
      [b, y, d],
      [y, x, d],
      [x, a, d],
    ]);
  }
  return sphere;
}

/** The icosahedron with each face cut into frequency² triangles. */
export function geodesicSphere(frequency: number) {
  const faces = range(5).flatMap((i): Triangle[] => {
    const j = (i + 1) % 5;
    return [
      [10, i, j],
      [j, i, 5 + i],
      [j, 5 + i, 5 + j],
      [11, 5 + j, 5 + i],
    ];
  });
  const numbers = new Map<string, number>();
  return new Triangulation(
    faces.flatMap((face) => {
      const point = (i: number, j: number) => {
        const key = [i, j, frequency - i - j]
          .flatMap((weight, corner) => (weight ? [`${face[corner]}:${weight}`] : []))
          .sort()
          .join();
        numbers.set(key, numbers.get(key) ?? numbers.size);
        return numbers.get(key) ?? 0;
      };
      return range(frequency).flatMap((i) =>
        range(frequency - i).flatMap((j): Triangle[] => {
          const upright: Triangle = [point(i, j), point(i + 1, j), point(i, j + 1)];
          return i + j + 1 < frequency ? [upright, [point(i + 1, j), point(i + 1, j + 1), point(i, j + 1)]] : [upright];
        }),
      );
    }),
  );
}

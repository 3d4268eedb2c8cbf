import type { EdgeList } from '../../../graph';
import { norm } from '../geometry';
import type { Positions } from '../layout';
import type { Springs } from '../stress';

const CORNER_STIFFNESS = 0.45;

/** The forces on each vertex, and how quickly they change as it moves. */
export class Load {
  /** For each vertex: the force in x and y, then the stiffness matrix's xx, xy and yy. */
  readonly sums: Float64Array;

  constructor(n: number) {
    this.sums = new Float64Array(5 * n);
  }

  /** A force of `strength`·(x, y), which resists motion along (x, y) far more than across it. */
  push(vertex: number, x: number, y: number, strength: number, stiffness: number): void {
    const { sums } = this;
    const across = 0.05 * stiffness * (x * x + y * y);
    sums[5 * vertex] += strength * x;
    sums[5 * vertex + 1] += strength * y;
    sums[5 * vertex + 2] += stiffness * x * x + across;
    sums[5 * vertex + 3] += stiffness * x * y;
    sums[5 * vertex + 4] += stiffness * y * y + across;
  }

  /** A force of `strength`·(x, y), which resists motion in every direction. */
  pull(vertex: number, x: number, y: number, strength: number, stiffness: number): void {
    const { sums } = this;
    sums[5 * vertex] += strength * x;
    sums[5 * vertex + 1] += strength * y;
    sums[5 * vertex + 2] += stiffness;
    sums[5 * vertex + 4] += stiffness;
  }
}

export type Force = (positions: Positions, load: Load) => void;

/**
 * A long edge pulls no harder than a short one, as in a foam. With springs, the long edges would crush what they
 * surround.
 */
export function tension({ ends }: EdgeList): Force {
  return (positions, load) => {
    for (let end = 0; end < ends.length; end += 2) {
      const x = positions[2 * ends[end + 1]] - positions[2 * ends[end]];
      const y = positions[2 * ends[end + 1] + 1] - positions[2 * ends[end] + 1];
      const strength = 1 / Math.sqrt(x * x + y * y + 0.3);
      load.pull(ends[end], x, y, strength, strength);
      load.pull(ends[end + 1], x, y, -strength, strength);
    }
  };
}

/** Opens every corner of the faces towards 120°. */
export function openCorners(faces: readonly (readonly number[])[]): Force {
  const corners = Int32Array.from(
    faces.flatMap((walk) =>
      walk.flatMap((vertex, place) => {
        const [before, after] = [walk[(place + walk.length - 1) % walk.length], walk[(place + 1) % walk.length]];
        return before === after ? [] : [before, vertex, after];
      }),
    ),
  );
  return (positions, load) => {
    for (let at = 0; at < corners.length; at += 3) {
      const before = corners[at];
      const vertex = corners[at + 1];
      const after = corners[at + 2];
      const inX = positions[2 * vertex] - positions[2 * before];
      const inY = positions[2 * vertex + 1] - positions[2 * before + 1];
      const outX = positions[2 * after] - positions[2 * vertex];
      const outY = positions[2 * after + 1] - positions[2 * vertex + 1];
      const inSquared = inX * inX + inY * inY;
      const outSquared = outX * outX + outY * outY;
      // Twice the sine of half the turn, which is −1 at a corner of 120°.
      const chord = Math.sqrt(Math.max(0, 2 - (2 * (inX * outX + inY * outY)) / Math.sqrt(inSquared * outSquared)));
      const torque = -CORNER_STIFFNESS * (1 + (inX * outY > inY * outX ? chord : -chord));
      const inLever = 1 / (inSquared + 0.01);
      const outLever = 1 / (outSquared + 0.01);
      load.push(before, -inY * inLever, inX * inLever, torque, 2 * CORNER_STIFFNESS);
      load.push(after, -outY * outLever, outX * outLever, torque, 2 * CORNER_STIFFNESS);
      load.push(
        vertex,
        inY * inLever + outY * outLever,
        -inX * inLever - outX * outLever,
        torque,
        2 * CORNER_STIFFNESS,
      );
    }
  };
}

/** Pulls the distances in the drawing towards those in the graph. */
export function stress({ first, other, length, weight }: Springs): Force {
  return (positions, load) => {
    for (let vertex = 0; vertex + 1 < first.length; vertex++) {
      for (let spring = first[vertex]; spring < first[vertex + 1]; spring++) {
        const x = positions[2 * other[spring]] - positions[2 * vertex];
        const y = positions[2 * other[spring] + 1] - positions[2 * vertex + 1];
        load.pull(vertex, x, y, weight[spring] * (1 - length[spring] / (norm(x, y) + 1e-12)), weight[spring]);
      }
    }
  };
}

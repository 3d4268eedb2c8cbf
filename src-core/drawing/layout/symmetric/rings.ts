// Places the orbits of an automorphism on concentric rings.
import { type Random, upTo } from '../../../base';
import { type EdgeList, NONE } from '../../../graph';
import { type Adjacency, adjacencyOf } from '../adjacency';
import { clutter } from '../clutter';
import { direction } from '../geometry';
import type { Positions } from '../layout';

/**
 * Radii and angles come from short lists, so that vertices line up. An orbit has PHASES angles between two of its
 * vertices.
 */
const RADII = 20;
const PHASES = 4;
/** In pairs of edges compared. */
const BUDGET = 4e6;
/** What a ring, and the lack of a mirror axis, add to the clutter. */
const RING_COST = 0.02;
const LOPSIDED_COST = 0.7;

/** The cycles of an automorphism, all of one length. At most one vertex is in none, and goes in the centre. */
export type Orbits = readonly (readonly number[])[];

/** `angle` is that of the orbit's first vertex. */
interface Place {
  readonly orbit: readonly number[];
  readonly radius: number;
  readonly angle: number;
}

/** One edge of each orbit of edges. */
function sampleEdges({ n, ends }: EdgeList, orbits: Orbits): number[] {
  const orbitOf = new Int32Array(n).fill(NONE);
  const placeOf = new Int32Array(n);
  for (const [index, orbit] of orbits.entries()) {
    for (const [place, vertex] of orbit.entries()) {
      orbitOf[vertex] = index;
      placeOf[vertex] = place;
    }
  }
  const leads = (from: number, to: number): boolean =>
    placeOf[from] === 0 &&
    (orbitOf[from] === orbitOf[to] ? 2 * placeOf[to] <= orbits[0].length : orbitOf[from] > orbitOf[to]);
  return upTo(ends.length / 2).filter(
    (edge) => leads(ends[2 * edge], ends[2 * edge + 1]) || leads(ends[2 * edge + 1], ends[2 * edge]),
  );
}

class Rings {
  readonly positions: Positions;
  readonly radius: Int32Array;
  readonly angle: Int32Array;
  readonly angles: number;
  readonly edges: readonly number[];
  private readonly directions: readonly (readonly number[])[];

  constructor(
    private readonly graph: EdgeList,
    private readonly orbits: Orbits,
  ) {
    this.positions = new Float64Array(2 * graph.n);
    this.radius = new Int32Array(graph.n);
    this.angle = new Int32Array(graph.n);
    this.angles = PHASES * orbits[0].length;
    this.edges = sampleEdges(graph, orbits);
    this.directions = upTo(this.angles).map((angle) => direction(angle / this.angles));
  }

  put(places: readonly Place[]): void {
    for (const { orbit, radius, angle: firstAngle } of places) {
      orbit.forEach((vertex, step) => {
        const angle = (firstAngle + this.angles + PHASES * step) % this.angles;
        this.angle[vertex] = angle;
        this.radius[vertex] = radius;
        this.positions[2 * vertex] = radius * this.directions[angle][0];
        this.positions[2 * vertex + 1] = radius * this.directions[angle][1];
      });
    }
  }

  cost(): number {
    const radii = new Set(this.orbits.map(([vertex]) => this.radius[vertex]));
    const plainness = 1 + RING_COST * radii.size + LOPSIDED_COST * Math.sqrt(this.lopsidedness());
    return plainness * clutter(this.graph, this.positions, this.edges, Math.max(...radii));
  }

  /** The share of the edges that have no mirror image in the axis through angle 0. */
  private lopsidedness(): number {
    const { radius, angle, angles } = this;
    const { ends } = this.graph;
    const keyOf = (end: number, sense: number): number => {
      const [from, to] = [ends[end], ends[end ^ 1]];
      if (radius[from] === 0) return 0;
      const swing = radius[to] === 0 ? 0 : (angles + sense * (angle[to] - angle[from])) % angles;
      return (
        ((swing * PHASES + ((angles + sense * angle[from]) % PHASES)) * (RADII + 1) + radius[from]) * (RADII + 1) +
        radius[to]
      );
    };
    const shapeOf = (edge: number, sense: number): number =>
      Math.max(keyOf(2 * edge, sense), keyOf(2 * edge + 1, sense));
    const shapes = this.edges.map((edge) => shapeOf(edge, 1));
    return this.edges.filter((edge) => !shapes.includes(shapeOf(edge, -1))).length / shapes.length;
  }
}

/**
 * Moves a whole ring in or out, or one orbit to near a neighbour, to the mirror image of another orbit, or anywhere.
 */
function randomMove({ radius, angle, angles }: Rings, orbits: Orbits, adjacency: Adjacency, random: Random): Place[] {
  const pick = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
  const nudge = (): number => random.below(5) - 2;
  const orbit = pick(orbits);
  const vertex = orbit[0];
  const other = pick(orbits)[0];
  const newRadius = Math.max(
    1,
    Math.min(RADII, pick([radius[vertex], radius[other], radius[vertex] + nudge(), 1 + random.below(RADII)])),
  );
  const beside = angle[pick(adjacency[vertex])] + nudge();
  const kind = random.below(5);
  const ring = orbits.filter(([first]) => radius[first] === radius[vertex]);
  if (kind === 0) return ring.map((each) => ({ orbit: each, radius: newRadius, angle: angle[each[0]] }));
  if (kind === 1) {
    return [
      { orbit, radius: radius[other], angle: PHASES * Math.round((beside + angle[other]) / PHASES) - angle[other] },
    ];
  }
  return [
    { orbit, radius: newRadius, angle: pick([angle[vertex], angle[vertex] + nudge(), beside, random.below(angles)]) },
  ];
}

/** Searches by threshold accepting (Dueck and Scheuer): it puts up with less and less of a loss from a move. */
export function arrangeOrbits(graph: EdgeList, orbits: Orbits, random: Random): { positions: Positions; cost: number } {
  const rings = new Rings(graph, orbits);
  const adjacency = adjacencyOf(graph);
  const steps = 100 + 30 * orbits.length ** 2;
  const runs = Math.max(1, Math.min(16, BUDGET / (steps * rings.edges.length * (graph.ends.length / 2))));
  let best = { positions: rings.positions, cost: Infinity };
  for (let run = 0; run < runs; run++) {
    rings.put(orbits.map((orbit) => ({ orbit, radius: 1 + random.below(RADII), angle: random.below(rings.angles) })));
    let cost = rings.cost();
    for (let step = 0; step < steps; step++) {
      const move = randomMove(rings, orbits, adjacency, random);
      const before = move.map(({ orbit }) => ({ orbit, radius: rings.radius[orbit[0]], angle: rings.angle[orbit[0]] }));
      rings.put(move);
      const tried = rings.cost();
      const threshold = cost * (1 + 0.4 * (1 - step / steps) * random.fraction());
      if (tried < threshold) cost = tried;
      else rings.put(before);
      if (cost < best.cost * (1 - 1e-9)) best = { positions: rings.positions.slice(), cost };
    }
  }
  return best;
}

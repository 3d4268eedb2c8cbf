// The Main Proposition: each vertex's average contribution z(v), and which of P1–P6 bounds it.
import Fraction from 'fraction.js';
import { type Graph, neighboursOf, NONE } from '../../graph';
import type { Contribution, ContributionCase } from '../trace';
import type { Cover } from './cover';

/** For each vertex, a number for the chorded 4-cycle that it lies in, or NONE. */
function chorded4Cycles(graph: Graph): Int32Array {
  const cycleOf = new Int32Array(graph.n).fill(NONE);
  for (let chord = 0; chord < graph.m; chord++) {
    const from = graph.ends[2 * chord];
    const to = graph.ends[2 * chord + 1];
    const beside = neighboursOf(graph, to);
    const corners = neighboursOf(graph, from).filter((vertex) => beside.includes(vertex));
    if (corners.length !== 2) continue;
    for (const vertex of [from, to, ...corners]) cycleOf[vertex] = chord;
  }
  return cycleOf;
}

/** A component of 9 or fewer vertices is a cycle (Remark 1), and in a reduced graph one of 5 or 6 has no chord. */
const CASE_BY_SMALLEST_COMPONENT: Readonly<Record<number, ContributionCase | undefined>> = {
  4: 'P3',
  5: 'P4',
  6: 'P5',
};

/** For a reduced graph with at least 10 vertices, and its covers after U1–U3. Equal contributions share one object. */
export function contributions(
  graph: Graph,
  covers: readonly { readonly weight: Fraction; readonly cover: Cover }[],
): Contribution[] {
  const cycleOf = chorded4Cycles(graph);
  const nextToAnother = new Set<number>();
  graph.ends.forEach((vertex, end) => {
    const other = cycleOf[graph.ends[end ^ 1]];
    if (other !== NONE && other !== cycleOf[vertex]) nextToAnother.add(cycleOf[vertex]);
  });
  const known = new Map<string, Contribution>();
  return Array.from({ length: graph.n }, (_, vertex) => {
    const sizes = covers.map(({ cover }) => cover.verticesWith(vertex));
    const shares = covers.map(({ cover }) => cover.edgesWith(vertex) + 2);
    const chordedCase = nextToAnother.has(cycleOf[vertex]) ? 'P2' : 'P1';
    const vertexCase =
      cycleOf[vertex] === NONE ? (CASE_BY_SMALLEST_COMPONENT[Math.min(...sizes)] ?? 'P6') : chordedCase;
    const key = `${vertexCase} ${shares.join()} ${sizes.join()}`;
    const contribution = known.get(key) ?? {
      z: covers
        .reduce((sum, { weight }, index) => sum.add(weight.mul(shares[index], sizes[index])), new Fraction(0))
        .toFraction(),
      case: vertexCase,
    };
    known.set(key, contribution);
    return contribution;
  });
}

// Sentences and names that the step-through, the text and the JSON of a trace share.
import { REDUCTIONS } from '../analysis';
import { counted, countedVertices } from '../base';
import type {
  MatchingSource,
  Operation,
  PieceTrace,
  ReductionTrace,
  Theorem2Trace,
  Trace,
  VertexNamer,
} from '../paper';

export function pairsIn(flat: readonly number[]): [number, number][] {
  return Array.from({ length: flat.length / 2 }, (_, pair) => [flat[2 * pair], flat[2 * pair + 1]]);
}

export function endsOf(ends: readonly number[], edges: readonly number[]): number[] {
  return edges.flatMap((edge) => [ends[2 * edge], ends[2 * edge + 1]]);
}

/**
 * Names the vertices of a piece's runs. Those that a run adds are new1, new2, …, with a prefix that no name of the
 * user's has.
 */
export function pieceNamers(trace: Trace, name: VertexNamer): (piece: PieceTrace) => VertexNamer {
  let underscores = 0;
  for (let vertex = 0; vertex < trace.n; vertex++) {
    const clash = /^(_*)new\d+$/.exec(name(vertex));
    if (clash) underscores = Math.max(underscores, clash[1].length + 1);
  }
  const prefix = `${'_'.repeat(underscores)}new`;
  return ({ vertices }) =>
    (vertex) =>
      vertex < vertices.length ? name(vertices[vertex]) : `${prefix}${vertex - vertices.length + 1}`;
}

/** In a picture, the corners that algorithm B adds have their vertex's name and one of these. */
export const CORNER_MARKS = ['′', '″', '‴'] as const;

const LONGEST_CYCLE_NAMED = 12;

function cycleText(cycle: readonly number[], name: VertexNamer): string {
  const names = [...new Set(cycle.slice(0, LONGEST_CYCLE_NAMED).map((vertex) => name(vertex)))];
  return `(${names.join(', ')}${cycle.length > LONGEST_CYCLE_NAMED ? ', …' : ''})`;
}

export function reductionSentence({ reduction, cycle }: ReductionTrace, name: VertexNamer): string {
  return `Reduction ${reduction} at ${cycleText(cycle, name)} replaces ${REDUCTIONS[reduction]}.`;
}

export function liftSentence({ reduction, cycle, growth }: ReductionTrace, name: VertexNamer): string {
  return `Undoing Reduction ${reduction} at ${cycleText(cycle, name)} adds ${counted(growth, 'edge')} to the tour.`;
}

export function operationSentence(operation: Operation, name: VertexNamer): string {
  const cycle = cycleText(operation.cycle, name);
  switch (operation.name) {
    case 'U1':
      return `U1 merges three cycles into one, by swapping the used and unused edges of the 6-cycle ${cycle}.`;
    case 'U2':
      return `U2 merges two cycles into one, by swapping the used and unused edges of the 4-cycle ${cycle}.`;
    case 'U3':
      return `U3 joins two components along the 5-cycle ${cycle}: at most 1 more edge, where a doubled edge costs 2.`;
    case 'flip':
      return `Flipping the face ${cycle} swaps its used and unused edges, which leaves fewer cycles.`;
  }
}

export function expansionSentence({ expanded }: Theorem2Trace): string {
  const vertices = expanded.length === 1 ? 'the vertex' : `each of the ${countedVertices(expanded.length)}`;
  return `Algorithm B puts a chorded 4-cycle in place of ${vertices} of degree 2, which makes the piece cubic.`;
}

export function smallSentence({ reducedVertices }: Theorem2Trace): string {
  const size = `${countedVertices(reducedVertices.length)}, fewer than 10`;
  return `This cubic graph has ${size}, so it has a Hamiltonian cycle, which is found directly.`;
}

/** Defines the b and the n₀ of Section 5's bounds. */
export function bridgesSentence({ n, bridges, pieces }: Trace): string {
  const onNoCycle = pieces.reduce((left, { vertices }) => left - vertices.length, n);
  const rest = `${counted(pieces.length, 'piece')} with cycles and n₀ = ${countedVertices(onNoCycle)} on no cycle`;
  return `Every tour crosses a bridge twice; taking away the b = ${counted(bridges.length, 'bridge')} leaves ${rest}.`;
}

export function choiceSentence({ chosen, theorem2 }: PieceTrace, lengthOfA: number): string {
  const lengths = `algorithm A (Mömke–Svensson) gives ${lengthOfA} and algorithm B gives ${theorem2.length}`;
  return `On the piece itself, ${lengths}; ${chosen === 'theorem-2' ? 'B' : 'A'}'s tour is kept.`;
}

export function resultSentence({ n, length, guarantee, pieces }: Trace): string {
  const { theorem, formula, bound } = guarantee;
  const result = `The tour has length ${length}, for n = ${n}; the bound of ${theorem} is ${formula}, here ${bound}.`;
  const shorter = pieces.find((piece) => piece.theorem2.length < piece.length);
  if (!shorter) return result;
  const why = 'this one is kept because its theorem promises more in general';
  return `${result} On this graph Theorem 2 finds a shorter tour, of length ${shorter.theorem2.length}; ${why}.`;
}

/** Completes "perfect matchings …". */
export const SOURCES: Readonly<Record<MatchingSource, string>> = {
  'edge colouring': 'from a 3-edge-colouring',
  'Kempe chains': 'found by Kempe chains',
  'exact search': 'found by exact search',
  'gluing at cuts': 'glued across cuts of 2 or 3 edges',
  'column generation': 'found by column generation',
};

// The trace as `cubic explain --json` gives it. docs/algorithms.md describes each field.
import type { Guarantee } from '../graph';
import type {
  Algorithm,
  ContributionCase,
  CoverTrace,
  FractionText,
  MatchingSource,
  PieceTrace,
  Theorem2Trace,
  Trace,
  VertexNamer,
} from '../paper';
import { CASES } from './contributions';
import { endsOf, pairsIn, pieceNamers } from './wording';

type NamePair = [string, string];

interface CoverJson {
  /** The perfect matching whose complement is the first cycle cover. */
  edges: NamePair[];
  firstLength: number;
  operations: { operation: string; cycle: string[]; length: number }[];
  components: number;
  length: number;
  chosen: boolean;
}

interface RunJson {
  reductions: { reduction: number; cycle: string[]; removed: string[]; added: string[]; growth: number }[];
  reduced: { n: number; edges: NamePair[]; length?: number };
  matchingsFrom?: MatchingSource;
  matchings: (CoverJson & { weight: FractionText })[];
}

interface PieceJson extends RunJson {
  contributions: { vertex: string; z: FractionText; case: ContributionCase; bound: FractionText }[];
  expanded?: string[];
  algorithm?: Algorithm;
  lengths?: Partial<Record<Algorithm, number>>;
  bipartite?: RunJson;
  barnette?: { covers: CoverJson[] };
}

export type TraceJson = { n: number; length: number; guarantee: Guarantee; bridges: NamePair[] } & (
  PieceJson | { pieces: (PieceJson & { name: string; vertices: string[]; length: number })[] }
);

const namePairs = (ends: readonly number[], name: VertexNamer): NamePair[] =>
  pairsIn(ends).map(([from, to]) => [name(from), name(to)]);
const names = (vertices: readonly number[], name: VertexNamer): string[] => vertices.map((vertex) => name(vertex));

function coverJson(cover: CoverTrace, chosen: boolean, ends: readonly number[], name: VertexNamer): CoverJson {
  const { matching, firstLength, components, length } = cover;
  const operations = cover.operations.map((step) => ({
    operation: step.name,
    cycle: names(step.cycle, name),
    length: step.length,
  }));
  return { edges: namePairs(endsOf(ends, matching), name), firstLength, operations, components, length, chosen };
}

function runJson(run: Theorem2Trace, name: VertexNamer): RunJson {
  return {
    reductions: run.reductions.map(({ reduction, cycle, removedVertices, addedVertices, growth }) => ({
      reduction,
      cycle: names(cycle, name),
      removed: names(removedVertices, name),
      added: names(addedVertices, name),
      growth,
    })),
    reduced: { n: run.reducedVertices.length, edges: namePairs(run.reducedEnds, name), length: run.reducedLength },
    matchingsFrom: run.source,
    matchings: run.covers.map((cover, index) => ({
      weight: cover.weight,
      ...coverJson(cover, index === run.best, run.reducedEnds, name),
    })),
  };
}

function pieceJson(trace: Trace, piece: PieceTrace, name: VertexNamer): PieceJson {
  const { theorem2, bipartite, barnette, momkeSvensson } = piece;
  return {
    algorithm: piece.chosen,
    lengths: {
      'theorem-2': theorem2.length,
      bipartite: bipartite?.length,
      barnette: barnette && piece.length,
      'momke-svensson': momkeSvensson?.length,
    },
    expanded: names(theorem2.expanded, name),
    ...runJson(theorem2, name),
    contributions: theorem2.contributions.map((contribution, place) => ({
      vertex: name(theorem2.reducedVertices[place]),
      ...contribution,
      bound: CASES[contribution.case].bound,
    })),
    bipartite: bipartite && runJson(bipartite, name),
    barnette: barnette && {
      covers: barnette.covers.map((cover, index) => coverJson(cover, index === barnette.best, trace.ends, name)),
    },
  };
}

export function traceToJson(trace: Trace, name: VertexNamer): TraceJson {
  const { n, length, guarantee, pieces } = trace;
  const namerOf = pieceNamers(trace, name);
  const whole = { n, length, guarantee, bridges: namePairs(endsOf(trace.ends, trace.bridges), name) };
  if (n === 1) return { ...whole, reductions: [], reduced: { n, edges: [] }, matchings: [], contributions: [] };
  if (trace.bridges.length === 0) return { ...whole, ...pieceJson(trace, pieces[0], namerOf(pieces[0])) };
  return {
    ...whole,
    pieces: pieces.map((piece, index) => ({
      name: `piece ${index + 1}`,
      vertices: names(piece.vertices, name),
      length: piece.length,
      ...pieceJson(trace, piece, namerOf(piece)),
    })),
  };
}

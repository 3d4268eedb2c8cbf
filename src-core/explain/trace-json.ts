// The trace as `cubic explain --json` gives it. docs/algorithms.md describes each field.
import { closedWalk, graphFromEdges, type Guarantee } from '../graph';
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
import { diamondsOf, matchingOfA } from './replay';
import { endsOf, pairsIn, pieceNamers } from './wording';

type NamePair = [string, string];

interface CoverJson {
  /** The perfect matching whose complement is the first cycle cover. */
  edges: NamePair[];
  firstLength: number;
  operations: { operation: string; cycle: string[]; changes: { edge: NamePair; change: number }[]; length: number }[];
  components: number;
  length: number;
  chosen: boolean;
}

interface RunJson {
  reductions: {
    reduction: number;
    cycle: string[];
    removed: string[];
    added: string[];
    removedEdges: NamePair[];
    addedEdges: NamePair[];
    liftedEdges: NamePair[];
    growth: number;
  }[];
  reduced: { n: number; edges: NamePair[]; cycleEdges?: NamePair[]; length?: number };
  matchingsFrom?: MatchingSource;
  matchings: (CoverJson & { weight: FractionText })[];
}

interface PieceJson extends RunJson {
  contributions: { vertex: string; z: FractionText; case: ContributionCase; bound: FractionText }[];
  contributionSum?: FractionText;
  expanded?: string[];
  expansions?: { vertex: string; added: string[]; movedEdge: NamePair; addedEdges: NamePair[] }[];
  momkeSvensson?: { root: string; tree: NamePair[]; removable: NamePair[]; matching: NamePair[] };
  algorithm?: Algorithm;
  lengths?: Partial<Record<Algorithm, number>>;
  bipartite?: RunJson;
  barnette?: { faces: { colour: number; vertices: string[] }[]; covers: CoverJson[] };
}

export type TraceJson = {
  n: number;
  length: number;
  guarantee: Guarantee;
  edges: NamePair[];
  bridges: NamePair[];
  doubled: NamePair[];
  walk: string[];
} & (PieceJson | { pieces: (PieceJson & { name: string; vertices: string[]; length: number })[] });

const namePairs = (ends: readonly number[], name: VertexNamer): NamePair[] =>
  pairsIn(ends).map(([from, to]) => [name(from), name(to)]);
const names = (vertices: readonly number[], name: VertexNamer): string[] => vertices.map((vertex) => name(vertex));

function coverJson(cover: CoverTrace, chosen: boolean, ends: readonly number[], name: VertexNamer): CoverJson {
  const { matching, firstLength, components, length } = cover;
  const operations = cover.operations.map((step) => ({
    operation: step.name,
    cycle: names(step.cycle, name),
    changes: pairsIn(step.changes)
      .filter(([, change]) => change !== 0)
      .map(([edge, change]) => ({ edge: namePairs(endsOf(ends, [edge]), name)[0], change })),
    length: step.length,
  }));
  return { edges: namePairs(endsOf(ends, matching), name), firstLength, operations, components, length, chosen };
}

function runJson(run: Theorem2Trace, name: VertexNamer): RunJson {
  return {
    reductions: run.reductions.map(({ reduction, cycle, removedVertices, addedVertices, growth, ...step }) => ({
      reduction,
      cycle: names(cycle, name),
      removed: names(removedVertices, name),
      added: names(addedVertices, name),
      removedEdges: namePairs(step.removedEnds, name),
      addedEdges: namePairs(step.addedEnds, name),
      liftedEdges: namePairs(step.liftedEnds, name),
      growth,
    })),
    reduced: {
      n: run.reducedVertices.length,
      edges: namePairs(run.reducedEnds, name),
      cycleEdges: namePairs(endsOf(run.reducedEnds, run.reducedCycles), name),
      length: run.reducedLength,
    },
    matchingsFrom: run.source,
    matchings: run.covers.map((cover, index) => ({
      weight: cover.weight,
      ...coverJson(cover, index === run.best, run.reducedEnds, name),
    })),
  };
}

function expansionsJson(piece: PieceTrace, name: VertexNamer): PieceJson['expansions'] {
  return diamondsOf(piece).map(({ vertex, opposite, to }) => {
    const [left, right] = [opposite + 1, opposite + 2];
    return {
      vertex: name(vertex),
      added: names([opposite, left, right], name),
      movedEdge: [name(vertex), name(to)],
      addedEdges: namePairs([vertex, left, vertex, right, left, right, opposite, left, opposite, right], name),
    };
  });
}

/** `name` is for the piece's own numbers, and `userName` for the whole graph's. */
function pieceJson(trace: Trace, piece: PieceTrace, name: VertexNamer, userName: VertexNamer): PieceJson {
  const userEdges = (edges: readonly number[]): NamePair[] => namePairs(endsOf(trace.ends, edges), userName);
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
    expansions: expansionsJson(piece, name),
    ...runJson(theorem2, name),
    contributions: theorem2.contributions.map((contribution, place) => ({
      vertex: name(theorem2.reducedVertices[place]),
      ...contribution,
      bound: CASES[contribution.case].bound,
    })),
    contributionSum: theorem2.source && theorem2.contributionSum,
    momkeSvensson: momkeSvensson && {
      root: userName(momkeSvensson.root),
      tree: userEdges(momkeSvensson.tree),
      removable: userEdges(momkeSvensson.removable),
      matching: userEdges(matchingOfA(piece)),
    },
    bipartite: bipartite && runJson(bipartite, name),
    barnette: barnette && {
      faces: barnette.faces.map(({ colour, vertices }) => ({ colour, vertices: names(vertices, userName) })),
      covers: barnette.covers.map((cover, index) => coverJson(cover, index === barnette.best, trace.ends, userName)),
    },
  };
}

export function traceToJson(trace: Trace, name: VertexNamer): TraceJson {
  const { n, length, guarantee, pieces } = trace;
  const namerOf = pieceNamers(trace, name);
  const edges = namePairs(trace.ends, name);
  const walk = closedWalk(
    graphFromEdges(n, trace.ends),
    Uint8Array.from(trace.uses, (times) => times & 1),
  );
  const whole = {
    n,
    length,
    guarantee,
    edges,
    bridges: trace.bridges.map((edge) => edges[edge]),
    doubled: edges.filter((_, edge) => trace.uses[edge] === 2),
    walk: names([...walk], name),
  };
  if (n === 1) return { ...whole, reductions: [], reduced: { n, edges: [] }, matchings: [], contributions: [] };
  if (trace.bridges.length === 0) return { ...whole, ...pieceJson(trace, pieces[0], namerOf(pieces[0]), name) };
  return {
    ...whole,
    pieces: pieces.map((piece, index) => ({
      name: `piece ${index + 1}`,
      vertices: names(piece.vertices, name),
      length: piece.length,
      ...pieceJson(trace, piece, namerOf(piece), name),
    })),
  };
}

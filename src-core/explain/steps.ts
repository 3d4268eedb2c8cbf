// A trace as a sequence of pictures, each with one sentence. Holds no solver, so that a webview can bundle it.
import { counted, countedVertices } from '../base';
import type {
  BarnetteTrace,
  CoverTrace,
  PieceTrace,
  ReductionTrace,
  Step,
  Steps,
  Theorem2Trace,
  Trace,
  VertexNamer,
} from '../paper';
import { EdgeSet, endsAfterReductions, liftedTour, usesAfterOperations, usesOfTour } from './replay';
import {
  bridgesSentence,
  choiceSentence,
  endsOf,
  expansionSentence,
  firstCycles,
  liftSentence,
  operationSentence,
  pairsIn,
  reductionSentence,
  resultSentence,
  smallSentence,
} from './wording';

/** A step on some graph's own vertices, with its marked edges given by their ends. */
interface Frame extends Pick<Step, 'sentence' | 'ends' | 'uses' | 'length'> {
  readonly markedVertices?: readonly number[];
  readonly markedEnds?: readonly number[];
}

interface Stage {
  readonly title: string;
  readonly count: number;
  frame(index: number): Frame;
}

const oneStep = (title: string, frame: () => Frame): Stage => ({ title, count: 1, frame });
const replaced = ({ cycle, removedVertices }: ReductionTrace): number[] => [...cycle, ...removedVertices];
const around = (cycle: readonly number[]): number[] =>
  cycle.flatMap((vertex, place) => [vertex, cycle[(place + 1) % cycle.length]]);

function coverStage(
  title: string,
  opening: string,
  cover: CoverTrace,
  ends: readonly number[],
  name: VertexNamer,
): Stage {
  const frame = (index: number): Frame => {
    const uses = usesAfterOperations(ends.length / 2, cover, index);
    if (index === 0) {
      return { sentence: opening, ends, uses, markedEnds: endsOf(ends, cover.matching), length: cover.firstLength };
    }
    const operation = cover.operations[index - 1];
    const { cycle, length } = operation;
    return {
      sentence: operationSentence(operation, name),
      ends,
      uses,
      markedVertices: cycle,
      markedEnds: around(cycle),
      length,
    };
  };
  return { title, count: 1 + cover.operations.length, frame };
}

function treeFrame(best: number, ends: readonly number[], uses: readonly number[], length: number): Frame {
  const doubled = [...uses.keys()].filter((edge) => uses[edge] === 2);
  const tree = `a doubled tree of ${counted(doubled.length, 'edge')}`;
  const outcome =
    doubled.length > 0 ? `stay, and ${tree} joins them and any vertex that they miss` : 'form a Hamiltonian cycle';
  const sentence = `Cover ${best + 1} is the best: the edges that it uses once ${outcome}.`;
  return { sentence, ends, uses, markedEnds: endsOf(ends, doubled), length };
}

function reductionStage(run: Theorem2Trace, name: VertexNamer): Stage {
  const { reductions } = run;
  const frame = (index: number): Frame => {
    const ends = endsAfterReductions(run, index);
    const step = reductions.at(index);
    if (step) {
      return {
        sentence: reductionSentence(step, name),
        ends,
        markedVertices: replaced(step),
        markedEnds: around(step.cycle),
      };
    }
    return {
      sentence: `The reduced graph has ${countedVertices(run.reducedVertices.length)}.`,
      ends,
      markedEnds: reductions[index - 1].addedEnds,
    };
  };
  return { title: 'Reductions', count: reductions.length > 0 ? reductions.length + 1 : 0, frame };
}

function theorem2Stages(run: Theorem2Trace, name: VertexNamer): Stage[] {
  const { reductions, covers, reducedEnds } = run;
  const liftFrame = (index: number): Frame => {
    const left = reductions.length - 1 - index;
    const step = reductions[left];
    return { sentence: liftSentence(step, name), ...liftedTour(run, left), markedVertices: replaced(step) };
  };
  const tourFrame = (): Frame => {
    const tour = liftedTour(run, reductions.length);
    return covers.length > 0
      ? treeFrame(run.best, tour.ends, tour.uses, tour.length)
      : { sentence: smallSentence(run), ...tour };
  };
  const expansionFrame = (): Frame => ({
    sentence: expansionSentence(run),
    ends: run.ends,
    markedVertices: run.expanded,
  });
  return [
    { title: 'Algorithm B', count: Math.min(1, run.expanded.length), frame: expansionFrame },
    reductionStage(run, name),
    ...covers.map((cover, index) => {
      const rest = `the other edges are cover ${index + 1}, with ${firstCycles(cover)}`;
      const opening = `This perfect matching has weight ${cover.weight}; ${rest}.`;
      return coverStage(`Matching ${index + 1} of ${covers.length}`, opening, cover, reducedEnds, name);
    }),
    oneStep(covers.length > 0 ? 'The best cover' : 'Hamiltonian cycle', tourFrame),
    { title: 'Lifts', count: reductions.length, frame: liftFrame },
  ];
}

function barnetteStages({ ends, uses, length }: Trace, { covers, best }: BarnetteTrace, name: VertexNamer): Stage[] {
  return [
    ...covers.map((cover, index) => {
      const faces = `those of one colour are cover ${index + 1}, with ${firstCycles(cover)}`;
      const opening = `The faces have three colours, and ${faces}.`;
      return coverStage(`Face cover ${index + 1} of ${covers.length}`, opening, cover, ends, name);
    }),
    oneStep('The best cover', () => treeFrame(best, ends, uses, length)),
  ];
}

/**
 * Moves a frame of one piece onto the user's vertices, among the rest of the graph. Edges that fall together there are
 * drawn once.
 */
function inPlace(frame: Frame, places: readonly number[], { ends }: Trace, piece: PieceTrace): Frame {
  const moved = (vertices: readonly number[] = []): number[] => vertices.map((vertex) => places[vertex]);
  const edges = new Map<string, { ends: number[]; times: number }>();
  pairsIn(moved(frame.ends)).forEach(([from, to], edge) => {
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
    if (from !== to) {
      edges.set(key, { ends: [from, to], times: Math.max(frame.uses?.[edge] ?? 0, edges.get(key)?.times ?? 0) });
    }
  });
  const inPiece = new Set(piece.edges);
  const drawn = [
    ...edges.values(),
    ...pairsIn(ends).flatMap((pair, edge) => (inPiece.has(edge) ? [] : [{ ends: pair, times: 0 }])),
  ];
  return {
    ...frame,
    ends: drawn.flatMap((edge) => edge.ends),
    uses: frame.uses && drawn.map(({ times }) => times),
    markedVertices: moved(frame.markedVertices),
    markedEnds: moved(frame.markedEnds),
  };
}

function pieceStages(trace: Trace, piece: PieceTrace, name: VertexNamer): Stage[] {
  const { barnette, momkeSvensson } = piece;
  if (barnette) return barnetteStages(trace, barnette, name);
  const run = piece.chosen === 'bipartite' && piece.bipartite ? piece.bipartite : piece.theorem2;
  const stages = theorem2Stages(run, (vertex) => name(run.places[vertex])).map((stage): Stage => ({
    ...stage,
    frame: (index) => inPlace(stage.frame(index), run.places, trace, piece),
  }));
  if (!momkeSvensson) return stages;
  const choiceFrame = (index: number): Frame => {
    const ends = endsOf(trace.ends, piece.edges);
    const tourOfA = (): number[] =>
      usesOfTour(trace.n, ends, new EdgeSet(trace.n, endsOf(trace.ends, momkeSvensson.cycles)));
    const kept = piece.edges.map((edge) => trace.uses[edge]);
    const sentenceOfA =
      'Algorithm A (Mömke–Svensson) makes this tour of the piece from one perfect matching of least weight.';
    const frame =
      index === 0
        ? { sentence: sentenceOfA, ends, uses: tourOfA(), length: momkeSvensson.length }
        : { sentence: choiceSentence(piece, momkeSvensson.length), ends, uses: kept, length: piece.length };
    return inPlace(frame, [...Array(trace.n).keys()], trace, piece);
  };
  return [...stages, { title: 'Algorithm A', count: 2, frame: choiceFrame }];
}

function stagesOf(trace: Trace, name: VertexNamer): Stage[] {
  const { ends, uses, length, bridges, pieces } = trace;
  const titled = (stage: Stage, index: number): Stage =>
    pieces.length > 1 ? { ...stage, title: `Piece ${index + 1}: ${stage.title}` } : stage;
  const bridgesFrame = (): Frame => ({ sentence: bridgesSentence(trace), ends, markedEnds: endsOf(ends, bridges) });
  return [
    { title: 'Bridges', count: Math.min(1, bridges.length), frame: bridgesFrame },
    ...pieces.flatMap((piece, index) => pieceStages(trace, piece, name).map((stage) => titled(stage, index))),
    oneStep('The tour', () => ({ sentence: resultSentence(trace), ends, uses, length })),
  ].filter(({ count }) => count > 0);
}

/** The steps of the algorithm whose tour is kept; for a piece with vertices of degree 2, those of both A and B. */
export function stepsOf(trace: Trace, name: VertexNamer): Steps {
  let count = 0;
  const stages: (Stage & { readonly first: number })[] = [];
  for (const stage of stagesOf(trace, name)) {
    stages.push({ ...stage, first: count });
    count += stage.count;
  }
  const at = (index: number): Step => {
    const stage = stages.find(({ first, count: length }) => index >= first && index < first + length);
    if (!stage) throw new RangeError(`there is no step ${index}`);
    const { markedEnds = [], markedVertices = [], ...frame } = stage.frame(index - stage.first);
    const marked = new EdgeSet(trace.n, markedEnds);
    const markedEdges = pairsIn(frame.ends).flatMap(([from, to], edge) => (marked.has(from, to) ? [edge] : []));
    return { stage: stage.title, ...frame, markedVertices: [...new Set(markedVertices)], markedEdges };
  };
  return { count, stages: stages.map(({ title, first }) => ({ title, first })), at };
}

// A trace as a sequence of pictures, each with one sentence. Holds no solver, so that a webview can bundle it.
import type { Step, Steps, Trace, VertexNamer } from '../paper';
import { type Frame, type Stage, stageOf } from './frames';
import { PLAN, WHY_PIECES } from './lessons';
import { pieceStages } from './piece-stages';
import { EdgeSet, usesAfterOperations, usesOfTour } from './replay';
import { bridgesSentence, endsOf, pairsIn, resultSentence } from './wording';

/** A first cover of the user's own graph with its doubled tree, or else the finished tour. */
function planFrame({ n, ends, uses, length, bridges, pieces: [piece] }: Trace): Frame {
  const run = piece.bipartite ?? piece.theorem2;
  const isUnchanged = bridges.length === 0 && run.places.length === n && run.reductions.length === 0;
  const [cover, coverEnds] = piece.barnette
    ? [piece.barnette.covers[0], ends]
    : [isUnchanged && run.covers.at(0), run.reducedEnds];
  if (!cover) {
    const sentence = `${PLAN} This is where we will end; a vertex on none of the cycles costs just its doubled edge.`;
    return { sentence, ends, uses, length };
  }
  const inCover = usesAfterOperations(coverEnds.length / 2, cover, 0);
  const onCycles = new EdgeSet(
    n,
    endsOf(
      coverEnds,
      [...inCover.keys()].filter((edge) => inCover[edge] === 1),
    ),
  );
  const cycles = (cover.firstLength + 2 - n) / 2;
  return {
    sentence: `${PLAN} Here c = ${cycles} gives ${cover.firstLength}.`,
    ends,
    uses: usesOfTour(n, ends, onCycles),
    length: cover.firstLength,
  };
}

function planStage(trace: Trace): Stage {
  const { n, ends, bridges, pieces, guarantee } = trace;
  // With bridges the formula has letters that a later step defines.
  const bound = bridges.length > 0 ? guarantee.bound : `${guarantee.formula}, here ${guarantee.bound}`;
  const sentence =
    `A tour is a closed walk through all n = ${n} vertices, and its length is the number of edges that it walks. ` +
    `We will build one of length at most ${bound}, and see why that works.`;
  return stageOf('The plan', () => ({ sentence, ends }), ...(pieces.length > 0 ? [() => planFrame(trace)] : []));
}

function stagesOf(trace: Trace, name: VertexNamer): Stage[] {
  const { ends, uses, length, bridges, pieces } = trace;
  const titled = (stage: Stage, index: number): Stage =>
    pieces.length > 1 ? { ...stage, title: `Piece ${index + 1}: ${stage.title}` } : stage;
  const sumFrame = (): Frame => ({
    sentence: WHY_PIECES,
    ends,
    uses,
    length,
    markedEnds: endsOf(ends, bridges),
    markedAs: 'bridge',
  });
  const bridgesFrame = (): Frame => ({ sentence: bridgesSentence(trace), ends, markedEnds: endsOf(ends, bridges) });
  return [
    planStage(trace),
    { title: 'Bridges', count: Math.min(1, bridges.length), frame: bridgesFrame },
    ...pieces.flatMap((piece, index) => pieceStages(trace, piece, name).map((stage) => titled(stage, index))),
    { title: 'Why the bound holds', count: bridges.length > 0 && pieces.length > 0 ? 1 : 0, frame: sumFrame },
    stageOf('The tour', () => ({ sentence: resultSentence(trace), ends, uses, length })),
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
    const marked = new EdgeSet(trace.n + 3 * (frame.diamonds?.length ?? 0), markedEnds);
    const markedEdges = pairsIn(frame.ends).flatMap(([from, to], edge) => (marked.has(from, to) ? [edge] : []));
    return { stage: stage.title, ...frame, markedVertices: [...new Set(markedVertices)], markedEdges };
  };
  return { count, stages: stages.map(({ title, first }) => ({ title, first })), at };
}

// The steps on one piece between bridges. Section 5 runs two algorithms on a piece with vertices of degree 2.
import type { PieceTrace, Theorem2Trace, Trace, VertexNamer } from '../paper';
import { barnetteStages } from './barnette-stages';
import { changed, type Frame, inPlace, type Stage, stageOf } from './frames';
import { ALGORITHM_A, BIPARTITE_PLAN, matchedSentence, removableSentence } from './lessons';
import { diamondsOf, EdgeSet, matchingOfA, usesOfTour } from './replay';
import { theorem2Stages } from './theorem2-stages';
import { choiceSentence, CORNER_MARKS, endsOf, expansionSentence } from './wording';

/** Theorem 2 or its variant, with algorithm B's corners drawn as vertices past the user's. */
function runStages(trace: Trace, piece: PieceTrace, run: Theorem2Trace, name: VertexNamer): Stage[] {
  const { vertices, edges } = piece;
  const diamonds = diamondsOf(piece).map(({ vertex, from, to }) => ({
    vertex: vertices[vertex],
    from: vertices[from],
    to: vertices[to],
  }));
  const placeOf = (vertex: number): number => {
    const place = run.cubicPlaces[vertex];
    return place < vertices.length ? vertices[place] : trace.n + place - vertices.length;
  };
  const drawnName = (vertex: number): string => {
    const corner = placeOf(vertex) - trace.n;
    return name(run.places[vertex]) + (corner < 0 ? '' : CORNER_MARKS[corner % 3]);
  };
  const expansion = (): Frame => ({
    sentence: `${expansionSentence(run)} Theorem 2 can then run on it.`,
    ends: run.ends,
    markedEnds: run.ends.slice(2 * edges.length),
    markedAs: 'chorded 4-cycle',
  });
  const stages = [
    ...(diamonds.length > 0 ? [stageOf('Algorithm B', expansion)] : []),
    ...theorem2Stages(run, drawnName),
  ];
  return stages.map((stage) => changed(stage, (frame) => ({ ...inPlace(frame, placeOf, trace, piece), diamonds })));
}

function algorithmAStages(trace: Trace, piece: PieceTrace, ofA: NonNullable<PieceTrace['momkeSvensson']>): Stage[] {
  const ends = endsOf(trace.ends, piece.edges);
  const matching = matchingOfA(piece);
  const [inTree, removable, matched] = [ofA.tree, ofA.removable, matching].map((edges) => new Set(edges));
  const tree = { ends, uses: piece.edges.map((edge) => Number(inTree.has(edge))), usesAs: 'tree' } as const;
  const timesLeft = (edge: number): number => {
    if (!matched.has(edge)) return 1;
    return removable.has(edge) ? 0 : 2;
  };
  const marked = (edges: readonly number[], markedAs: string): Partial<Frame> => ({
    markedEnds: endsOf(trace.ends, edges),
    markedAs,
  });
  // The tree is drawn on the piece alone, where every other edge is a back edge.
  const amongOthers = (frame: Frame): Frame => inPlace(frame, (vertex) => vertex, trace, piece);
  const algorithmA = stageOf(
    'Algorithm A',
    () => ({ ...tree, sentence: ALGORITHM_A, markedVertices: [ofA.root], markedAs: 'root' }),
    () => ({ ...tree, sentence: removableSentence(ofA), ...marked(ofA.removable, 'removable') }),
    () => ({
      ...tree,
      sentence:
        'Give removable edges the weight −1 and the others +1, and take a perfect matching of least weight. It has ' +
        'one edge at each vertex of degree 3; at a vertex of degree 2 it has both edges or neither.',
      ...marked(matching, 'matching'),
    }),
    () =>
      amongOthers({
        sentence: matchedSentence(piece, ofA),
        ends,
        uses: piece.edges.map(timesLeft),
        ...marked(matching, 'matching'),
      }),
    () =>
      amongOthers({
        sentence:
          "The unmatched edges stay, and only the doubled edges that are needed to join them: this is A's tour.",
        ends,
        uses: usesOfTour(trace.n, ends, new EdgeSet(trace.n, endsOf(trace.ends, ofA.cycles))),
        length: ofA.length,
      }),
  );
  const choice = (): Frame =>
    amongOthers({
      sentence: `B's chorded 4-cycles shrink back to their vertices. ${choiceSentence(piece, ofA.length)}`,
      ends,
      uses: piece.edges.map((edge) => trace.uses[edge]),
      length: piece.length,
    });
  return [algorithmA, stageOf('A or B', choice)];
}

export function pieceStages(trace: Trace, piece: PieceTrace, name: VertexNamer): Stage[] {
  const { barnette, bipartite, momkeSvensson } = piece;
  if (barnette) return barnetteStages(trace, barnette, name);
  if (bipartite && piece.chosen === 'bipartite') {
    const plan = stageOf('Bipartite', () => ({ sentence: BIPARTITE_PLAN, ends: trace.ends }));
    return [plan, ...runStages(trace, piece, bipartite, name)];
  }
  const stages = runStages(trace, piece, piece.theorem2, name);
  return momkeSvensson ? [...stages, ...algorithmAStages(trace, piece, momkeSvensson)] : stages;
}

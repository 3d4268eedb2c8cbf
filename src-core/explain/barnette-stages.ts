// The steps of Algorithm 1.
import { counted } from '../base';
import type { BarnetteTrace, Trace, VertexNamer } from '../paper';
import { bestFrame, coverStages, sideBySide } from './cover-stages';
import { around, changed, type Frame, type Stage, stageOf } from './frames';
import { FACE_COLOURS, FACE_PLAN, faceCountSentences, FLIPS } from './lessons';
import { usesAfterOperations } from './replay';

export function barnetteStages(trace: Trace, barnette: BarnetteTrace, name: VertexNamer): Stage[] {
  const { n, ends } = trace;
  const { faces, covers, best } = barnette;
  const opening = (index: number, cycles: string): string =>
    `Cover ${index + 1} starts as the borders of the ${FACE_COLOURS[(index + 1) % 3]} faces: ${cycles}. ` +
    `Its flippable faces are the ${FACE_COLOURS[index]} ones.`;
  const story = { covers, ends, opening, moves: FLIPS, nothingToDo: 'No flip leaves this cover fewer cycles.' };
  const [stuck, firstCount, secondCount, mean] = faceCountSentences(n, barnette);
  const finished = (sentence: string): Frame => ({
    sentence,
    ...sideBySide(covers, ends, 'last', (index) => `cover ${index + 1}: ${counted(covers[index].components, 'cycle')}`),
  });
  const squares = (sentence: string): Frame => ({
    sentence,
    ends,
    markedEnds: faces.flatMap(({ vertices }) => (vertices.length === 4 ? around(vertices) : [])),
    markedAs: 'square',
  });
  const bestCover = (sentence: string): Frame => ({
    sentence: `${sentence} This is cover ${best + 1}, whose flippable faces are ${FACE_COLOURS[best]}.`,
    ends,
    uses: usesAfterOperations(ends.length / 2, covers[best], covers[best].operations.length),
    usesAs: 'cover',
    length: covers[best].length,
  });
  const stages = [
    stageOf('Faces', () => ({ sentence: FACE_PLAN, ends })),
    ...coverStages(story, name),
    stageOf(
      'Why the bound holds',
      () => finished(stuck),
      () => squares(firstCount),
      () => bestCover(secondCount),
      () => finished(mean),
    ),
  ];
  return [
    ...stages.map((stage) => changed(stage, (frame) => ({ ...frame, faces }))),
    stageOf('The best cover', () => bestFrame(best, trace)),
  ];
}

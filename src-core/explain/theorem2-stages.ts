// The steps of Theorem 2 and of its bipartite variant, on the run's own vertices.
import { countedVertices } from '../base';
import type { ReductionTrace, Theorem2Trace, VertexNamer } from '../paper';
import { averagingStage } from './averaging-stage';
import { bestFrame, coverStages, sideBySide } from './cover-stages';
import { around, type Frame, type Stage, stageOf } from './frames';
import { MERGES, THIRDS, WHY_LIFT, WHY_REDUCE, WHY_THIRDS } from './lessons';
import { endsAfterReductions, liftedTour } from './replay';
import { liftSentence, reductionSentence, smallSentence } from './wording';

const replaced = ({ cycle, removedVertices }: ReductionTrace): number[] => [...cycle, ...removedVertices];

function reductionStage(run: Theorem2Trace, name: VertexNamer): Stage {
  const { reductions } = run;
  const frame = (index: number): Frame => {
    const ends = endsAfterReductions(run, index);
    const step = reductions.at(index);
    if (step) {
      return {
        sentence: `${index === 0 ? `${WHY_REDUCE} ` : ''}${reductionSentence(step, name)}`,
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

function matchingStages({ covers, reducedEnds: ends }: Theorem2Trace, name: VertexNamer): Stage[] {
  if (covers.length === 0) return [];
  const matchings = (): Frame => ({
    sentence: `${THIRDS} Here ${covers.length} matchings do it.`,
    ...sideBySide(covers, ends, 'first', (index) => `${index + 1}: weight ${covers[index].weight}`),
    showsMatchings: true,
  });
  const complements = (): Frame => ({
    sentence: WHY_THIRDS,
    ...sideBySide(covers, ends, 'first', (index) => `cover ${index + 1}: tour ${covers[index].firstLength}`),
  });
  const opening = (index: number, cycles: string): string =>
    `Without matching ${index + 1}, of weight ${covers[index].weight}, we have cover ${index + 1}: ${cycles}.`;
  return [
    stageOf('Matchings', matchings, complements),
    ...coverStages({ covers, ends, opening, moves: MERGES, nothingToDo: 'None of U1–U3 applies to it.' }, name),
  ];
}

export function theorem2Stages(run: Theorem2Trace, name: VertexNamer): Stage[] {
  const { reductions, covers } = run;
  const liftFrame = (index: number): Frame => {
    const left = reductions.length - 1 - index;
    const step = reductions[left];
    const sentence = `${liftSentence(step, name)}${index === 0 ? ` ${WHY_LIFT}` : ''}`;
    return { sentence, ...liftedTour(run, left), markedVertices: replaced(step) };
  };
  const tourFrame = (): Frame => {
    const tour = liftedTour(run, reductions.length);
    return covers.length > 0 ? bestFrame(run.best, tour) : { sentence: smallSentence(run), ...tour };
  };
  return [
    reductionStage(run, name),
    ...matchingStages(run, name),
    averagingStage(run),
    stageOf(covers.length > 0 ? 'The best cover' : 'Hamiltonian cycle', tourFrame),
    { title: 'Lifts', count: reductions.length, frame: liftFrame },
  ];
}

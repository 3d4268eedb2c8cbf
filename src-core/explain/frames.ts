// What the step-through is built from.
import type { PieceTrace, Step, Trace } from '../paper';
import { endsOf } from './wording';

/** A step on some graph's own vertices, with its marked edges given by their ends. */
export interface Frame extends Omit<Step, 'stage' | 'markedVertices' | 'markedEdges'> {
  readonly markedVertices?: readonly number[];
  readonly markedEnds?: readonly number[];
}

export interface Stage {
  readonly title: string;
  readonly count: number;
  frame(index: number): Frame;
}

export function stageOf(title: string, ...frames: readonly (() => Frame)[]): Stage {
  return { title, count: frames.length, frame: (index) => frames[index]() };
}

export function changed(stage: Stage, change: (frame: Frame) => Frame): Stage {
  return { ...stage, frame: (index) => change(stage.frame(index)) };
}

export const around = (cycle: readonly number[]): number[] =>
  cycle.flatMap((vertex, place) => [vertex, cycle[(place + 1) % cycle.length]]);

/** Moves a frame of one piece to where `placeOf` says that its vertices are drawn, among the rest of the graph. */
export function inPlace(frame: Frame, placeOf: (vertex: number) => number, trace: Trace, piece: PieceTrace): Frame {
  const moved = (vertices: readonly number[] = []): number[] => vertices.map((vertex) => placeOf(vertex));
  const inPiece = new Set(piece.edges);
  const others = [...trace.uses.keys()].filter((edge) => !inPiece.has(edge));
  // Copies show the piece alone.
  const outside = frame.copies ? [] : others;
  return {
    ...frame,
    ends: [...moved(frame.ends), ...endsOf(trace.ends, outside)],
    uses: frame.uses && [...frame.uses, ...outside.map(() => 0)],
    markedVertices: moved(frame.markedVertices),
    markedEnds: moved(frame.markedEnds),
    shades: frame.shades?.map(({ text, vertices }) => ({ text, vertices: moved(vertices) })),
  };
}

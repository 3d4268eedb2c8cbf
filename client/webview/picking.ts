// Picks vertices and edges without the pointer.
import { upTo, withCommas } from '../../src-core/base';
import type { GraphPart } from '../../src-core/explain';
import type { Stage } from './stage';
import { stopsOf } from './stops';

/** From no place, which is -1, forwards leads to the first and backwards to the last. */
const stepFrom = (place: number, step: number, count: number): number =>
  ((place < 0 && step < 0 ? 0 : place) + step + count) % count;

export function pickNextVertex(stage: Stage, step: number): void {
  const n = stage.drawing?.scene.graph.n;
  if (!n) return;
  const index = stepFrom(stage.marks.selected ?? -1, step, n);
  stage.bringIntoView(index);
  stage.pick({ kind: 'vertex', index });
}

/** Goes round the edges of the selected vertex, which stays selected, and then back to the vertex. */
export function pickNextEdge(stage: Stage): void {
  const { selected, picked } = stage.marks;
  const ends = stage.drawing?.scene.graph.ends;
  if (selected === undefined || !ends) return;
  const after = picked?.kind === 'edge' ? picked.index : -1;
  const end = upTo(ends.length).find((at) => ends[at] === selected && at >> 1 > after);
  stage.pick(end === undefined ? { kind: 'vertex', index: selected } : { kind: 'edge', index: end >> 1 });
  stage.mark({ selected });
}

/** Returns what goes on to the next doubled edge or skipped vertex, from the last that it showed. */
export function jumper(stage: Stage): (step: number) => void {
  let last: GraphPart | undefined;
  return (step) => {
    const stops = stage.drawing ? stopsOf(stage.drawing.scene) : [];
    if (stops.length === 0) return;
    const from = stops.findIndex(({ kind, index }) => kind === last?.kind && index === last.index);
    const place = stepFrom(from, step, stops.length);
    last = stops[place];
    stage.closeIn(last);
    stage.pick(last, `${withCommas(place + 1)} of ${withCommas(stops.length)}`);
  };
}

// The one place that decides about directed input. Readers hand on the graph beneath the arcs, and say what they saw.
import { FormatError } from '../../codecs';
import type { FoundGraph } from '../entry';

/** Ends every refusal that the option `undirected` would lift. */
export const UNDIRECTED_ADVICE = 'To ignore directions, use --undirected.';

export function settleDirection(read: FoundGraph, undirected = false): FoundGraph | FormatError {
  const { oneWay, isPaired, ...found } = read;
  if (isPaired || !oneWay) return found;
  const { message, place } = oneWay;
  if (!undirected) return new FormatError(`${message} ${UNDIRECTED_ADVICE}`, place);
  const note = { message: 'Some edges are given in one direction only. Directions are ignored, as asked.', place };
  return { ...found, warnings: [...(found.warnings ?? []), note] };
}

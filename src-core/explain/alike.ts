// Covers that would be told in the same words are told once.
import { counted, groupBy, listed, upTo } from '../base';
import type { CoverTrace } from '../paper';
import { componentsOf, usesAfterOperations } from './replay';

const MOST_SIZES_NAMED = 4;

function firstSizes(cover: CoverTrace, ends: readonly number[]): number[] {
  const cycles = componentsOf(ends, usesAfterOperations(ends.length / 2, cover, 0));
  return cycles.map(({ vertices }) => vertices.length).sort((left, right) => left - right);
}

/** Such as "2 cycles of 5 vertices", before any operation. */
export function cyclesText(cover: CoverTrace, ends: readonly number[]): string {
  const sizes = firstSizes(cover, ends);
  const cycles = counted(sizes.length, 'cycle');
  const [least, most] = [sizes[0], sizes[sizes.length - 1]];
  if (least === most) return `${cycles} of ${least} vertices`;
  return `${cycles} of ${sizes.length > MOST_SIZES_NAMED ? `${least} to ${most}` : listed(sizes.map(String))} vertices`;
}

/** Groups of indices, of covers with one weight, the same cycle lengths, and the same operations to the same effect. */
export function alikeCovers(
  covers: readonly (CoverTrace & { weight?: string })[],
  ends: readonly number[],
): number[][] {
  const story = (index: number): string => {
    const cover = covers[index];
    const operations = cover.operations.map(({ name, cycle, length }) => [name, cycle.length, length]);
    return JSON.stringify([cover.weight, firstSizes(cover, ends), operations]);
  };
  return [...groupBy(upTo(covers.length), story).values()];
}

/** Such as "Cover 2", "Covers 1 and 3" or "Covers 1–6", from ascending indices. */
export function numbered(noun: string, indices: readonly number[]): string {
  const numbers = indices.map((index) => String(index + 1));
  if (numbers.length === 1) return `${noun} ${numbers[0]}`;
  const last = numbers.length - 1;
  const isRun = last > 1 && indices[last] - indices[0] === last;
  if (isRun) return `${noun}s ${numbers[0]}–${numbers[last]}`;
  return `${noun}s ${numbers.slice(0, -1).join(', ')} and ${numbers[last]}`;
}

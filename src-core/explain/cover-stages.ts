// The steps that improve covers, by U1–U3 or by flips.
import { counted } from '../base';
import type { CoverTrace, VertexNamer } from '../paper';
import { alikeCovers, cyclesText, numbered } from './alike';
import { around, type Frame, type Stage } from './frames';
import { usesAfterOperations } from './replay';
import { endsOf, operationSentence } from './wording';

/** More copies than this would be too small to read. */
const MOST_COPIES = 12;

export function sideBySide(
  covers: readonly CoverTrace[],
  ends: readonly number[],
  when: 'first' | 'last',
  titleOf: (index: number) => string,
): Pick<Frame, 'ends' | 'copies' | 'usesAs'> {
  const copies = covers
    .slice(0, MOST_COPIES)
    .map((cover, index) => ({
      title: titleOf(index) + (index === MOST_COPIES - 1 && covers.length > MOST_COPIES ? ', …' : ''),
      uses: usesAfterOperations(ends.length / 2, cover, when === 'first' ? 0 : cover.operations.length),
    }));
  return { ends, copies, usesAs: 'cover' };
}

interface Story {
  readonly covers: readonly CoverTrace[];
  readonly ends: readonly number[];
  /** Introduces a cover, given its cycles in words. */
  opening(index: number, cycles: string): string;
  /** Defines the operations, once, on the first cover. */
  readonly moves: string;
  readonly nothingToDo: string;
}

/** One stage for each group of covers that go alike. */
export function coverStages(story: Story, name: VertexNamer): Stage[] {
  const { covers, ends } = story;
  return alikeCovers(covers, ends).map((group, place) => {
    const cover = covers[group[0]];
    const { operations, firstLength } = cover;
    const others = group.slice(1);
    const idle = operations.length === 0 ? story.nothingToDo : '';
    const go = others.length > 1 ? 'go' : 'goes';
    const alike = others.length > 0 ? `${numbered('Cover', others)} ${go} alike, so this one stands for them all.` : '';
    const opening = story.opening(group[0], cyclesText(cover, ends));
    const introductions =
      place === 0
        ? [
            [opening, alike],
            [story.moves, idle],
          ]
        : [[opening, idle, alike]];
    const frame = (index: number): Frame => {
      const done = Math.max(0, index + 1 - introductions.length);
      const picture = { ends, uses: usesAfterOperations(ends.length / 2, cover, done), usesAs: 'cover' } as const;
      if (done === 0) {
        return { ...picture, sentence: introductions[index].filter(Boolean).join(' '), length: firstLength };
      }
      const operation = operations[done - 1];
      const { cycle, length } = operation;
      const before = done > 1 ? operations[done - 2].length : firstLength;
      const sentence = `${operationSentence(operation, name)} The tour goes from ${before} to ${length}.`;
      return { ...picture, sentence, markedVertices: cycle, markedEnds: around(cycle), length };
    };
    return { title: numbered('Cover', group), count: introductions.length + operations.length, frame };
  });
}

export function bestFrame(
  best: number,
  { ends, uses, length }: { ends: readonly number[]; uses: readonly number[]; length: number },
): Frame {
  const doubled = [...uses.keys()].filter((edge) => uses[edge] === 2);
  const tree = `a doubled tree of ${counted(doubled.length, 'edge')}`;
  const outcome =
    doubled.length > 0
      ? `stay, and ${tree} joins them and any vertex that they miss. Any such tree will do`
      : 'form one cycle through every vertex';
  const sentence = `No cover is better than cover ${best + 1}: the edges that it uses once ${outcome}.`;
  return { sentence, ends, uses, markedEnds: endsOf(ends, doubled), length };
}

// The formatter changes only the space between words, and leaves line breaks where they are.
import { LIMITS } from '../base';
import { lineBreakOf } from './lines';
import type { Edit } from './syntax';
import { type Word, words } from './words';

const TIGHT_BEFORE = new Set([',', ':', ';', ']', ')', '^', '..']);
const TIGHT_AFTER = new Set(['[', '(', '^', '..']);
const ARITHMETIC = new Set(['+', '-', '−', '*', '/', '%']);

const symbolOf = (word: Word | undefined): string => (word?.kind === 'symbol' ? word.name : '');
const endsAValue = (word: Word | undefined): boolean =>
  word?.kind === 'number' || word?.kind === 'variable' || [')', ']'].includes(symbolOf(word));

/** The space between two words of one line. Arithmetic stays tight or spaced as it was written, but evenly so. */
function spaceBetween([before, left, right, after]: (Word | undefined)[], written: string): string {
  if (!left || !right || left.kind === 'stray' || right.kind === 'stray') return written;
  if (right.kind === 'comment') return /^ {2,}$/.test(written) ? written : '  ';
  const [first, second] = [symbolOf(left), symbolOf(right)];
  // Only an error has dashes among arithmetic, and to join them would make other words of them.
  if (first.endsWith('-') && second.startsWith('-')) return first === '-' && second === '-' ? ' ' : written;
  if (TIGHT_BEFORE.has(second) || TIGHT_AFTER.has(first) || (second === '[' && left.kind === 'vertex')) return '';
  const isTightAfter = !after || after.kind === 'line-end' || after.kind === 'comment' || after.start === right.end;
  if (ARITHMETIC.has(second) && endsAValue(left)) return written === '' && isTightAfter ? '' : ' ';
  if (ARITHMETIC.has(first) && endsAValue(before)) return written === '' && before?.end === left.start ? '' : ' ';
  if ((first === '-' || first === '−') && second !== '}' && second !== '{') return '';
  return first === '{' && second === '}' ? '' : ' ';
}

/** Each word with its neighbours: the two before it and the one after. */
function* windows(text: string): Generator<[Word | undefined, Word | undefined, Word, Word | undefined]> {
  let before: Word | undefined;
  let left: Word | undefined;
  let right: Word | undefined;
  for (const after of words(text)) {
    if (right) yield [before, left, right, after];
    [before, left, right] = [left, right, after];
  }
  if (right) yield [before, left, right, undefined];
}

/** The edits that tidy the text, in its order. `indent` is one level's worth. */
export function formatEdits(text: string, indent = '  '): Edit[] {
  const edits: Edit[] = [];
  const lineBreak = lineBreakOf(text);
  let depth = 0;
  let lineEnds = 0;
  let end = 0;
  let inList = false;
  const replaceUpTo = (start: number, space: string): void => {
    if (text.slice(end, start) !== space) edits.push({ start: end, end: start, text: space });
  };
  for (const window of windows(text)) {
    const word = window[2];
    if (word.kind === 'line-end') {
      lineEnds++;
      inList = word.then !== 'statement';
      continue;
    }
    // As in the reader, a new graph closes whatever was left open.
    if (word.kind === 'keyword' && word.name === 'graph') depth = 0;
    if (symbolOf(word) === '}' && depth > 0) depth--;
    const level = Math.min(depth, LIMITS.nesting) + (inList && symbolOf(word) !== ']' ? 1 : 0);
    if (end === 0) replaceUpTo(word.start, '');
    else if (lineEnds > 0) replaceUpTo(word.start, lineBreak.repeat(Math.min(lineEnds, 2)) + indent.repeat(level));
    else replaceUpTo(word.start, spaceBetween(window, text.slice(end, word.start)));
    if (symbolOf(word) === '{') depth++;
    lineEnds = 0;
    end = word.kind === 'comment' ? word.start + word.name.trimEnd().length : word.end;
  }
  replaceUpTo(text.length, end === 0 ? '' : lineBreak);
  return edits;
}

// Chorded 6-cycles are no faults, and a cube has 12. So those that overlap get one mark between them.
import type { SourceDiagnostic } from '../../src-core/language';

const cycleOf = ({ code, finding }: SourceDiagnostic): readonly number[] =>
  code === 'chorded-6-cycle' ? (finding?.vertices ?? []) : [];

/**
 * One graph's diagnostics, in groups that are shown as one, where the first of them is.
 * Cycles that share a vertex, directly or through others, are a group. Anything else is alone.
 */
export function groupOverlapping(diagnostics: readonly SourceDiagnostic[]): SourceDiagnostic[][] {
  const ungrouped = new Set(diagnostics);
  const groups: SourceDiagnostic[][] = [];
  for (const first of ungrouped) {
    ungrouped.delete(first);
    const group = [first];
    for (const member of cycleOf(first).length > 0 ? group : []) {
      for (const other of ungrouped) {
        if (!cycleOf(other).some((vertex) => cycleOf(member).includes(vertex))) continue;
        ungrouped.delete(other);
        group.push(other);
      }
    }
    groups.push(group.sort((left, right) => left.start - right.start));
  }
  return groups;
}

/** The first, with the others as its related places. */
export function asOne([first, ...others]: readonly SourceDiagnostic[]): SourceDiagnostic {
  if (others.length === 0) return first;
  return {
    ...first,
    message: `${first.message} It is one of ${others.length + 1} chorded 6-cycles that overlap, marked only here.`,
    related: others.map(({ start, end, message }) => ({ start, end, message })),
  };
}

import type { ReductionNumber } from '../graph';

/** Completes "Reduction k replaces …". */
export const REDUCTIONS: Readonly<Record<ReductionNumber, string>> = {
  1: 'a 6-cycle with two chords by a chorded 4-cycle',
  2: 'a chorded 6-cycle and its only two neighbours by a chorded 4-cycle',
  3: 'a chorded 6-cycle and the neighbour that it meets twice by a triangle',
  4: 'a chorded 6-cycle with four different neighbours by one edge',
};

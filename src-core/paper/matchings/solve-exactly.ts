import Fraction from 'fraction.js';
import { type Monitor, throwIfCancelled } from '../../base';

/**
 * Solves equations in whole numbers, each a row of coefficients and then its right side, by Bareiss's elimination.
 * Undefined if the columns are dependent. Rows that the solution did not need are not checked.
 */
export function solveExactly(rows: bigint[][], monitor: Monitor): Fraction[] | undefined {
  const size = rows[0].length - 1;
  let lastPivot = 1n;
  for (let column = 0; column < size; column++) {
    throwIfCancelled(monitor);
    monitor.progress('Finding exact weights for the matchings', column / size);
    const chosen = rows.findIndex((row, index) => index >= column && row[column] !== 0n);
    if (chosen < 0) return undefined;
    [rows[column], rows[chosen]] = [rows[chosen], rows[column]];
    const pivotRow = rows[column];
    for (const row of rows.slice(column + 1)) {
      for (let later = column + 1; later <= size; later++) {
        row[later] = (row[later] * pivotRow[column] - row[column] * pivotRow[later]) / lastPivot;
      }
    }
    lastPivot = pivotRow[column];
  }
  // By Cramer's rule the last pivot is a common denominator.
  const numerators = new Array<bigint>(size);
  for (let column = size - 1; column >= 0; column--) {
    const row = rows[column];
    let rest = row[size] * lastPivot;
    for (let later = column + 1; later < size; later++) rest -= row[later] * numerators[later];
    numerators[column] = rest / row[column];
  }
  return numerators.map((numerator) => new Fraction(numerator, lastPivot));
}

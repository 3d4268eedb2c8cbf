import { stringify } from 'csv-stringify/sync';

/** The byte-order mark tells Excel that the file is UTF-8. */
export const csvHeader = (columns: readonly string[]): string => `\ufeff${columns.join(',')}\n`;

/** No cell can become a formula in a spreadsheet. */
export function csvRows(rows: (string | number | undefined)[][]): string {
  // Where lists are separated by semicolons or tabs, an unquoted one would start a new cell, which could be a formula.
  return stringify(rows, { escape_formulas: true, quoted_match: /[;\t]|^\s/ });
}

import { shownName } from '../../src-core/analysis';

/** Text that Markdown shows as it is. */
export const escaped = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

/** A user's name for a graph or a vertex. Only a plain word goes into a code span, where nothing can be escaped. */
export function nameInMarkdown(name: string): string {
  const shown = shownName(name);
  return shown.startsWith('"') ? escaped(shown) : `\`${shown}\``;
}

/** Columns that are empty throughout are left out. VS Code puts no space between cells, so each ends in its own. */
export function markdownTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const columns = [...headings.keys()].filter((column) => rows.some((row) => row[column] !== ''));
  const line = (row: readonly string[]): string => `| ${columns.map((column) => row[column]).join('&emsp;| ')} |`;
  return [line(headings), `|${':--|'.repeat(columns.length)}`, ...rows.map(line)].join('\n');
}

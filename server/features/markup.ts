// A hover is written once, in whichever markup its reader takes.
import { MarkupKind } from 'vscode-languageserver';
import { shownName } from '../../src-core/analysis';
import { PHRASED, type Style } from '../../src-core/explain';

type Row = readonly string[];

export interface Markup extends Style {
  readonly kind: MarkupKind;
  /** Text that is shown as it is. */
  text(text: string): string;
  italic(marked: string): string;
  /** Columns that are empty throughout are left out. */
  table(headings: Row, rows: readonly Row[]): string;
}

function withoutEmptyColumns(headings: Row, rows: readonly Row[]): Row[] {
  const columns = [...headings.keys()].filter((column) => rows.some((row) => row[column] !== ''));
  return [headings, ...rows].map((row) => columns.map((column) => row[column]));
}

export const MARKDOWN: Markup = {
  kind: MarkupKind.Markdown,
  text: (text) => text.replace(/[!-/:-@[-`{-~]/g, '\\$&'),
  name(name) {
    const shown = shownName(name);
    // Only a plain word goes into a code span, where nothing can be escaped.
    return shown.startsWith('"') ? MARKDOWN.text(shown) : `\`${shown}\``;
  },
  bold: (marked) => `**${marked}**`,
  italic: (marked) => `*${marked}*`,
  table(headings, rows) {
    const [top, ...body] = withoutEmptyColumns(headings, rows);
    // VS Code puts no space between cells, so each ends in its own.
    const line = (row: Row): string => `| ${row.join('&emsp;| ')} |`;
    return [line(top), `|${':--|'.repeat(top.length)}`, ...body.map(line)].join('\n');
  },
};

export const PLAIN_TEXT: Markup = {
  kind: MarkupKind.PlainText,
  text: (text) => text,
  name: shownName,
  bold: (marked) => marked,
  italic: (marked) => marked,
  table(headings, rows) {
    const all = withoutEmptyColumns(headings, rows);
    const widths = all[0].map((_, column) => Math.max(...all.map((row) => row[column].length)));
    const line = (row: Row): string => row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
    return all.map((row) => line(row).trimEnd()).join('\n');
  },
};

export const FOR_PICTURE: Markup = { ...PLAIN_TEXT, ...PHRASED };

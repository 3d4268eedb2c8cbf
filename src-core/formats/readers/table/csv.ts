// The build for browsers, since the other needs Node's Buffer.
import { parse } from 'csv-parse/browser/esm/sync';
import { errorAtLine, FormatError } from '../../../codecs';
import { linesOf } from '../../input/lines';

export const LONGEST_ROW = 2 ** 20;

/**
 * A header may hide in a comment, where other programs skip it.
 * A column of row numbers may be headed "#", and #REF! is no comment.
 */
const COMMENT = /^[ \t]*(?:[#%](?! ?source\b|[,;\t]|[A-Z/0]+[!?]|N\/A)|\/\/).*$/gim;

export function eachRecord(whole: string, delimiter: string, take: (cells: string[], line: number) => void): void {
  const text = whole.replace(COMMENT, '');
  const hasQuotes = text.includes('"');
  for (const { text: row, line } of linesOf(text, 1, false)) {
    if (row.length > LONGEST_ROW) throw errorAtLine(line, 'This line is too long for a row of a table.');
    // Without quotes there is nothing to parse, and splitting is several times faster.
    if (!hasQuotes) take(row.split(delimiter), line);
  }
  if (!hasQuotes) return;
  let lastLine = 0;
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      max_record_size: LONGEST_ROW,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      ltrim: delimiter !== '\t',
      on_record: (cells: string[], { lines }) => {
        lastLine = lines;
        take(cells, lines);
        return undefined;
      },
    });
  } catch (error) {
    if (error instanceof FormatError) throw error;
    const { code, message } = error as { code?: string; message: string };
    throw errorAtLine(
      lastLine + 1,
      code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'A quotation mark is never closed.'
        : `This is not CSV: ${message.slice(0, 100)}`,
    );
  }
}

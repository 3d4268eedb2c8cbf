import type { FormattingOptions, Range, TextEdit } from 'vscode-languageserver';
import { formatEdits } from '../../src-core/language';
import type { Reading } from '../documents/reading';

export function formatting(reading: Reading, { insertSpaces, tabSize }: FormattingOptions, range?: Range): TextEdit[] {
  const edits = formatEdits(reading.text, insertSpaces ? ' '.repeat(tabSize) : '\t');
  const within = range && reading.span(range);
  return reading.textEdits(
    within ? edits.filter(({ start, end }) => end >= within.start && start < within.end) : edits,
  );
}

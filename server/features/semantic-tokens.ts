import { type SemanticTokens, SemanticTokensBuilder, type SemanticTokensLegend } from 'vscode-languageserver';
import type { Span, WordKind } from '../../src-core/language';
import type { Reading } from '../documents/reading';

/** Past this many, the client's own grammar colours the rest. */
const MAX_TOKENS = 100_000;

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: ['keyword', 'namespace', 'enumMember', 'variable', 'number', 'string', 'comment', 'operator'],
  tokenModifiers: ['declaration'],
};

const TYPES: Partial<Record<WordKind, string>> = {
  keyword: 'keyword',
  graph: 'namespace',
  vertex: 'enumMember',
  declaration: 'variable',
  variable: 'variable',
  number: 'number',
  code: 'string',
  comment: 'comment',
};

export function semanticTokens(
  reading: Reading,
  within: Span = { start: 0, end: reading.text.length },
): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  let count = 0;
  for (const word of reading.wordsOnLines(within)) {
    const type = word.kind === 'symbol' && word.name === '--' ? 'operator' : TYPES[word.kind];
    if (!type || word.end <= within.start) continue;
    if (word.start >= within.end || count >= MAX_TOKENS) break;
    count++;
    const { line, character } = reading.range(word).start;
    const declares = word.kind === 'declaration' || word.kind === 'graph';
    builder.push(line, character, word.end - word.start, LEGEND.tokenTypes.indexOf(type), declares ? 1 : 0);
  }
  return { data: builder.build().data };
}

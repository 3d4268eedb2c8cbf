import { type IParserErrorMessageProvider, type IRecognitionException, type IToken, tokenMatcher } from 'chevrotain';
import { type Item, type SourceDiagnostic, textDiagnostic } from './syntax';
import * as t from './tokens';

const EXPECTED_IN_RULE: Record<string, string | undefined> = {
  vertex: 'a vertex',
  endOfList: '"," or "]"',
  graphHeader: "the graph's name",
};

/** Chevrotain's message is only what was expected. It is empty where a statement should have ended. */
export const EXPECTATIONS: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected, ruleName }) => EXPECTED_IN_RULE[ruleName] ?? expected.LABEL ?? '',
  buildNoViableAltMessage: ({ ruleName }) => (ruleName === 'operand' ? 'a number, a variable or "("' : ''),
  buildEarlyExitMessage: () => '',
  buildNotAllInputParsedMessage: () => '',
};

function expectedAtEnd(item: Item): string {
  switch (item.kind) {
    case 'unreadable':
      return 'a statement, such as "a -- b"';
    case 'chain':
      return item.vertices.length === 1 ? '"--" or ":"' : '"--" or the end of the statement';
    case 'row':
    case 'cycle':
      return 'a vertex or the end of the statement';
    case 'graph':
    case 'for':
      return '"{"';
    default:
      return 'the end of the statement';
  }
}

function describe({ tokenType, image }: IToken): string {
  if (tokenType === t.EndOfText) return 'the end of the file';
  if (tokenType === t.Newline) return 'the end of the line';
  if (/^[\p{C}\p{Z}]$/u.test(image)) {
    return `the character U+${image.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  }
  const shown = image.length > 24 ? `${image.slice(0, 20)}…` : image;
  return tokenType === t.Quoted ? `the string ${shown}` : `"${shown}"`;
}

function advice(token: IToken, expected: string): string {
  const mayBeEdge = expected.startsWith('"--"');
  if (mayBeEdge && token.tokenType === t.LeftParenthesis) return ' An index is written "u[i+1]".';
  const isLink = /^[-‐-―−<~,→←↔]$/.test(token.image) || tokenMatcher(token, t.Name);
  if ((mayBeEdge && isLink) || (token.image === '>' && expected === 'a vertex')) return ' An edge is written "a -- b".';
  return token.tokenType === t.Unknown && expected.includes('vertex')
    ? ' Put a name with other characters in double quotes.'
    : '';
}

export function syntaxError(error: IRecognitionException & { previousToken?: IToken }, item: Item): SourceDiagnostic {
  const { token } = error;
  const previous = item.kind === 'unreadable' ? undefined : error.previousToken;
  // A line end cannot be underlined, so the mark goes on the last word.
  const marked = previous && (token.tokenType === t.EndOfText || token.tokenType === t.Newline) ? previous : token;
  const span = { start: marked.startOffset, end: t.endOf(marked) };
  if (token.tokenType === t.Unclosed) {
    return textDiagnostic('syntax', span, 'Expected a closing double quote before the end of the line.');
  }
  const expected = error.message || expectedAtEnd(item);
  const after = previous ? ` after ${describe(previous)}` : '';
  return textDiagnostic(
    'syntax',
    span,
    `Expected ${expected}${after}, but found ${describe(token)}.${advice(token, expected)}`,
  );
}

import { createTokenInstance, type IToken, tokenMatcher } from 'chevrotain';
import { withCommas } from '../base';
import { MAX_HELD_TOKENS } from './budget';
import { StatementParser } from './parser';
import { type Item, textDiagnostic } from './syntax';
import * as t from './tokens';

let parser: StatementParser | undefined;

/** Gathers tokens for the parser, without comments, empty statements and the line ends that an `lcf` list may hold. */
class PendingTokens {
  tokens: IToken[] = [];
  /** The tokens before this index are whole statements. */
  whole = 0;
  private inLcfList = false;

  add(token: IToken): void {
    const { tokens } = this;
    const type = token.tokenType;
    const isEmptyStatement = (type === t.Newline || type === t.Semicolon) && this.whole === tokens.length;
    if (type === t.Comment || isEmptyStatement) return;
    if (this.inLcfList) {
      const previous = tokens[tokens.length - 1].tokenType;
      if (type === t.Newline && (previous === t.Comma || previous === t.LeftBracket || previous === t.Newline)) return;
      if (type === t.RightBracket && previous === t.Newline) tokens.pop();
      this.inLcfList =
        type === t.Newline || !(type === t.RightBracket || previous === t.Newline || tokenMatcher(token, t.Terminator));
    } else if (type === t.LeftBracket) {
      this.inLcfList = tokens.at(-1)?.tokenType === t.Lcf;
    }
    tokens.push(token);
    if (!this.inLcfList && tokenMatcher(token, t.Terminator)) this.whole = tokens.length;
  }

  takeWhole(): IToken[] {
    const taken = this.tokens.splice(0, this.whole);
    this.whole = 0;
    return taken;
  }
}

/**
 * The file's statements and braces, a batch at a time, so that those of a large file need never be in memory together.
 */
export function* parseItems(text: string): Generator<Item[]> {
  parser ??= new StatementParser();
  const pending = new PendingTokens();
  for (const chunk of t.tokenChunks(text)) {
    for (const token of chunk) pending.add(token);
    // An empty batch lets the reader pause among comments too.
    yield pending.whole > 0 ? parser.parse(pending.takeWhole()) : [];
    if (pending.tokens.length > MAX_HELD_TOKENS) {
      const span = { start: pending.tokens[0].startOffset, end: t.endOf(pending.tokens[0]) };
      const limit = `${withCommas(MAX_HELD_TOKENS)} words and symbols`;
      const message = `This statement exceeds Cubic's limit of ${limit}. The rest of the file is not read.`;
      yield [{ kind: 'unreadable', ...span, error: textDiagnostic('limit', span, message) }];
      return;
    }
  }
  yield parser.parse([...pending.tokens, createTokenInstance(t.EndOfText, '', text.length, NaN, NaN, NaN, NaN, NaN)]);
}

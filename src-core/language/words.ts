// What each token is for, told from its own statement alone, so that it holds in half-typed text too.
import { type IToken, tokenMatcher } from 'chevrotain';
import { unquote } from './spelling';
import type { Named } from './syntax';
import * as t from './tokens';

/** What may be written at some point of a statement. */
export type Expected = 'statement' | 'vertex' | 'value' | 'graph' | 'declaration' | 'in' | 'code' | 'nothing';

export type WordKind =
  | 'keyword'
  | 'graph'
  | 'vertex'
  | 'declaration'
  | 'variable'
  | 'number'
  | 'code'
  | 'comment'
  | 'symbol'
  | 'line-end'
  | 'stray';

/** `name` is without quotes. */
export interface Word extends Named {
  readonly kind: WordKind;
  /** For a vertex: indices follow. */
  readonly indexed: boolean;
  /** What may follow it. */
  readonly then: Expected;
}

const AFTER_KEYWORD: Record<string, Expected> = {
  graph: 'graph',
  let: 'declaration',
  for: 'declaration',
  cycle: 'vertex',
  at: 'vertex',
  lcf: 'value',
  graph6: 'code',
  sparse6: 'code',
};

class Classifier {
  expected: Expected = 'statement';
  private keyword = '';
  private brackets = 0;
  private listGoesOn = false;

  classify(token: IToken, next: IToken | undefined): WordKind {
    const type = token.tokenType;
    if (type === t.Comment) return 'comment';
    const inList = this.keyword === 'lcf' && this.brackets > 0;
    if (type === t.Newline && inList) {
      // Without a comma the statement ends here, unless the next word closes the list.
      if (!this.listGoesOn) this.expected = 'statement';
      return 'line-end';
    }
    if (inList && this.expected === 'statement') {
      if (type === t.RightBracket) this.expected = 'value';
      else this.endStatement();
    }
    this.listGoesOn = type === t.Comma || type === t.LeftBracket;
    if (tokenMatcher(token, t.Terminator)) {
      this.endStatement();
      return type === t.Newline ? 'line-end' : 'symbol';
    }
    if (type === t.Unknown || type === t.Unclosed) return 'stray';
    if (tokenMatcher(token, t.Name)) return this.name(token, next);
    const isAt = this.keyword === 'at';
    if (type === t.LeftBracket || (isAt && type === t.LeftParenthesis)) this.brackets++;
    if ((type === t.RightBracket || (isAt && type === t.RightParenthesis)) && this.brackets > 0) this.brackets--;
    // An edge's dashes are never inside brackets, so they close any that were left open.
    if (type === t.Dashes) this.brackets = 0;
    const listsVertices = this.keyword === '' || this.keyword === 'cycle' || isAt;
    if (listsVertices) this.expected = this.brackets > 0 ? 'value' : 'vertex';
    else if (type === t.Equals) this.expected = 'value';
    return 'symbol';
  }

  private endStatement(): void {
    this.expected = 'statement';
    this.keyword = '';
    this.brackets = 0;
  }

  private name(token: IToken, next: IToken | undefined): WordKind {
    const { expected } = this;
    if (expected === 'statement' && t.isKeywordUse(token, next)) {
      this.keyword = token.image;
      this.expected = AFTER_KEYWORD[token.image];
      return 'keyword';
    }
    if (expected === 'statement' || expected === 'vertex') {
      this.expected = 'vertex';
      return 'vertex';
    }
    if (expected === 'graph' || expected === 'code') {
      this.expected = 'nothing';
      return expected;
    }
    if (expected === 'nothing' || token.tokenType === t.Quoted) return 'stray';
    if (expected === 'declaration') this.expected = this.keyword === 'for' ? 'in' : 'nothing';
    else this.expected = 'value';
    if (expected === 'in' && token.tokenType === t.In) return 'keyword';
    if (token.tokenType === t.Integer) return 'number';
    return expected === 'declaration' ? 'declaration' : 'variable';
  }
}

/** `from` must be the start of a statement. */
export function* words(text: string, from = 0, to = text.length): Generator<Word> {
  const classifier = new Classifier();
  const wordOf = (token: IToken, next: IToken | undefined): Word => {
    const kind = classifier.classify(token, next);
    const name = kind === 'stray' ? token.image : unquote(token.image);
    const indexed = kind === 'vertex' && next?.tokenType === t.LeftBracket;
    return { kind, name, start: token.startOffset, end: t.endOf(token), indexed, then: classifier.expected };
  };
  let waiting: IToken | undefined;
  for (const chunk of t.tokenChunks(text, from, to)) {
    for (const token of chunk) {
      if (waiting) yield wordOf(waiting, token);
      waiting = token;
    }
  }
  if (waiting) yield wordOf(waiting, undefined);
}

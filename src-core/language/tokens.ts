import { createToken, type IToken, Lexer, tokenMatcher, type TokenType } from 'chevrotain';
import { WORD_CHARACTER } from './spelling';

/** Chevrotain drops the `u` flag of a pattern, so tokens that need it match through a function. */
function unicode(source: string): (text: string, offset: number) => RegExpExecArray | null {
  const pattern = new RegExp(source, 'uy');
  return (text, offset) => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
}

// Chevrotain picks candidate tokens by the first character, with one bucket for every 255 codes above 255.
const ANY_START = Array.from({ length: 512 }, (_, index) => (index < 256 ? index : (index - 255) * 255)).concat(0xffff);
const anywhere = { line_breaks: false, start_chars_hint: ANY_START };
const category = (name: string, label: string): TokenType => createToken({ name, label, pattern: Lexer.NA });
const symbol = (name: string, pattern: string, ...categories: TokenType[]): TokenType =>
  createToken({ name, pattern, label: `"${pattern}"`, categories });

export const Name = category('Name', 'a name');
export const Identifier = category('Identifier', "a variable's name");
export const Terminator = category('Terminator', 'the end of the statement');
export const Additive = category('Additive', '"+" or "-"');
export const Multiplicative = category('Multiplicative', '"*", "/" or "%"');

const Word = createToken({
  name: 'Word',
  pattern: unicode(`${WORD_CHARACTER}+`),
  categories: [Name, Identifier],
  ...anywhere,
});
const keyword = (name: string, pattern: string): TokenType =>
  createToken({ name, pattern, label: `"${pattern}"`, longer_alt: Word, categories: [Name, Identifier] });

export const GraphKeyword = keyword('Graph', 'graph');
export const Graph6 = keyword('Graph6', 'graph6');
export const Sparse6 = keyword('Sparse6', 'sparse6');
export const Let = keyword('Let', 'let');
export const For = keyword('For', 'for');
export const In = keyword('In', 'in');
export const Cycle = keyword('Cycle', 'cycle');
export const Lcf = keyword('Lcf', 'lcf');
export const At = keyword('At', 'at');
export const Integer = createToken({ name: 'Integer', pattern: /[0-9]+/, longer_alt: Word, categories: [Name] });
export const Quoted = createToken({
  name: 'Quoted',
  label: 'a string in double quotes',
  pattern: /"[^"\r\n]*"/,
  categories: [Name],
});
export const Unclosed = createToken({ name: 'Unclosed', pattern: /"[^"\r\n]*/ });
export const Comment = createToken({ name: 'Comment', pattern: /(?:#|\/\/)[^\r\n]*/ });
export const Newline = createToken({
  name: 'Newline',
  pattern: /\r\n?|\n/,
  line_breaks: true,
  categories: [Terminator],
});
/** Put after the last token, since recovery from an error skips to a terminator. */
export const EndOfText = createToken({ name: 'EndOfText', pattern: Lexer.NA, categories: [Terminator] });
export const Semicolon = symbol('Semicolon', ';', Terminator);
const LeftBrace = symbol('LeftBrace', '{', Terminator);
const RightBrace = symbol('RightBrace', '}', Terminator);
export const Dashes = symbol('Dashes', '--');
export const Colon = symbol('Colon', ':');
export const Comma = symbol('Comma', ',');
export const Dots = symbol('Dots', '..');
export const Equals = symbol('Equals', '=');
export const Caret = symbol('Caret', '^');
export const LeftBracket = symbol('LeftBracket', '[');
export const RightBracket = symbol('RightBracket', ']');
export const LeftParenthesis = symbol('LeftParenthesis', '(');
export const RightParenthesis = symbol('RightParenthesis', ')');
/** Also U+2212, which comes along from papers and Wikipedia. */
export const Minus = createToken({ name: 'Minus', pattern: /[-\u2212]/, label: '"-"', categories: [Additive] });
/** Any other character. The parser reports it, so the lexer never fails. */
export const Unknown = createToken({ name: 'Unknown', pattern: unicode('[^]'), ...anywhere });

const Space = createToken({ name: 'Space', pattern: /[ \t\f\v\u00a0\u3000\ufeff]+/, group: Lexer.SKIPPED });
const STATEMENT_KEYWORDS = [Graph6, GraphKeyword, Sparse6, Let, For, Cycle, Lcf];

export const VOCABULARY = [
  ...[
    Space,
    Newline,
    Dashes,
    Comment,
    Quoted,
    Unclosed,
    Semicolon,
    LeftBrace,
    RightBrace,
    Colon,
    Comma,
    Dots,
    Equals,
    Caret,
  ],
  ...[LeftBracket, RightBracket, LeftParenthesis, RightParenthesis, Minus, symbol('Plus', '+', Additive)],
  ...[
    symbol('Times', '*', Multiplicative),
    symbol('Divide', '/', Multiplicative),
    symbol('Remainder', '%', Multiplicative),
  ],
  ...[
    ...STATEMENT_KEYWORDS,
    In,
    At,
    Integer,
    Word,
    Unknown,
    EndOfText,
    Name,
    Identifier,
    Terminator,
    Additive,
    Multiplicative,
  ],
];

const lexer = new Lexer(VOCABULARY, { positionTracking: 'onlyOffset', ensureOptimizations: true });
const CHUNK_CHARACTERS = 16_384;

export const endOf = (token: IToken): number => token.startOffset + token.image.length;

/** At the start of a statement. Keywords are not reserved: in `cycle -- let` both words are vertices. */
export function isKeywordUse({ tokenType }: IToken, next: IToken | undefined): boolean {
  // A lone `at` is a vertex, as it was before there were positions.
  if (tokenType === At) return next !== undefined && tokenMatcher(next, Name);
  if (tokenType === Integer || tokenType === Word || !STATEMENT_KEYWORDS.includes(tokenType)) return false;
  return (
    next?.tokenType !== Dashes && next?.tokenType !== Colon && (next?.tokenType !== LeftBracket || tokenType === Lcf)
  );
}

/**
 * The tokens of a stretch of text, comments included, a few thousand at a time:
 * those of a large file would not fit in memory.
 */
export function* tokenChunks(text: string, from = 0, to = text.length): Generator<IToken[]> {
  for (let start = from, size = CHUNK_CHARACTERS; start < to;) {
    const end = Math.min(start + size, to);
    const { tokens } = lexer.tokenize(text.slice(start, end));
    for (const token of tokens) token.startOffset += start;
    // The cut may have split the last token, or the last two if it fell inside a letter of two code units.
    // They are read again.
    const kept = end === to ? tokens.length : Math.max(0, tokens.length - 2);
    const resume = tokens[kept]?.startOffset ?? end;
    tokens.length = kept;
    size = resume === start ? 2 * size : CHUNK_CHARACTERS;
    start = resume;
    yield tokens;
  }
}

// Prepares DOT for dotparser, which keeps no places, turns the name 1.10 into 1.1 and needs a hundred times a file's size in memory.
// So each name is replaced by its offset in the file, and each graph's statements are handed over a few at a time.
import { directedError, FormatError, quoted } from '../../codecs';
import { PlaceFinder } from '../input/lines';

export interface Token {
  /** A mark, a keyword in lower case, or for a name its offset. */
  readonly token: string;
  readonly offset: number;
}

/** Some whole statements of a graph, or its start or end. */
type Piece = Token[] | { readonly opens: number; readonly name?: number } | 'end';

const SPACE = /\s+|(?:#|\/\/).*|\/\*[^]*?\*\//y;
const MARK = /--|->|[{}[\]=;,:]/y;
const BARE_NAME = /-?(?:\d+\.\d*|\.\d+)|-\d+|[\w\u0080-\uffff]+/y;
const KEYWORD = /^(?:strict|(?:di|sub)?graph|node|edge)$/i;
const PLUS = /\s*\+\s*(?=")/y;
const ESCAPES: Record<string, string> = { '\n': '', n: '\n', r: '\r', '"': '"', '\\': '\\' };

const PIECE_TOKENS = 400;
/** The parser reads a subgraph twice, and so one within it four times. This bounds the tokens read in vain. */
const MOST_REREAD = 2_000_000;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** The name that starts at `start`, and where it ends. */
export function nameAt(text: string, start: number): [name: string, end: number] | undefined {
  let at = start;
  if (text[at] === '<') {
    for (let depth = 0; at < text.length; at++) {
      if (text[at] === '<') depth++;
      if (text[at] === '>' && --depth === 0) return [text.slice(start + 1, at), at + 1];
    }
    return undefined;
  }
  if (text[at] !== '"') {
    const bare = matchAt(BARE_NAME, text, at);
    return bare === undefined ? undefined : [bare, at + bare.length];
  }
  for (let name = ''; ;) {
    const open = at++;
    while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
    if (at >= text.length) return undefined;
    name += text.slice(open + 1, at++).replace(/\\([\nnr"\\])/g, (_, letter: string) => ESCAPES[letter]);
    const plus = matchAt(PLUS, text, at);
    if (plus === undefined) return [name, at];
    at += plus.length;
  }
}

export const faultAt = (text: string, offset: number, message: string): FormatError =>
  new FormatError(message, new PlaceFinder(text).placeAt(offset));

export const isName = (token = ''): boolean => token >= '0' && token[0] <= '9';

function* tokensOf(text: string): Generator<Token> {
  for (let at = 0; at < text.length;) {
    const space = matchAt(SPACE, text, at);
    const mark = space ?? matchAt(MARK, text, at);
    const [word, end] = (mark === undefined ? nameAt(text, at) : [mark, at + mark.length]) ?? [];
    if (word === undefined || end === undefined) {
      const isUnclosed = /["<]/.test(text[at]) || text.startsWith('/*', at);
      throw faultAt(
        text,
        at,
        isUnclosed
          ? 'This is never closed. Is the file truncated?'
          : `The character ${quoted(text[at])} cannot stand here in DOT.`,
      );
    }
    const isKeyword = end - at === word.length && KEYWORD.test(word);
    if (space === undefined) yield { token: mark ?? (isKeyword ? word.toLowerCase() : String(at)), offset: at };
    at = end;
  }
}

/** The parser allows no spaces in a port, no empty statement and no space before a comma among attributes. None of them matters here. */
function* significant(tokens: Iterable<Token>): Generator<Token & { readonly inBrackets: boolean }> {
  let [previous, inBrackets] = ['', false];
  for (const { token, offset } of tokens) {
    const isPort = token === ':' || (previous === ':' && isName(token));
    const isIdle = inBrackets
      ? token === ',' || token === ';'
      : token === ';' && (previous === ';' || previous === '{');
    if (!isPort && !isIdle) yield { token, offset, inBrackets };
    previous = token;
    inBrackets = token === '[' || (inBrackets && token !== ']');
  }
}

/** The parser recurses along a chain of edges, so a long one is cut at a vertex, which then starts the next piece too. */
function cutBefore(token: string, held: readonly Token[]): Token[] | undefined {
  const [beforeLast, last] = held.slice(-2);
  if (last.token === ';' || (isName(token) && (isName(last.token) || last.token === ']'))) return [];
  return token === '--' && isName(last.token) && beforeLast.token === '--' ? [last] : undefined;
}

function opening(text: string, header: readonly Token[], brace: number): Piece {
  const [keyword, name, extra] = header.slice(header.findLastIndex(({ token }) => token === 'graph'));
  if (keyword?.token !== 'graph' || extra) {
    throw faultAt(text, brace, 'Expected "graph", and perhaps a name, before this brace.');
  }
  return { opens: keyword.offset, name: name?.offset };
}

export function* piecesOf(text: string): Generator<Piece> {
  let held: Token[] = [];
  let [depth, reread] = [0, 0];
  for (const current of significant(tokensOf(text))) {
    const { token, offset, inBrackets } = current;
    if (token === 'digraph' || token === '->') {
      throw directedError(new PlaceFinder(text).lineAt(offset), `it says ${token}`);
    }
    if (depth === 0 && (token === '--' || token === '}' || held.length > PIECE_TOKENS)) {
      throw faultAt(text, offset, 'This stands outside the braces of any graph.');
    }
    depth += Number(token === '{') - Number(token === '}');
    if (token === '{' && depth === 1) {
      yield opening(text, held.splice(0), offset);
    } else if (token === '}' && depth === 0) {
      yield* [held.splice(0), 'end'];
    } else {
      const carried = depth === 1 && !inBrackets && held.length > PIECE_TOKENS ? cutBefore(token, held) : undefined;
      if (carried) yield held;
      held = carried ?? held;
      reread += Math.max(0, 2 ** (depth - 1) - 1);
      if (Math.max(reread, held.push(current)) > MOST_REREAD) {
        throw faultAt(text, offset, 'The subgraphs of this file are too large or too deeply nested.');
      }
    }
  }
  if (depth > 0 || held.some(({ token }) => token === 'graph')) {
    throw faultAt(text, text.trimEnd().length, 'This DOT file is truncated: its last graph is not closed by }.');
  }
}

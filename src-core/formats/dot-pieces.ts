// Prepares DOT for dotparser, which keeps no places, turns the name 1.10 into 1.1 and needs a hundred times a file's size in memory.
// So each name is replaced by its offset in the file, and each graph's statements are handed over a few at a time.
import { directedError, FormatError, quoted } from './format-error';
import { PlaceFinder } from './lines';

/** Some whole statements of a graph, or its start or end. */
export type Piece = { readonly opens: number; readonly name?: number } | { readonly tokens: string[]; readonly offsets: number[] } | 'end';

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
  for (let name = ''; ; ) {
    const open = at++;
    while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
    if (at >= text.length) return undefined;
    name += text.slice(open + 1, at++).replace(/\\([\nnr"\\])/g, (_, letter: string) => ESCAPES[letter]);
    const plus = matchAt(PLUS, text, at);
    if (plus === undefined) return [name, at];
    at += plus.length;
  }
}

export const faultAt = (text: string, offset: number, message: string): FormatError => new FormatError(message, new PlaceFinder(text).placeAt(offset));

const isName = (token: string): boolean => token >= '0' && token[0] <= '9';

function* tokensOf(text: string): Generator<[token: string, offset: number]> {
  for (let at = 0; at < text.length; ) {
    const space = matchAt(SPACE, text, at);
    const mark = space ?? matchAt(MARK, text, at);
    const [word, end] = (mark === undefined ? nameAt(text, at) : [mark, at + mark.length]) ?? [];
    if (word === undefined || end === undefined) {
      const isUnclosed = /["<]/.test(text[at]) || text.startsWith('/*', at);
      throw faultAt(text, at, isUnclosed ? 'This is never closed. Is the file truncated?' : `The character ${quoted(text[at])} cannot stand here in DOT.`);
    }
    if (space === undefined) yield [mark ?? (end - at === word.length && KEYWORD.test(word) ? word.toLowerCase() : String(at)), at];
    at = end;
  }
}

export function* piecesOf(text: string): Generator<Piece> {
  let [tokens, offsets]: [string[], number[]] = [[], []];
  let [braces, inBrackets, afterColon, reread, previous] = [0, false, false, 0, ''];
  for (const [token, offset] of tokensOf(text)) {
    if (token === 'digraph' || token === '->') throw directedError(new PlaceFinder(text).lineAt(offset), `it says ${token}`);
    if (braces === 0) {
      if (token === '{') {
        const keyword = tokens.lastIndexOf('graph');
        if (keyword < 0 || tokens.length > keyword + 2) throw faultAt(text, offset, 'Expected "graph", and perhaps a name, before this brace.');
        yield { opens: offsets[keyword], name: offsets[keyword + 1] };
        [tokens, offsets, braces, previous] = [[], [], 1, token];
      } else if (token === '--' || token === '}' || tokens.length > PIECE_TOKENS) {
        throw faultAt(text, offset, 'This stands outside the braces of any graph.');
      } else if (token !== ';') {
        tokens.push(token);
        offsets.push(offset);
      }
      continue;
    }
    // A port, which the parser allows no spaces in.
    if (token === ':' || (afterColon && isName(token))) {
      afterColon = token === ':';
      continue;
    }
    afterColon = false;
    // An empty statement, and a comma between vertices.
    if (!inBrackets && (token === ',' || (token === ';' && (previous === ';' || previous === '{')))) continue;
    braces += Number(token === '{') - Number(token === '}');
    const startsStatement = previous === ';' || (isName(token) && (isName(previous) || previous === ']'));
    // The parser recurses along a chain, so a long one is cut at a vertex, which then starts the next piece.
    const continuesChain = token === '--' && isName(previous) && tokens.at(-2) === '--';
    if (braces === 0 || (braces === 1 && !inBrackets && tokens.length > PIECE_TOKENS && (startsStatement || continuesChain))) {
      yield { tokens, offsets };
      [tokens, offsets] = continuesChain ? [[previous], [Number(previous)]] : [[], []];
    }
    if (braces === 0) {
      yield 'end';
      continue;
    }
    inBrackets = token === '[' || (inBrackets && token !== ']');
    reread += 2 ** (braces - 1) - 1;
    if (reread > MOST_REREAD || tokens.length > MOST_REREAD) throw faultAt(text, offset, 'The subgraphs of this file are too large or too deeply nested.');
    tokens.push((previous = token));
    offsets.push(offset);
  }
  if (braces > 0 || tokens.includes('graph')) throw faultAt(text, text.trimEnd().length, 'This DOT file is truncated: its last graph is not closed by }.');
}

// The words and marks of DOT, one at a time.
import { FormatError, quoted } from '../../codecs';
import { PlaceFinder } from '../input/lines';

const SPACE = /\s+|(?:#|\/\/).*|\/\*[^]*?\*\//y;
const MARK = /--|->|[{}[\]=;,:]/y;
const BARE_NAME = /-?(?:\d+\.\d*|\.\d+)|-\d+|[\w\u0080-\uffff]+/y;
const KEYWORD = /^(?:strict|(?:di|sub)?graph|node|edge)$/i;
const PLUS = /\s*\+\s*(?=")/y;
const ESCAPES: Record<string, string> = { '\n': '', n: '\n', r: '\r', '"': '"', '\\': '\\' };
const NEVER_CLOSED = 'This is never closed. Is the file truncated?';

export class DotTokens {
  /** Of the current token: 'name', 'end', a mark, or a keyword in lower case. */
  kind = '';
  /** What a name or keyword says, without its quotes. Undefined for any other token. */
  word?: string;
  start = 0;
  private end = 0;

  constructor(private readonly text: string) {}

  fault(message: string, offset = this.start): FormatError {
    return new FormatError(message, new PlaceFinder(this.text).placeAt(offset));
  }

  is(kind: string): boolean {
    return this.kind === kind;
  }

  /** Passes over ports, such as the ":n" of "a:n", which only say where to draw an edge. */
  advance(): void {
    this.scan();
    while (this.is(':')) {
      this.scan();
      if (this.is('name')) this.scan();
    }
  }

  private scan(): void {
    do {
      this.start = this.end;
      this.end = this.endOfMatch(SPACE);
    } while (this.end > this.start);
    this.word = undefined;
    this.end = this.endOfMatch(MARK);
    if (this.end > this.start) this.kind = this.text.slice(this.start, this.end);
    else if (this.start === this.text.length) this.kind = 'end';
    else this.scanName();
  }

  /** Where the pattern ends if it follows what has been read, or else where it would have started. */
  private endOfMatch(pattern: RegExp): number {
    pattern.lastIndex = this.end;
    return pattern.test(this.text) ? pattern.lastIndex : this.end;
  }

  private scanName(): void {
    const { text, start } = this;
    this.kind = 'name';
    if (text[start] === '"') return this.scanQuoted();
    if (text[start] === '<') return this.scanHtml();
    this.end = this.endOfMatch(BARE_NAME);
    if (this.end === start) {
      const isComment = text.startsWith('/*', start);
      throw this.fault(isComment ? NEVER_CLOSED : `The character ${quoted(text[start])} cannot stand here in DOT.`);
    }
    this.word = text.slice(start, this.end);
    if (KEYWORD.test(this.word)) this.kind = this.word.toLowerCase();
  }

  /** "a" + "b" is one name. */
  private scanQuoted(): void {
    const { text } = this;
    this.word = '';
    for (;;) {
      const first = this.end + 1;
      let close = first;
      while (close < text.length && text[close] !== '"') close += text[close] === '\\' ? 2 : 1;
      if (close >= text.length) throw this.fault(NEVER_CLOSED);
      this.word += text.slice(first, close).replace(/\\([\nnr"\\])/g, (_, letter: string) => ESCAPES[letter]);
      this.end = close + 1;
      const nextPart = this.endOfMatch(PLUS);
      if (nextPart === this.end) return;
      this.end = nextPart;
    }
  }

  private scanHtml(): void {
    const { text, start } = this;
    let depth = 0;
    do {
      if (this.end === text.length) throw this.fault(NEVER_CLOSED);
      if (text[this.end] === '<') depth++;
      if (text[this.end] === '>') depth--;
      this.end++;
    } while (depth > 0);
    this.word = text.slice(start + 1, this.end - 1);
  }
}

// Graphviz's DOT, by recursive descent over the grammar of graphviz.org/doc/info/lang.html:
//
//   graph      = ("graph" | "digraph") [name] "{" statement* "}"
//   statement  = ";" | name "=" name | ("graph" | "node" | "edge") attributes | group ("--" group)* [attributes]
//   group      = name ("," name)* | ["subgraph" [name]] "{" statement* "}"
//   attributes = ("[" (name ["=" name])* "]")+
//
// "->" may stand for "--". No tree is built: each edge goes to the builder as it is read.
import { LIMITS } from '../../base';
import { FormatError, orError, quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { PlaceFinder } from '../input/lines';
import { GraphBuilder, isWeightName, type Label, requireUnitWeight, toLabel } from './builder';
import { DotTokens } from './dot-tokens';
import { UnusedLines } from './unused-lines';

/** A title, or a line of code, may stand before a graph. */
const MOST_TOKENS_OUTSIDE = 400;

class DotParser {
  private readonly tokens: DotTokens;
  private readonly places: PlaceFinder;
  private builder = new GraphBuilder(1);
  /** The vertices named so far in the outermost open statement. Each group is a stretch of them. */
  private mentioned: Label[] = [];
  /** How many subgraphs are open. */
  private depth = 0;
  private hasArrows = false;
  /** Whether "edge [dir=none]" or the like is in force. */
  private arePlain = false;
  private readonly unused = new UnusedLines();
  private previousStart = 0;
  private previousText = '';

  constructor(private readonly text: string) {
    this.tokens = new DotTokens(text);
    this.places = new PlaceFinder(text);
  }

  *graphs(): Generator<FoundGraph> {
    for (let header = this.header(); header;) {
      this.builder = new GraphBuilder(header.line);
      this.hasArrows = false;
      this.arePlain = false;
      this.statements();
      const found = this.builder.finish(this.hasArrows ? 'directed' : 'undirected', header.name);
      // The next header is read first, so that the last graph can report the lines below it.
      const next = orError(() => this.header());
      yield this.unused.reportOn(found);
      if (next instanceof FormatError) throw next;
      header = next;
    }
  }

  private advance(): void {
    const { tokens } = this;
    this.previousStart = tokens.start;
    this.previousText = tokens.word ?? tokens.kind;
    tokens.advance();
  }

  /** Reads up to the next graph's opening brace. Undefined if there is no further graph. */
  private header(): { line: number; name?: string } | undefined {
    const { tokens } = this;
    let line: number | undefined;
    let afterKeyword: (string | undefined)[] = [];
    const closingLine = tokens.is('}') ? this.places.lineAt(tokens.start) : 0;
    const outside = new Map<number, number>();
    this.advance();
    for (let count = 0; !tokens.is('end'); count++) {
      if (this.isAtJoin() || tokens.is('}') || count > MOST_TOKENS_OUTSIDE) {
        throw tokens.fault('This stands outside the braces of any graph.');
      }
      if (tokens.is('{')) {
        if (line !== undefined && afterKeyword.length <= 1) {
          this.skipLines(outside, closingLine, line);
          return { line, name: afterKeyword[0] };
        }
        throw tokens.fault('Expected "graph", and perhaps a name, before this brace.');
      }
      if (tokens.is('graph') || tokens.is('digraph')) {
        line = this.places.lineAt(tokens.start);
        afterKeyword = [];
      } else {
        afterKeyword.push(tokens.word);
        const tokenLine = this.places.lineAt(tokens.start);
        if (!outside.has(tokenLine) && !tokens.is('strict') && !tokens.is(';')) outside.set(tokenLine, tokens.start);
      }
      this.advance();
    }
    if (line !== undefined) throw this.unexpected();
    this.skipLines(outside, closingLine, Infinity);
    return undefined;
  }

  /** `starts` has the offset of each line's first token. The lines on which graphs end or begin are used. */
  private skipLines(starts: ReadonlyMap<number, number>, after: number, before: number): void {
    for (const [line, start] of starts) {
      if (line > after && line < before) {
        this.unused.add({ line, text: this.text.slice(start, start + 100).split('\n')[0] });
      }
    }
  }

  /** Starts on an opening brace, and stops on its closing one. */
  private statements(): void {
    this.advance();
    while (!this.tokens.is('}')) {
      if (this.tokens.is(';')) {
        this.advance();
      } else {
        if (this.depth === 0) this.mentioned = [];
        this.statement();
      }
    }
  }

  private statement(): void {
    const { tokens } = this;
    const { kind, start } = tokens;
    if (kind === '{' || kind === 'subgraph') return this.chain(this.group());
    const word = this.word();
    if (tokens.is('=')) {
      this.advance();
      this.word();
    } else if (kind === 'name') {
      const first = this.mentioned.length;
      this.mention(word, start);
      this.restOfList();
      this.chain(first);
    } else if (kind !== 'strict' && tokens.is('[')) {
      this.arePlain = this.attributes(kind === 'edge');
    } else {
      throw this.unexpected();
    }
  }

  /** What follows a statement's first group, which starts at `first` in `mentioned`. */
  private chain(first: number): void {
    const hasEdges = this.isAtJoin();
    const firstEdge = this.builder.edgeCount;
    let tails = hasEdges ? this.verticesFrom(first) : [];
    while (this.isAtJoin()) {
      this.hasArrows ||= this.tokens.is('->');
      this.advance();
      const heads = this.verticesFrom(this.group());
      for (const tail of tails) {
        for (const head of heads) this.builder.addEdge(tail, head, this.places.line);
      }
      tails = heads;
    }
    if (this.attributes(hasEdges) && hasEdges) this.builder.markPlain(firstEdge);
  }

  private isAtJoin(): boolean {
    return this.tokens.is('--') || this.tokens.is('->');
  }

  private verticesFrom(first: number): Label[] {
    const vertices = this.mentioned.slice(first);
    return vertices.length > 1 ? [...new Set(vertices)] : vertices;
  }

  /** Gives where the group starts in `mentioned`. */
  private group(): number {
    const first = this.mentioned.length;
    if (this.tokens.is('{') || this.tokens.is('subgraph')) {
      this.subgraph();
    } else {
      this.vertex();
      this.restOfList();
    }
    return first;
  }

  /** Graphviz reads "a -- b, c" as "a -- {b c}". */
  private restOfList(): void {
    while (this.tokens.is(',')) {
      this.advance();
      this.vertex();
    }
  }

  private subgraph(): void {
    const { tokens } = this;
    if (tokens.is('subgraph')) {
      this.advance();
      if (tokens.word !== undefined) this.advance();
    }
    if (!tokens.is('{')) throw this.unexpected();
    if (this.depth === LIMITS.nesting) throw tokens.fault('The subgraphs of this file are too deeply nested.');
    const { arePlain } = this;
    this.depth++;
    this.statements();
    this.arePlain = arePlain;
    this.depth--;
    this.advance();
  }

  private vertex(): void {
    const { kind, word, start } = this.tokens;
    if (kind !== 'name' || word === undefined) throw this.unexpected();
    this.mention(word, start);
    this.advance();
  }

  private mention(name: string, offset: number): void {
    const label = toLabel(name);
    this.builder.addVertex(label, this.places.lineAt(offset));
    this.mentioned.push(label);
  }

  /** Gives whether edges with these attributes are drawn without a direction. */
  private attributes(areOfEdges: boolean): boolean {
    let { arePlain } = this;
    const { tokens } = this;
    while (tokens.is('[')) {
      this.advance();
      this.skipSeparators();
      while (!tokens.is(']')) arePlain = this.attribute(areOfEdges) ?? arePlain;
      this.advance();
    }
    return arePlain;
  }

  /** Gives whether it takes the direction away, if it speaks of that. */
  private attribute(isOfEdge: boolean): boolean | undefined {
    const { start } = this.tokens;
    const key = this.word();
    this.skipSeparators();
    if (!this.tokens.is('=')) return undefined;
    this.advance();
    this.skipSeparators();
    const value = this.word();
    if (isOfEdge && isWeightName(key)) requireUnitWeight(value, this.places.lineAt(start));
    this.skipSeparators();
    if (isOfEdge && key === 'dir') return value === 'none' || value === 'both';
    return isOfEdge && key === 'arrowhead' && value === 'none' ? true : undefined;
  }

  private skipSeparators(): void {
    while (this.tokens.is(',') || this.tokens.is(';')) this.advance();
  }

  /** Takes a name or a keyword. */
  private word(): string {
    const { word } = this.tokens;
    if (word === undefined) throw this.unexpected();
    this.advance();
    return word;
  }

  private unexpected(): FormatError {
    const { tokens } = this;
    if (tokens.is('end')) {
      return tokens.fault('This DOT file is truncated: its last graph is not closed by }.', this.text.trimEnd().length);
    }
    if (tokens.is('}') && this.depth === 0) {
      return tokens.fault(`Expected more after ${quoted(this.previousText)}.`, this.previousStart);
    }
    return tokens.fault(`${quoted(tokens.word ?? tokens.kind)} cannot stand here in DOT.`);
  }
}

export const readDot = (text: string): Generator<FoundGraph> => new DotParser(text).graphs();

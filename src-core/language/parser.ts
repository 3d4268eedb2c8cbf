import {
  EmbeddedActionsParser,
  EMPTY_ALT,
  EOF,
  type IOrAlt,
  type IRecognitionException,
  type IToken,
  tokenMatcher,
} from 'chevrotain';
import { LIMITS, overLimit } from '../base';
import { unquote } from './spelling';
import * as s from './syntax';
import { EXPECTATIONS, syntaxError } from './syntax-error';
import * as t from './tokens';

/** An error anywhere unwinds to the rule `statement`, which skips to the next terminator. */
const INNER = { resyncEnabled: false };

const named = (token: IToken): s.Named => ({
  name: unquote(token.image),
  start: token.startOffset,
  end: t.endOf(token),
});

/**
 * Reads a run of whole statements.
 * Each is listed as soon as it begins and filled in as it is read, so an error loses only its tail.
 * Chevrotain first runs every rule once to record the grammar; what must not happen then is wrapped in ACTION.
 */
export class StatementParser extends EmbeddedActionsParser {
  private items: s.Item[] = [];
  private current?: s.Item;
  private terms: s.Expression = [];
  private depth = 0;
  // Chevrotain would otherwise allocate these on every call.
  private statementKinds?: IOrAlt<unknown>[];
  private operandKinds?: IOrAlt<unknown>[];

  constructor() {
    super(t.VOCABULARY, { recoveryEnabled: true, maxLookahead: 1, errorMessageProvider: EXPECTATIONS });
    this.performSelfAnalysis();
  }

  parse(tokens: IToken[]): s.Item[] {
    const { items } = this;
    this.input = tokens;
    this.statements();
    this.input = [];
    this.items = [];
    return items;
  }

  // Guessing a token, or dropping one, would put edges into the graph that nobody wrote.
  protected override canTokenTypeBeInsertedInRecovery(): boolean {
    return false;
  }

  protected override canTokenTypeBeDeletedInRecovery(): boolean {
    return false;
  }

  private begin<Kind extends s.Item>(item: Kind): Kind {
    if (this.RECORDING_PHASE) return item;
    item.start = this.LA(1).startOffset;
    this.current = item;
    this.items.push(item);
    return item;
  }

  private recover(error: IRecognitionException): void {
    const item = this.current ?? { kind: 'unreadable', start: error.token.startOffset, end: 0 };
    if (!this.current) this.items.push(item);
    item.end = t.endOf(this.LA(0));
    const tooDeep = this.depth === LIMITS.nesting && error.token.tokenType === t.LeftParenthesis;
    item.error = tooDeep
      ? s.textDiagnostic('limit', named(error.token), overLimit('nesting', 'This expression'))
      : syntaxError(error, item);
  }

  private emit(kind: s.Operator, token: IToken): void {
    this.ACTION(() => this.terms.push({ kind, start: token.startOffset, end: t.endOf(token) }));
  }

  private readonly statements = this.RULE('statements', () => {
    this.SUBRULE(this.statement);
    this.MANY(() => {
      const { image: kind, startOffset: start } = this.CONSUME(t.Terminator);
      if (kind === '{' || kind === '}') this.items.push({ kind, start, end: start + 1 });
      this.SUBRULE2(this.statement);
    });
  });

  private readonly statement = this.RULE(
    'statement',
    () => {
      this.current = undefined;
      this.depth = 0;
      this.statementKinds ??= [
        { GATE: () => !t.isKeywordUse(this.LA(1), this.LA(2)), ALT: () => this.SUBRULE(this.chainOrRow) },
        { ALT: () => this.SUBRULE(this.graphHeader) },
        { ALT: () => this.SUBRULE(this.letStatement) },
        { ALT: () => this.SUBRULE(this.forHeader) },
        { ALT: () => this.SUBRULE(this.cycle) },
        { ALT: () => this.SUBRULE(this.lcf) },
        { ALT: () => this.SUBRULE(this.graph6) },
        { ALT: () => this.SUBRULE(this.at) },
        { ALT: EMPTY_ALT() },
      ];
      this.OR({ DEF: this.statementKinds, IGNORE_AMBIGUITIES: true });
      this.ACTION(() => {
        if (this.current) this.current.end = t.endOf(this.LA(0));
      });
      this.OR2(this.endOfStatement);
    },
    { recoveryValueFunc: (error) => this.recover(error) },
  );

  private readonly endOfStatement = [
    { GATE: () => tokenMatcher(this.LA(1), t.Terminator) || this.LA(1).tokenType === EOF, ALT: EMPTY_ALT() },
  ];

  private readonly chainOrRow = this.RULE(
    'chainOrRow',
    () => {
      const statement = this.begin<s.EdgesStatement>({ kind: 'chain', start: 0, end: 0, vertices: [] });
      statement.vertices.push(this.SUBRULE(this.vertex));
      const isRow = this.OPTION(() => {
        this.CONSUME(t.Colon);
        statement.kind = 'row';
        this.OPTION2(() => this.SUBRULE(this.vertexList, { ARGS: [statement] }));
        return true;
      });
      if (isRow && !this.RECORDING_PHASE) return;
      this.MANY(() => {
        this.CONSUME(t.Dashes);
        statement.vertices.push(this.SUBRULE2(this.vertex));
      });
    },
    INNER,
  );

  private readonly cycle = this.RULE(
    'cycle',
    () => {
      const statement = this.begin<s.EdgesStatement>({ kind: 'cycle', start: 0, end: 0, vertices: [] });
      this.CONSUME(t.Cycle);
      this.SUBRULE(this.vertexList, { ARGS: [statement] });
    },
    INNER,
  );

  private readonly vertexList = this.RULE(
    'vertexList',
    (statement?: s.EdgesStatement) => {
      const first = this.SUBRULE(this.vertex);
      statement?.vertices.push(first);
      this.MANY(() => {
        this.OPTION(() => this.CONSUME(t.Comma));
        const next = this.SUBRULE2(this.vertex);
        statement?.vertices.push(next);
      });
    },
    INNER,
  );

  private readonly vertex = this.RULE(
    'vertex',
    (): s.VertexNode => {
      const token = this.CONSUME(t.Name);
      const indices = this.OPTION(() => this.SUBRULE(this.list));
      const end = this.RECORDING_PHASE ? 0 : t.endOf(this.LA(0));
      return { name: unquote(token.image), start: token.startOffset, end, indices };
    },
    INNER,
  );

  private readonly list = this.RULE(
    'list',
    (): s.Expression[] => {
      this.CONSUME(t.LeftBracket);
      const entries = [this.SUBRULE(this.expression)];
      this.MANY(() => {
        this.CONSUME(t.Comma);
        entries.push(this.SUBRULE2(this.expression));
      });
      this.SUBRULE(this.endOfList);
      return entries;
    },
    INNER,
  );

  // A rule of its own: with a token straight after a repetition, recovery would skip ahead to it and carry on.
  private readonly endOfList = this.RULE('endOfList', () => this.CONSUME(t.RightBracket), INNER);

  private readonly graphHeader = this.RULE(
    'graphHeader',
    () => {
      const header = this.begin<s.GraphHeader>({ kind: 'graph', start: 0, end: 0 });
      this.CONSUME(t.GraphKeyword);
      header.name = named(this.CONSUME(t.Name));
    },
    INNER,
  );

  private readonly letStatement = this.RULE(
    'letStatement',
    () => {
      const statement = this.begin<s.LetStatement>({ kind: 'let', start: 0, end: 0 });
      this.CONSUME(t.Let);
      statement.name = named(this.CONSUME(t.Identifier));
      this.CONSUME(t.Equals);
      statement.value = this.SUBRULE(this.expression);
    },
    INNER,
  );

  private readonly forHeader = this.RULE(
    'forHeader',
    () => {
      const loop = this.begin<s.ForStatement>({ kind: 'for', start: 0, end: 0, headerEnd: 0, body: [] });
      this.CONSUME(t.For);
      loop.name = named(this.CONSUME(t.Identifier));
      this.CONSUME(t.In);
      loop.from = this.SUBRULE(this.expression);
      this.CONSUME(t.Dots);
      loop.to = this.SUBRULE2(this.expression);
    },
    INNER,
  );

  private readonly lcf = this.RULE(
    'lcf',
    () => {
      const statement = this.begin<s.LcfStatement>({ kind: 'lcf', start: 0, end: 0, jumps: [] });
      this.CONSUME(t.Lcf);
      statement.jumps = this.SUBRULE(this.list);
      this.OPTION(() => {
        this.CONSUME(t.Caret);
        statement.repeats = this.SUBRULE(this.expression);
      });
    },
    INNER,
  );

  private readonly graph6 = this.RULE(
    'graph6',
    () => {
      const statement = this.begin<s.Graph6Statement>({ kind: 'graph6', start: 0, end: 0 });
      this.OR([{ ALT: () => this.CONSUME(t.Graph6) }, { ALT: () => this.CONSUME(t.Sparse6) }]);
      statement.code = named(this.CONSUME(t.Quoted));
    },
    INNER,
  );

  private readonly at = this.RULE(
    'at',
    () => {
      const statement = this.begin<s.AtStatement>({ kind: 'at', start: 0, end: 0, entries: [] });
      this.CONSUME(t.At);
      this.SUBRULE(this.position, { ARGS: [statement] });
      this.MANY(() => {
        this.OPTION(() => this.CONSUME(t.Comma));
        this.SUBRULE2(this.position, { ARGS: [statement] });
      });
    },
    INNER,
  );

  private readonly position = this.RULE(
    'position',
    (statement?: s.AtStatement) => {
      const vertex = this.SUBRULE(this.vertex);
      this.CONSUME(t.LeftParenthesis);
      const x = this.SUBRULE(this.expression);
      this.CONSUME(t.Comma);
      const y = this.SUBRULE2(this.expression);
      const closing = this.CONSUME(t.RightParenthesis);
      statement?.entries.push({ vertex, x, y, start: vertex.start, end: t.endOf(closing) });
    },
    INNER,
  );

  private readonly expression = this.RULE(
    'expression',
    (): s.Expression => {
      this.terms = [];
      this.SUBRULE(this.sum);
      // An array that has grown has room for 16 more.
      return this.terms.slice();
    },
    INNER,
  );

  private readonly sum = this.RULE(
    'sum',
    (): void => {
      this.SUBRULE(this.product);
      this.MANY(() => {
        const operator = this.CONSUME(t.Additive);
        this.SUBRULE2(this.product);
        this.emit(operator.tokenType === t.Minus ? '-' : '+', operator);
      });
    },
    INNER,
  );

  private readonly product = this.RULE(
    'product',
    (): void => {
      this.SUBRULE(this.operand);
      this.MANY(() => {
        const operator = this.CONSUME(t.Multiplicative);
        this.SUBRULE2(this.operand);
        this.emit(operator.image as s.Operator, operator);
      });
    },
    INNER,
  );

  private readonly operand = this.RULE(
    'operand',
    (): void => {
      const minus = this.OPTION(() => this.CONSUME(t.Minus));
      this.operandKinds ??= [
        {
          ALT: () => {
            const token = this.CONSUME(t.Integer);
            this.ACTION(() =>
              this.terms.push({
                kind: 'number',
                value: Number(token.image),
                start: token.startOffset,
                end: t.endOf(token),
              }),
            );
          },
        },
        {
          ALT: () => {
            const token = this.CONSUME(t.Identifier);
            this.ACTION(() => this.terms.push({ kind: 'variable', ...named(token) }));
          },
        },
        {
          GATE: () => this.depth < LIMITS.nesting,
          ALT: () => {
            this.CONSUME(t.LeftParenthesis);
            this.depth++;
            this.SUBRULE(this.sum);
            this.CONSUME(t.RightParenthesis);
            this.depth--;
          },
        },
      ];
      this.OR(this.operandKinds);
      if (minus) this.emit('negate', minus);
    },
    INNER,
  );
}

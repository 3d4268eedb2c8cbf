import { type DiagnosticCode, DIAGNOSTICS, type GraphDiagnostic, type Severity } from '../analysis';

/** Offsets into the text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Named extends Span {
  readonly name: string;
}

/** New text for a span. */
export interface Edit extends Span {
  readonly text: string;
}

/** Declared by `let` or `for`. The span is its name. */
export interface Variable extends Named {
  readonly kind: 'let' | 'for';
  /** Where it is visible. */
  readonly scope: Span;
  /** NaN stands for a value that an error has spoilt; whatever depends on it is skipped without further messages. */
  value: number;
  least: number;
  greatest: number;
}

export type Operator = '+' | '-' | '*' | '/' | '%' | 'negate';

type Term =
  | (Span & { readonly kind: 'number'; readonly value: number })
  | (Named & { readonly kind: 'variable'; variable?: Variable })
  | (Span & { readonly kind: Operator });

/** In postfix order, so that evaluation needs no recursion. */
export type Expression = Term[];

/** `name` is the part before the indices. */
export interface VertexNode extends Named {
  readonly indices?: Expression[];
}

/** A statement with an `error` holds what was read before it. */
interface Node<Kind> extends Span {
  kind: Kind;
  error?: SourceDiagnostic;
}

/** A lone vertex is a chain of one. */
export interface EdgesStatement extends Node<'chain' | 'row' | 'cycle'> {
  readonly vertices: VertexNode[];
}

export interface LetStatement extends Node<'let'> {
  name?: Named;
  variable?: Variable;
  value?: Expression;
}

/** The parser reads only the header. The body is attached afterwards, and the span then grows to the closing brace. */
export interface ForStatement extends Node<'for'> {
  name?: Named;
  variable?: Variable;
  from?: Expression;
  to?: Expression;
  headerEnd: number;
  readonly body: Statement[];
}

export interface LcfStatement extends Node<'lcf'> {
  jumps: Expression[];
  repeats?: Expression;
}

export interface Graph6Statement extends Node<'graph6'> {
  code?: Named;
}

/** The span of an entry runs from its name to its closing parenthesis. */
export interface AtStatement extends Node<'at'> {
  readonly entries: (Span & { readonly vertex: VertexNode; readonly x: Expression; readonly y: Expression })[];
}

export interface GraphHeader extends Node<'graph'> {
  name?: Named;
}

export type Statement = EdgesStatement | LetStatement | ForStatement | LcfStatement | Graph6Statement | AtStatement;

/** What the parser yields. Braces are items of their own, so that a file can be parsed a few lines at a time. */
export type Item = Statement | GraphHeader | Node<'{'> | Node<'}'> | Node<'unreadable'>;

export interface SourceDiagnostic extends Span {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly message: string;
  readonly related: readonly (Span & { readonly message: string })[];
  /** Set on the entry that stands for this many more of its kind. */
  readonly omitted?: number;
  /** For a diagnostic about the graph: its vertices and edges. */
  readonly finding?: GraphDiagnostic;
}

export function textDiagnostic(code: DiagnosticCode, { start, end }: Span, message: string): SourceDiagnostic {
  return { code, severity: DIAGNOSTICS[code].severity, message, start, end, related: [] };
}

/** A cursor at either end counts as inside. */
export const touches = (span: Span, offset: number): boolean => span.start <= offset && offset <= span.end;

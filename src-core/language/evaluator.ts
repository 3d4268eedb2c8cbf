import type { DiagnosticCode } from '../analysis';
import { decodeGraph6, FormatError } from '../codecs';
import { type EdgeList, NONE } from '../graph';
import { type Budget, LimitExceeded } from './budget';
import { type BuiltGraph, GraphBuilder } from './graph-builder';
import type { Pin, PinStatement } from './positions';
import { Role } from './source-map';
import * as s from './syntax';

const MAX_LOOP_BOUND = 2 ** 31 - 1;

const remainder = (dividend: number, divisor: number): number => {
  const rest = dividend % divisor;
  return rest < 0 ? rest + Math.abs(divisor) : rest;
};

function apply(operator: s.Operator, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  return operator === '/' ? Math.floor(left / right) : remainder(left, right);
}

function assign(variable: s.Variable | undefined, value: number): void {
  if (!variable) return;
  variable.value = value;
  if (value < variable.least) variable.least = value;
  if (value > variable.greatest) variable.greatest = value;
}

/** Runs the statements of one graph, whose variables are resolved already. */
export class Evaluator {
  readonly pinStatements: PinStatement[] = [];
  private builder: GraphBuilder;
  private step = NONE;
  private abandoned = false;
  private readonly stack: number[] = [];
  private readonly loopNumbers = new Map<s.ForStatement, number>();
  /** A fault in a loop is reported for its first step only. */
  private readonly reported = new Set<number>();

  constructor(
    private readonly budget: Budget,
    private readonly report: (diagnostic: s.SourceDiagnostic) => void,
  ) {
    this.builder = new GraphBuilder(budget);
  }

  /** Takes a statement that is not inside a loop. */
  run(statement: s.Statement): void {
    if (this.abandoned) return;
    try {
      if (statement.kind !== 'let' && statement.kind !== 'at') this.builder.map.addUnit(statement);
      this.execute(statement);
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      const end = statement.kind === 'for' ? statement.headerEnd : statement.end;
      this.report(s.textDiagnostic('limit', { start: statement.start, end }, error.message));
      this.abandoned = true;
      this.pinStatements.length = 0;
      this.builder = new GraphBuilder(this.budget);
    }
  }

  finish(): BuiltGraph {
    return this.builder.finish();
  }

  private execute(statement: s.Statement): void {
    switch (statement.kind) {
      case 'let':
        return assign(statement.variable, this.evaluate(statement.value));
      case 'for':
        return this.loop(statement);
      case 'lcf':
        return this.lcf(statement);
      case 'graph6':
        return this.graph6(statement);
      case 'at':
        return this.at(statement);
      default:
        return this.edges(statement);
    }
  }

  private fault(code: DiagnosticCode, span: s.Span, message: string): number {
    if (!this.reported.has(span.start)) {
      this.reported.add(span.start);
      const iteration = this.builder.map.describeStep(this.step);
      this.report(s.textDiagnostic(code, span, iteration ? `When ${iteration}: ${message}` : message));
    }
    return NaN;
  }

  private evaluate(expression: s.Expression | undefined): number {
    this.budget.terms.spend(expression?.length ?? 1);
    if (!expression) return NaN;
    const { stack } = this;
    let top = -1;
    for (const term of expression) {
      if (term.kind === 'number') {
        top++;
        stack[top] = term.value;
      } else if (term.kind === 'variable') {
        top++;
        stack[top] = term.variable?.value ?? NaN;
      } else if (term.kind === 'negate') {
        stack[top] = 0 - stack[top];
      } else {
        const right = stack[top];
        top--;
        const byZero = right === 0 && (term.kind === '/' || term.kind === '%');
        stack[top] = byZero
          ? this.fault('arithmetic', term, 'This divides by zero.')
          : apply(term.kind, stack[top], right);
      }
      if (Math.abs(stack[top]) > Number.MAX_SAFE_INTEGER) {
        stack[top] = this.fault('arithmetic', term, 'This number is too large, at 2^53 or more.');
      }
    }
    return stack[0];
  }

  private loop(loop: s.ForStatement): void {
    const from = this.evaluate(loop.from);
    const to = this.evaluate(loop.to);
    if (!(from <= to)) return;
    this.budget.loopSteps.spend(to - from + 1);
    if (from < -MAX_LOOP_BOUND || to > MAX_LOOP_BOUND) {
      this.fault(
        'arithmetic',
        { start: loop.start, end: loop.headerEnd },
        'The bounds of a loop must lie within ±(2^31 − 1).',
      );
      return;
    }
    const { map } = this.builder;
    const number = this.loopNumbers.get(loop) ?? map.addLoop(loop);
    this.loopNumbers.set(loop, number);
    const outer = this.step;
    for (let value = from; value <= to; value++) {
      this.budget.terms.spend(loop.body.length);
      assign(loop.variable, value);
      this.step = map.addStep(outer, number, value);
      for (const statement of loop.body) this.execute(statement);
    }
    this.step = outer;
  }

  /** NONE when an error spoils an index. */
  private vertex(node: s.VertexNode): number {
    const name = this.nameOf(node);
    return name === undefined ? NONE : this.builder.vertex(name);
  }

  private nameOf({ name, indices }: s.VertexNode): string | undefined {
    if (!indices) return name;
    let values = '';
    for (const index of indices) {
      const value = this.evaluate(index);
      if (Number.isNaN(value)) return undefined;
      values = values === '' ? String(value) : `${values},${value}`;
    }
    this.budget.nameCharacters.spend(name.length + values.length + 2);
    return `${name}[${values}]`;
  }

  private at({ start, end, entries }: s.AtStatement): void {
    this.budget.positions.spend(entries.length);
    const pins = entries.flatMap((entry): Pin[] => {
      const name = this.nameOf(entry.vertex);
      const [x, y] = [this.evaluate(entry.x), this.evaluate(entry.y)];
      if (name === undefined || Number.isNaN(x + y)) return [];
      const nameSpan = { start: entry.start, end: entry.vertex.end };
      return [{ start: entry.start, end: entry.end, name, nameSpan, x, y, vertex: NONE }];
    });
    this.pinStatements.push({ start, end, pins });
  }

  private edges({ kind, vertices, error }: s.EdgesStatement): void {
    const { builder, step } = this;
    const joinedRole = kind === 'row' ? Role.Neighbour : Role.Chained;
    let first = NONE;
    let previous = NONE;
    for (let place = 0; place < vertices.length; place++) {
      const vertex = this.vertex(vertices[place]);
      const partner = kind === 'row' ? first : previous;
      const role = partner === NONE ? Role.First : joinedRole;
      previous = vertex === NONE ? NONE : builder.mention(vertices[place], vertex, partner, role, step);
      if (place === 0) first = previous;
    }
    if (kind === 'cycle' && !error && first !== NONE && previous !== NONE) {
      builder.mention(vertices[0], builder.map.vertex(first), previous, Role.Closing, step);
    }
  }

  /** Mentions the vertices 0..n-1, and returns how to join two of them. */
  private generate(statement: s.Span, n: number): (from: number, to: number, oneSided: boolean) => void {
    const { builder, step } = this;
    const first = builder.map.size;
    for (let name = 0; name < n; name++) {
      const vertex = builder.vertex(String(name));
      builder.mention(statement, vertex, NONE, Role.Generated, step);
    }
    return (from, to, oneSided) =>
      builder.mention(statement, builder.map.vertex(first + to), first + from, Role.Generated, step, oneSided);
  }

  private lcf(statement: s.LcfStatement): void {
    if (statement.error) return;
    const jumps = statement.jumps.map((jump) => this.evaluate(jump));
    const n = jumps.length * (statement.repeats ? this.evaluate(statement.repeats) : 1);
    if (Number.isNaN(n) || jumps.some(Number.isNaN)) return;
    if (n < 3) {
      this.fault(
        'lcf',
        statement,
        `LCF notation starts from a cycle of at least 3 vertices, and this gives ${Math.max(n, 0)}.`,
      );
      return;
    }
    this.budget.vertices.require(n);
    const target = (vertex: number): number => (vertex + remainder(jumps[vertex % jumps.length], n)) % n;
    const join = this.generate(statement, n);
    for (let vertex = 0; vertex < n; vertex++) join(vertex, (vertex + 1) % n, false);
    for (let vertex = 0; vertex < n; vertex++) join(vertex, target(vertex), true);
    const stray = jumps.findIndex((_, vertex) => target(target(vertex)) !== vertex);
    if (stray >= 0) {
      const end = target(stray);
      this.fault(
        'lcf',
        statement,
        `The jumps do not pair up: vertex ${stray} jumps to ${end}, but ${end} jumps to ${target(end)}, not back.`,
      );
    }
  }

  private graph6(statement: s.Graph6Statement): void {
    const { code } = statement;
    if (!code || this.reported.has(code.start)) return;
    this.budget.terms.spend(code.name.length);
    let decoded: EdgeList;
    try {
      decoded = decodeGraph6(code.name);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.fault(error.message.includes("Cubic's limit") ? 'limit' : 'graph6', code, error.message);
      return;
    }
    this.budget.vertices.require(decoded.n);
    const join = this.generate(statement, decoded.n);
    for (let end = 0; end < decoded.ends.length; end += 2) join(decoded.ends[end], decoded.ends[end + 1], false);
  }
}

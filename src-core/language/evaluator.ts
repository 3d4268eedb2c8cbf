import type { DiagnosticCode } from '../analysis';
import { decodeGraph6, FormatError } from '../codecs';
import { type EdgeList, NONE } from '../graph';
import { apply, remainder } from './arithmetic';
import { type Budget, LimitExceeded } from './budget';
import { isBrief, requireRoomFor } from './forecast';
import { type BuiltGraph, GraphBuilder } from './graph-builder';
import type { Pin, PinStatement } from './positions';
import { Role } from './source-map';
import type { Steps } from './steps';
import * as s from './syntax';

const MAX_LOOP_BOUND = 2 ** 31 - 1;
/** Statements, vertices and edges between two chances to pause. */
const WORK_PER_STEP = 256;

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
  private work = 0;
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

  /** Takes a statement that is not inside a loop. Returns what is left to do, if that may take long. */
  run(statement: s.Statement): Steps | undefined {
    if (this.abandoned) return undefined;
    try {
      if (statement.kind !== 'let' && statement.kind !== 'at') this.builder.map.addUnit(statement);
      const rest = this.execute(statement);
      return rest && this.runRest(statement, rest);
    } catch (error) {
      this.abandon(statement, error);
      return undefined;
    }
  }

  finish(): Steps<BuiltGraph> {
    return this.builder.finish();
  }

  private *runRest(statement: s.Statement, rest: Steps): Steps {
    try {
      yield* rest;
    } catch (error) {
      this.abandon(statement, error);
    }
  }

  /** Gives up the graph at a limit. Any other error is thrown on. */
  private abandon(statement: s.Statement, error: unknown): void {
    if (!(error instanceof LimitExceeded)) throw error;
    const end = statement.kind === 'for' ? statement.headerEnd : statement.end;
    this.report(s.textDiagnostic('limit', { start: statement.start, end }, error.message));
    this.abandoned = true;
    this.pinStatements.length = 0;
    this.builder = new GraphBuilder(this.budget);
  }

  /** Runs a plain statement at once, which is cheaper. Of one that may take long, it returns the steps. */
  private execute(statement: s.Statement): Steps | undefined {
    if (statement.kind === 'for') return this.loop(statement);
    if (statement.kind === 'lcf') return this.lcf(statement);
    if (statement.kind === 'graph6') return this.graph6(statement);
    if (statement.kind === 'let') assign(statement.variable, this.evaluate(statement.value));
    else if (statement.kind === 'at') this.at(statement);
    else this.edges(statement);
    return undefined;
  }

  private isPauseDue(): boolean {
    this.work++;
    return this.work % WORK_PER_STEP === 0;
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

  private *loop(loop: s.ForStatement): Steps {
    const from = this.evaluate(loop.from);
    const to = this.evaluate(loop.to);
    if (!(from <= to)) return;
    const steps = to - from + 1;
    if (this.step === NONE && !isBrief(loop, steps)) requireRoomFor(loop, this.budget, this.builder.vertexCount);
    this.budget.loopSteps.spend(steps);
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
      // In a generator, counting is faster than for-of.
      for (let place = 0; place < loop.body.length; place++) {
        const rest = this.execute(loop.body[place]);
        if (rest) yield* rest;
        if (this.isPauseDue()) yield;
      }
      if (this.isPauseDue()) yield;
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
  private *generate(statement: s.Span, n: number): Steps<(from: number, to: number, oneSided: boolean) => void> {
    const { builder, step } = this;
    const first = builder.map.size;
    for (let name = 0; name < n; name++) {
      const vertex = builder.vertex(String(name));
      builder.mention(statement, vertex, NONE, Role.Generated, step);
      if (this.isPauseDue()) yield;
    }
    return (from, to, oneSided) =>
      builder.mention(statement, builder.map.vertex(first + to), first + from, Role.Generated, step, oneSided);
  }

  private *lcf(statement: s.LcfStatement): Steps {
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
    const join = yield* this.generate(statement, n);
    for (let vertex = 0; vertex < n; vertex++) {
      join(vertex, (vertex + 1) % n, false);
      if (this.isPauseDue()) yield;
    }
    for (let vertex = 0; vertex < n; vertex++) {
      join(vertex, target(vertex), true);
      if (this.isPauseDue()) yield;
    }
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

  private *graph6(statement: s.Graph6Statement): Steps {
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
    const join = yield* this.generate(statement, decoded.n);
    for (let end = 0; end < decoded.ends.length; end += 2) {
      join(decoded.ends[end], decoded.ends[end + 1], false);
      if (this.isPauseDue()) yield;
    }
  }
}

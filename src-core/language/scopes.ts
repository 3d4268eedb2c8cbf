import { shownName } from '../analysis';
import { withCommas } from '../base';
import { LimitExceeded } from './budget';
import { MAX_NAME_LENGTH } from './spelling';
import * as s from './syntax';

function requireShort(name: string): void {
  if (name.length > MAX_NAME_LENGTH) {
    throw new LimitExceeded(`A name here exceeds Cubic's limit of ${withCommas(MAX_NAME_LENGTH)} characters.`);
  }
}

/**
 * Ties each use of a variable to its declaration, as the statements go by.
 * A later `let` of the same name hides the earlier one.
 */
export class Scopes {
  readonly variables: s.Variable[] = [];
  /** For each name, its visible declarations, innermost last. */
  private readonly visible = new Map<string, s.Variable[]>();
  private readonly open: s.Variable[][] = [[]];

  constructor(private readonly report: (diagnostic: s.SourceDiagnostic) => void) {}

  enter(): void {
    this.open.push([]);
  }

  leave(offset: number): void {
    const declared = this.open.pop() ?? [];
    for (const variable of declared) {
      variable.scope.end = offset;
      this.visible.get(variable.name)?.pop();
    }
  }

  declare(kind: s.Variable['kind'], name: s.Named | undefined, visibleFrom: number): s.Variable | undefined {
    if (!name) return undefined;
    requireShort(name.name);
    const scope = { start: visibleFrom, end: Infinity };
    const variable = {
      name: name.name,
      start: name.start,
      end: name.end,
      kind,
      scope,
      value: NaN,
      least: Infinity,
      greatest: -Infinity,
    };
    this.variables.push(variable);
    this.open[this.open.length - 1].push(variable);
    const namesakes = this.visible.get(name.name);
    if (namesakes) namesakes.push(variable);
    else this.visible.set(name.name, [variable]);
    return variable;
  }

  /** Returns the statement's size in tokens, roughly. */
  resolve(statement: s.Statement): number {
    switch (statement.kind) {
      case 'let':
        return 3 + this.resolveAll([statement.value ?? []]);
      case 'for':
        return 5 + this.resolveAll([statement.from ?? [], statement.to ?? []]);
      case 'lcf':
        return 2 + this.resolveAll(statement.jumps) + this.resolveAll([statement.repeats ?? []]);
      case 'graph6':
        return 2;
      case 'at':
        return statement.entries.reduce(
          (size, { vertex, x, y }) => size + this.resolveVertex(vertex) + this.resolveAll([x, y]),
          1,
        );
      default:
        return 1 + this.resolveVertices(statement.vertices);
    }
  }

  private resolveVertices(vertices: readonly s.VertexNode[]): number {
    let size = 0;
    for (const vertex of vertices) size += 2 + this.resolveVertex(vertex);
    return size;
  }

  private resolveVertex(vertex: s.VertexNode): number {
    requireShort(vertex.name);
    if (vertex.indices) return this.resolveAll(vertex.indices);
    const { name } = vertex;
    const isQuoted = vertex.end - vertex.start > name.length;
    if (this.visible.size > 0 && !isQuoted && this.visible.get(name)?.at(-1)?.kind === 'for') {
      const advice = `For a vertex in each step, write v[${name}].`;
      const message = `This is one vertex named ${name}, not the value of the variable. ${advice}`;
      this.report(s.textDiagnostic('variable-as-vertex', vertex, message));
    }
    return 0;
  }

  private resolveAll(expressions: readonly s.Expression[]): number {
    let size = 0;
    for (const expression of expressions) {
      size += expression.length + 1;
      for (const term of expression) {
        if (term.kind !== 'variable') continue;
        term.variable = this.visible.get(term.name)?.at(-1);
        if (term.variable) continue;
        const message = `There is no variable ${shownName(term.name)} here. Declare it first, with "let" or "for".`;
        this.report(s.textDiagnostic('unknown-variable', term, message));
      }
    }
    return size;
  }
}

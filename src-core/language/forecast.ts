// The least that a loop will take from the budget, told from its text, so that a runaway one need not be run.
import { apply } from './arithmetic';
import type { Budget } from './budget';
import type * as s from './syntax';

/** What is certain of an expression. */
interface Known {
  /** NaN unless it is the same in every step. */
  readonly constant: number;
  /** It depends on this loop alone, and differs in each of its steps. */
  readonly follows?: { readonly steps: number };
}

const UNKNOWN: Known = { constant: NaN };
const BRIEF_STEPS = 1000;

function combine(operator: s.Operator, left: Known, right: Known): Known {
  const constant = apply(operator, left.constant, right.constant);
  if (Number.isSafeInteger(constant)) return { constant };
  const [varying, other] = left.follows ? [left, right] : [right, left];
  if (!varying.follows || Number.isNaN(other.constant)) return UNKNOWN;
  const keepsApart = operator === '+' || operator === '-' || (operator === '*' && other.constant !== 0);
  return keepsApart ? varying : UNKNOWN;
}

class Forecast {
  loopSteps = 0;
  edges = 0;
  mentions = 0;
  terms = 0;
  /** For each name before indices, how many vertices have it. */
  readonly families = new Map<string, number>();
  /** Those declared in the loop. All others have their values already. */
  private readonly variables = new Map<s.Variable | undefined, Known>();

  /** A loop whose bounds vary counts for nothing. */
  addLoop(loop: s.ForStatement, runs: number): void {
    const steps = this.know(loop.to).constant - this.know(loop.from).constant + 1;
    if (!(steps > 0)) return;
    const times = runs * steps;
    this.loopSteps += times;
    this.terms += times * loop.body.length;
    this.variables.set(loop.variable, { constant: NaN, follows: { steps } });
    for (const statement of loop.body) {
      if (statement.kind === 'for') this.addLoop(statement, times);
      else if (statement.kind === 'let') this.variables.set(statement.variable, this.know(statement.value));
      else if ('vertices' in statement) this.addEdges(statement, times);
    }
  }

  private addEdges({ kind, vertices }: s.EdgesStatement, times: number): void {
    const mentions = kind === 'cycle' ? vertices.length + 1 : vertices.length;
    this.mentions += times * mentions;
    this.edges += times * Math.max(0, mentions - 1);
    for (const { name, indices } of vertices) {
      if (!indices) continue;
      for (const index of indices) this.terms += times * index.length;
      const followed = new Set(indices.map((index) => this.know(index).follows));
      const different = [...followed].reduce((product, loop) => product * (loop?.steps ?? 1), 1);
      this.families.set(name, Math.max(different, this.families.get(name) ?? 0));
    }
  }

  private know(expression: s.Expression = []): Known {
    const stack: Known[] = [];
    for (const term of expression) {
      if (term.kind === 'number') {
        stack.push({ constant: term.value });
      } else if (term.kind === 'variable') {
        const { variable } = term;
        stack.push(variable ? (this.variables.get(variable) ?? { constant: variable.value }) : UNKNOWN);
      } else {
        const right = stack.pop() ?? UNKNOWN;
        const left = term.kind === 'negate' ? { constant: 0 } : (stack.pop() ?? UNKNOWN);
        stack.push(combine(term.kind === 'negate' ? '-' : term.kind, left, right));
      }
    }
    return stack[0] ?? UNKNOWN;
  }
}

/** Such a loop is not worth a forecast. */
export const isBrief = (loop: s.ForStatement, steps: number): boolean =>
  steps <= BRIEF_STEPS && loop.body.every(({ kind }) => kind !== 'for');

/** Throws if the loop, which is in no other, cannot fit. The graph's vertices so far may be among those it names. */
export function requireRoomFor(loop: s.ForStatement, budget: Budget, verticesSoFar: number): void {
  const forecast = new Forecast();
  forecast.addLoop(loop, 1);
  const vertices = [...forecast.families.values()].reduce((sum, size) => sum + size, 0);
  budget.loopSteps.require(forecast.loopSteps);
  budget.vertices.require(vertices - verticesSoFar);
  budget.edges.require(forecast.edges);
  budget.mentions.require(forecast.mentions);
  budget.terms.require(forecast.terms);
}

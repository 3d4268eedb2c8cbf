import { OPEN, type SatSolver, type TheoryClause } from '../../base';
import type { Encoding, OddSet } from './encoding';

const NO_SETS: readonly number[] = [];

/** Keeps what the true literals cost within the slack, and rules out those that it can no longer afford. */
export class Budget {
  private left: number;
  private readonly prices: Float64Array;
  private readonly dearestFirst: number[];
  private readonly setsOf: (readonly number[])[];
  private readonly sets: readonly OddSet[];
  /** For each set, its true literals in order. */
  private readonly members: number[][];
  /** The literals that have cost something, with those in their sets that made them do so. */
  private readonly spenders: number[] = [];
  private readonly spendings: { literal: number; amount: number; spenders: number }[] = [];
  /** For each variable that was ruled out: how many spenders there were, and its set and that set's count, if any. */
  private readonly causes: Int32Array;

  constructor(
    { slack, prices, oddSets, variables }: Encoding,
    private readonly solver: SatSolver,
  ) {
    this.left = slack;
    this.prices = new Float64Array(2 * variables);
    for (const [literal, price] of prices) this.prices[literal] = price;
    this.dearestFirst = [...prices.keys()].sort((left, right) => this.prices[right] - this.prices[left]);
    this.sets = oddSets;
    this.members = oddSets.map(() => []);
    this.setsOf = new Array<readonly number[]>(2 * variables).fill(NO_SETS);
    for (const [set, { literals }] of oddSets.entries()) {
      for (const literal of literals) this.setsOf[literal] = [...this.setsOf[literal], set];
    }
    this.causes = new Int32Array(3 * variables);
  }

  assigned(literal: number): TheoryClause | undefined {
    const { spenders } = this;
    const sets = this.setsOf[literal];
    let amount = this.prices[literal];
    if (amount === 0 && sets.length === 0) return undefined;
    const before = spenders.length;
    for (const set of sets) {
      const members = this.members[set];
      members.push(literal);
      // A second brings a third, so it pays for both.
      if (members.length % 2 === 1) continue;
      amount += 2 * this.sets[set].weight;
      spenders.push(members[members.length - 2]);
    }
    if (amount === 0) {
      for (const set of sets) this.closeIfDear(set);
      return undefined;
    }
    spenders.push(literal);
    this.spendings.push({ literal, amount, spenders: before });
    this.left -= amount;
    if (this.left < 0) return { literals: this.clauseOf(spenders), isLemma: false };
    this.ruleOutDear();
    return undefined;
  }

  unassigned(literal: number): void {
    for (const set of this.setsOf[literal]) this.members[set].pop();
    const last = this.spendings.at(-1);
    if (last?.literal !== literal) return;
    this.spendings.pop();
    this.spenders.length = last.spenders;
    this.left += last.amount;
  }

  explain(implied: number): number[] {
    const cause = 3 * (implied >> 1);
    const literals = [implied ^ 1, ...this.spenders.slice(0, this.causes[cause])];
    const count = this.causes[cause + 2];
    if (count > 0) literals.push(this.members[this.causes[cause + 1]][count - 1]);
    return this.clauseOf(literals);
  }

  private clauseOf(incompatible: readonly number[]): number[] {
    return [...new Set(incompatible)].map((literal) => literal ^ 1);
  }

  private ruleOutDear(): void {
    for (const literal of this.dearestFirst) {
      if (this.prices[literal] <= this.left) break;
      this.ruleOut(literal, 0, 0);
    }
    for (let set = 0; set < this.sets.length; set++) this.closeIfDear(set);
  }

  private closeIfDear(set: number): void {
    const count = this.members[set].length;
    if (count % 2 === 0 || 2 * this.sets[set].weight <= this.left) return;
    for (const literal of this.sets[set].literals) this.ruleOut(literal, set, count);
  }

  private ruleOut(literal: number, set: number, count: number): void {
    if (this.solver.values[literal] !== OPEN) return;
    const cause = 3 * (literal >> 1);
    this.causes[cause] = this.spenders.length;
    this.causes[cause + 1] = set;
    this.causes[cause + 2] = count;
    this.solver.imply(literal ^ 1);
  }
}

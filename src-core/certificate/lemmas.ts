// Follows a list of lemmas to a contradiction, by unit propagation. Variable v is the literal v, and −v denies it.
import { type Allowance, demand, fields, integers, list, Refusal } from './demands';

interface Clause {
  /** It is watched by the first two. */
  readonly literals: number[];
  isForgotten: boolean;
}

export class Propagator {
  /** The true literals, in order. */
  readonly trail: number[] = [];
  /** These two have literal l at `variables` + l. */
  private readonly truth: Uint8Array;
  private readonly watchers: Clause[][];
  private isContradictory = false;

  constructor(
    private readonly variables: number,
    private readonly allowance: Allowance,
  ) {
    // For the watchers, and the rule's own clauses.
    allowance.spend(500 * variables);
    this.truth = new Uint8Array(2 * variables + 1);
    this.watchers = Array.from(this.truth, () => []);
  }

  isTrue(literal: number): boolean {
    return this.truth[this.variables + literal] === 1;
  }

  add(given: readonly number[]): Clause {
    const clause = { literals: [...new Set(given)].filter((literal) => !this.isTrue(-literal)), isForgotten: false };
    const { literals } = clause;
    if (literals.length > 1) {
      for (const literal of literals.slice(0, 2)) this.watchers[this.variables + literal].push(clause);
    } else this.isContradictory ||= literals.length === 0 || !this.assume(literals);
    return clause;
  }

  /** `isImpossible` may see a contradiction in the true literals that the clauses do not show. */
  refute(lemmas: unknown, isImpossible: () => boolean = () => false): void {
    const learned: Clause[] = [];
    for (const entry of list(lemmas, 'lemmas')) {
      if (Array.isArray(entry)) {
        const lemma = integers(entry, "a lemma's literals", -this.variables, this.variables);
        this.allowance.spend(100 + 5 * lemma.length);
        if (lemma.includes(0) || !this.follows(lemma, isImpossible)) {
          throw new Refusal(`lemma ${learned.length} does not follow`);
        }
        learned.push(this.add(lemma));
        continue;
      }
      const forgotten = integers(fields(entry, 'a lemma').forget, 'forget', 0, learned.length - 1);
      this.allowance.spend(1 + forgotten.length);
      for (const number of forgotten) learned[number].isForgotten = true;
    }
    demand(this.follows([], isImpossible), 'the lemmas end in no contradiction');
  }

  private follows(lemma: readonly number[], isImpossible: () => boolean): boolean {
    const size = this.trail.length;
    const doesFollow = this.isContradictory || !this.assume(lemma.map((literal) => -literal)) || isImpossible();
    for (const literal of this.trail.splice(size)) this.truth[this.variables + literal] = 0;
    return doesFollow;
  }

  /** Makes them true, with all that follows. False at a contradiction. */
  private assume(literals: readonly number[]): boolean {
    const start = this.trail.length;
    for (const literal of literals) if (!this.makeTrue(literal)) return false;
    for (let next = start; next < this.trail.length; next++) if (!this.visitWatchers(-this.trail[next])) return false;
    return true;
  }

  private makeTrue(literal: number): boolean {
    if (this.isTrue(-literal)) return false;
    if (!this.isTrue(literal)) this.trail.push(literal);
    this.truth[this.variables + literal] = 1;
    return true;
  }

  private visitWatchers(falsified: number): boolean {
    const watchers = this.watchers[this.variables + falsified];
    this.allowance.spend(1 + watchers.length);
    for (let place = watchers.length - 1; place >= 0; place--) {
      const clause = watchers[place];
      const { literals } = clause;
      if (!clause.isForgotten) {
        const other = literals[0] === falsified ? literals[1] : literals[0];
        if (this.isTrue(other)) continue;
        let spare = 2;
        while (spare < literals.length && this.isTrue(-literals[spare])) spare++;
        if (spare > 16) this.allowance.spend(spare >> 4);
        if (spare === literals.length) {
          if (!this.makeTrue(other)) return false;
          continue;
        }
        literals[0] = other;
        literals[1] = literals[spare];
        literals[spare] = falsified;
        this.watchers[this.variables + literals[1]].push(clause);
      }
      watchers[place] = watchers[watchers.length - 1];
      watchers.pop();
    }
    return true;
  }
}

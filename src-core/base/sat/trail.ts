import { Clauses, LITERALS, SIZE } from './clauses';

/** Variable v has the literals 2v, which says that it is true, and 2v + 1. So `literal ^ 1` is the negation. */
export const TRUE = 1;
export const FALSE = -1;
export const OPEN = 0;

/** In the place of a clause: of a decision's reason, or of a conflict that there is not. */
export const NO_CLAUSE = -1;
/** The reason is the theory's, which words it only if it is asked. */
export const BY_THEORY = -2;

/** A partial assignment in the order in which it was made, and unit propagation by two watched literals. */
export class Trail {
  readonly clauses: Clauses;
  /** Of each literal. */
  readonly values: Int8Array;
  /** These two are of each variable. */
  readonly levels: Int32Array;
  readonly reasons: Int32Array;
  readonly literals: Int32Array;
  size = 0;
  /** Where each decision stands in `literals`. */
  readonly decisions: Int32Array;
  level = 0;
  /** The work done: literals propagated and clauses visited. */
  ticks = 0;
  propagated = 0;

  constructor(variables: number) {
    this.clauses = new Clauses(2 * variables);
    this.values = new Int8Array(2 * variables);
    this.levels = new Int32Array(variables);
    this.reasons = new Int32Array(variables);
    this.literals = new Int32Array(variables);
    this.decisions = new Int32Array(variables);
  }

  assign(literal: number, reason: number): void {
    this.values[literal] = TRUE;
    this.values[literal ^ 1] = FALSE;
    this.levels[literal >> 1] = this.level;
    this.reasons[literal >> 1] = reason;
    this.literals[this.size] = literal;
    this.size++;
  }

  decide(literal: number): void {
    this.decisions[this.level] = this.size;
    this.level++;
    this.assign(literal, NO_CLAUSE);
  }

  /** Gives a clause whose literals are all false, or NO_CLAUSE. */
  propagate(): number {
    while (this.propagated < this.size) {
      const conflict = this.visitWatchers(this.literals[this.propagated] ^ 1);
      this.propagated++;
      if (conflict !== NO_CLAUSE) return conflict;
    }
    return NO_CLAUSE;
  }

  private visitWatchers(falsified: number): number {
    const { clauses, values } = this;
    const end = clauses.watchEnd[falsified];
    let { watches } = clauses;
    let kept = clauses.watchStart[falsified];
    let conflict = NO_CLAUSE;
    this.ticks += 1 + ((end - kept) >> 4);
    for (let at = kept; at < end; at += 2) {
      let other = watches[at];
      const entry = watches[at + 1];
      if (values[other] !== TRUE && conflict === NO_CLAUSE) {
        if (entry >= 0) {
          other = this.watchAnother(entry, falsified);
          watches = clauses.watches;
          if (other < 0) continue;
        }
        const clause = entry < 0 ? ~entry : entry;
        if (values[other] === FALSE) conflict = clause;
        else if (values[other] === OPEN) this.assign(other, clause);
      }
      watches[kept] = other;
      watches[kept + 1] = entry;
      kept += 2;
    }
    clauses.watchEnd[falsified] = kept;
    return conflict;
  }

  /** Gives −1 if the watch has moved. Otherwise it gives a true literal, or the only one that may not be false. */
  private watchAnother(clause: number, falsified: number): number {
    const { values } = this;
    const { arena } = this.clauses;
    const first = clause + LITERALS;
    const other = arena[first] ^ arena[first + 1] ^ falsified;
    this.ticks++;
    if (values[other] === TRUE) return other;
    const end = first + arena[clause + SIZE];
    for (let at = first + 2; at < end; at++) {
      const literal = arena[at];
      if (values[literal] === FALSE) continue;
      if (values[literal] === TRUE) return literal;
      arena[first] = other;
      arena[first + 1] = literal;
      arena[at] = falsified;
      this.clauses.watch(literal, other, clause);
      return -1;
    }
    return other;
  }
}

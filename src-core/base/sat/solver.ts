// A conflict-driven clause-learning solver in the manner of MiniSat and Glucose, with room for a theory.
import { Activity } from './activity';
import { PASSING, PERMANENT } from './clauses';
import { ConflictAnalysis } from './conflict';
import { BY_THEORY, FALSE, NO_CLAUSE, OPEN, Trail, TRUE } from './trail';

/** Constraints that are too many to write as clauses. It hears of each true literal, in order. */
export interface Theory {
  /** May call `imply`. Gives a clause that the assignment breaks, or leaves one open literal in. */
  assigned(literal: number): TheoryClause | undefined;
  /** Takes back the latest literal that it heard of. */
  unassigned(literal: number): void;
  /** The clause that made it imply this literal. */
  explain(literal: number): number[];
}

export interface TheoryClause {
  readonly literals: number[];
  /** A lemma is kept. Any other clause only shows one conflict. */
  readonly isLemma: boolean;
}

/** What a checker needs to follow a refutation: each lemma, and after how many of them some were forgotten. */
export interface ClauseLog {
  readonly lemmas: number[][];
  readonly forgotten: { readonly after: number; readonly lemmas: number[] }[];
}

export type Satisfiability = 'satisfied' | 'refuted' | 'paused';

const DECAY = 0.95;
/** In conflicts. The interval between clean-ups grows with the square root of their number. */
const FIRST_CLEAN_UP = 2000;
const CLEAN_UP_INTERVAL = 300;
const FEWEST_CONFLICTS_A_RUN = 50;
const RESTART_MARGIN = 1.1;

/** A theory's lemma has no glue of its own, so it is valued by its length. */
const glueByLength = ({ length }: readonly number[]): number => Math.max(1, length >> 4);

export class SatSolver {
  /** The literal to try first for each variable: the one that it last had. */
  readonly phases: Int32Array;
  theory?: Theory;
  conflicts = 0;
  private readonly trail: Trail;
  private readonly activity: Activity;
  private readonly analysis: ConflictAnalysis;
  private readonly passing = new Map<string, number>();
  private isRefuted = false;
  /** How much of the trail the theory has heard of. */
  private heard = 0;
  private recentGlue = 0;
  private usualGlue = 0;
  private lastRestart = 0;
  private cleanUps = 0;
  private nextCleanUp = FIRST_CLEAN_UP;

  /** `order` lists the variables, those to decide first at the front. */
  constructor(
    order: Int32Array,
    private readonly log?: ClauseLog,
  ) {
    this.trail = new Trail(order.length);
    this.activity = new Activity(order);
    this.phases = order.map((_, variable) => 2 * variable + 1);
    this.analysis = new ConflictAnalysis(this.trail, this.activity, (literal) => this.reasonOf(literal));
  }

  get values(): Int8Array {
    return this.trail.values;
  }

  get ticks(): number {
    return this.trail.ticks;
  }

  /** Part of the problem. Its literals must be of different variables. */
  addClause(literals: readonly number[]): void {
    this.addAtRoot(literals, PERMANENT, 0);
  }

  /** What follows from the problem, and may be forgotten. */
  addLemma(literals: number[], glue = glueByLength(literals)): void {
    this.addAtRoot(literals, glue, this.logged(literals));
  }

  imply(literal: number): void {
    // At the root nobody will ask for the reason.
    if (this.trail.level === 0) this.logged([literal]);
    this.trail.assign(literal, BY_THEORY);
  }

  /** Goes on for about so many ticks. After 'satisfied', `values` holds the model until a clause is added. */
  solve(ticks: number): Satisfiability {
    const { trail } = this;
    const end = trail.ticks + ticks;
    while (!this.isRefuted) {
      const conflict = this.propagate();
      if (conflict !== NO_CLAUSE) this.learnFrom(conflict);
      else if (this.isRefuted) break;
      else if (trail.size === trail.levels.length) return 'satisfied';
      else if (trail.ticks > end) return 'paused';
      else if (this.conflicts >= this.nextCleanUp) this.cleanUp();
      else if (this.shouldRestart()) this.restart();
      else trail.decide(this.phases[this.nextVariable()]);
    }
    return 'refuted';
  }

  /**
   * Learns the clause if it follows by trying every value of the given variables, and says whether it did.
   * This is for a few variables that are known to belong together.
   */
  proveLocally(clause: number[], variables: readonly number[]): boolean {
    const { trail } = this;
    const { values } = trail;
    this.backtrack(0);
    while (!this.isRefuted) {
      const conflict = this.propagate();
      if (conflict !== NO_CLAUSE) {
        this.learnFrom(conflict);
        continue;
      }
      const next = clause.find((literal) => values[literal] !== FALSE);
      if (next !== undefined && values[next] === TRUE) {
        this.addLemma(clause, PERMANENT);
        return true;
      }
      const literal = next ?? variables.map((variable) => 2 * variable + 1).find((each) => values[each] === OPEN);
      if (literal === undefined) return false;
      trail.decide(literal ^ 1);
    }
    return true;
  }

  private backtrack(level: number): void {
    const { trail, theory, phases, activity } = this;
    if (level >= trail.level) return;
    const { literals, values } = trail;
    const size = trail.decisions[level];
    for (; theory && this.heard > size; this.heard--) theory.unassigned(literals[this.heard - 1]);
    for (let place = trail.size - 1; place >= size; place--) {
      const literal = literals[place];
      values[literal] = OPEN;
      values[literal ^ 1] = OPEN;
      phases[literal >> 1] = literal;
      activity.insert(literal >> 1);
    }
    trail.size = size;
    trail.propagated = size;
    trail.level = level;
  }

  private addAtRoot(literals: readonly number[], glue: number, number: number): void {
    const { values } = this.trail;
    this.backtrack(0);
    if (literals.some((literal) => values[literal] === TRUE)) return;
    const open = literals.filter((literal) => values[literal] === OPEN);
    if (open.length === 0) this.isRefuted = true;
    else if (open.length === 1) this.trail.assign(open[0], NO_CLAUSE);
    else this.trail.clauses.add(open, glue, number);
  }

  private logged(literals: readonly number[]): number {
    if (!this.log) return 0;
    this.log.lemmas.push(literals.slice());
    return this.log.lemmas.length - 1;
  }

  /** A theory gives the same clause again and again. It is logged once, and forgotten at the next clean-up. */
  private logInPassing(literals: readonly number[]): number {
    if (!this.log) return 0;
    const key = literals.join();
    const number = this.passing.get(key) ?? this.logged(literals);
    this.passing.set(key, number);
    return number;
  }

  private reasonOf(literal: number): number {
    const { reasons, clauses } = this.trail;
    if (reasons[literal >> 1] === BY_THEORY && this.theory) {
      const reason = this.theory.explain(literal);
      this.logInPassing(reason);
      reasons[literal >> 1] = clauses.add(reason, PASSING);
    }
    return reasons[literal >> 1];
  }

  private propagate(): number {
    const { trail, theory } = this;
    for (;;) {
      const conflict = trail.propagate();
      if (conflict !== NO_CLAUSE || !theory || this.heard === trail.size || this.isRefuted) return conflict;
      this.heard++;
      const clause = theory.assigned(trail.literals[this.heard - 1]);
      const broken = clause ? this.takeFromTheory(clause) : NO_CLAUSE;
      if (broken !== NO_CLAUSE) return broken;
    }
  }

  /** Gives the clause back if it is a conflict. */
  private takeFromTheory({ literals, isLemma }: TheoryClause): number {
    const { trail } = this;
    const { values, levels } = trail;
    const number = isLemma ? this.logged(literals) : this.logInPassing(literals);
    const live = literals.filter((literal) => values[literal] === OPEN || levels[literal >> 1] > 0);
    trail.ticks += literals.length;
    if (live.length < 2) {
      this.addAtRoot(live, PERMANENT, number);
      return NO_CLAUSE;
    }
    this.bringLatestTo(live, 0);
    this.bringLatestTo(live, 1);
    const clause = trail.clauses.add(live, isLemma ? glueByLength(live) : PASSING, number);
    if (values[live[0]] === OPEN) {
      trail.assign(live[0], clause);
      return NO_CLAUSE;
    }
    this.backtrack(levels[live[0] >> 1]);
    return clause;
  }

  /** Of the literals from `place` on, puts there an open one, or else the one that was falsified last. */
  private bringLatestTo(literals: number[], place: number): void {
    const { values, levels } = this.trail;
    let latest = place;
    for (let at = place; at < literals.length && values[literals[latest]] !== OPEN; at++) {
      if (values[literals[at]] === OPEN || levels[literals[at] >> 1] > levels[literals[latest] >> 1]) latest = at;
    }
    [literals[place], literals[latest]] = [literals[latest], literals[place]];
  }

  private learnFrom(conflict: number): void {
    const { trail, analysis } = this;
    this.conflicts++;
    if (trail.level === 0) {
      this.isRefuted = true;
      return;
    }
    const lemma = analysis.lemmaFrom(conflict);
    const { glue } = analysis;
    this.activity.decay(DECAY);
    this.recentGlue += (glue - this.recentGlue) / 32;
    this.usualGlue += (glue - this.usualGlue) / Math.min(this.conflicts, 10_000);
    if (lemma.length === 1) return this.addLemma(lemma, PERMANENT);
    this.bringLatestTo(lemma, 1);
    this.backtrack(trail.levels[lemma[1] >> 1]);
    trail.assign(lemma[0], trail.clauses.add(lemma, Math.max(1, glue - 1), this.logged(lemma)));
  }

  private nextVariable(): number {
    const { activity } = this;
    while (this.trail.values[2 * activity.top] !== OPEN) activity.removeTop();
    return activity.top;
  }

  /** Glucose's rule: when the latest lemmas are worse than usual. */
  private shouldRestart(): boolean {
    const isDue = this.conflicts >= this.lastRestart + FEWEST_CONFLICTS_A_RUN;
    return isDue && this.recentGlue > RESTART_MARGIN * this.usualGlue;
  }

  /** Keeps the decisions that would be made again. */
  private restart(): void {
    const { trail } = this;
    const next = this.nextVariable();
    let level = 0;
    while (level < trail.level && this.activity.isBefore(trail.literals[trail.decisions[level]] >> 1, next)) level++;
    this.backtrack(level);
    this.lastRestart = this.conflicts;
  }

  /** At the root no reason is needed, so the clauses may move. */
  private cleanUp(): void {
    this.backtrack(0);
    const lemmas = this.trail.clauses.cleanUp();
    this.log?.forgotten.push({ after: this.log.lemmas.length, lemmas: [...lemmas, ...this.passing.values()] });
    this.passing.clear();
    this.cleanUps++;
    this.nextCleanUp = this.conflicts + FIRST_CLEAN_UP + CLEAN_UP_INTERVAL * Math.sqrt(this.cleanUps);
  }
}

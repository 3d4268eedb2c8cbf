import type { Activity } from './activity';
import { LITERALS, SIZE } from './clauses';
import { NO_CLAUSE, type Trail } from './trail';

const UNSEEN = 0;
/** In the lemma, or implied by literals that are. */
const COVERED = 1;
const NOT_COVERED = 2;
const DEEPEST = 200;

/** Learns from a conflict: resolves up to the first unique implication point, and drops what the rest implies. */
export class ConflictAnalysis {
  /** The number of levels in the last lemma. */
  glue = 0;
  private readonly marks: Uint8Array;
  private readonly marked: number[] = [];
  private readonly levelStamps: Int32Array;
  private stamp = 0;

  constructor(
    private readonly trail: Trail,
    private readonly activity: Activity,
    private readonly reasonOf: (literal: number) => number,
  ) {
    this.marks = new Uint8Array(trail.levels.length);
    this.levelStamps = new Int32Array(trail.levels.length + 1);
  }

  /** The conflict must have a literal of the present level. The lemma's first literal is its only such one. */
  lemmaFrom(conflict: number): number[] {
    const { levels } = this.trail;
    const resolved = this.resolve(conflict);
    this.stamp++;
    this.glue = 0;
    for (const literal of resolved) {
      if (this.levelStamps[levels[literal >> 1]] !== this.stamp) this.glue++;
      this.levelStamps[levels[literal >> 1]] = this.stamp;
    }
    const lemma = resolved.filter((literal, place) => place === 0 || !this.followsFromRest(literal, 0));
    this.trail.ticks += this.marked.length;
    for (const variable of this.marked) this.marks[variable] = UNSEEN;
    this.marked.length = 0;
    return lemma;
  }

  private resolve(conflict: number): number[] {
    const { trail, marks } = this;
    const { clauses, levels, literals } = trail;
    const lemma = [0];
    let open = 0;
    let place = trail.size;
    for (let clause = conflict; ; clause = this.reasonOf(literals[place])) {
      const { arena } = clauses;
      clauses.markUsed(clause);
      for (let at = clause + LITERALS, end = at + arena[clause + SIZE]; at < end; at++) {
        const variable = arena[at] >> 1;
        if (marks[variable] !== UNSEEN || levels[variable] === 0) continue;
        this.mark(variable, COVERED);
        this.activity.bump(variable);
        if (levels[variable] === trail.level) open++;
        else lemma.push(arena[at]);
      }
      do place--;
      while (marks[literals[place] >> 1] === UNSEEN);
      open--;
      if (open === 0) break;
    }
    lemma[0] = literals[place] ^ 1;
    return lemma;
  }

  private mark(variable: number, mark: number): void {
    this.marks[variable] = mark;
    this.marked.push(variable);
  }

  /** Sörensson and Biere's recursive minimisation, to a fixed depth. */
  private followsFromRest(literal: number, depth: number): boolean {
    const { trail, marks } = this;
    if (trail.reasons[literal >> 1] === NO_CLAUSE || depth > DEEPEST) return false;
    const clause = this.reasonOf(literal ^ 1);
    const { arena } = trail.clauses;
    for (let at = clause + LITERALS, end = at + arena[clause + SIZE]; at < end; at++) {
      const variable = arena[at] >> 1;
      const level = trail.levels[variable];
      if (variable === literal >> 1 || level === 0 || marks[variable] === COVERED) continue;
      if (marks[variable] === NOT_COVERED || this.levelStamps[level] !== this.stamp) return false;
      const follows = this.followsFromRest(arena[at], depth + 1);
      this.mark(variable, follows ? COVERED : NOT_COVERED);
      if (!follows) return false;
    }
    return true;
  }
}

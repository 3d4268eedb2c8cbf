/** A clause in the arena is these cells, then its literals. Its first two literals are the watched ones. */
export const SIZE = 0;
/** How many decision levels it spanned when learned; PERMANENT for one that is never forgotten. */
const GLUE = 1;
/** How many more clean-ups it survives unused. */
const LIVES = 2;
/** Its place among the lemmas. */
const NUMBER = 3;
export const LITERALS = 4;

export const PERMANENT = 0;
/** Of a theory's reason, which is needed only until the next clean-up and is not watched. */
export const PASSING = -1;
const ALWAYS_KEPT_GLUE = 2;
const WELL_KEPT_GLUE = 6;

function enlarged(cells: Int32Array, needed: number): Int32Array {
  const larger = new Int32Array(Math.max(needed, 2 * cells.length));
  larger.set(cells);
  return larger;
}

/** All clauses in one array, and for each literal the clauses that watch it. A clause is known by its offset. */
export class Clauses {
  arena: Int32Array = new Int32Array(1024);
  /** Pairs: a literal of the clause that may spare a visit, and the clause, complemented if it has two literals. */
  watches: Int32Array = new Int32Array(1024);
  readonly watchStart: Int32Array;
  readonly watchEnd: Int32Array;
  private readonly watchLimit: Int32Array;
  private arenaEnd = 0;
  private watchesEnd = 0;

  constructor(literals: number) {
    this.watchStart = new Int32Array(literals);
    this.watchEnd = new Int32Array(literals);
    this.watchLimit = new Int32Array(literals);
  }

  add(literals: readonly number[], glue: number, number = 0): number {
    const clause = this.arenaEnd;
    this.arenaEnd += LITERALS + literals.length;
    if (this.arenaEnd > this.arena.length) this.arena = enlarged(this.arena, this.arenaEnd);
    const { arena } = this;
    arena[clause + SIZE] = literals.length;
    arena[clause + GLUE] = glue;
    arena[clause + NUMBER] = number;
    for (let place = 0; place < literals.length; place++) arena[clause + LITERALS + place] = literals[place];
    this.markUsed(clause);
    if (glue !== PASSING) this.attach(clause);
    return clause;
  }

  markUsed(clause: number): void {
    this.arena[clause + LIVES] = this.arena[clause + GLUE] <= WELL_KEPT_GLUE ? 2 : 1;
  }

  watch(literal: number, blocker: number, clause: number): void {
    if (this.watchEnd[literal] === this.watchLimit[literal]) this.moveList(literal);
    const end = this.watchEnd[literal];
    this.watches[end] = blocker;
    this.watches[end + 1] = clause;
    this.watchEnd[literal] = end + 2;
  }

  /** Forgets most of the lemmas not used lately, the worst first, and gives their numbers. Every clause moves. */
  cleanUp(): number[] {
    const { arena } = this;
    const idle: number[] = [];
    for (let clause = 0; clause < this.arenaEnd; clause += LITERALS + arena[clause + SIZE]) {
      if (arena[clause + GLUE] <= ALWAYS_KEPT_GLUE) continue;
      if (arena[clause + LIVES] === 0) idle.push(clause);
      else arena[clause + LIVES]--;
    }
    idle.sort((left, right) => arena[right + GLUE] - arena[left + GLUE] || arena[right + SIZE] - arena[left + SIZE]);
    const forgotten = idle.slice(0, (3 * idle.length) >> 2);
    for (const clause of forgotten) arena[clause + GLUE] = PASSING;
    const numbers = forgotten.map((clause) => arena[clause + NUMBER]);
    this.compact();
    return numbers;
  }

  private compact(): void {
    const { arena, arenaEnd } = this;
    this.watchEnd.set(this.watchStart);
    this.arenaEnd = 0;
    for (let clause = 0; clause < arenaEnd;) {
      const end = clause + LITERALS + arena[clause + SIZE];
      if (arena[clause + GLUE] !== PASSING) {
        arena.copyWithin(this.arenaEnd, clause, end);
        this.attach(this.arenaEnd);
        this.arenaEnd += end - clause;
      }
      clause = end;
    }
  }

  private attach(clause: number): void {
    const first = this.arena[clause + LITERALS];
    const second = this.arena[clause + LITERALS + 1];
    const entry = this.arena[clause + SIZE] === 2 ? ~clause : clause;
    this.watch(first, second, entry);
    this.watch(second, first, entry);
  }

  private moveList(literal: number): void {
    const start = this.watchesEnd;
    const length = this.watchEnd[literal] - this.watchStart[literal];
    this.watchesEnd += Math.max(8, 2 * length);
    if (this.watchesEnd > this.watches.length) this.watches = enlarged(this.watches, this.watchesEnd);
    this.watches.copyWithin(start, this.watchStart[literal], this.watchEnd[literal]);
    this.watchStart[literal] = start;
    this.watchEnd[literal] = start + length;
    this.watchLimit[literal] = this.watchesEnd;
  }
}

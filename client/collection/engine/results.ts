import { type Measure, MEASURES, type TableRow } from '../../../src-core/protocol';
import type { Measured } from './measure';
import type { Bounds } from './messages';

const FIRST_CAPACITY = 1024;

/** A row's stage. The first two wait for the pass of that name. */
export const STAGES = { tour: 0, colour: 1, running: 2, solved: 3 } as const;

type Columns = Record<Measure, Float32Array>;

/** NaN stands for what is not known. Single precision is exact up to 2²⁴, which no tour reaches. */
function emptyColumns(capacity: number): Columns {
  return Object.fromEntries(MEASURES.map((name) => [name, new Float32Array(capacity).fill(NaN)])) as Columns;
}

/** What is known of each row, a column at a time. */
export class Results {
  columns = emptyColumns(FIRST_CAPACITY);
  stages = new Uint8Array(FIRST_CAPACITY);
  /** Rows that are past the first pass, and rows that are past both. */
  toured = 0;
  solved = 0;
  readonly errors = new Map<number, string>();
  readonly warnings = new Map<number, string>();
  /** Many rows have the same message, which is then held once. */
  private readonly messages = new Map<string, string>();

  makeRoom(count: number): void {
    if (count <= this.stages.length) return;
    const capacity = Math.max(count, 2 * this.stages.length);
    const columns = emptyColumns(capacity);
    const stages = new Uint8Array(capacity);
    for (const name of MEASURES) columns[name].set(this.columns[name]);
    stages.set(this.stages);
    this.columns = columns;
    this.stages = stages;
  }

  recordTour(row: number, { measures, error, warning, uncoloured }: Measured): void {
    const earlier = this.boundsOf(row);
    for (const name of MEASURES) this.columns[name][row] = measures[name] ?? NaN;
    if (earlier) this.improve(row, earlier);
    if (error !== undefined) this.errors.set(row, this.shared(error));
    if (warning !== undefined) this.warnings.set(row, this.shared(warning));
    this.stages[row] = uncoloured ? STAGES.colour : STAGES.solved;
    this.toured++;
    if (!uncoloured) this.solved++;
  }

  recordColour(row: number, { measures }: Measured): void {
    this.columns.threeEdgeColourable[row] = measures.threeEdgeColourable ?? NaN;
    this.stages[row] = STAGES.solved;
    this.solved++;
  }

  /** Keeps the shorter tour and the higher bound of two searches. */
  improve(row: number, found: Bounds): void {
    const { n, tour, excess, gap } = this.columns;
    const known = this.boundsOf(row) ?? found;
    tour[row] = Math.min(known.length, found.length);
    gap[row] = tour[row] - Math.max(known.lowerBound, found.lowerBound);
    excess[row] = tour[row] - n[row];
  }

  describe(row: number): Omit<TableRow, 'name'> {
    const known = MEASURES.filter((name) => !Number.isNaN(this.columns[name][row]));
    return {
      row,
      solved: this.stages[row] === STAGES.solved,
      measures: Object.fromEntries(known.map((name) => [name, this.columns[name][row]])),
      error: this.errors.get(row),
      warning: this.warnings.get(row),
    };
  }

  private boundsOf(row: number): Bounds | undefined {
    const length = this.columns.tour[row];
    return Number.isNaN(length) ? undefined : { length, lowerBound: length - this.columns.gap[row] };
  }

  private shared(message: string): string {
    if (!this.messages.has(message)) this.messages.set(message, message);
    return this.messages.get(message) ?? message;
  }
}

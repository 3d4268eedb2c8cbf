import { NONE } from '../graph';
import { countWhile } from './lines';
import type { ForStatement, Span } from './syntax';
import { Table } from './table';

/** How a mention is written, and so how the edge to its partner is. */
export enum Role {
  /** The first vertex of a chain, row or cycle: no edge. */
  First,
  /** Joined to the vertex before it. */
  Chained,
  /** Joined to the head of its row. The other end's row may list the same edge. */
  Neighbour,
  /** The first vertex of a `cycle` again, joined to the last. */
  Closing,
  /** Made by `lcf` or `graph6`: the span is the statement's. */
  Generated,
}

enum Mention {
  Start,
  End,
  Vertex,
  Partner,
  Role,
  Step,
  Edge,
  Width,
}
enum Step {
  Outer,
  Loop,
  Value,
  Width,
}
enum Unit {
  Start,
  End,
  FirstMention,
  Width,
}

/**
 * A statement that is not inside a loop, with the mentions that it made:
 * `firstMention` up to, but without, `endMention`.
 */
export interface SourceUnit extends Span {
  readonly firstMention: number;
  readonly endMention: number;
}

/**
 * Links one graph to its text.
 * A mention is one evaluation of a vertex's name, so a name in a loop has one for each step.
 * A mention with a partner lists the edge between their vertices. Mentions are numbered in the order of evaluation.
 */
export class SourceMap {
  private readonly mentions = new Table<Mention>(Mention.Width);
  private readonly steps = new Table<Step>(Step.Width);
  private readonly units = new Table<Unit>(Unit.Width);
  private readonly loops: ForStatement[] = [];

  get size(): number {
    return this.mentions.rows;
  }

  addUnit({ start, end }: Span): void {
    const row = this.units.addRow();
    this.units.set(row, Unit.Start, start);
    this.units.set(row, Unit.End, end);
    this.units.set(row, Unit.FirstMention, this.size);
  }

  /** The number by which steps refer to the loop. */
  addLoop(loop: ForStatement): number {
    this.loops.push(loop);
    return this.loops.length - 1;
  }

  addStep(outer: number, loop: number, value: number): number {
    const row = this.steps.addRow();
    this.steps.set(row, Step.Outer, outer);
    this.steps.set(row, Step.Loop, loop);
    this.steps.set(row, Step.Value, value);
    return row;
  }

  addMention({ start, end }: Span, vertex: number, partner: number, role: Role, step: number): number {
    const { mentions } = this;
    const row = mentions.addRow();
    mentions.set(row, Mention.Start, start);
    mentions.set(row, Mention.End, end);
    mentions.set(row, Mention.Vertex, vertex);
    mentions.set(row, Mention.Partner, partner);
    mentions.set(row, Mention.Role, role);
    mentions.set(row, Mention.Step, step);
    mentions.set(row, Mention.Edge, NONE);
    return row;
  }

  setVertex(mention: number, vertex: number): void {
    this.mentions.set(mention, Mention.Vertex, vertex);
  }

  setEdge(mention: number, edge: number): void {
    this.mentions.set(mention, Mention.Edge, edge);
  }

  start(mention: number): number {
    return this.mentions.get(mention, Mention.Start);
  }

  end(mention: number): number {
    return this.mentions.get(mention, Mention.End);
  }

  vertex(mention: number): number {
    return this.mentions.get(mention, Mention.Vertex);
  }

  partner(mention: number): number {
    return this.mentions.get(mention, Mention.Partner);
  }

  role(mention: number): Role {
    return this.mentions.get(mention, Mention.Role);
  }

  /** The edge that the mention lists, or NONE. */
  edge(mention: number): number {
    return this.mentions.get(mention, Mention.Edge);
  }

  inLoop(mention: number): boolean {
    return this.mentions.get(mention, Mention.Step) !== NONE;
  }

  span(mention: number): Span {
    return { start: this.start(mention), end: this.end(mention) };
  }

  /** The text of the edge that the mention lists. In a row that is the neighbour alone. */
  edgeSpan(mention: number): Span {
    const partner = this.partner(mention);
    if (this.role(mention) === Role.Chained) return { start: this.start(partner), end: this.end(mention) };
    return this.role(mention) === Role.Closing
      ? { start: this.start(mention), end: this.end(partner) }
      : this.span(mention);
  }

  /** Such as "i = 2, j = 0"; empty outside loops. */
  iteration(mention: number): string {
    return this.describeStep(this.mentions.get(mention, Mention.Step));
  }

  describeStep(innermost: number): string {
    const { steps } = this;
    const values: string[] = [];
    for (let step = innermost; step !== NONE; step = steps.get(step, Step.Outer)) {
      values.unshift(`${this.loops[steps.get(step, Step.Loop)].name?.name} = ${steps.get(step, Step.Value)}`);
    }
    return values.join(', ');
  }

  unitOf(mention: number): SourceUnit {
    return this.unit(countWhile(this.units.rows, (row) => this.units.get(row, Unit.FirstMention) <= mention) - 1);
  }

  /** The units that touch the span. */
  unitsIn({ start, end }: Span): SourceUnit[] {
    const { units } = this;
    const first = countWhile(units.rows, (row) => units.get(row, Unit.End) < start);
    const last = countWhile(units.rows, (row) => units.get(row, Unit.Start) <= end);
    return Array.from({ length: Math.max(0, last - first) }, (_, index) => this.unit(first + index));
  }

  /** The mentions that pass the test, in order: all of them, or those made by the statements that touch `within`. */
  find(passes: (mention: number) => boolean, within?: Span): number[] {
    const units = within && this.unitsIn(within);
    const from = units?.[0]?.firstMention ?? 0;
    const to = units ? (units.at(-1)?.endMention ?? 0) : this.size;
    const found: number[] = [];
    for (let mention = from; mention < to; mention++) if (passes(mention)) found.push(mention);
    return found;
  }

  private unit(row: number): SourceUnit {
    const { units } = this;
    const endMention = row + 1 < units.rows ? units.get(row + 1, Unit.FirstMention) : this.size;
    return {
      start: units.get(row, Unit.Start),
      end: units.get(row, Unit.End),
      firstMention: units.get(row, Unit.FirstMention),
      endMention,
    };
  }
}

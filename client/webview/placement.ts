import { keptPositions, type Layout, type LayoutChoice, type NamedEdges } from '../../src-core/drawing';
import type { Arrangement, GraphSnapshot } from '../../src-core/protocol';
import type { LayoutRunner } from './layout-runner';
import type { LayoutJob } from './layout-job';

/** `refined`: a draft is finished, or the circle has a new order. */
export type Change = 'fresh' | 'edited' | 'refined';

type Walk = readonly number[] | undefined;

interface Placed extends NamedEdges {
  readonly layout: Layout;
  /** Absent for a drawing that comes from saved state. */
  readonly shapeId?: number;
  readonly isDraft?: boolean;
}

function restored({ layout, spacing, names, ends, positions }: Arrangement): Placed {
  const graph = { n: names.length, ends: Int32Array.from(ends) };
  return { graph, names, layout: { name: layout, spacing, positions: Float64Array.from(positions), tangled: false } };
}

/** Decides where the vertices are: laid out afresh, kept through an edit, or dragged. */
export class Placement {
  /** The user has moved a vertex, so no edit lays the graph out afresh for its looks. */
  byHand = false;
  /** Why the layout is missing, or is not the chosen one. */
  refusal: string | undefined;
  private placed: Placed | undefined;
  private wanted: Omit<Placed, 'layout'> | undefined;
  private walk: Walk;
  /** The walk whose order the circle has. */
  private circled: Walk;
  /** Dragged or edited, so that a fresh layout would differ. */
  private arranged = false;

  constructor(
    private readonly runner: LayoutRunner,
    private choice: LayoutChoice,
    private readonly changed: (change: Change) => void,
  ) {}

  /** Undefined until the graph last given has its layout. */
  get layout(): Layout | undefined {
    return this.wanted && this.placed?.shapeId === this.wanted.shapeId ? this.placed?.layout : undefined;
  }

  /** Moved or edited, a drawing may no longer be what its layout's name promises. */
  get label(): string | undefined {
    if (this.byHand) return 'by hand';
    return this.arranged ? 'kept' : this.placed?.layout.name;
  }

  get busy(): boolean {
    return this.runner.busy;
  }

  /** Forgets the drawing. The next graph starts from the arrangement if it is like that one. */
  reset(arrangement?: Arrangement): void {
    this.runner.cancel();
    this.placed = arrangement && restored(arrangement);
    this.wanted = undefined;
    this.refusal = undefined;
    this.arranged = false;
    this.byHand = arrangement !== undefined && !arrangement.automatic;
  }

  follow({ n, ends, vertexNames: names, shapeId }: GraphSnapshot, walk: Walk): void {
    this.walk = walk;
    if (shapeId === this.wanted?.shapeId) {
      this.wanted = { ...this.wanted, names };
      if (this.placed?.shapeId === shapeId) this.placed = { ...this.placed, names };
      this.followWalk();
      return;
    }
    this.wanted = { graph: { n, ends: Int32Array.from(ends) }, names, shapeId };
    const { placed, wanted } = this;
    const positions = placed && !placed.isDraft && keptPositions(placed, placed.layout.positions, wanted);
    const { choice, byHand } = this;
    if (positions) {
      this.run({ graph: wanted.graph, choice, byHand, kept: { ...placed.layout, positions, tangled: false } });
    } else this.layOut(choice);
  }

  /** Takes the user's own layout of the graph, in which some vertices may be at NaN. */
  arrange({ n, ends, vertexNames: names, shapeId }: GraphSnapshot, kept: Layout): void {
    this.wanted = { graph: { n, ends: Int32Array.from(ends) }, names, shapeId };
    this.byHand = true;
    this.run({ graph: this.wanted.graph, choice: this.choice, byHand: true, kept });
  }

  layOut(choice: LayoutChoice): void {
    this.choice = choice;
    this.circled = this.walk;
    if (this.wanted) this.run({ graph: this.wanted.graph, choice, walk: this.walk });
  }

  move(vertex: number, x: number, y: number): void {
    this.layout?.positions.set([x, y], 2 * vertex);
    this.arranged = true;
    this.byHand = true;
  }

  arrangement(): Arrangement | undefined {
    if (!this.arranged || !this.placed) return undefined;
    const { graph, names, layout } = this.placed;
    return {
      layout: layout.name,
      spacing: layout.spacing,
      names,
      ends: [...graph.ends],
      positions: [...layout.positions],
      ...(this.byHand ? {} : { automatic: true }),
    };
  }

  /**
   * A circle goes round in the order of the newest tour. One that the user did not choose holds still once it is
   * arranged.
   */
  private followWalk(): void {
    const { layout, walk, wanted } = this;
    if (!layout || !wanted || !walk || walk === this.circled || this.runner.busy) return;
    if (this.choice !== 'circle' && (this.arranged || (layout.name !== 'circle' && !layout.tangled))) return;
    this.circled = walk;
    this.run({ graph: wanted.graph, choice: 'circle', walk }, layout.name === 'circle');
  }

  private run(job: LayoutJob, keepView = false): void {
    let isFresh = !keepView;
    this.runner.run(job, ({ layout, refusal, isDraft, isKept = false }) => {
      this.placed = layout && this.wanted && { ...this.wanted, layout, isDraft };
      this.refusal = refusal;
      this.arranged = isKept;
      this.byHand &&= isKept;
      this.followWalk();
      if (isFresh && !isKept) this.changed('fresh');
      else this.changed(this.arranged ? 'edited' : 'refined');
      isFresh = false;
    });
  }
}

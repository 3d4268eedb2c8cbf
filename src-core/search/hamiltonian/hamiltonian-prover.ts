import type { ClauseLog } from '../../base';
import { colourEdges, ColouringSearch, type Graph } from '../../graph';
import type { Bounds, Context } from '../bounds';
import { multigraphOf } from '../cost-graph';
import type { Balanced } from '../rebalance';
import { planeDrawing, skipsByGrinberg } from './grinberg';
import { colouringProof, grinbergProof } from './proofs';
import { costOfSkipping } from './skipping';

/** For each node. Most graphs have shown a Hamiltonian cycle by then. */
export const EFFORT_BEFORE_FACES = 16;
const FIRST_KEMPE_EFFORT = 64;
const KEMPE_STEPS_FOR_ONE_EFFORT = 8;
const TICKS_FOR_ONE_EFFORT = 3;

/**
 * Shows that no cycle passes every node of a cubic graph: by Grinberg's condition if it is planar, and otherwise by
 * its having no 3-edge-colouring, since such a cycle would take two colours and leave the third to its chords.
 */
export class HamiltonianProver {
  private readonly reward: number;
  private graph?: Graph;
  private search?: ColouringSearch;
  private readonly log?: ClauseLog;
  private isDone = false;
  private spent = 0;
  private kempeEffort = FIRST_KEMPE_EFFORT;

  constructor(
    private readonly balanced: Balanced,
    private readonly bounds: Bounds,
    private readonly context: Context,
  ) {
    this.log = context.certify ? { lemmas: [], forgotten: [] } : undefined;
    this.reward = costOfSkipping(balanced, 1);
  }

  /** Kempe chains have failed, so the graph is likely a snark, and no other method will get far. */
  get isPromising(): boolean {
    return this.search !== undefined && !this.isDone && this.reward > this.bounds.lower;
  }

  advance(effort: number): void {
    const { deadline } = this.context;
    this.spent += effort;
    if (this.isDone || this.spent < EFFORT_BEFORE_FACES * this.balanced.graph.size) return;
    this.graph ??= this.begin();
    if (this.isDone || this.reward <= this.bounds.lower || deadline.passed()) return;
    this.isDone = this.findsColouring(this.graph);
    if (this.isDone || deadline.passed()) return;
    const { graph, log } = this;
    this.search ??= deadline.allow((monitor) => new ColouringSearch(graph, log, monitor));
    if (!this.search) return;
    const verdict = this.search.advance(effort * TICKS_FOR_ONE_EFFORT, () => deadline.passed());
    this.isDone = verdict !== 'paused';
    if (verdict === 'refuted') {
      this.bounds.raise(this.reward, 'no 3-edge-colouring', () => colouringProof(this.log, this.balanced));
    }
  }

  /** A planar graph has a colouring. */
  private begin(): Graph {
    const { balanced } = this;
    const drawing = planeDrawing(balanced.graph);
    if (drawing) {
      const bound = costOfSkipping(balanced, skipsByGrinberg(balanced.graph.size, drawing.faces));
      this.bounds.raise(bound, 'Grinberg', () => grinbergProof(drawing, balanced));
    }
    this.isDone = drawing !== undefined;
    return multigraphOf(balanced.graph).graph;
  }

  /** Each try is four times as long as the last, and waits until it is a small part of all that was spent. */
  private findsColouring(graph: Graph): boolean {
    const effort = this.kempeEffort;
    if (this.search && 4 * effort * graph.n > this.spent * KEMPE_STEPS_FOR_ONE_EFFORT) return false;
    this.kempeEffort *= 4;
    const isStopped = (): boolean => this.context.deadline.passed();
    return colourEdges(graph, { fold: 1, effort, seed: this.context.random.bits(), isStopped }) !== undefined;
  }
}

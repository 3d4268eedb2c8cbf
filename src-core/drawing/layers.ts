import { groupBy, upTo } from '../base';
import type { EdgeList, EdgeUses } from '../graph';
import { type EdgeLayer, type LegendEntry, type Pen, PENS } from './scene';

/** Gathers a scene's layers of edges, bottom first, and their legend, top first. */
export class Layers {
  readonly lines: EdgeLayer[] = [];
  readonly legend: LegendEntry[] = [];

  /** A layer with no edges stays out of the legend. */
  add(pen: Pen, text: string, edges: readonly number[] = []): void {
    if (edges.length > 0) this.addAlways(pen, text, edges);
  }

  /** `cycles` stand in for the one layer of the edges used once. */
  addEdges({ ends }: EdgeList, uses?: ArrayLike<number>, cycles?: readonly EdgeLayer[]): void {
    const edges = upTo(ends.length / 2);
    if (!uses) {
      this.lines.push({ pen: PENS.plain, edges });
      return;
    }
    const byUse = groupBy(edges, (edge) => uses[edge]);
    this.add(PENS.unused, 'not used', byUse.get(0));
    this.add(PENS.twice, 'used twice', byUse.get(2));
    if (cycles) this.lines.push(...cycles);
    else this.add(PENS.once, 'used once', byUse.get(1));
  }

  /** The legend is the same at every step, so that the picture above it holds still. */
  addWalk(uses: EdgeUses, walked: EdgeUses): void {
    const byTimes = groupBy(upTo(uses.length), (edge) => (uses[edge] === 0 ? 'never' : walked[edge]));
    this.add(PENS.unused, 'not used', byTimes.get('never'));
    this.addAlways(PENS.ahead, 'ahead', byTimes.get(0));
    if (uses.includes(2)) this.addAlways(PENS.twice, 'used twice', byTimes.get(2));
    this.addAlways(PENS.once, 'used once', byTimes.get(1));
  }

  private addAlways(pen: Pen, text: string, edges: readonly number[] = []): void {
    this.lines.push({ pen, edges });
    this.legend.unshift({ sample: { pen }, text });
  }
}

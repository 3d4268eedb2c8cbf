import { NONE } from '../../graph';
import type { Chords } from './chords';

export interface Cycles {
  readonly count: number;
  /** A vertex of the shortest cycle. */
  readonly onShortest: number;
}

/**
 * Counts the cycles that a perfect matching leaves, after a few of its chords have changed. The cycles are walked only
 * once, at the start. The stretches between changed vertices stay whole, so a count only has to join those.
 */
export class CycleCounter {
  /** The first cycles' vertices in the order of travel: cycle i starts at `starts[i]`. The last start is n. */
  private readonly order: Int32Array;
  private readonly starts = [0];
  private readonly placeOf: Int32Array;
  private readonly firstPartner: Int32Array;
  /** During a count, the number of the mark at each marked place. */
  private readonly markAt: Int32Array;
  private readonly changed = new Set<number>();

  constructor(private readonly chords: Chords) {
    const n = chords.partner.length;
    this.firstPartner = chords.partner.slice();
    this.markAt = new Int32Array(n + 1);
    this.order = new Int32Array(n);
    this.placeOf = new Int32Array(n).fill(NONE);
    for (let first = 0, place = 0; first < n; first++) {
      if (this.placeOf[first] !== NONE) continue;
      let previous = NONE;
      let vertex = first;
      do {
        this.order[place] = vertex;
        this.placeOf[vertex] = place;
        place++;
        const next = chords.after(previous, vertex);
        previous = vertex;
        vertex = next;
      } while (vertex !== first);
      this.starts.push(place);
    }
  }

  get firstCount(): number {
    return this.starts.length - 1;
  }

  /** Notes vertices whose chords have changed for good. */
  keep(vertices: readonly number[]): void {
    for (const vertex of vertices) this.changed.add(vertex);
  }

  /** `onTrial` has the vertices whose chords have changed, besides those kept. */
  count(onTrial: readonly number[] = []): Cycles {
    const { order, starts, placeOf, firstPartner, markAt } = this;
    const { partner } = this.chords;
    const changedPlaces = [...this.changed, ...onTrial].map((vertex) => placeOf[vertex]);
    // Each mark stands for the stretch from its place up to the next mark.
    const marks = Int32Array.from(new Set([...starts, ...changedPlaces])).sort();
    for (const [mark, place] of marks.entries()) markAt[place] = mark;
    const leader = Int32Array.from({ length: marks.length - 1 }, (_, mark) => mark);
    const size = leader.map((mark) => marks[mark + 1] - marks[mark]);
    const find = (start: number): number => {
      let mark = start;
      for (; leader[mark] !== mark; mark = leader[mark]) leader[mark] = leader[leader[mark]];
      return mark;
    };
    const join = (mark: number, place: number): void => {
      const [one, other] = [find(mark), find(markAt[place])];
      if (one === other) return;
      leader[one] = other;
      size[other] += size[one];
    };
    for (let mark = 0, cycle = 0; mark < leader.length; mark++) {
      const vertex = order[marks[mark]];
      const wraps = marks[mark + 1] === starts[cycle + 1];
      const nextPlace = wraps ? starts[cycle] : marks[mark + 1];
      if (partner[order[marks[mark + 1] - 1]] !== order[nextPlace]) join(mark, nextPlace);
      if (partner[vertex] !== firstPartner[vertex]) join(mark, placeOf[firstPartner[vertex]]);
      if (wraps) cycle++;
    }
    const leaders = leader.filter((led, mark) => led === mark);
    const shortest = leaders.reduce((best, mark) => (size[mark] < size[best] ? mark : best));
    return { count: leaders.length, onShortest: order[marks[shortest]] };
  }
}

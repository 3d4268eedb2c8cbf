import { describe, expect, it } from 'vitest';
import { UNMONITORED } from '../../src-core/base/monitor';
import { Random } from '../../src-core/base/random';
import { endsAfterReductions } from '../../src-core/explain/replay';
import { pairsIn } from '../../src-core/explain/wording';
import { findChordedCycles } from '../../src-core/graph/chorded-cycles';
import { type Graph, isCubic, neighboursOf } from '../../src-core/graph/graph';
import { tourLength } from '../../src-core/graph/tour';
import { explain } from '../../src-core/paper';
import { lift, reduce } from '../../src-core/paper/reductions/reduce';
import { reduceAt } from '../../src-core/paper/reductions/replacement';
import { census, pairsOf, range, relabel } from '../support/graphs';
import { compacted, cyclesOf, edgesAmong, gluedGraphs, isTwoConnected, twoConnectedCensus } from './support';

const graphs = [...twoConnectedCensus(), ...gluedGraphs(40, 4, 1)];
const setKey = (vertices: readonly number[]) => vertices.toSorted((a, b) => a - b).join();
const chordedSets = (graph: Graph) =>
  [...new Map(cyclesOf(graph, 6).map((cycle) => [setKey(cycle), cycle])).values()].filter(
    (cycle) => edgesAmong(graph, cycle).length > 6,
  );

const VERTICES_SAVED = { 1: 2, 2: 4, 3: 4, 4: 4 };
const WORST_GROWTH = { 1: 2, 2: 4, 3: 5, 4: 5 };

describe('findChordedCycles', () => {
  it('finds the vertex set of every chorded 6-cycle once, with its chords', () => {
    for (const graph of [...census('subcubic-1-9'), ...census('cubic-4-14')]) {
      const found = findChordedCycles(graph);
      expect(found.map(({ cycle }) => setKey(cycle)).sort()).toEqual(chordedSets(graph).map(setKey).sort());
      for (const { cycle, chords } of found) {
        expect(cycle.every((vertex, place) => neighboursOf(graph, vertex).includes(cycle[(place + 1) % 6]))).toBe(true);
        expect(chords).toHaveLength(edgesAmong(graph, cycle).length - 6);
      }
    }
  });
});

describe('one reduction', () => {
  it('applies at every chorded 6-cycle from 10 vertices on, and leaves a simple, cubic, 2-connected graph', () => {
    const seen = new Set<number>();
    for (const graph of graphs) {
      for (const chorded of findChordedCycles(graph)) {
        const edit = reduceAt(graph, chorded);
        expect(edit === undefined).toBe(graph.n < 10);
        if (!edit) continue;
        const after = compacted([
          ...pairsOf(graph).filter((_, edge) => !edit.removedEdges.includes(edge)),
          ...edit.addedEdges,
        ]);
        expect([isCubic(after), isTwoConnected(after), graph.n - after.n]).toEqual([
          true,
          true,
          VERTICES_SAVED[edit.reduction],
        ]);
        expect(edit.removedVertices.length - edit.addedVertices.length).toBe(graph.n - after.n);
        seen.add(edit.reduction);
      }
    }
    expect(seen).toEqual(new Set([1, 2, 3, 4]));
  });

  it('leaves a simple graph wherever it is offered, with bridges or low degrees too', () => {
    const random = new Random(2);
    const withAnEdgeLess = census('cubic-4-14').map((graph) =>
      compacted(pairsOf(graph).toSpliced(random.below(graph.m), 1)),
    );
    for (const graph of [...census('cubic-4-14').filter((cubic) => !isTwoConnected(cubic)), ...withAnEdgeLess]) {
      for (const chorded of findChordedCycles(graph)) {
        const edit = reduceAt(graph, chorded);
        expect(edit?.reduction).toBe(chorded.reduction);
        if (!edit) continue;
        const after = compacted([
          ...pairsOf(graph).filter((_, edge) => !edit.removedEdges.includes(edge)),
          ...edit.addedEdges,
        ]);
        expect(3 * after.n - 2 * after.m).toBe(3 * graph.n - 2 * graph.m);
      }
    }
  });
});

describe('the simplification phase', () => {
  it('keeps the graph simple, cubic and 2-connected at each step, until no chorded 6-cycle is left', async () => {
    const seen = new Set<number>();
    for (const graph of graphs) {
      const run = (await explain(graph)).pieces[0].theorem2;
      let current = graph;
      run.reductions.forEach(({ reduction }, index) => {
        const next = compacted(pairsIn(endsAfterReductions(run, index + 1)));
        expect([isCubic(next), isTwoConnected(next), current.n - next.n]).toEqual([
          true,
          true,
          VERTICES_SAVED[reduction],
        ]);
        current = next;
        seen.add(reduction);
      });
      expect(current.n).toBe(run.reducedVertices.length);
      if (current.n >= 10) expect(chordedSets(current)).toEqual([]);
    }
    expect(seen).toEqual(new Set([1, 2, 3, 4]));
  });

  it('lifts every even subgraph, not only the best, within the cost of each reduction', () => {
    const worst = { 1: 0, 2: 0, 3: 0, 4: 0 };
    const random = new Random(3);
    for (const graph of twoConnectedCensus().map((original) => relabel(original, random))) {
      const reduced = reduce(graph, false, UNMONITORED);
      if (reduced.steps.length === 0) continue;
      for (const even of evenSubgraphs(reduced.graph)) {
        const lifted = lift(reduced, even);
        const whole = lifted.even.slice(0, graph.m);
        expect(isEven(graph, whole)).toBe(true);
        expect(tourLength(graph, whole)).toBe(
          lifted.growths.reduce((sum, growth) => sum + growth, tourLength(reduced.graph, even)),
        );
        reduced.steps.forEach(
          ({ replacement: { reduction } }, index) =>
            (worst[reduction] = Math.max(worst[reduction], lifted.growths[index])),
        );
      }
    }
    expect(worst).toEqual(WORST_GROWTH);
  });
});

function isEven(graph: Graph, bits: Uint8Array): boolean {
  return graph.ends.reduce((odd, vertex, end) => odd ^ (bits[end >> 1] << vertex), 0) === 0;
}

/** Each edge is toggled with the edges that Gaussian elimination finds to close it into a cycle. */
function evenSubgraphs(graph: Graph): Uint8Array[] {
  const pivots = new Map<number, { odd: number; edges: number }>();
  let sets = [0];
  pairsOf(graph).forEach(([from, to], edge) => {
    let row = { odd: (1 << from) | (1 << to), edges: 1 << edge };
    for (let pivot = pivots.get(Math.clz32(row.odd)); pivot; pivot = pivots.get(Math.clz32(row.odd))) {
      row = { odd: row.odd ^ pivot.odd, edges: row.edges ^ pivot.edges };
    }
    if (row.odd === 0) sets = sets.flatMap((set) => [set, set ^ row.edges]);
    else pivots.set(Math.clz32(row.odd), row);
  });
  return sets.map((set) => Uint8Array.from(range(graph.m), (edge) => (set >> edge) & 1));
}

import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src-core/base/random';
import { describeRole, fractionValue } from '../../src-core/explain/contributions';
import { stepsOf } from '../../src-core/explain/steps';
import { traceToJson } from '../../src-core/explain/trace-json';
import { traceToText } from '../../src-core/explain/trace-text';
import { pairsIn } from '../../src-core/explain/wording';
import type { Graph } from '../../src-core/graph/graph';
import { joinParts } from '../../src-core/graph/tour';
import { explain, paperTour } from '../../src-core/paper';
import type { Step } from '../../src-core/paper/trace';
import { familyGraph } from '../support/families';
import { census, fromPairs, generalisedPetersen, glue, petersen, range } from '../support/graphs';
import { componentsOf, gluedGraphs } from './support';

const name = (vertex: number) => `v${vertex}`;
const families = ['barnette', 'bipartite', 'planar', 'bridged', 'dotsnark', 'diamonds'].map((family) =>
  familyGraph(family, 60),
);
const sample = [...census('subcubic-1-9'), ...census('cubic-4-14')].filter((_, index) => index % 7 === 0);
const graphs = [...sample, ...gluedGraphs(10, 4, 9), ...families];
const jsonOf = async (graph: Graph, namer = name) =>
  JSON.parse(JSON.stringify(traceToJson(await explain(graph), namer)));

describe('explain', () => {
  it("is plain JSON, and ends in paperTour's own tour", async () => {
    for (const graph of graphs) {
      const trace = await explain(graph);
      const { even, guarantee } = await paperTour(graph, 'paper');
      expect([trace.uses, trace.guarantee]).toEqual([Array.from(joinParts(graph, even)), guarantee]);
      expect(JSON.parse(JSON.stringify(trace))).toStrictEqual(trace);
      expect(traceToText(trace, name)).not.toMatch(/undefined|NaN/);
    }
  });

  it('gives every vertex of the Petersen graph z(v) = 13/10', async () => {
    const { fates: roles } = await explain(petersen());
    expect(roles).toEqual(
      Array(10).fill({ kind: 'contributes', expanded: false, reduced: false, z: '13/10', case: 'P6' }),
    );
    expect(describeRole(roles[0]).join(' ')).toMatch(/^z\(v\) = 13\/10 = 1\.3 Case P6.*≤ 13\/10/);
  });

  it('says when a case holds only in the reduced graph', async () => {
    const { fates: roles } = await explain(glue(petersen(), generalisedPetersen(9, 1), 3, new Random(1)));
    const cases = roles.filter(({ kind }) => kind === 'contributes').map((role) => describeRole(role)[1]);
    expect(new Set(cases.map((sentence) => /^Case P\d: in the reduced graph, /.test(sentence)))).toEqual(
      new Set([true]),
    );
  });

  it("does not pass algorithm B's graph off as the user's", async () => {
    const [a, x, b, y, u, v] = range(6);
    const { fates: roles } = await explain(fromPairs(6, pairsIn([a, x, x, b, b, y, y, a, x, y, b, u, u, v, v, a])));
    expect(describeRole(roles[x])[1]).toMatch(/^Case P2: in algorithm B's graph, the vertex lies in a chorded/);
    expect(describeRole(roles[x]).at(-1)).toMatch(/^Algorithm B's graph is yours with a chorded 4-cycle for each/);
  });

  it("tells Petersen's six covers once, and closes with their average", async () => {
    const text = traceToText(await explain(petersen()), name).replace(/\s+/g, ' ');
    expect(text.match(/U3 joins two components along/g)).toHaveLength(1);
    expect(text).toMatch(/The plan.*Matchings 1–6, each of weight 1\/6.* 6: v.*sum to 13\..*a tour of at most 11\./);
  });

  it('defines a term once, however many pieces there are', async () => {
    const text = traceToText(await explain(familyGraph('bridged', 200)), name);
    expect(text.match(/The back edges are removable/g)?.length).toBeGreaterThan(1);
    expect(text.match(/grows a depth-first/g)).toHaveLength(1);
  });

  it('says when Theorem 2 has a shorter tour than the one kept, and only then', async () => {
    const outcomes = new Set<boolean>();
    for (const n of [20, 30, 40, 50, 60, 80, 100, 150, 200]) {
      for (const family of ['barnette', 'bipartite']) {
        const trace = await explain(familyGraph(family, n));
        const { length } = trace.pieces[0].theorem2;
        const { count, at } = stepsOf(trace, name);
        for (const text of [traceToText(trace, name).replace(/\s+/g, ' '), at(count - 1).sentence]) {
          expect(text.includes(`Theorem 2 finds a shorter tour, of length ${length};`)).toBe(length < trace.length);
        }
        outcomes.add(length < trace.length);
      }
    }
    expect(outcomes.size).toBe(2);
  });

  it("defines the b and the n₀ of Section 5's bound", async () => {
    const triangleWithTail = fromPairs(5, [
      [0, 1],
      [1, 2],
      [2, 0],
      [2, 3],
      [3, 4],
    ]);
    expect(traceToText(await explain(triangleWithTail), name)).toMatch(
      /n = 5.*b = 2 bridges leaves 1 piece with cycles and n₀ = 2 vertices/s,
    );
  });

  it("carries Theorem 2's contributions when a stronger theorem makes the tour", async () => {
    for (const [graph, chosen] of [
      [familyGraph('barnette', 200), 'barnette'],
      [generalisedPetersen(10, 3), 'bipartite'],
    ] as const) {
      const { pieces, fates: roles } = await explain(graph);
      expect(pieces[0].chosen).toBe(chosen);
      expect(roles.map(({ kind }) => kind)).toContain('contributes');
    }
  });

  it('says of each vertex what became of it', async () => {
    const kinds = new Set<string>();
    for (const graph of graphs) {
      const { fates: roles, pieces } = await explain(graph);
      const inPieces = pieces.flatMap(({ vertices }) => vertices);
      roles.forEach((role, vertex) => {
        kinds.add(role.kind);
        expect(role.kind === 'on-no-cycle').toBe(!inPieces.includes(vertex));
        if (role.kind !== 'removed' || inPieces.length < graph.n || pieces.length > 1) return;
        const { reduction, removedVertices } = pieces[0].theorem2.reductions[role.step - 1];
        expect([reduction, removedVertices.includes(vertex)]).toEqual([role.reduction, true]);
        expect(describeRole(role)[0]).toContain(`Reduction ${role.reduction}`);
      });
    }
    expect(kinds).toEqual(new Set(['contributes', 'removed', 'small', 'on-no-cycle']));
  });

  it('reads fractions that are too long for a number', () => {
    expect(fractionValue(`13${'0'.repeat(400)}/1${'0'.repeat(401)}`)).toBe(1.3);
  });
});

describe('the JSON of a trace', () => {
  it('can be checked by itself: 1/3 on each edge, and contributions that sum to the mean tour plus 2', async () => {
    let checked = 0;
    for (const graph of graphs) {
      const json = await jsonOf(graph);
      expect('pieces' in json).toBe(json.bridges.length > 0);
      for (const { reduced, matchings, contributions } of json.pieces ?? [json]) {
        expect(matchings.length > 0).toBe(reduced.n >= 10);
        if (reduced.n < 10) continue;
        const load = new Map<string, Fraction>();
        let mean = new Fraction(2);
        for (const { weight, edges, length } of matchings) {
          for (const edge of edges) load.set(edge.join(), new Fraction(weight).add(load.get(edge.join()) ?? 0));
          mean = mean.add(new Fraction(weight).mul(length));
        }
        expect(reduced.edges.map((edge: string[]) => load.get(edge.join())?.toFraction())).toEqual(
          Array(1.5 * reduced.n).fill('1/3'),
        );
        expect(contributions.map(({ vertex }: { vertex: string }) => vertex).sort()).toEqual(
          [...new Set(reduced.edges.flat())].sort(),
        );
        expect(
          contributions.reduce((total: Fraction, { z }: { z: string }) => total.add(z), new Fraction(0)).equals(mean),
        ).toBe(true);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(50);
  });

  it("gives new vertices names that are not the user's", async () => {
    const graph = glue(petersen(), generalisedPetersen(9, 1), 3, new Random(1));
    const namer = (vertex: number) => `${vertex % 2 ? '_' : ''}new${vertex >> 1}`;
    const added = (await jsonOf(graph, namer)).reductions.flatMap((step: { added: string[] }) => step.added);
    expect(added.length).toBeGreaterThan(0);
    expect(new Set([...added, ...range(graph.n).map(namer)]).size).toBe(added.length + graph.n);
  });
});

describe('the steps of a trace', () => {
  /** What the step's edges in use cost, with a doubled tree between their components. */
  function drawnLength(n: number, { ends, uses = [] }: Step): number {
    const roots = componentsOf(
      n,
      pairsIn(ends).filter((_, edge) => uses[edge] > 0),
    );
    return uses.reduce((total, count) => total + count, 2 * new Set(ends.map((vertex) => roots[vertex])).size - 2);
  }

  it('stay on drawn vertices, state the length that they draw, and end in the tour', async () => {
    for (const graph of graphs) {
      const trace = await explain(graph);
      const { count, at, stages } = stepsOf(trace, name);
      const isOneCubicPiece = trace.bridges.length === 0 && 2 * graph.m === 3 * graph.n;
      for (const step of range(count).map(at)) {
        const drawn = graph.n + 3 * (step.diamonds?.length ?? 0);
        expect([...step.ends, ...step.markedVertices].every((vertex) => vertex >= 0 && vertex < drawn)).toBe(true);
        expect(new Set(pairsIn(step.ends).map((edge) => edge.sort().join())).size).toBe(step.ends.length / 2);
        expect(step.markedEdges.every((edge) => 2 * edge < step.ends.length)).toBe(true);
        expect(step.sentence).toMatch(/^(?!.*(undefined|NaN))[A-Z].*\.$/);
        if (step.uses) expect(2 * step.uses.length).toBe(step.ends.length);
        if (step.uses && isOneCubicPiece) expect(drawnLength(graph.n, step)).toBe(step.length);
      }
      expect(stages.map(({ first }) => at(first).stage)).toEqual(stages.map(({ title }) => title));
      expect(at(count - 1)).toMatchObject({ ends: trace.ends, uses: trace.uses, length: trace.length });
      if (isOneCubicPiece) expect(at(count - 2).length).toBe(trace.length);
    }
  });

  it('follow the order of the paper', async () => {
    const { stages } = stepsOf(await explain(glue(petersen(), generalisedPetersen(9, 1), 3, new Random(1))), name);
    expect(stages.map(({ title }) => title).join()).toMatch(
      /^The plan,Reductions,Matchings,(Covers? [^A-Z]*)+Why the bound holds,The best cover,Lifts,The tour$/,
    );
  });

  it("show Petersen's matchings side by side, and colour its vertices by z(v)", async () => {
    const { count, at } = stepsOf(await explain(petersen()), name);
    const steps = range(count).map(at);
    const copies = steps.find((step) => step.showsMatchings)?.copies ?? [];
    expect(range(15).map((edge) => copies.filter(({ uses }) => uses[edge] === 0).length)).toEqual(Array(15).fill(2));
    const shades = steps.find(({ sentence }) => sentence.startsWith('The z(v) sum to 13.'))?.shades;
    expect(shades).toEqual([{ text: 'z(v) 13/10 (P6)', vertices: range(10) }]);
  });

  it("draw algorithm B's graph as the cubic graph that it is", async () => {
    const { stages, at } = stepsOf(await explain(fromPairs(3, pairsIn([0, 1, 1, 2, 2, 0]))), name);
    const { ends } = at(stages.find(({ title }) => title === 'Algorithm B')!.first);
    expect(ends.toSorted((left, right) => left - right)).toEqual(range(12).flatMap((vertex) => Array(3).fill(vertex)));
  });
});

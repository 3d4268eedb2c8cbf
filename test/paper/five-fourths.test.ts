import { describe, expect, it } from 'vitest';
import { certify, solve, verify } from '../../src-core';
import { graphFacts } from '../../src-core/analysis';
import { Cancelled, UNMONITORED } from '../../src-core/base';
import { degree, findBridges, type Graph, splitAtBridges, tourLength } from '../../src-core/graph';
import { familyGraph, FAMILIES } from '../support/families';
import { bruteForceShortestTour, census, fromPairs, generalisedPetersen, petersen, range } from '../support/graphs';
import { subdivided } from '../support/subdivide';
import { auditBead, auditPiece, cheapestCover, rootedAt } from './five-fourths-audit';
import { gluedGraphs, isTwoConnected } from './support';

const method = 'wigal-yoo-yu';
const small = [...census('subcubic-1-9'), ...census('cubic-4-14')];
const twoConnected = small.filter((graph) => graph.n > 2 && isTwoConnected(graph));
const ofDegree2 = (graph: Graph) => range(graph.n).filter((vertex) => degree(graph, vertex) === 2);
const formula = (graph: Graph) => (5 * graph.n + ofDegree2(graph).length) / 4 - 1;

describe('the two inequalities', () => {
  it('hold at every call over the census, in every case', () => {
    const cases = new Set<string>();
    for (const graph of twoConnected) {
      for (const root of range(graph.n <= 10 ? graph.m : 1)) {
        const rooted = rootedAt(graph, root);
        expect(tourLength(rooted, auditPiece(rooted, cases))).toBeLessThanOrEqual(formula(graph));
      }
    }
    expect([...cases].sort()).toEqual(['one hub', 'ring', 'theta', 'theta behind the entry', 'two hubs']);
  });

  it('hold at every call on glued and subdivided graphs', () => {
    for (const glued of gluedGraphs(20, 4, 1)) {
      for (const graph of [glued, subdivided(glued, (edge) => (edge % 4 === 0 ? 1 + (edge % 3) : 0))]) {
        expect(tourLength(graph, auditPiece(graph))).toBeLessThanOrEqual(formula(graph));
      }
    }
  });

  it('hold for every small bead, whose covers are never cheaper than brute force finds', () => {
    for (const graph of twoConnected.filter(({ n }) => n <= 7)) {
      for (const entry of ofDegree2(graph)) {
        for (const exit of ofDegree2(graph).filter((other) => other !== entry)) {
          for (const way of ['through', 'around'] as const) {
            const cost = auditBead(graph, { entry, exit }, way);
            expect(cost).toBeGreaterThanOrEqual(cheapestCover(graph, { entry, exit }, way));
          }
        }
      }
    }
  });
});

describe('the method', () => {
  it('lies between the shortest tour and the guarantee that the facts state, with bridges too', async () => {
    for (const graph of small.filter(({ n }) => n <= 10)) {
      const bridges = findBridges(graph);
      const pieces = splitAtBridges(graph, bridges).filter((piece) => piece.graph.n > 1);
      const bound = Math.floor(pieces.reduce((sum, piece) => sum + formula(piece.graph), 2 * bridges.length));
      const { length, guarantee } = await solve(graph, { method });
      expect(guarantee?.bound).toBe(bound);
      expect(guarantee).toEqual(graphFacts(graph).fiveFourthsGuarantee);
      expect(length).toBeLessThanOrEqual(bound);
      expect(length).toBeGreaterThanOrEqual(bruteForceShortestTour(graph));
    }
  });

  it.each(FAMILIES)('keeps its guarantee on the family %s', async (family) => {
    const graph = familyGraph(family, 300);
    const { length } = await solve(graph, { method });
    expect(length).toBeLessThanOrEqual(graphFacts(graph).fiveFourthsGuarantee.bound);
  });

  it('goes round a long cycle once', async () => {
    const n = 50_000;
    const cycle = fromPairs(
      n,
      range(n).map((vertex) => [vertex, (vertex + 1) % n]),
    );
    expect((await solve(cycle, { method })).length).toBe(n);
  });

  it('gives a certificate', async () => {
    expect(verify(await certify(petersen(), { method }))).toMatchObject({ verified: true, length: 11 });
  });

  it('reports progress that only rises, and stops when cancelled', async () => {
    const shares: number[] = [];
    const monitor = {
      ...UNMONITORED,
      cancelled: () => shares.length >= 20,
      progress: (_: string, done = NaN) => {
        shares.push(done);
      },
    };
    await expect(solve(generalisedPetersen(200, 7), { method, monitor })).rejects.toThrow(Cancelled);
    expect(shares).toHaveLength(20);
    expect(shares.every((share, step) => share > (shares[step - 1] ?? 0) && share < 1)).toBe(true);
  });
});

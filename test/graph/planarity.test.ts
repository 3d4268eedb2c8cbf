import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { nautyProgram } from '../../scripts/host/programs.mjs';
import { Random } from '../../src-core/base/random';
import { encodeSparse6 } from '../../src-core/codecs/graph6';
import { degree, type Graph, neighboursOf, NONE, otherEnd } from '../../src-core/graph/graph';
import { facesOf, planarEmbedding } from '../../src-core/graph/planarity/planarity';
import { spanningForest } from '../../src-core/graph/spanning-forest';
import { familyGraph } from '../support/families';
import { census, fromPairs, generalisedPetersen, glue, pairsOf, range, relabel } from '../support/graphs';

function planarByNauty(graphs: Graph[]): boolean[] {
  const lines = graphs.map((graph) => encodeSparse6(graph).trim());
  const output = execFileSync(nautyProgram('planarg'), ['-q'], {
    input: `${lines.join('\n')}\n`,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  const planar = new Set(output.split('\n'));
  return lines.map((line) => planar.has(line));
}

/** Whether an embedding is found. One that is found must have closed faces that satisfy Euler's formula. */
function embeds(graph: Graph): boolean {
  const embedding = planarEmbedding(graph);
  if (!embedding) return false;
  const around = (vertex: number) =>
    Array.from(embedding.rotation.subarray(3 * vertex, 3 * vertex + 3)).filter((next) => next !== NONE);
  expect(
    range(graph.n).every((vertex) => around(vertex).sort().join() === neighboursOf(graph, vertex).sort().join()),
  ).toBe(true);
  const { count, start, vertices, edges } = facesOf(graph, embedding);
  const isClosed = (face: number) =>
    range(start[face + 1] - start[face]).every((step, _, steps) => {
      const place = start[face] + step;
      return otherEnd(graph, edges[place], vertices[place]) === vertices[start[face] + ((step + 1) % steps.length)];
    });
  expect(range(count).every(isClosed)).toBe(true);
  expect(new Set(Array.from(edges, (edge, place) => edge * graph.n + vertices[place])).size).toBe(2 * graph.m);
  const isolated = range(graph.n).filter((vertex) => degree(graph, vertex) === 0).length;
  expect(graph.n - graph.m + count + isolated).toBe(2 * spanningForest(graph).trees);
  return true;
}

function expectAgreement(graphs: Graph[]): void {
  const expected = planarByNauty(graphs);
  expect(graphs.map(embeds)).toEqual(expected);
  expect(new Set(expected).size).toBe(2);
}

describe('planarEmbedding', () => {
  it('agrees with nauty on the census, under relabelling', () => {
    const random = new Random(1);
    const graphs = [...census('cubic-4-14'), ...census('subcubic-1-9')];
    expectAgreement(graphs.flatMap((graph) => [graph, relabel(graph, random), relabel(graph, random)]));
  });

  it('agrees with nauty on nearly planar graphs, with bridges and several components', () => {
    const random = new Random(2);
    expectAgreement(
      range(600).map((seed) => {
        const planar = () => familyGraph('planar', 10 + random.below(60), random.bits());
        const whole = glue(planar(), planar(), ([1, 2, 3] as const)[seed % 3], random);
        const share = random.fraction() / 3;
        const pairs = pairsOf(whole).filter(() => random.fraction() > share);
        const thinned = fromPairs(whole.n, pairs);
        const [from, to] = random.permutation(whole.n).filter((vertex) => degree(thinned, vertex) < 3);
        if (to !== undefined && !neighboursOf(thinned, from).includes(to)) pairs.push([from, to]);
        return relabel(fromPairs(whole.n, pairs), random);
      }),
    );
  });

  it('takes graphs far deeper than the call stack', () => {
    expect(embeds(generalisedPetersen(30_000, 2))).toBe(true);
    expect(embeds(generalisedPetersen(30_001, 2))).toBe(false);
  });
});

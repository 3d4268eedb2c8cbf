import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readGraphs } from '../../src-core';
import { Random } from '../../src-core/base';
import { argumentScene } from '../../src-core/drawing';
import { argumentOf, sentenceOf } from '../../src-core/explain';
import { type Graph, graphFromEdges } from '../../src-core/graph';
import { certify } from '../../src-core/solve';
import { FAMILIES, familyGraph } from '../support/families';
import { census, fromPairs, glue, pairsOf, petersen, range } from '../support/graphs';
import { grinbergGraph } from '../support/grinberg';

async function argued(graph: Graph, options = {}) {
  const { certificate } = await certify({ name: 'g', graph }, { timeLimit: 1, ...options });
  const steps = argumentOf(certificate);
  const sentences = steps.map((step) => sentenceOf(step, String));
  return { certificate, steps, sentences, outline: steps.map(({ title, total }) => `${title} ${total}`) };
}

async function example(name: string) {
  for await (const entry of readGraphs(readFileSync(`examples/${name}.cubic`, 'utf8'), { from: 'cubic' })) {
    if ('graph' in entry && entry.graph) return graphFromEdges(entry.graph.n, entry.graph.ends);
  }
  throw new Error(`${name} has no graph`);
}

test('the total rises from n to the bound, and a step that gains says by how much', async () => {
  const families = FAMILIES.map((family) => familyGraph(family, 100));
  for (const graph of [...census('cubic-4-14'), ...census('subcubic-1-9'), ...families]) {
    const { certificate, steps, sentences } = await argued(graph);
    expect(steps[0].total).toBe(graph.n > 1 ? graph.n : 0);
    expect(steps.at(-1)!.total).toBe(certificate.lowerBound);
    expect(sentences.join()).not.toMatch(/undefined|NaN|Infinity/);
    for (const index of range(steps.length).slice(1)) {
      const gain = steps[index].total - steps[index - 1].total;
      expect(gain).toBeGreaterThanOrEqual(0);
      if (gain > 0) expect(sentences[index]).toMatch(new RegExp(`\\b${gain} (more|in all)`));
    }
  }
}, 60_000);

test("Tutte's graph gets Tutte's argument", async () => {
  const graph = await example('tutte');
  const { steps, sentences, outline } = await argued(graph);
  expect(outline).toEqual(['Every vertex 46', 'Forced edges 46', 'Forced edges clash 47', 'Conclusion 47']);
  expect(sentences[1]).toMatch(/^Each of these 3 fragments of 15 vertices forces one edge/);
  const [centre] = steps[2].marks.clashes!;
  const spokes = range(graph.m).filter((edge) => pairsOf(graph)[edge].includes(centre));
  expect(new Set(steps[1].marks.forced)).toEqual(new Set(spokes));
  const scene = argumentScene(steps[2], graph, range(46).map(String), true);
  expect(scene.legend.map(({ text }) => text)).toEqual(['clash', 'forced edge', 'fragment']);
  expect(scene.rings[0].vertices).toEqual([centre]);
});

test('each classic gets its own reason', async () => {
  expect((await argued(petersen())).outline[1]).toBe('No 3-edge-colouring 11');
  expect((await argued(await example('bridges'))).outline).toEqual(['Every vertex 16', 'Bridges 21', 'Conclusion 21']);
  const { sentences } = await argued(grinbergGraph(500, new Random(1)));
  expect(sentences[1]).toMatch(/Grinberg.*modulo 3/);
  const theta = [2, 3, 4].flatMap((middle) => [0, 1].map((pole): [number, number] => [pole, middle]));
  expect((await argued(fromPairs(5, theta))).steps.at(-1)!.total).toBe(6);
});

test('like fragments are one step', async () => {
  const random = new Random(1);
  const graph = range(40).reduce((whole) => glue(whole, petersen(), 3, random), petersen());
  const { steps } = await argued(graph);
  expect(steps.at(-1)!.total).toBeGreaterThan(graph.n + 20);
  expect(steps.length).toBeLessThanOrEqual(10);
});

test('with a gap nothing is called optimal, and a false certificate gets no argument', async () => {
  const { certificate, sentences } = await argued(petersen(), { method: 'paper' });
  expect(sentences.at(-1)).toMatch(/at least 10.*length 11.*a shorter tour may exist/);
  expect(sentences.join()).not.toMatch(/optimal|shortest|no tour is shorter/i);
  expect(() => argumentOf({ ...certificate, lowerBound: 11 })).toThrow(/the proof shows 10/);
});

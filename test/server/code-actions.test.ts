import { describe, expect, test } from 'vitest';
import type { Reading } from '../../server/documents/reading';
import { codeActions } from '../../server/features/code-actions';
import { Random } from '../../src-core/base/random';
import { edgeConnectivity } from '../../src-core/graph/cuts/cuts';
import { type Graph, isCubic } from '../../src-core/graph/graph';
import { printCubic } from '../../src-core/language';
import { DEFAULT_SETTINGS } from '../../src-core/protocol/requests';
import { diagnosticsOf, edgesOf, example, EXAMPLES, SAMPLER } from '../language/support';
import { census, pairsOf } from '../support/graphs';
import { applied, marked, read } from './support';

function actionsAt(reading: Reading, offset: number) {
  const actions = codeActions(
    reading,
    { range: reading.range({ start: offset, end: offset }), context: { diagnostics: [] } },
    DEFAULT_SETTINGS,
  );
  return actions.map(({ title, edit }) => ({ title, result: () => applied(reading, edit?.changes?.[reading.uri]) }));
}

const after = (text: string, title: string) =>
  actionsAt(...marked(text))
    .find((action) => action.title.startsWith(title))
    ?.result();

describe('quick fixes', () => {
  test.each([
    ['a -- b\n  |b -- a\nb -- c', 'Remove the duplicate', 'a -- b\nb -- c'],
    ['a -- b; b |-- a; b -- c # kept', 'Remove the duplicate', 'a -- b; b -- c # kept'],
    ['a -- b\r\nc -- a |-- b -- d\r\n', 'Remove the duplicate', 'a -- b\r\nc -- a\r\nb -- d\r\n'],
    ['let k = 1\na: b |b u[k+1]', 'Remove the duplicate', 'let k = 1\na: b u[k+1]'],
    ['b -- c\ncycle a b| c d', 'Remove the duplicate', 'b -- c\nc -- d -- a -- b'],
    ['for i in 0..1 { u[0] |-- u[i] } a -- b', 'Remove the loop', 'u[0] -- u[1]; a -- b'],
    ['|a -- a', 'Remove the loop', 'a'],
    ['for i in 0..2 {\n  # why\n  u[0] |-- u[i]\n}', 'Remove the loop', '# why\nu[0] -- u[1]\nu[0] -- u[2]'],
    [
      'graph g {\n  cycle a |b c d\n  a -- c  # last\n}',
      'Join b to d',
      'graph g {\n  cycle a b c d\n  a -- c  # last\n  b -- d\n}',
    ],
    ['cycle a |b c d\na -- c\nx --', 'Join b to d', 'cycle a b c d\na -- c\nb -- d\nx --'],
    ['graph g { cycle a |b c d; a -- c }', 'Join b to d', 'graph g { cycle a b c d; a -- c; b -- d }'],
    ['cycle a b c west\na -- c\nb -- |wset', 'Change to west', 'cycle a b c west\na -- c\nb -- west'],
    ['for i in 0..2 { cycle a[i] out[i] b[i]; a[i] -- |otu[i] }\nx -- y', 'Change', undefined],
    [
      'for i in 0..2 { a[i] -- a[(i+1) % 3] -- |otu[(i+1) % 3]; out[i] -- out[(i+1) % 3] }',
      'Change otu',
      'for i in 0..2 { a[i] -- a[(i+1) % 3] -- out[(i+1) % 3]; out[i] -- out[(i+1) % 3] }',
    ],
    ['a -- b\na |-- b -- (', 'Remove', undefined],
  ])('%j', (text, title, expected) => {
    expect(after(text, title)).toBe(expected);
  });

  test('each reduction leaves a smaller 2-connected cubic graph, however the text is written', () => {
    const applications = [0, 0, 0, 0, 0];
    const graphs = census('cubic-4-14').filter(
      (graph, index) => graph.n >= 10 && index % 3 === 0 && edgeConnectivity(graph) > 1,
    );
    const texts = graphs.map((graph, index) =>
      index % 2
        ? printCubic({ name: 'g', graph })
        : pairsOf(graph)
            .map((pair) => pair.join(' -- '))
            .join('; '),
    );
    for (const text of [
      ...texts,
      ...['reduction-1', 'reduction-2', 'reduction-3', 'reduction-4', 'prism'].map(example),
    ]) {
      const reading = read(text);
      const { check } = reading.graphs[0];
      for (const { title, result } of actionsAt(reading, check.diagnostics[0]?.start ?? 0).filter((action) =>
        action.title.startsWith('Apply'),
      )) {
        const reduction = Number(title['Apply Reduction '.length]);
        const reduced = read(result()).graphs[0].check;
        expect(
          reduced.diagnostics.filter(({ code }) => code !== 'chorded-6-cycle'),
          text,
        ).toEqual([]);
        expect(reduced.simple.n).toBe(check.simple.n - (reduction === 1 ? 2 : 4));
        applications[reduction]++;
      }
    }
    expect(Math.min(...applications.slice(1))).toBeGreaterThan(0);
  });
});

describe('refactorings', () => {
  test('a vertex becomes a triangle, and an edge takes a chorded 4-cycle', () => {
    expect(edgesOf(after('|a: b c d', 'Replace a by a triangle') ?? '')).toEqual([
      'a-a_1',
      'a-a_2',
      'a-b',
      'a_1-a_2',
      'a_1-c',
      'a_2-d',
    ]);
    expect(after('a |-- b', 'Put a chorded 4-cycle into a -- b')).toBe(
      'a -- a_1\ncycle a_1 a_2 b_2 b_1\na_2 -- b_1\nb_2 -- b',
    );
  });

  test('in a loop each says which iteration it means', () => {
    expect(actionsAt(...marked('for i in 0..1 { |u[i]: a b c }')).map(({ title }) => title)).toEqual([
      'Expand "for" into plain edges',
      'Replace each of these 2 vertices by a triangle (writes out plain edges)',
      'Replace u[0] by a triangle, when i = 0 (writes out plain edges)',
      'Replace u[1] by a triangle, when i = 1 (writes out plain edges)',
    ]);
  });

  test('expanding keeps each graph and every comment', () => {
    let expansions = 0;
    for (const text of [SAMPLER, ...EXAMPLES]) {
      const reading = read(text);
      for (const { start } of reading.file.generators) {
        const expanded =
          actionsAt(reading, start)
            .find(({ title }) => title.startsWith('Expand'))
            ?.result() ?? '';
        const graphsOf = (each: string) =>
          each
            .split(/^(?=graph )/m)
            .slice(1)
            .map(edgesOf);
        expect(graphsOf(expanded)).toEqual(graphsOf(text));
        expect(expanded.match(/#.*/g)).toEqual(text.match(/#.*/g));
        expect(read(expanded).file.generators.length).toBeLessThan(reading.file.generators.length);
        expansions++;
      }
    }
    expect(expansions).toBeGreaterThan(10);
  });

  test('anywhere in the cubic examples they keep the graph cubic, and add the vertices that they promise', () => {
    const random = new Random(1);
    let checked = 0;
    for (const text of EXAMPLES) {
      const reading = read(text);
      const { source, check } = reading.graphs[0];
      if (!isCubic(check.graph as Graph)) continue;
      for (let round = 0; round < 6; round++) {
        for (const { title, result } of actionsAt(reading, source.map.start(random.below(source.map.size))).filter(
          (action) => /^(Replace|Put)/.test(action.title),
        )) {
          const graph = read(result()).graphs[0].check.graph as Graph;
          expect(
            diagnosticsOf(result()).filter(({ code }) => code !== 'chorded-6-cycle' && code !== 'bridge'),
            title,
          ).toEqual([]);
          expect([isCubic(graph), graph.n - check.simple.n]).toEqual([
            true,
            Number(/these (\d+)/.exec(title)?.[1] ?? 1) * (title.startsWith('Put') ? 4 : 2),
          ]);
          checked++;
        }
      }
    }
    expect(checked).toBeGreaterThan(200);
  });
});

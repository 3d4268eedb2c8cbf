import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../src-core/base/random';
import { encodeGraph6 } from '../../src-core/codecs/graph6';
import { INPUT_FORMATS, OUTPUT_FORMATS, writeGraph } from '../../src-core/formats';
import type { NamedGraph } from '../../src-core/graph/graph';
import { census, generalisedPetersen, range, relabel } from '../support/graphs';
import { parts, REPEATABLE, SINGLE } from './spellings';
import { asGraph, byName, readAll } from './support';

const GRAPHS = [
  ...census('subcubic-1-9').slice(1),
  ...census('cubic-4-14'),
  generalisedPetersen(40, 7),
  generalisedPetersen(300, 2),
];
const AWKWARD = [
  'source',
  'target',
  'graph',
  'node',
  'EOF',
  '-1',
  '007',
  '1.0',
  '1.10',
  'a b',
  'a,b',
  'a;b',
  'a:',
  '#x',
  '--',
  '->',
  '{}',
  '\\',
  "'",
  '=1+1',
  '東京',
  'p',
  'c',
  'e',
];
const plainName = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.nat(30).map(String),
  fc.string({ minLength: 1, maxLength: 6 }),
);

/** .cubic strings cannot hold a double quote or a line end. */
const namedGraph = (format: string): fc.Arbitrary<NamedGraph> =>
  fc.tuple(fc.constantFrom(...GRAPHS), fc.nat(), fc.boolean()).chain(([shape, seed, hasNames]) => {
    const graph = relabel(shape, new Random(seed));
    const name =
      format === 'cubic'
        ? plainName.filter((text) => !text.includes('"'))
        : fc.oneof(plainName, fc.constant('two\nlines'));
    const names = fc.uniqueArray(name, { minLength: graph.n, maxLength: graph.n });
    return fc.record({
      name,
      graph: fc.constant(graph),
      vertexNames: hasNames && graph.n < 20 ? names : fc.constant(undefined),
    });
  });

describe.each(OUTPUT_FORMATS)('%s', (format) => {
  const asWritten = (named: NamedGraph): NamedGraph => {
    if (format === 'cubic' || format === 'dot' || format === 'edges') return named;
    const numbers = named.vertexNames?.every((name) => /^\d+$/.test(name))
      ? named.vertexNames.map(Number)
      : range(named.graph.n);
    const sorted = numbers.toSorted((first, second) => first - second);
    return {
      ...named,
      vertexNames: numbers.map((number) => String(sorted.indexOf(number) + Number(format === 'hcp'))),
    };
  };

  test('reads back as the same graphs, told by content or by name', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(namedGraph(format), { minLength: 1, maxLength: 3 }),
        fc.boolean(),
        async (graphs, byContent) => {
          const text = graphs.map((named) => writeGraph(named, format)).join('');
          const entries = await readAll(text, byContent ? {} : { fileName: `written.${format}` });
          expect(entries.map(asGraph).map(byName), text).toEqual(graphs.map(asWritten).map(byName));
        },
      ),
      { seed: 1, numRuns: 100 },
    ));
});

test.each(OUTPUT_FORMATS)('graph6 comes back letter for letter through %s', async (format) => {
  for (const graph of GRAPHS.slice(-20)) {
    const [entry] = await readAll(writeGraph({ name: 'g', graph }, format));
    expect(writeGraph(asGraph(entry), 'graph6')).toBe(encodeGraph6(graph) + '\n');
  }
});

const NOISE = [...'\n\n\t ,;:"\'[](){}<>#%-=.\\0019ae~?\0\xff', '-1', '--', '\n\n', '99999999999', 'graph', '/*'];

function mutate(text: string, random: Random): string {
  const [at, span] = [random.below(text.length + 1), 1 + random.below(1 + random.below(40))];
  const middle = ['', NOISE[random.below(NOISE.length)], text.slice(at, at + span).repeat(2)][random.below(3)];
  return random.below(12) === 0
    ? text.slice(0, at)
    : text.slice(0, at) + middle + text.slice(at + span * random.below(2));
}

test('mutated input gives a well-formed graph or a clean error from every reader', async () => {
  const random = new Random(7);
  const binary = [
    '>>planar_code<<\x04\x02\x03\x04\0\x01\x04\x03\0\x01\x02\x04\0\x01\x03\x02\0',
    '>>multi_code<<\x04\x02\x03\x04\0\x03\x04\0\x04\0',
  ];
  const outcomes = { graphs: 0, errors: 0 };
  for (const sample of [
    ...Object.values({ ...REPEATABLE, ...SINGLE }).map((spelling) => parts(spelling)[0]),
    ...binary,
  ]) {
    for (let round = 0; round < 25; round++) {
      const text = range(1 + random.below(3)).reduce((mutant) => mutate(mutant, random), sample);
      const from = round % 3 === 0 ? INPUT_FORMATS[random.below(INPUT_FORMATS.length)] : undefined;
      const context = `${from}: ${JSON.stringify(text)}`;
      const entries = await readAll(text, { from }).catch((error: Error) => expect.fail(`${error.stack}\n${context}`));
      expect(entries.length, context).toBeGreaterThan(0);
      for (const entry of entries) {
        outcomes['error' in entry ? 'errors' : 'graphs']++;
        if ('error' in entry) expect(entry.error, context).not.toMatch(/undefined(?! entity)|NaN|\[object|\n/);
        else {
          expect(
            entry.graph.ends.every((vertex) => vertex >= 0 && vertex < entry.graph.n),
            context,
          ).toBe(true);
        }
        if ('graph' in entry && entry.vertexNames) expect(new Set(entry.vertexNames).size, context).toBe(entry.graph.n);
      }
    }
  }
  expect(Math.min(outcomes.graphs, outcomes.errors)).toBeGreaterThan(500);
});

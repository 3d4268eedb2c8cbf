import { expect, test } from 'vitest';
import { Random } from '../../src-core/base/random';
import { readCubic } from '../../src-core/language';
import { formatEdits } from '../../src-core/language/format';
import { words } from '../../src-core/language/words';
import { applyEdits, edgeNames, EXAMPLES, mutate, SAMPLER } from './support';

const format = (text: string, indent?: string) => applyEdits(text, formatEdits(text, indent));

test.each([
  [
    'graph  g{\na--b ;c :d ,e\n\n\n\n   for i in 0 .. 3{\nu [ i ]--v[ ( i+1 ) %4,-i ]# hm \n}\n   }',
    'graph g {\n  a -- b; c: d, e\n\n  for i in 0..3 {\n    u[i] -- v[(i+1) % 4, -i]  # hm\n  }\n}\n',
  ],
  ['lcf[5,- 5] ^ 7', 'lcf [5, -5]^7\n'],
  ['lcf [\n5,\n      -5\n  ]^7\n', 'lcf [\n  5,\n  -5\n]^7\n'],
  ['lcf [2\n\n  ] ^ 4\nlcf [2\n  u [1]', 'lcf [2\n\n]^4\nlcf [2\nu[1]\n'],
  ['let k=3 - -1', 'let k = 3 - -1\n'],
  ['\r\n\r\ngraph g {\r\na --\r\n// "kept"\r\ngraph h { }', 'graph g {\r\n  a --\r\n  // "kept"\r\ngraph h {}\r\n'],
  ['a -- b      # aligned\n', 'a -- b      # aligned\n'],
  [' \n', ''],
])('formats %j', (text, expected) => {
  expect(format(text)).toBe(expected);
});

test('indents as asked', () => {
  expect(format('graph g {\n  a -- b\n}\n', '\t')).toBe('graph g {\n\ta -- b\n}\n');
});

test('leaves the examples as they are', () => {
  for (const text of EXAMPLES) expect(format(text)).toBe(text);
});

test('on any text it keeps the words, the comments and the graphs, and is idempotent', () => {
  const random = new Random(1);
  const wordsOf = (text: string) =>
    [...words(text)].filter(({ kind }) => kind !== 'line-end').map(({ name }) => name.trimEnd());
  const graphsOf = (text: string) =>
    readCubic(text, 'test').graphs.map((source) => [source.complete, edgeNames(source)]);
  for (let round = 0; round < 600; round++) {
    let text = round % 2 ? SAMPLER : EXAMPLES[random.below(EXAMPLES.length)];
    for (let edits = random.below(20); edits >= 0; edits--) text = mutate(text, random);
    const formatted = format(text);
    expect(wordsOf(formatted), text).toEqual(wordsOf(text));
    expect(graphsOf(formatted), text).toEqual(graphsOf(text));
    expect(format(formatted), text).toBe(formatted);
  }
});

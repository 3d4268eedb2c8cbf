import { describe, expect, test } from 'vitest';
import { Random } from '../../src-core/base/random';
import { encodeGraph6 } from '../../src-core/codecs/graph6';
import { Lines, printCubic, readCubic } from '../../src-core/language';
import { census, pairsOf } from '../support/graphs';
import { diagnosticsOf, edgeNames, edgesOf, example, EXAMPLES, SAMPLER, withCode } from './support';

describe('the language', () => {
  test('reads every form', () => {
    const summary = readCubic(SAMPLER, 'file').graphs.map(({ name, graph, complete }) => [
      name,
      graph.n,
      graph.ends.length / 2,
      complete,
    ]);
    expect(summary).toEqual([
      ['k4', 4, 6, true],
      ['petersen', 10, 15, true],
      ['prism', 6, 9, true],
      ['heawood', 14, 21, true],
      ['pasted', 10, 15, true],
      ['a cube', 8, 12, true],
    ]);
  });

  test('finds no error or warning in the examples, but for their bridges and one that is not cubic', () => {
    const codes = (texts: string[]) => new Set(texts.flatMap(diagnosticsOf).map(({ code }) => code));
    const subcubic = example('five-fourths');
    expect(codes([subcubic])).toEqual(new Set(['degree-low']));
    expect(codes(EXAMPLES.filter((text) => text !== subcubic))).toEqual(new Set(['bridge', 'chorded-6-cycle']));
  });

  test('names a graph without a block after its file, and finds none in comments', () => {
    expect(readCubic('a -- b', 'mine').graphs[0].name).toBe('mine');
    expect(readCubic('# nothing\n', 'mine').graphs).toEqual([]);
  });

  test.each([
    ['a: b, c\nb: a\nc: a', ['a-b', 'a-c']],
    ['cycle a, b, c', ['a-b', 'a-c', 'b-c']],
    ['cycle -- let; for: in graph', ['cycle-let', 'for-graph', 'for-in']],
    ["α -- 東京 -- x' -- _1 -- 𝑥", ["_1-x'", '_1-𝑥', "x'-東京", 'α-東京']],
    ['"a #b" -- "c\\" -- A -- a', ['A-a', 'A-c\\', 'a #b-c\\']],
    ['g[1, 2] -- x; "g[1,2]" -- y', ['g[1,2]-x', 'g[1,2]-y']],
    ['u[-1 % 5] -- u[7 / 2] -- u[-7 / 2] -- u[2 + 3 * (4 - 1)]', ['u[-4]-u[11]', 'u[-4]-u[3]', 'u[3]-u[4]']],
    ['for i in 1..2 { for j in i..2 { x -- g[i, j] } }', ['g[1,1]-x', 'g[1,2]-x', 'g[2,2]-x']],
    ['a -- b; for i in 1..0 { c -- d }', ['a-b']],
    ['let k = 1; let k = k + 1; for i in 0..0 { let k = 7; a -- u[k] }; b -- u[k]', ['a-u[7]', 'b-u[2]']],
    ['let k = 3\ngraph g { a -- u[k] }', ['a-u[3]']],
    ['\ufeffa -- b\r\nb -- c\rc -- d', ['a-b', 'b-c', 'c-d']],
    ['graph g\n{\n  for i in 0..0\n  {\n a -- b\n  }\n}', ['a-b']],
    ['sparse6 ":CcKI"', ['0-1', '0-2', '0-3', '1-2', '1-3', '2-3']],
    ['lcf [2]^4', ['0-1', '0-2', '0-3', '1-2', '1-3', '2-3']],
  ])('%s', (text, edges) => {
    expect(readCubic(text, 'test').graphs[0].diagnostics).toEqual([]);
    expect(edgesOf(text)).toEqual(edges);
  });

  test('reads the same across the borders of its chunks', () => {
    const lines = Array.from({ length: 5000 }, (_, index) => `𝑥${index} -- "n ${index}"  # ${'c'.repeat(index % 7)}`);
    const expected = lines.map((_, index) => `n ${index}-𝑥${index}`).sort();
    expect(edgesOf(lines.join('\r\n'))).toEqual(expected);
  });

  test('gives lines and columns at any line ends', () => {
    const lines = new Lines('ab\r\nc\rd\ne');
    expect([1, 4, 6, 9].map((offset) => lines.place(offset))).toEqual(
      [
        [1, 2],
        [2, 1],
        [3, 1],
        [4, 2],
      ].map(([line, column]) => ({ line, column })),
    );
  });
});

describe('errors in the text', () => {
  test.each([
    ['a --', 'syntax', '--', 'a vertex'],
    ['d -- -- a', 'syntax', '--', 'a vertex'],
    ['a - b', 'syntax', '-', '"a -- b"'],
    ['a -> b', 'syntax', '-', '"a -- b"'],
    ['a -- u[1', 'syntax', '1', '"]"'],
    ['a -- "b', 'syntax', '"b', 'closing double quote'],
    ['let k 5', 'syntax', '5', '"="'],
    ['for i in 0 { a -- b }', 'syntax', '{', '".."'],
    ['}', 'syntax', '}', 'closes nothing'],
    ['a -- u[j]', 'unknown-variable', 'j', 'no variable j'],
    ['for i in 0..3 { a -- u[1 / (i - 2)] }', 'arithmetic', '/', 'When i = 2'],
    ['a -- u[99999999999 * 99999999999]', 'arithmetic', '*', 'too large'],
    ['lcf [2, 3]^4', 'lcf', 'lcf [2, 3]^4', 'do not pair up'],
    ['graph6 "IheA"', 'graph6', '"IheA"', 'truncated'],
  ])('%s', (text, code, marked, words) => {
    const whole = `p -- q\n${text}\ny -- z`;
    const [source] = readCubic(whole, 'test').graphs;
    expect(withCode(whole, code)).toMatchObject([
      { severity: 'error', text: marked, message: expect.stringContaining(words) },
    ]);
    expect(edgeNames(source)).toEqual(expect.arrayContaining(['p-q', 'y-z']));
    expect(source.complete).toBe(false);
    expect(withCode(text, code), 'at the very end of the file').toMatchObject([{ text: marked }]);
  });

  test('a block left open spoils only its own graph', () => {
    const { graphs } = readCubic('graph one {\n a -- b\ngraph two { c -- d }', 'test');
    expect(graphs.map((source) => [source.name, source.complete, edgeNames(source)])).toEqual([
      ['one', false, ['a-b']],
      ['two', true, ['c-d']],
    ]);
  });

  test('edges outside the blocks are not dropped in silence', () => {
    expect(withCode('graph g { a -- b }\nc -- d', 'syntax')).toMatchObject([{ text: 'c -- d' }]);
  });

  test('a loop variable used as a vertex gets a warning', () => {
    expect(withCode('for i in 0..2 { i -- u[i] }', 'variable-as-vertex')).toMatchObject([
      { severity: 'warning', text: 'i' },
    ]);
  });

  test('many errors of a kind are capped, with a count', () => {
    const found = withCode('a --\n'.repeat(80), 'syntax');
    expect(found).toHaveLength(51);
    expect(found[50].omitted).toBe(30);
  });
});

describe('printing', () => {
  test('gives back each graph of the census with its numbering', () => {
    for (const graph of [...census('cubic-4-14'), ...census('subcubic-1-9')]) {
      const [source] = readCubic(printCubic({ name: 'g', graph }), 'test').graphs;
      expect([source.diagnostics, source.graph.ends.length, encodeGraph6(source.graph)]).toEqual([
        [],
        graph.ends.length,
        encodeGraph6(graph),
      ]);
    }
  });

  test('keeps any names that .cubic can hold', () => {
    const random = new Random(1);
    const pieces = [
      'a',
      '1',
      '0',
      ' ',
      '[',
      ']',
      '[3]',
      '[03]',
      '[1,-2]',
      'for',
      'lcf',
      '#',
      '--',
      '\\',
      'é',
      '{',
      ';',
    ];
    for (const graph of census('cubic-4-14').slice(0, 200)) {
      const names = new Set<string>();
      while (names.size < graph.n) {
        names.add(Array.from({ length: random.below(4) }, () => pieces[random.below(pieces.length)]).join(''));
      }
      const vertexNames = [...names];
      const expected = pairsOf(graph)
        .map((pair) =>
          pair
            .map((vertex) => vertexNames[vertex])
            .sort()
            .join('-'),
        )
        .sort();
      expect(edgesOf(printCubic({ name: vertexNames[0], graph, vertexNames }))).toEqual(expected);
    }
  });

  test('respells the others without merging them', () => {
    const text = printCubic({
      name: 'g',
      graph: { n: 3, ends: Int32Array.of(0, 1, 1, 2) },
      vertexNames: ['a"', 'a”', 'b\nc'],
    });
    expect(edgesOf(text)).toEqual(['a”-a”_1', 'a”-b c']);
  });
});

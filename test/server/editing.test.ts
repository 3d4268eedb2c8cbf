import { describe, expect, test } from 'vitest';
import type { DocumentSymbol, Range } from 'vscode-languageserver';
import type { Reading } from '../../server/documents/reading';
import { completion } from '../../server/features/completion';
import { definition, highlights, references } from '../../server/features/navigation';
import { foldingRanges, outline } from '../../server/features/outline';
import { prepareRename, rename } from '../../server/features/rename';
import { LEGEND, semanticTokens } from '../../server/features/semantic-tokens';
import { edgesOf, SAMPLER } from '../language/support';
import { applied, marked, read } from './support';

const textOf = (reading: Reading, range: Range) =>
  reading.text.slice(reading.offset(range.start), reading.offset(range.end));

describe('completion', () => {
  const labels = (text: string) => completion(...marked(text)).items.map(({ label }) => label);

  test.each([
    ['a: b c d\nb -- c\nd -- |', ['b', 'c', 'd', 'a']],
    ['a: b c d\nb -- c\nb -- |', ['d', 'b', 'c', 'a']],
    ['a: b c d\nb -- |', ['c', 'd', 'b', 'a']],
    ['north -- "x y"\nsouth -- no|', ['north', '"x y"', 'south']],
    ['graph g { a -- b }\ngraph h {\n  c -- d\n  cycle |', ['c', 'd']],
    ['for i in 0..1 { u[i] -- x }\ny: u[0] |', ['x', 'u[1]', 'u[0]', 'y']],
    ['graph6 "Bg"\n0 -- |', ['2', '0', '1']],
    ['let k = 3\nfor j in 0..1 { }\nfor i in 0..k { u[|', ['i', 'k']],
    ['let k = 3\nlcf [\n  2,\n  |\n]', ['k']],
    ['for i |', ['in']],
    ['a -- b # |', []],
    ['a -- b\nlet |', []],
    ['a -- b\ngraph6 "|"', []],
  ])('%j', (text, expected) => {
    expect(labels(text)).toEqual(expected);
  });

  test('offers keywords where a statement starts', () => {
    expect(labels('|')).toEqual(['graph', 'cycle', 'for', 'let', 'lcf', 'graph6', 'sparse6', 'at']);
    expect(labels('graph g { a -- b; c| }')).toEqual([
      'a',
      'b',
      'cycle',
      'for',
      'let',
      'lcf',
      'graph6',
      'sparse6',
      'at',
    ]);
  });

  test('says which iteration made a vertex', () => {
    expect(completion(...marked('for i in 4..4 { u[i] -- x }\ny -- |')).items[0].detail).toBe(
      'lacks 2 edges; made when i = 4',
    );
  });

  test('finds the few short vertices of a large graph, and narrows as one types', () => {
    const ladder = 'for i in 0..999 { u[i] -- u[i+1] -- w[i+1] -- w[i] }\n';
    expect(labels(`${ladder}x -- |`).slice(0, 4)).toEqual(['u[0]', 'w[0]', 'u[1000]', 'w[1000]']);
    expect(labels(`${ladder}x -- w|`).filter((label) => !label.startsWith('w'))).toEqual([]);
    expect(completion(...marked(`${ladder}x -- |`)).isIncomplete).toBe(true);
  });

  test('a typed space opens the list only after dashes', () => {
    expect(['a -- b\na -- |', 'a -- b\na |'].map((text) => completion(...marked(text), true).items.length)).toEqual([
      2, 0,
    ]);
  });
});

describe('navigation', () => {
  const places = (text: string, find: (reading: Reading, offset: number) => { range: Range }[]) => {
    const [reading, offset] = marked(text);
    return find(reading, offset).map(({ range }) => `${range.start.line}:${textOf(reading, range)}`);
  };

  test.each([
    ['a -- b\nc -- |a\na --', ['0:a'], ['0:a', '1:a', '2:a']],
    ['graph g { a -- b }\ngraph h { b -- a|; c: a }', ['1:a'], ['1:a', '1:a']],
    ['for i in 0..3 { u[i] -- v[i] }\nx -- |u[1+1]\n"u[2]" -- u[3]', ['0:u[i]'], ['0:u[i]', '1:u[1+1]', '2:"u[2]"']],
    ['lcf [2]^4\n|3 -- x', ['0:lcf [2]^4'], ['0:lcf [2]^4', '1:3']],
    ['let k = 1\nfor k in 0..k { u[k] }\nv[|k] -- w[k +', ['0:k'], ['0:k', '1:k', '2:k', '2:k']],
    ['a |-- b\nb -- c\nb -- a', ['0:a -- b'], ['0:a -- b']],
  ])('%j', (text, defined, used) => {
    expect(places(text, definition)).toEqual(defined);
    expect(places(text, (reading, offset) => references(reading, offset, true))).toEqual(used);
    expect(places(text, (reading, offset) => references(reading, offset, false))).toEqual(used.slice(1));
    expect(places(text, highlights)).toEqual(used);
  });
});

describe('rename', () => {
  const renamed = (text: string, name: string) => {
    const [reading, offset] = marked(text);
    return applied(reading, rename(reading, offset, name).changes?.[reading.uri]);
  };

  test.each([
    ['|a -- b # a\n"a": c\na[1] -- a -- (', 'z', 'z -- b # a\nz: c\na[1] -- z -- ('],
    ['graph g { a -- b }\ngraph h { a| -- b }', 'new york', 'graph g { a -- b }\ngraph h { "new york" -- b }'],
    ['cycle a"|b"c', 'x', 'cycle a x c'],
    ['|a -- b', 'cycle', '"cycle" -- b'],
    [
      'let u = 1\nfor i in 0..u { |u[i] -- u }\n"u[1]" -- u[u]',
      'w',
      'let u = 1\nfor i in 0..u { w[i] -- u }\nw[1] -- w[u]',
    ],
    ['for i in 1..0 { |u[i] }\nu[0]', 'w', 'for i in 1..0 { w[i] }\nw[0]'],
    ['let |k = 1\nfor k in 0..k { u[k] }\nk -- v[k', 'n', 'let n = 1\nfor k in 0..n { u[k] }\nk -- v[n'],
    ['graph |g { g -- h }', '"my graph"', 'graph "my graph" { g -- h }'],
  ])('%j to %s', (text, name, expected) => {
    expect(renamed(text, name)).toBe(expected);
  });

  test('writes out a graph6 string to rename one of its vertices', () => {
    expect(edgesOf(renamed('graph6 "Bw"\n|0 -- x', 'top'))).toEqual(['1-2', '1-top', '2-top', 'top-x']);
  });

  test.each([
    ['|a -- b', 'b', 'would become one'],
    ['|u[0] -- v[0]', 'v', 'v[0] already'],
    ['let n = 2\nfor |i in 0..1 { u[i + n] }', 'n', 'already'],
    ['let |k = 1', '7', 'no number'],
    ['|a -- b', 'x"y', 'double quote'],
    ['|lcf [2]^4', 'x', 'vertices 0 to 3'],
  ])('refuses %j to %s', (text, name, reason) => {
    expect(() => renamed(text, name)).toThrow(reason);
  });

  test("offers a family's name without its indices", () => {
    expect(prepareRename(...marked('|hub[3] -- a')).placeholder).toBe('hub');
  });
});

test('the outline nests variables, loops and vertices in their graphs', () => {
  const names = (symbols: DocumentSymbol[] = []): unknown[] =>
    symbols.map(({ name, children }) => (children?.length ? { [name]: names(children) } : name));
  const symbols = outline(read(SAMPLER));
  expect(symbols.map(({ name }) => name)).toEqual(['k4', 'petersen', 'prism', 'heawood', 'pasted', 'a cube']);
  expect(names(symbols[1].children)).toEqual([
    'k',
    { 'for i in 0..k-1': ['u[i]', 'u[(i+1) % k]', 'v[i]', 'v[(i+2) % k]'] },
  ]);
  expect(symbols[3].children).toMatchObject([{ name: 'lcf [5, -5]^7', detail: '14 vertices' }]);
});

test('blocks, lists and runs of comments fold', () => {
  const lines = (text: string) => foldingRanges(read(text)).map(({ startLine, endLine }) => [startLine, endLine]);
  expect(lines(SAMPLER)).toEqual([
    [1, 3],
    [6, 12],
    [8, 11],
    [18, 22],
    [19, 22],
  ]);
  expect(lines('# a\n// b\n# c\n\n# d\ngraph g {\n  a --\n  b')).toEqual([
    [0, 2],
    [5, 7],
  ]);
});

test('semantic tokens tell a word by its use', () => {
  const { data } = semanticTokens(read('graph let { let for = 2; cycle -- 7[for]; graph6 "A_" # c'));
  const types = data.filter((_, index) => index % 5 === 3).map((type) => LEGEND.tokenTypes[type]);
  expect(types.join(' ')).toBe(
    'keyword namespace keyword variable number enumMember operator enumMember variable keyword string comment',
  );
});

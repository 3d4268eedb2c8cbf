import { describe, expect, test } from 'vitest';
import { codeActions, conversions } from '../../server/features/code-actions';
import { diagnosticsOf } from '../../server/features/diagnostics';
import { mendLine } from '../../server/features/notation';
import { encodeGraph6, encodeSparse6 } from '../../src-core/codecs';
import { DEFAULT_SETTINGS } from '../../src-core/protocol/requests';
import { example, EXAMPLES, SAMPLER } from '../language/support';
import { census } from '../support/graphs';
import { applied, read } from './support';

/** "§" marks the cursor, since graph6 uses "|". */
async function fixes(text: string) {
  const reading = read(text.replace('§', ''));
  const range = reading.range({ start: text.indexOf('§'), end: text.indexOf('§') });
  const params = { range, context: { diagnostics: [], only: ['quickfix'] } };
  const actions = [
    ...(await conversions(reading, params, DEFAULT_SETTINGS)),
    ...codeActions(reading, params, DEFAULT_SETTINGS),
  ];
  return actions.map(({ title, edit }) => ({ title, result: applied(reading, edit?.changes?.[reading.uri]) }));
}

const after = async (text: string, title: string) =>
  (await fixes(text)).find((fix) => fix.title.startsWith(title))?.result;
const shown = (text: string) => diagnosticsOf(read(text), DEFAULT_SETTINGS);
const faults = (text: string) => shown(text).filter(({ code }) => code !== 'chorded-6-cycle' && code !== 'bridge');
const sizes = (text: string) => read(text).graphs.map(({ check }) => check.graph?.n);

describe('other notations', () => {
  test.each([
    ...['a - b', 'a-b', 'a – b', 'a — b', 'a -> b', 'a --> b', 'a <-> b', 'a → b', 'a, b', 'a\tb', 'a --- b'].map(
      (typed) => [typed, 'a -- b'],
    ),
    ['1 2', '1 -- 2'],
    ['a-b, b-c,', 'a -- b; b -- c'],
    ['a -> b, c, d', 'a: b c d'],
    ['"x - y" - u[i-1] -- c', '"x - y" -- u[i-1] -- c'],
    ['u_i -- u_(i+1)', 'u[i] -- u[i+1]'],
    ['u_{i} - u_{(i+1) % 3}', 'u[i] -- u[(i+1) % 3]'],
    ['u(i+1) -> g(i, 2)', 'u[i+1] -- g[i, 2]'],
    ['cycle u(i) a b', 'cycle u[i] a b'],
  ])('%s', async (typed, meant) => {
    const around = (line: string) => `graph g {\n  for i in 0..2 {\n    ${line} # c - d\n  }\n}\n`;
    expect(await after(around(`§${typed}`), 'Change to')).toBe(around(meant));
    expect(shown(around(typed)).find(({ code }) => code === 'syntax')?.message).toContain(`Did you mean "${meant}"?`);
  });

  test('all lines at once, with the subscripts that were no error', async () => {
    const text = 'for i in 0..4 {\n  §u_i - u_{(i+1) % 5}\n  u_i -- v_i\n  v_i -> v_((i+2) % 5)\n}\nv_0\n';
    const result = (await after(text, 'Change all')) ?? '';
    expect([sizes(result), faults(result)]).toEqual([[10], []]);
  });

  test('all lines, past the limit on errors, but not a list of jumps', async () => {
    const pairs = Array.from({ length: 1500 }, (_, index) => `${index} ${(index + 1) % 1500}`).join('\r\n');
    const text = `graph l {\r\nlcf [\r\n2, 2,\r\n2, 2\r\n]\r\n}\r\ngraph g {\r\n§${pairs}\r\n}`;
    expect(sizes((await after(text, 'Change all')) ?? '')).toEqual([4, 1500]);
  });

  test('what is right or ambiguous is left', () => {
    const lines = [
      ...EXAMPLES.flatMap((text) => text.split('\n')),
      '1 2 3',
      'at a(0, 0), u[1](2, 3)',
      'for i in range(5) {',
    ];
    expect(lines.filter((line) => mendLine(line) !== line)).toEqual([]);
  });
});

describe('a pasted graph', () => {
  const K4 = 'graph k4 { lcf [2]^4 }';
  const PAIRS = ['0 1', '0 2', '0 3', '1 2', '1 3', '2 3'];
  async function expectConverted(pasted: string, n: number) {
    for (const [text, expected] of [
      [`${pasted}§`, [n]],
      [`${pasted}\n§`, [n]],
      [`graph g {\n  §${pasted}\n}\n${K4}`, [n, 4]],
      [`${K4}\n\n§${pasted}\n\ngraph pasted {\n  lcf [3]^6\n}\n`, [4, n, 6]],
    ] as const) {
      const result = (await after(text, 'Convert')) ?? '';
      expect([sizes(result), faults(result)], text).toEqual([expected, []]);
    }
  }

  test.each([
    ['>>graph6<<IheA@GUAo', 10],
    ['[5,-5]^7', 14],
    ['[5,−5]⁷', 14],
    ['[(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)]', 4],
    ['edges = [\n  [0, 1], [0, 2], [0, 3],\n  [1, 2], [1, 3], [2, 3],\n]', 4],
    ['{\n  0: [1, 2, 3],\n  1: [0, 2, 3],\n  2: [0, 1, 3],\n  3: [0, 1, 2]\n}', 4],
    ['0 1 1 1\n1 0 1 1\n1 1 0 1\n1 1 1 0', 4],
    [`source,target\n${PAIRS.join('\n').replaceAll(' ', ',')}`, 4],
    [`p edge 4 6\ne 1 2\ne 1 3\ne 1 4\ne 2 3\ne 2 4\ne 3 4`, 4],
    [`strict graph {\n${PAIRS.join(';\n').replaceAll(' ', ' -- ')}\n}`, 4],
  ])('%j', expectConverted);

  test('graph6 and sparse6, whatever their characters', async () => {
    for (const graph of census('cubic-4-14').filter(({ n }) => n <= 10)) {
      for (const encode of [encodeGraph6, encodeSparse6]) await expectConverted(encode(graph).trim(), graph.n);
    }
  });

  test('graph6 that reads as a vertex', async () => {
    expect(shown('EhEG')[0].message).toContain('looks like graph6');
    expect(await after('EhEG§', 'Convert')).toBe('graph pasted {\n  graph6 "EhEG"\n}');
    expect(await after('graph g { §EhEG }', 'Convert')).toBe('graph g { graph6 "EhEG" }');
  });

  test('moves out of a block that has a graph, and several become several', async () => {
    expect(sizes((await after('graph g {\n  lcf [3]^6\n  §C~\n}\n', 'Move')) ?? '')).toEqual([6, 4]);
    expect(sizes((await after('§C~\nIheA@GUAo\n', 'Convert the 2')) ?? '')).toEqual([4, 10]);
  });

  test.each(['§alone', '§IheA@GUA', '§[(0, 1), (1,', '§Some words about it.', `§${SAMPLER}`])(
    'is not %j',
    async (text) => {
      expect(await after(text, 'Convert')).toBeUndefined();
    },
  );
});

test('a vertex of degree 4 offers to remove each of its edges', async () => {
  expect(await fixes('a: b c d\nb: a\n§a -- e')).toEqual(
    expect.arrayContaining([
      { title: 'Remove the edge a -- b', result: expect.not.stringMatching(/a: b|b: a/) },
      { title: 'Remove the edge a -- c', result: expect.stringContaining('a: b d') },
      { title: 'Remove the edge a -- d', result: expect.stringContaining('a: b c\n') },
      { title: 'Remove the edge a -- e', result: expect.not.stringContaining('a -- e') },
    ]),
  );
});

describe('chorded 6-cycles', () => {
  const CUBE = '01 12 23 30 45 56 67 74 04 15 26 37'.replace(/(\d)(\d) ?/g, '$1 -- $2\n');

  test("a cube's 12 have one mark, which lists the others", () => {
    const [mark, ...more] = shown(CUBE);
    expect(more).toEqual([]);
    const messages = [mark, ...(mark.relatedInformation ?? [])].map(({ message }) => message);
    expect(new Set(messages.map((message) => /The 6-cycle [^.]*/.exec(message as string)?.[0])).size).toBe(12);
    expect(read(CUBE).graphs[0].check.diagnostics).toHaveLength(12);
  });

  test('those apart have a mark each', () => {
    const apart = 'cycle a b c d e f; a -- d\ncycle g h i j k l; g -- j\nb -- h';
    expect(shown(apart).filter(({ code }) => code === 'chorded-6-cycle')).toHaveLength(2);
  });

  test('each reduction is still offered at its own chord', async () => {
    const text = example('prism');
    for (const { start } of read(text).graphs[0].check.diagnostics) {
      expect(await after(`${text.slice(0, start)}§${text.slice(start)}`, 'Apply Reduction')).toBeDefined();
    }
  });
});

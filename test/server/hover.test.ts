import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import type { MarkupContent } from 'vscode-languageserver';
import { hover, hoverOfPart } from '../../server/features/hover';
import { MARKDOWN, PLAIN_TEXT } from '../../server/features/markup';
import { example } from '../language/support';
import { inlineWorkers, marked } from './support';

async function hoverOn(text: string): Promise<string> {
  return (
    ((await hover(...marked(text), inlineWorkers, MARKDOWN))?.contents as MarkupContent | undefined)?.value.replaceAll(
      '&emsp;',
      ' ',
    ) ?? ''
  );
}

const inExample = (name: string, place: string) => hoverOn(example(name).replace(place.replace('|', ''), place));

test('a vertex of the Petersen graph has its neighbours, z(v) = 13/10, and its case with the bound', async () => {
  expect(await inExample('petersen', 'cycle |a')).toMatch(/`b`, `e` and `A`.*z\(v\) = 13\/10.*Case P6.*≤ 13\/10/s);
});

test("a graph has the 5/4 guarantee beside the paper's", async () => {
  expect(await inExample('three-paths', 'graph |three_paths')).toMatch(/Theorem 2.*at most 48.*Yu.*at most 46/s);
});

test('a vertex that a reduction removed says which', async () => {
  expect(await inExample('reduction-2', 'cycle 1 |2')).toContain('Reduction 2 removed');
});

test('a name in a loop lists its iterations, and a generator its vertices', async () => {
  const hubs = await inExample('flower-snark', '|hub[i]');
  expect(hubs).toMatch(
    /7 vertices.*\| i = 6 \| `hub\[6\]` \| `inner\[6\]` `petal\[6\]` `petal\[13\]` \| \d+\/\d+ \| P\d \|/s,
  );
  expect(hubs).toMatch(/\| P\d \|.*z\(v\) ≤ 13\/10/s);
  expect(await hoverOn('for i in 0..3 { u[i] -- x[i] }\ny -- |u[2]')).toContain('`u[2]`, first made when i = 2');
  expect(await hoverOn('graph6 "Ihe|A@GUAo"')).toMatch(/10 vertices.*\| `9` \|.* 13\/10 /s);
  expect(await hoverOn('|lcf [5, -5]^7')).toMatch(/14 vertices.*first 12/s);
});

test('an edge names the smallest cut that it is in', async () => {
  expect(await hoverOn('cycle a b c; c |-- d')).toContain('a bridge between 1 and 3 vertices');
  expect(await inExample('reduction-2', 'x |-- a')).toContain('2-edge cut with `y` – `A`, between 8 and 10 vertices');
  expect(await hoverOn('cycle 1 2 3; cycle 4 5 6; 1 |-- 4; 2 -- 5; 3 -- 6')).toContain(
    '3-edge cut with `2` – `5` and `3` – `6`',
  );
  expect(await inExample('petersen', 'a |-- A')).toContain('no non-trivial cut');
  expect(await hoverOn('|cycle a b c; c -- d')).toMatch(/3 edges.*`c` – `a`/s);
  expect(await hoverOn('x -- a; a|: b c # d')).toContain('`x`, `b` and `c`');
  expect(await hoverOn('x -- a; a |: b c # d')).toMatch(/2 edges.*`a` – `c`/s);
});

test('a header has the facts, and a variable its values', async () => {
  const header = await inExample('petersen', 'graph |petersen');
  expect(header).toMatch(/10 vertices and 15 edges.*girth 5 · edge connectivity 3.*not planar/s);
  expect(header).toMatch(/not planar · not Barnette · not 3-edge-colourable.*Theorem 2.*at most 11/s);
  expect(await hoverOn('let k = 5\nfor i in 1..k { u[|i] }')).toBe('**for** `i` from 1 to 5');
});

test('a half-typed graph still gives neighbours, and no figures', async () => {
  const text = await hoverOn(example('petersen').replace('e -- E', 'e -- E; |e --'));
  expect(text).toContain('`d`, `a` and `E`');
  expect(text).not.toContain('13/10');
});

test.each([
  '**bold**',
  '[x](command:quit)',
  '![x](picture.png)',
  '<img src=x>',
  '`code`',
  'a|b',
  'a\\|b',
  '&amp;',
  '__init__',
  'www.example.test',
  '$(zap)',
  '~~a~~',
  '# a',
  'u[1]',
])('the name %s stays plain text in Markdown', async (name) => {
  const markdown = new MarkdownIt({ html: true, linkify: true });
  const text = `graph "${name}" { for i in 0..1 { u[7+i] -- "${name}" } }`;
  for (const offset of [text.indexOf('"'), text.indexOf('u[7'), text.lastIndexOf(' -- ') + 1, text.lastIndexOf('"')]) {
    const { value } = (await hover(marked(`|${text}`)[0], offset, inlineWorkers, MARKDOWN))?.contents as MarkupContent;
    const html = markdown.render(value);
    expect(html).toContain(markdown.utils.escapeHtml(name));
    expect(html).not.toMatch(/<(a|img|s|h1)\b|<strong>(bold|init)/);
  }
});

test.each([
  ['for i in 0..3 { u[i] -- x }\ncycle |u[0] u[1] u[2]', 'vertex', 0],
  ['cycle a b c; c -- |"<b>**d**"', 'vertex', 3],
  ['cycle a b c; a -- b; c |-- d', 'edge', 3],
] as const)('the picture is told what the text is, in %j', async (text, kind, index) => {
  const [reading, offset] = marked(text);
  const inText = (await hover(reading, offset, inlineWorkers, PLAIN_TEXT))?.contents as MarkupContent;
  const paragraphs = await hoverOfPart(reading.graphs[0], { kind, index }, inlineWorkers);
  expect(paragraphs?.map((phrases) => phrases.map(({ text }) => text).join('')).join('\n\n')).toBe(inText.value);
  expect(await hoverOfPart(reading.graphs[0], { kind, index: 99 }, inlineWorkers)).toBeNull();
});

test.each(['lcf [5, -5]^7', 'graph6 "IheA@GUAo"', 'a: b c d; cycle b c d'])(
  'each edge of %s is described',
  async (text) => {
    const [view] = marked(`|${text}`)[0].graphs;
    const { ends } = view.check.simple;
    for (let index = 0; 2 * index < ends.length; index++) {
      const [[, { text: title }]] = (await hoverOfPart(view, { kind: 'edge', index }, inlineWorkers)) ?? [];
      const names = [...ends.subarray(2 * index, 2 * index + 2)].map((vertex) => view.source.vertexNames[vertex]);
      expect(title.trim().split(' – ').sort()).toEqual(names.sort());
    }
  },
);

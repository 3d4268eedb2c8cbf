import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { encodeGraph6 } from '../../src-core/codecs/graph6';
import { readGraphs, readItems } from '../../src-core/formats';
import { generalisedPetersen, range } from '../support/graphs';
import { GRAPH6, parts, PLAIN, REPEATABLE, SINGLE } from './spellings';
import { asGraph, byName, CITIES, edges, expectPetersen, inChunks, lines, readAll } from './support';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const SAVED_AS: Record<string, (text: string) => Parameters<typeof readAll>[0]> = {
  'UTF-8 with a BOM and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16, big-endian, no BOM': (text) => utf16(text).swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'blank lines around': (text) => `\n \n${text}\n\n`,
  'no final line end': (text) => text.trimEnd(),
  'copied from Markdown': (text) => `\`\`\`text\n${text}\n\`\`\`\n`,
  gzip: (text) => gzipSync(text),
  'a trickle of bytes': (text) => inChunks(Buffer.from(text.replaceAll('\n', '\r\n')), 3),
};

describe.each(Object.entries({ ...REPEATABLE, ...SINGLE }))('%s', (name, spelling) => {
  const [text, names] = parts(spelling);

  test('is told by its content', async () => expectPetersen(await readAll(text), names));

  test('is the same however it is saved', async () => {
    for (const [way, save] of Object.entries(SAVED_AS)) {
      const entries = await readAll(save(text), { fileName: 'saved.txt' });
      expect(() => expectPetersen(entries, names), way).not.toThrow();
    }
  });

  if (name in REPEATABLE) {
    test('can hold several graphs', async () => expectPetersen(await readAll(text.repeat(3)), names, 3));
  }
});

test('the content outweighs a misleading name, and --from outweighs both', async () => {
  expectPetersen(await readAll(GRAPH6, { fileName: 'p.csv' }));
  for (const fileName of ['p.g6', 'p.hcp', 'p.dot', 'p.json', 'p.mat', 'p.plc']) {
    expectPetersen(await readAll(PLAIN, { fileName }));
  }
  expect(await readAll(PLAIN, { from: 'hcp' })).toMatchObject([
    { error: expect.stringContaining('EDGE_DATA_SECTION') },
  ]);
  const triangle = '1 2\n0 2\n0 1\n';
  expect(asGraph((await readAll('0 1 2\n1 2\n', { from: 'adjacency' }))[0]).graph.ends).toHaveLength(6);
  expect(asGraph((await readAll(triangle, { from: 'edges' }))[0]).graph.ends).toHaveLength(6);
});

test('graphs are named by their file, by their number in it, or by themselves', async () => {
  const namesOf = async (text: string, fileName?: string) =>
    (await readAll(text, { fileName })).map(({ name }) => name);
  expect(await namesOf(GRAPH6, 'data/petersen.g6.gz')).toEqual(['petersen']);
  expect(await namesOf(`${GRAPH6}\n${GRAPH6}\n`, 'C:\\data\\two.g6')).toEqual(['two #1', 'two #2']);
  expect(await namesOf(GRAPH6)).toEqual(['graph #1']);
  expect(await namesOf('graph first { a -- b }\ngraph "the second" { a -- b }', 'x.dot')).toEqual([
    'first',
    'the second',
  ]);
});

test.each([14, 30, 31])('graph6 that starts with a bracket is still graph6 (k = %i)', async (k) => {
  const graph = generalisedPetersen(k, 2);
  for (const end of ['', '\n']) {
    expect((await readAll(encodeGraph6(graph) + end)).map(asGraph).map(byName)).toEqual([byName({ name: '', graph })]);
  }
});

test.each(['', ' [color=red]'])('DOT chains of any length are read%s', async (attributes) => {
  const [entry] = await readAll(`strict graph { ${range(20_000).join(' -- ')} -- 0${attributes}\n 1.10 -- 1.1 }`);
  expect(asGraph(entry).graph.n).toBe(20_002);
  expect(byName(asGraph(entry)).edges).toEqual(
    [...range(20_000).map((v) => [`${v}`, `${(v + 1) % 20_000}`].sort()), ['1.1', '1.10']]
      .map((pair) => JSON.stringify(pair))
      .sort(),
  );
});

test('a guessed code page is reported', async () => {
  const [entry] = await readAll(Buffer.from(lines(edges((u, v) => `${u},${v}`, CITIES)), 'latin1'));
  expect(entry.warnings).toEqual([{ message: expect.stringContaining('Windows-1252') }]);
});

test('a bad graph does not cost the graphs after it', async () => {
  const entries = await readAll(`${GRAPH6}\nIheA@GU\n${GRAPH6}\n`);
  expect(entries[1]).toMatchObject({ error: expect.stringContaining('truncated'), place: { line: 2 } });
  expectPetersen([entries[0], entries[2]], undefined, 2);
});

test('graph6 is read as it arrives', async () => {
  let pulled = 0;
  async function* endless() {
    for (; ; pulled++) yield Buffer.from(`${GRAPH6}\n`);
  }
  let count = 0;
  for await (const entry of readGraphs(endless())) {
    asGraph(entry);
    count++;
    if (count === 50) break;
  }
  expect(pulled).toBeLessThan(55);
});

test.each([
  '',
  '\n',
  '# none\n',
  '>>graph6<<',
  '>>sparse6<<\n',
  '>>planar_code<<',
  '>>planar_code le<<',
  '>A geng\n>Z 0\n',
])('%j is a list of zero graphs', async (text) => {
  const batches = [];
  for await (const batch of readItems(inChunks(Buffer.from(text), 99), { fileName: 'none.g6' })) batches.push(batch);
  expect(batches).toEqual([]);
  expect(await readAll(text)).toEqual([{ name: 'graph', error: 'There is no graph in this input.' }]);
});

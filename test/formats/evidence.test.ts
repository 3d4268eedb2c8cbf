// No graph is invented from other text, and none is lost amid it.
import { expect, test } from 'vitest';
import { Random } from '../../src-core/base/random';
import { encodeGraph6 } from '../../src-core/codecs/graph6';
import { type Graph, neighboursOf } from '../../src-core/graph/graph';
import { census, pairsOf, range, relabel } from '../support/graphs';
import { PLAIN } from './spellings';
import { arcs, asGraph, byName, edges, expectPetersen, lines, readAll } from './support';

test.each([
  ['404: Not Found', /web server/],
  ['Not Found', /web server/],
  ['Forbidden\n', /web server/],
  ['<html>\n<body>Gone</body>\n</html>', /web page/],
  ['hello world\n', /prose/],
  ['Best wishes\nyours truly\n', /prose/],
  ['We ran 3 tests.\nThe graph -> is below\nThe end\n', /prose/],
  ['2024-01-01 12:00:01 INFO started\n2024-01-01 12:00:02 INFO read\n2024-01-01 12:00:03 WARN slow\n', /a log/],
  ['Error: file not found\nWarning: file is old\n', /not recognised/],
  ['name: cubic\nversion: 2\nlicense: MIT\n', /settings/],
  ['name,age\nalice,30\nbob,25\ncarol,41\n', /other data/],
  ['0.5 1.5 2.5\n0.1 0.2 0.3\n1.7 2.2 9.1\n', /coordinates/],
  ['We thank you all\nfor help in reading\nthis long text\n', /prose/],
  ['3\n1\n4\n1\n5\n', /neither edges/],
])('%j is not recognised', async (text, likeness) => {
  for (const fileName of [undefined, 'saved.g6', 'saved.csv']) {
    const entries = await readAll(text, { fileName });
    expect(entries, fileName).toMatchObject([{ error: expect.stringMatching(/not recognised.*--from/) }]);
    expect(entries, fileName).toMatchObject([{ error: expect.stringMatching(likeness) }]);
  }
});

test.each([
  ['a b\n', 2, 1],
  ['(0, 1) (1, 2) (2, 3) (3, 0)\n', 4, 4],
  ['(0, 1) 1\n(1, 2) 1\n(2, 0) 1\n', 3, 3],
  ['(0, 0),(0, 1)\n(0, 1),(1, 1)\n', 3, 2],
  ['a b\nc d\n', 4, 2],
  ['alice -- bob\n', 2, 1],
  ['Paris London\nLondon Rome\n', 3, 2],
  ['hub a\nhub b\nhub c\nhub d\n', 5, 4],
  ['ann bob\nbob cat\ncat ann\ndan eve\neve fay\nfay dan\n', 6, 6],
  ['ann: bob cat\nbob: ann\ncat: ann\n', 3, 2],
])('%j is a graph', async (text, n, m) => {
  const [{ graph, warnings }] = (await readAll(text)).map(asGraph);
  expect([graph.n, graph.ends.length / 2, warnings]).toEqual([n, m, undefined]);
});

test('thin evidence is told, and --from needs none', async () => {
  const warned = (words: string) => [{ warnings: [{ message: expect.stringContaining(words) }] }];
  expect(await readAll('import os\nimport sys\n')).toMatchObject(warned('little shows'));
  expect(await readAll('1 2\n', { fileName: 'p.g6' })).toMatchObject(warned('named for graph6'));
  expect(await readAll('0,1\n1,2\n2,3\n3,4\n4,2\n')).toMatchObject(warned("pandas' header"));
  expect(await readAll('hello world\n', { from: 'edges' })).toMatchObject([{ graph: { n: 2 } }]);
});

test('other JSON, and prose under the name of a format, are not recognised', async () => {
  const refused = [{ error: expect.stringContaining('not recognised') }];
  expect(await readAll('{"include": ["src", "test"], "exclude": ["dist"]}')).toMatchObject(refused);
  expect(await readAll('The page was not found.\n', { fileName: 'p.mtx' })).toMatchObject(refused);
});

test('two stray words among numbers are no edge', async () => {
  const [entry] = await readAll('1 2\n2 3\nsee below\n3 1\n');
  expect(entry).toMatchObject({ graph: { n: 3 }, warnings: [{ place: { line: 3 } }] });
});

test('rows with arrows are read if they go both ways, or on request', async () => {
  expectPetersen(await readAll(lines(arcs((u, v) => `${u} -> ${v}`))));
  for (const text of [
    lines(edges((u, v) => `${u} -> ${v}`)),
    `Source,Target,Type\n${lines(edges((u, v) => `${u},${v},Directed`))}`,
  ]) {
    expect(await readAll(text)).toMatchObject([{ error: expect.stringContaining('--undirected') }]);
    expectPetersen(await readAll(text, { undirected: true }));
  }
});

test('skipped lines are told with their places', async () => {
  const entries = await readAll(`My snark\n${PLAIN}\nIt has girth five.\nIt is not planar.\n`);
  expectPetersen(entries);
  expect(entries[0].warnings).toMatchObject([
    { message: expect.stringContaining('"My snark", is skipped'), place: { line: 1 } },
    { message: expect.stringContaining('Lines 18 to 19'), place: { line: 18 } },
  ]);
});

const listsOf = (graph: Graph) => range(graph.n).map((vertex) => neighboursOf(graph, vertex));
const WRITERS: Record<string, (graph: Graph) => string[]> = {
  graph6: (graph) => [encodeGraph6(graph)],
  sage: (graph) => [`Graph('${encodeGraph6(graph).replaceAll('\\', '\\\\')}')`],
  python: (graph) => [JSON.stringify(pairsOf(graph))],
  dict: (graph) => [`Graph(${JSON.stringify({ ...listsOf(graph) }).replaceAll('"', '')})`],
  edges: (graph) => pairsOf(graph).map((pair) => pair.join(' ')),
  lists: (graph) => listsOf(graph).map((list, vertex) => `${vertex}: ${list.join(' ')}`),
  matrix: (graph) =>
    listsOf(graph).map((list) =>
      range(graph.n)
        .map((other) => Number(list.includes(other)))
        .join(' '),
    ),
};
const PROSE = [
  'Here is the next one',
  'Dear colleague,',
  'see below',
  'Found after 3 hours.',
  'Note: it is cubic',
  'Thanks',
];

test('amid prose and other spellings, every graph comes out, or a message points at it', async () => {
  const random = new Random(11);
  const pick = <Item>(items: readonly Item[]) => items[random.below(items.length)];
  const graphs = census('cubic-4-14').slice(0, 27);
  const faults: string[] = [];
  let read = 0;
  for (let round = 0; round < 600; round++) {
    const spellings = range(1 + random.below(2)).map(() => pick(Object.values(WRITERS)));
    const rows: string[] = [];
    const placed = range(1 + random.below(3)).map(() => {
      if (random.below(2) === 0) rows.push(pick(PROSE));
      const graph = relabel(pick(graphs), random);
      const first = rows.length + 1;
      rows.push(...pick(spellings)(graph), '');
      return { key: JSON.stringify(byName({ name: '', graph })), first, last: rows.length - 1 };
    });
    if (random.below(3) === 0) rows.push(pick(PROSE));
    const entries = await readAll(lines(rows));
    if (entries.some((entry) => 'error' in entry)) continue;
    const keys = entries.map((entry) => JSON.stringify(byName(asGraph(entry))));
    const warnings = entries.flatMap((entry) => entry.warnings ?? []);
    const isTold = (first: number, last: number) =>
      warnings.some(({ message, place }) => {
        const more = Number(/(\d+) more below/.exec(message)?.[1] ?? 0);
        const below = range(rows.length + 1).filter((line) => line >= Number(place?.line) && rows[line - 1] !== '');
        const end = Number(/ines \d+ to (\d+)/.exec(message)?.[1] ?? below[more]);
        return Number(place?.line) <= last && end >= first;
      });
    const isLost = placed.some(({ key, first, last }) => !keys.includes(key) && !isTold(first, last));
    const isInvented = keys.some((found) => !placed.some(({ key }) => key === found));
    if (isLost || isInvented) faults.push(`${isLost ? 'lost' : 'invented'} ${JSON.stringify(lines(rows))}`);
    else read++;
  }
  expect(faults.length, faults.slice(0, 20).join('\n')).toBe(0);
  expect(read).toBeGreaterThan(200);
});

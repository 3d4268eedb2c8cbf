// Lists of graphs as algebra systems, logic programs and people write them.
import { describe, expect, test } from 'vitest';
import { decodeGraph6 } from '../../src-core/codecs';
import type { Entry } from '../../src-core/formats';
import { asGraph, byName, edges, expectPetersen, FROM_ONE, lines, lists, NEIGHBOURS, readAll } from './support';

const PETERSEN = 'IheA@GUAo';
const sizeOf = (entry: Entry) => ('error' in entry ? 'error' : `${entry.graph.n}:${entry.graph.ends.length / 2}`);
const skippedLines = (entries: Entry[]) => entries.flatMap(({ warnings = [] }) => warnings.map((w) => w.place?.line));
const joined = (row: (u: string, v: string) => string, names = FROM_ONE) => edges(row, names).join(', ');
const JOINS = joined((u, v) => `${u} <-> ${v}`);
const SETS = joined((u, v) => `{${u},${v}}`);
const FACTS = edges((u, v) => `edge(${u},${v}).`, FROM_ONE);
const ANSWER = FACTS.join(' ').replaceAll('.', '');

test.each<[string, string, number[]?]>([
  [`Graph('EUxo')\nGraph('${PETERSEN}')\n`, '6:9 10:15'],
  [`[Graph('C~'), Graph("EUxo", name='prism'),\n Graph(r'${PETERSEN}')]`, '4:6 6:9 10:15'],
  [`["EUxo", "IheA@GU", "C~"]`, '6:9 error 4:6'],
  [`{"prism": "EUxo", "petersen": "${PETERSEN}"}`, '6:9 10:15'],
  [`Graph('IheA@GUA')\nGraph('${PETERSEN}')\n`, 'error 10:15'],
  [`Graph('IheA@G\nGraph('C~'\nGraph('EUxo')\n`, 'error error 6:9'],
  ['EUxo\nEUxo\n', '6:9 6:9'],
  [`prism EUxo\npetersen ${PETERSEN}\nK4 C~\n`, '6:9 10:15 4:6'],
  [`prism EUxo\npetersen IheA@GU\nK4 C~\n`, '6:9 error 4:6'],
  [`Some graphs\n${PETERSEN}\nand then the prism:\nEUxo\nThat is all.\n`, '10:15 6:9', [1, 3, 5]],
  [`C~\nC~\nC~\nGraph({0:[1,2,3],1:[2,3],2:[3]})\nIt's next:\n[5,-5]^7\nEUxo\n`, '4:6 4:6 4:6 4:6 14:21 6:9', [5]],
  [`C~\n[(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)]\nEUxo\n`, '4:6 4:5 6:9'],
  ['G = nx.Graph()\nG.add_edges_from([(0,1),(1,2),(2,3),(0,3),(0,2)])\npos = {0: (1,2)}\n', '4:5', [1, 3]],
  [`Graph<11 | {${SETS}}>;`, '11:15'],
  ['Franklin [5,-5]^6\nHeawood: [5,−5]7\n[5,−9,7;−]⁴ (Nauru)\n', '12:18 14:21 24:36'],
  ['graphs.LCFGraph(14, [5,-5], 7)\nG = nx.LCF_graph(6, [3, -3], 3)\n[3,-3,\n 3,-3]^{2}', '14:21 6:9 8:12'],
  ['[5,-5]^7, Franklin [5,-5]^6 [3,-3]^4\nHeawood\t14\t[5,-5]^7\t6\n', '14:21 12:18 8:12 14:21'],
  [`ImportString["EUxo", "Graph6"]\nGraph('C~').show()\n`, '6:9 4:6'],
  ['V = [0,1,2,3]\nE = [(0,1),(1,2),(2,0)]\n'.repeat(2), '4:3 4:3'],
  ['edge(a,b).edge(b,c).\nedge(c,\n  a).\n', '3:3'],
  ['[5,-4]^7\n[2]^4\n', 'error 4:6'],
  [`clingo version 5.6\nAnswer: 1\n${ANSWER}\nAnswer: 2\n${ANSWER}\nSATISFIABLE\n`, '10:15 10:15', [1, 6]],
  [`#const n=11.\nvtx(1..n).\n${lines(FACTS)}start(1).\n{ in(X,Y) } :- edge(X,Y).\n`, '11:15', [18, 19]],
])('no graph or line is lost from %j', async (text, sizes, skipped = []) => {
  const entries = await readAll(text);
  expect(entries.map(sizeOf).join(' ')).toBe(sizes);
  expect(skippedLines(entries)).toEqual(skipped);
});

const ROW_STARTS = Array.from({ length: 11 }, (_, row) => 3 * row);
const COLUMNS = NEIGHBOURS.flat().map((column) => `{${column + 1}}`);
const INDEXED = FROM_ONE.map((_, vertex) => `${vertex < 5 ? 'u' : 'v'}[${vertex % 5}]`);

test.each<[string, string[]?]>([
  [`(* a snark *)\ng[1] = Graph[{${JOINS}}, VertexLabels -> "Name", VertexStyle -> {1 -> Red}, EdgeWeight -> {1, 1}];`],
  [`Graph[{${FROM_ONE}}, {Null, {${SETS}}}, {VertexCoordinates -> {{0., 1.}, {2., 3.}}}]`],
  [`Graph[{${FROM_ONE}}, {Null, SparseArray[Automatic, {10, 10}, 0, {1, {{${ROW_STARTS}}, {${COLUMNS}}}, Pattern}]}]`],
  [`Graph[{${joined((u, v) => `${u} -> ${v}`)}}, DirectedEdges -> False]`],
  [`Graph[{${joined((u, v) => `${u} \\[UndirectedEdge] ${v}`, INDEXED)}}]`, INDEXED],
  [`G[10,1] := Graph<10 | {${SETS}}>;`],
  [`G, V, E := Graph< {@ ${FROM_ONE} @} | ${SETS} : SparseRep := true >;`],
  [`G = Graph([[${FROM_ONE}], [${joined((u, v) => `(${u}, ${v})`)}]], format='vertices_and_edges', pos={1: [0, 1]})`],
  [`% facts\nnode(1..10).\n%* edge(1,3). *%\n${FACTS.join(' ')}\nedge(X,Y) :- edge(Y,X).\n`],
  [lines(lists((v, list) => `arc(${v}, (${list.join(';')})).`, FROM_ONE))],
  [`{${joined((u, v) => `edge(${u},${v})`)}}\n`],
])('the Petersen graph is read from %j', async (text, names = FROM_ONE) => {
  expectPetersen(await readAll(text), names);
});

test.each<[string, RegExp]>([
  [`Graph[{${JOINS}}, EdgeWeight -> {1, 4}]`, /weight "4"/],
  ['Graph[{1 -> 2, 2 -> 3}, VertexLabels -> "Name"]', /directed/],
  [`Digraph<10 | {${SETS}}>;`, /directed/],
  [`${lines(FACTS)}edge(3,`, /not a whole fact/],
  [`${lines(FACTS)}cost(1,2,7).`, /weight "7"/],
  ['node(1..5).\nedge(1,5).\nedge(X,X+1) :- node(X), X < 5.', /rule adds edges/],
  ['[5,-5]^999999999', /limit/],
])('%j is refused for its cause', async (text, cause) => {
  expect(await readAll(text)).toMatchObject([{ error: expect.stringMatching(cause) }]);
});

test('a failed download is no graph', async () => {
  const entries = await readAll('404: Not Found\n', { from: 'graph6' });
  expect(entries).toMatchObject([{ error: '"404: Not Found" is not graph6 or sparse6.' }]);
});

describe('LCF notation', () => {
  const read = async (text: string, fileName?: string) => byName(asGraph((await readAll(text, { fileName }))[0]));

  test.each([
    ['[5,-9,7;-]^4'],
    ['Nauru [5,−9,7,−7,9,−5]4'],
    ['LCFGraph(24, [5,-9,7,-7,9,-5], 4)'],
    ['lcf [5, −9, 7, −7, 9, 0 − 5]^4', 'nauru.cubic'],
  ])('%s is the graph that .cubic makes', async (text, fileName?: string) => {
    expect(await read(text, fileName)).toEqual(await read('lcf [5,-9,7,-7,9,-5]^4', 'nauru.cubic'));
  });

  test('takes the name beside it', async () => {
    expect(await readAll('Franklin graph: [5,-5]^6\n')).toMatchObject([{ name: 'Franklin graph' }]);
  });
});

test.each([':Fa@x^~', ':Fa@x^~~~', ':Fa@x^?'])('%s has the edges that nauty finds in it', (padded) => {
  expect(decodeGraph6(padded)).toEqual({ n: 7, ends: Int32Array.of(0, 1, 0, 2, 1, 2, 5, 6) });
});

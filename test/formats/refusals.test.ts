import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src-core/base/limits';
import { GRAPH6, parts, PLAIN, REPEATABLE, SINGLE } from './spellings';
import { arcs, edges, FROM_ONE, lines, lists, MATRIX, PAIRS, readAll } from './support';

const spelt = (name: string) => parts({ ...REPEATABLE, ...SINGLE }[name])[0];
const cutAt = (name: string, share: number) => spelt(name).slice(0, Math.floor(spelt(name).length * share));
const withoutLastLines = (name: string, count: number) => lines(spelt(name).trimEnd().split('\n').slice(0, -count));
const matrix = (entry: (bit: number, row: number, column: number) => number) =>
  lines(MATRIX.map((bits, row) => bits.map((bit, column) => entry(bit, row, column)).join(' ')));

/** The input, what the message must say, and the line it must name. */
const REFUSED: Record<string, [string | Uint8Array, RegExp, number?]> = {
  nothing: ['', /no graph/],
  'only comments': ['# nothing here\n\n', /no graph/],
  prose: ['Dear colleague,\nhere is the graph that I promised you.\nBest wishes\n', /not recognised.*prose.*--from/, 1],
  'a spreadsheet': [Buffer.from('PK\x03\x04\0\0'), /save the sheet as CSV/],
  'other binary data': [Buffer.from([7, 200, 0, 9, 9, 0, 1]), /binary/],
  'a web page': ['<!DOCTYPE html>\n<html><body>Not found</body></html>', /not recognised.*web page/],

  digraph6: ['&DI?AO?\n', /directed/, 1],
  'incremental sparse6': [':I`ES@obGkqegW~\n;oN\n', /incremental sparse6/, 2],
  'a digraph in DOT': ['// one\ndigraph { a -> b }', /directed/, 2],
  'directed GraphML': [spelt('GraphML').replace('undirected', 'directed'), /directed/, 14],
  'directed JSON': [spelt('node-link JSON').replace('false', 'true'), /directed/, 1],
  'directed GML': [spelt('GML').replace('directed 0', 'directed 1'), /directed/],
  arrows: [lines(edges((u, v) => `${u} -> ${v}`)), /directed/, 1],
  'lists with arrows one way': [spelt('lists with arrows').replace('1 4 5', '1 4'), /directed/],
  'a matrix that is not symmetric': [
    matrix((bit, row, column) => (row === 4 && column === 0 ? 0 : bit)),
    /directed/,
    1,
  ],
  'lists that disagree': [spelt('House of Graphs lists').replace('2 5 6', '2 5 7'), /directed|mistyped/],

  weights: [lines(edges((u, v, at) => `${u} ${v} ${at < 3 ? 1 : 2.5}`)), /weight "2.5"/, 4],
  'whole weights': [lines(edges((u, v, at) => `${u} ${v} ${1 + (at % 4)}`)), /weight/, 2],
  'large weights': [lines(edges((u, v, at) => `${u} ${v} ${20 + 7 * at}`)), /weight "20"/, 1],
  'cut lists by position': [withoutLastLines('lists by position', 1), /truncated/, 1],
  'a weight column': [`weight,from,to\n${lines(edges((u, v) => `3,${u},${v}`))}`, /weight "3"/, 2],
  'weights of networkx': [lines(edges((u, v) => `${u} ${v} {'weight': 2}`)), /weight "2"/, 1],
  'weights in DOT': [spelt('DOT').replace('2 -- 3', '2 -- 3 [color=red, weight=4]'), /weight "4"/, 8],
  'a default weight in DOT': [spelt('DOT').replace('{', '{ edge [weight=4]'), /weight "4"/, 1],
  'weights in GraphML': [spelt('GraphML with unit weights').replace('1.0', '7'), /weight "7"/],
  'weights in JSON': [
    JSON.stringify({ links: PAIRS.map(([source, target]) => ({ source, target, weight: 0.5 })) }),
    /weight "0.5"/,
    1,
  ],
  'weights in tuples': [`[${edges((u, v) => `(${u}, ${v}, 2)`).join(', ')}]`, /weight "2"/, 1],
  'weights in a dict': ['{0: {1: 3}, 1: {0: 3}}', /weight "3"/, 1],
  'weights in a matrix': [matrix((bit) => 2 * bit), /weight "2"/, 1],
  'weights in DIMACS': [`p edge 10 15\n${lines(edges((u, v) => `e ${u} ${v} 9`, FROM_ONE))}`, /weight "9"/, 2],
  'a TSP instance': ['NAME: x\nTYPE: TSP\nDIMENSION: 3\nNODE_COORD_SECTION\n1 0 0\n', /HCP/, 2],

  'short graph6': ['IheA@GU\n', /truncated/, 1],
  'long graph6': [`${GRAPH6}??\n`, /too long/, 1],
  'a cut gzip file': [gzipSync(PLAIN).subarray(0, 40), /truncated/],
  'half an edge': [PLAIN.slice(0, -3), /truncated/, 15],
  'fewer edges than announced': [withoutLastLines('edges under counts', 2), /announces 10 vertices and 15 edges/, 1],
  'cut DIMACS': [withoutLastLines('DIMACS', 1), /truncated/, 2],
  'cut HCP': [withoutLastLines('HCP edges', 4), /truncated/],
  'a cut matrix': [withoutLastLines('House of Graphs matrix', 1), /truncated/, 1],
  'cut lists': [withoutLastLines('House of Graphs lists', 1), /truncated/],
  'cut edges both ways': [lines(arcs((u, v) => `${u} ${v}`).slice(0, -2)), /truncated/],
  'cut writegraph3d': [withoutLastLines('writegraph3d', 2), /truncated/],
  'cut DOT': [cutAt('DOT', 0.6), /truncated/],
  'cut GraphML': [cutAt('GraphML', 0.6), /truncated/],
  'cut GML': [cutAt('GML', 0.6), /truncated/],
  'cut JSON': [cutAt('node-link JSON', 0.6), /truncated/],

  'DIMACS without its problem line': [lines(edges((u, v) => `e ${u} ${v}`, FROM_ONE)), /p edge/, 1],
  'a vertex beyond the announced': [spelt('DIMACS').replace('e 1 2', 'e 1 12'), /"12" is not a vertex/, 3],
  'a row of three names': ['a b\nb c\nc a d\nd a\nb d\n', /ambiguous/, 3],
  "a spreadsheet's error": ['#REF!,1\n1,2\n2,0\n', /spreadsheet's error/, 1],
  'a word in a matrix': [spelt('matrix as CSV with labels').replace('Zürich,0', 'Zürich,n/a'), /"n\/a"/, 2],
  'a matrix with a column of other data': [
    lines(MATRIX.map((bits) => `${bits.join(' ')} 7`)),
    /is not square, and holds more/,
    1,
  ],
  'a fault in DOT': ['graph {\n a -- b\n c -- ; d [x=1] }', /cannot stand here/, 3],
  'a fault in a list': [
    lines(lists((v, list) => (v === '3' ? `${v} ${list.join(' ')}` : `${v}: ${list.join(' ')}`))),
    /vertex: neighbours/,
    4,
  ],

  'a huge sparse6 header': [':~~~~~~~~\n', /limit of 2,000,000 vertices/, 1],
  'a huge DIMACS header': ['p edge 99999999999 1\ne 1 2\n', /limit of 2,000,000 vertices/, 1],
  'a huge HCP header': [spelt('HCP edges').replace(': 10', ': 99999999999'), /limit of 2,000,000 vertices/, 4],
  'a huge Pajek header': ['*Vertices 999999999\n*Edges\n1 2\n', /limit of 2,000,000 vertices/, 1],
  'a huge lcf': ['graph g { lcf [5, -5]^999999999 }', /limit/, 1],
  'deep brackets': ['['.repeat(100_000), /nesting/, 1],
  'deep XML': [`<graphml>${'<a>'.repeat(100_000)}`, /nesting/, 1],
  'deep GML': [`graph [ ${'a [ '.repeat(100_000)}`, /nesting/, 1],
  'deep DOT': [`strict graph ${'{'.repeat(100_000)}`, /nested/, 1],
  'entities that multiply': [
    '<!DOCTYPE g [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><graphml><graph><node id="&b;"/></graph></graphml>',
    /entity/,
    1,
  ],
};

test.each(Object.entries(REFUSED))('refuses %s', async (_, [input, cause, line]) => {
  const last = (await readAll(input)).at(-1);
  expect(last).toMatchObject({ error: expect.stringMatching(cause), ...(line && { place: { line } }) });
});

test('a small gzip file is not unpacked beyond the limit', async () => {
  const megabyte = gzipSync(Buffer.alloc(2 ** 20, '0 1\n'));
  let pulled = 0;
  async function* endless() {
    for (; ; pulled++) yield megabyte;
  }
  expect(await readAll(endless())).toMatchObject([{ error: expect.stringContaining('limit of 64 MB') }]);
  expect(pulled).toBeLessThan((2 * LIMITS.fileBytes) / 2 ** 20);
});

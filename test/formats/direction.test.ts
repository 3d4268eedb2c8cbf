import { describe, expect, it } from 'vitest';
import { arcs, asGraph, edges, expectPetersen, FROM_ONE, FROM_ZERO, lines, MATRIX, readAll } from './support';

const gml = (list, graphics = '') =>
  `graph [\n directed 1\n${lines(list((u, v) => `edge [ source ${u} target ${v} ${graphics} ]`))}]`;
const graphml = (list, inner = '') =>
  '<graphml><graph edgedefault="directed">' +
  `${lines(list((u, v) => `<edge source="${u}" target="${v}">${inner}</edge>`))}</graph></graphml>`;
const dot = (list, before = '', after = '') => `digraph { ${before}\n${lines(list((u, v) => `${u} -> ${v}${after}`))}}`;

function digraph6(list) {
  const cells = new Set(list((u, v) => 10 * u + Number(v)));
  const bits = Array.from({ length: 102 }, (_, cell) => Number(cells.has(cell))).join('');
  return `&I${bits.replace(/.{6}/g, (six) => String.fromCharCode(63 + parseInt(six, 2)))}\n`;
}

const DIRECTED = [
  ['DOT', dot],
  ['GML', gml],
  ['GraphML', graphml],
  ['GEXF', (list) => graphml(list).replaceAll('graphml', 'gexf').replace('edgedefault', 'defaultedgetype')],
  ['digraph6', digraph6],
  ['rows with arrows', (list) => lines(list((u, v) => `${u} -> ${v}`))],
  ['CSV from Gephi', (list) => `Source,Target,Type\n${lines(list((u, v) => `${u},${v},Directed`))}`],
  [
    'node-link JSON',
    (list) => JSON.stringify({ directed: true, links: list((source, target) => ({ source, target })) }),
  ],
  ['Sage', (list) => `DiGraph([${list((u, v) => `(${u}, ${v})`)}])`],
  ['Mathematica', (list) => `Graph[{${list((u, v) => `${u} -> ${v}`)}}]`],
  ['Pajek', (list) => `*Vertices 10\n*Arcs\n${lines(list((u, v) => `${u} ${v}`, FROM_ONE))}`, FROM_ONE],
  ['DIMACS', (list) => `p sp 10 ${list(String).length}\n${lines(list((u, v) => `a ${u} ${v} 1`, FROM_ONE))}`, FROM_ONE],
];

async function expectReadWithNote(text, note, names = FROM_ZERO, options = {}) {
  const entries = await readAll(text, options);
  expectPetersen(entries, names);
  expect(asGraph(entries[0]).warnings?.[0].message).toMatch(note);
  expect(entries[0]).not.toHaveProperty('oneWay');
}

describe.each(DIRECTED)('directed %s', (_, write, names) => {
  it('is read if every arc goes both ways', () => expectReadWithNote(write(arcs), /both ways/, names));

  it('is otherwise refused, with the way out', async () => {
    expect(await readAll(write(edges))).toMatchObject([{ error: expect.stringMatching(/directed.*--undirected/) }]);
  });

  it('is read on request, with opposite arcs as one edge', async () => {
    const allButOne = (row, labels) => arcs(row, labels).slice(1);
    for (const list of [edges, allButOne]) {
      await expectReadWithNote(write(list), /ignored/, names, { undirected: true });
    }
  });
});

it.each([
  dot(edges, 'edge [dir=none]'),
  dot(edges, '', ' [color=red, dir=none]'),
  graphml(edges, '<y:Arrows source="none" target="none"/>'),
  `Creator "yFiles"\n${gml(edges, 'graphics [ fill "#000000" ]')}`,
])('reads edges without arrowheads', (text) => expectReadWithNote(text, /no edge has a direction/));

it.each([
  dot(edges, '{ edge [dir=none] }'),
  dot(edges, 'edge [dir=none]', ' [dir=forward]'),
  graphml(edges, '<y:Arrows source="none" target="standard"/>'),
  `Creator "yFiles"\n${gml(edges, 'graphics [ targetArrow "standard" ]')}`,
])('refuses edges with arrowheads', async (text) => {
  expect(await readAll(text)).toMatchObject([{ error: expect.stringMatching(/--undirected/) }]);
});

it('reads an asymmetric matrix on request', async () => {
  const rows = MATRIX.map((row, from) => row.map((cell, to) => (from === 0 && to === 1 ? 0 : cell)).join(' '));
  expect(await readAll(lines(rows))).toMatchObject([{ error: expect.stringMatching(/--undirected/) }]);
  await expectReadWithNote(lines(rows), /ignored/, FROM_ZERO, { undirected: true });
});

it('does not take a path of arrows for a list of neighbours', async () => {
  const entries = await readAll('1 -> 2 -> 3 -> 4\n4 -> 5 -> 6 -> 1\n', { undirected: true });
  expect(entries).toMatchObject([{ error: expect.stringMatching(/one arc a line/) }]);
});

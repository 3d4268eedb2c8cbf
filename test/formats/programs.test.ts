import { describe, expect, it } from 'vitest';
import { range } from '../support/graphs';
import {
  asGraph,
  edges,
  expectPetersen,
  FROM_ONE,
  FROM_ZERO,
  LETTERS,
  lines,
  lists,
  MATRIX,
  NEIGHBOURS,
  PAIRS,
  PLACES,
  readAll,
} from './support';

const errorsOf = async (input) => (await readAll(input)).map((entry) => ('error' in entry ? entry.error : 'read'));
const wide = (width, ...cells) => cells.map((cell) => String(cell).padStart(width)).join('');

const GENREG =
  `\nGraph 1:\n\n${lines(lists((v, list) => `${v} : ${list.join(' ')} `, FROM_ONE))}Taillenweite: 5\n\n` +
  '4 : 1 2 3 8 6 5 7 4 10 9\n1 : 10 5 1 2 7 8 4 6 3 9\nOrdnung: 120\n';
const ROWS = lines(lists((_, list) => list.join(' ')));
const MOL =
  `Petersen\n\n\n${wide(3, 11, 16)}  0  0  0  0  0  0  0  0999 V2000\n` +
  lines([...'CCCCCCCCCCH'].map((element) => `    0.0000    0.0000    0.0000 ${element}   0  0`)) +
  `${lines(edges((u, v) => wide(3, u, v, 2), FROM_ONE))}  1 11  1\nM  END\n`;
const MOL3000 =
  '\n\n\n  0  0  0     0  0            999 V3000\nM  V30 BEGIN CTAB\nM  V30 BEGIN ATOM\n' +
  `${lines(FROM_ONE.map((v) => `M  V30 ${v} C 0 0 0 0`))}M  V30 END ATOM\nM  V30 BEGIN BOND\n` +
  `${lines(edges((u, v, at) => `M  V30 ${at + 1} 1 ${u} ${v}`, FROM_ONE))}M  V30 END BOND\nM  V30 END CTAB\nM  END\n`;
const ATOMS = lines(FROM_ONE.map((v) => `HETATM${wide(5, v)}  C   UNL     1       0.000   0.000   0.000`));
const PDB = `${ATOMS}${lines(lists((v, list) => `CONECT${wide(5, v, ...list)}`, FROM_ONE))}END\n`;
const dense = (kind, entries) => `%%MatrixMarket matrix array real ${kind}\n%\n10 10\n${lines(entries)}`;
const hcp = (rows) => `TYPE : HCP\nDIMENSION : 10\nEDGE_DATA_FORMAT : ADJ_LIST\nEDGE_DATA_SECTION\n${rows}-1\nEOF\n`;
const igraph = (kind, body) => `IGRAPH ${kind} 10 15 --\n+ edges:\n${body}\n`;

describe('the Petersen graph, twice', () => {
  it.each([
    ['genreg lists', GENREG, FROM_ONE],
    ['Bratislava', `{ a snark }\n1\n1\n{ of 10 }\n10\n${ROWS}`, FROM_ZERO],
    ['molfile', MOL, FROM_ONE],
    ['SDF', `${MOL}> <id>\n7\n\n$$$$\n`, FROM_ONE],
    ['molfile V3000', MOL3000, FROM_ONE],
    ['PDB', PDB, FROM_ONE],
    ['dense general', dense('general', MATRIX.flat()), FROM_ONE],
    [
      'dense symmetric',
      dense(
        'symmetric',
        MATRIX.flatMap((row, at) => row.slice(at)),
      ),
      FROM_ONE,
    ],
    ['HCP with open rows', hcp(lines(lists((v, list) => `${v} ${list.join(' ')}`, FROM_ONE))), FROM_ONE],
    ['HCP with wrapped rows', hcp(lines(lists((v, list) => `${v}\n${list.join(' ')} -1`, FROM_ONE))), FROM_ONE],
    ['igraph lists', igraph('U---', lists((v, list) => ` ${v} --  ${list.join('  ')}`).join('   ')), FROM_ZERO],
    ['igraph, wrapped', igraph('U---', lines(lists((v, [a, b, c]) => `${v} -- ${a} ${b}\n${c}`))), FROM_ZERO],
    ['igraph, wrapped at commas', igraph('UN--', edges((u, v) => `${u}--${v}`, LETTERS).join(',\n')), LETTERS],
    ['igraph places', igraph('UN--', lists((v, list) => `${v} -- ${list.join(', ')}`, PLACES).join('   ')), PLACES],
    ['igraph names', igraph('UN--', lists((v, list) => `${v} -- ${list.join(', ')}`, LETTERS).join('   ')), LETTERS],
    ['igraph named edges', igraph('UN--', edges((u, v) => `${u}--${v}`, LETTERS).join(', ')), LETTERS],
    [
      'igraph in R',
      igraph('0a1b2c3 U---', ` [1] ${edges((u, v) => `${wide(2, u)}--${wide(2, v)}`, FROM_ONE).join(' ')}`),
      FROM_ONE,
    ],
  ])('as %s', async (_, text, names) => expectPetersen(await readAll(text + text), names, 2));

  it('as shortcode', async () => {
    const code = NEIGHBOURS.flatMap((list, v) => list.filter((w) => w > v).map((w) => w + 1));
    expectPetersen(await readAll(Uint8Array.from([0, ...code, 9, ...code.slice(9)])), FROM_ONE, 2);
    expect(await errorsOf(Uint8Array.from([0, ...code, 9, code[9]]))).toEqual(['read', expect.stringMatching(/trunc/)]);
  });
});

it.each([
  ['lists that start with leaves, for Bratislava', '3\n3\n4\n0 1 4\n2 3\n', 5, 4],
  [
    'a labelled matrix, for xyz',
    'A B C D\nA 0.0 1.0 1.0 1.0\nB 1.0 0.0 1.0 1.0\nC 1.0 1.0 0.0 1.0\nD 1.0 1.0 1.0 0.0\n',
    4,
    6,
  ],
])('does not take %s', async (_, text, n, m) => {
  const { graph } = asGraph((await readAll(text))[0]);
  expect([graph.n, graph.ends.length / 2]).toEqual([n, m]);
});

describe('plantri -a past the alphabet', () => {
  const n = 64;
  const around = (v) => [(v + 1) % n, (v + n / 2) % n, (v + n - 1) % n];
  const latin1 = `${n} ${range(n).map((v) => String.fromCharCode(...around(v).map((w) => 97 + w)))}\n`;
  const bytes = Buffer.from(latin1, 'latin1');
  it.each([
    ['raw', bytes],
    ['saved again from Latin-1', latin1],
    ['saved again from Windows-1252', new TextDecoder('windows-1252').decode(bytes, { stream: true })],
  ])('%s', async (_, input) => {
    const { graph } = asGraph((await readAll(input))[0]);
    expect([graph.n, graph.ends.length / 2]).toEqual([n, 96]);
    for (const edge of range(96)) expect(around(graph.ends[2 * edge])).toContain(graph.ends[2 * edge + 1]);
  });

  it('is refused once an editor has replaced the bytes', async () => {
    expect(await errorsOf(bytes.toString())).toEqual([expect.stringMatching(/without -a/)]);
  });
});

it.each([
  ['2\ncarbon\nC 0.0 0.0 0.0\nC 0.0 0.0 1.5\nC 0.0 1.5 0.0\n', /xyz.*obabel/],
  ['C1CCCCC1 cyclohexane\n', /SMILES.*obabel/],
  ['c1ccc2ccccc2c1\n', /SMILES/],
  [ATOMS, /no CONECT/],
  [igraph('U---', '0--1 1--2\n+ ... omitted several edges'), /only 2 of its 15 edges/],
  [`2\n1\n10\n${ROWS}`, /announces 2 graphs/],
  [
    dense(
      'general',
      MATRIX.flat()
        .slice(1)
        .map(() => 0),
    ),
    /truncated/,
  ],
])('refuses %j by name', async (text, cause) => expect((await errorsOf(text)).at(-1)).toMatch(cause));

it.each([
  [MOL, /Hydrogen atoms are left out: 1 of 11/],
  [`${GENREG}that is all\n`, /"that is all" is no part of a graph, and is skipped/],
  [
    `my graph\np edge 10 15\n${lines(PAIRS.map(([u, v]) => `e ${u + 1} ${v + 1}`))}`,
    /"my graph" is no part of a graph, and is skipped/,
  ],
])('says what it leaves out of %j', async (text, note) => {
  expect(asGraph((await readAll(text))[0]).warnings[0].message).toMatch(note);
});

it.each([
  ['DOT', 'My graphs\nstrict graph\ng { a -- b }\nand then\ngraph { c -- d };\nthe end\n', [1, 4, 6]],
  ['DIMACS', 'p edge 2 1\nn 1 7\ne 1 2\n', [2]],
  ['writegraph', '>>writegraph2d<<\nfirst\n1 0 0 2\n2 1 1 1\n0\n1 0 0 2\n2 1 1 1\n0\nTwo written\n', [2, 9]],
])('%s reports the lines that it does not use', async (_, text, skipped) => {
  const entries = await readAll(text);
  expect(entries.filter((entry) => 'error' in entry)).toEqual([]);
  expect(entries.flatMap(({ warnings = [] }) => warnings.map(({ place }) => place.line))).toEqual(skipped);
});

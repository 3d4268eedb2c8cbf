// The Petersen graph as programs and people write it.
import {
  arcs,
  CITIES,
  edges,
  FROM_ONE,
  FROM_ZERO,
  LETTERS,
  lines,
  lists,
  MATRIX,
  NEIGHBOURS,
  PAIRS,
  PLACES,
} from './support';

/** The text, and the vertex names that it gives if not "0" to "9". */
export type Spelling = string | [text: string, names: string[]];

export const GRAPH6 = 'IheA@GUAo';
const SPARSE6 = ':I`ES@obGkqegW~';
export const PLAIN = lines(edges((u, v) => `${u} ${v}`));
const named = (names: string[], text: (names: string[]) => string): Spelling => [text(names), names];
const edgeRows = (names: string[], row: Parameters<typeof edges>[0], head = ''): Spelling => [
  head + lines(edges(row, names)),
  names,
];
const listRows = (names: string[], row: Parameters<typeof lists>[0], head = ''): Spelling => [
  head + lines(lists(row, names)),
  names,
];
const matrixRows = (row: (bits: number[], vertex: number) => string) => lines(MATRIX.map(row));
const higher = (vertex: string, list: string[]) => list.filter((other) => Number(other) > Number(vertex));
const TUPLES = FROM_ZERO.map((_, vertex) => `(${vertex % 5}, ${Math.floor(vertex / 5)})`);
const INVARIANTS = lines([
  'Acyclic: No',
  'Algebraic Connectivity: 2',
  'Claw-Free: No',
  'Density: 0.333',
  'Genus: Computation time out',
  'Girth: 5',
  'Index: 3',
  'Longest Induced Cycle: undefined',
  'Number of Edges: 15',
  'Planar: No',
  'Second Largest Eigenvalue: 1',
  'Smallest Eigenvalue: -2',
]);
const NESTED = TUPLES.map((tuple) => `(${tuple}, 'a')`);
const later = (names: string[], vertex: string, list: string[]) =>
  list.filter((other) => names.indexOf(other) > names.indexOf(vertex));
const TGF_EDGES = `#\n${lines(edges((u, v) => `${u} ${v}`, FROM_ONE))}`;
const HCP = (format: string) =>
  `NAME : p\nCOMMENT : a snark\nTYPE : HCP\nDIMENSION : 10\nEDGE_DATA_FORMAT : ${format}\nEDGE_DATA_SECTION\n`;
const nodeLink = (key: string, names: (string | number)[]) => ({
  directed: false,
  multigraph: false,
  graph: {},
  nodes: names.map((id) => ({ id })),
  [key]: PAIRS.map(([u, v]) => ({ source: names[u], target: names[v] })),
});
const graphml = (names: string[], data = '') =>
  `<graph edgedefault="undirected">\n${lines(names.map((id) => `<node id="${id}"/>`))}` +
  `${lines(edges((u, v) => `<edge source="${u}" target="${v}">${data}</edge>`, names))}</graph>\n`;

/** Written twice in a row, each of these is two graphs. */
export const REPEATABLE: Record<string, Spelling> = {
  graph6: `${GRAPH6}\n`,
  'graph6 with a header': `>>graph6<<${GRAPH6}\n`,
  'sparse6 with a header': `>>sparse6<<${SPARSE6}\n`,
  'graph6 as Python prints it': `b'${GRAPH6}\\n'\n`,
  'graph6 beside a name': `Petersen ${GRAPH6}\n`,
  "graph6 amid geng's messages": `>A geng -cd3D3 n=10 e=15\n${GRAPH6}\n>Z 1 graphs generated in 0.00 sec\n`,
  'graph6 in quotes': `"${GRAPH6}"\n`,
  'edges and a blank line': `${PLAIN}\n`,
  'edges under counts': `10 15\n${PLAIN}`,
  'edges under counts, from 1': edgeRows(FROM_ONE, (u, v) => `${u} ${v}`, '10 15\n'),
  'edges under a title': `Petersen graph\n${PLAIN}`,
  'edges under a header': edgeRows(CITIES, (u, v) => `${u},${v}`, 'source,target\n'),
  'edges under a header in a comment': `# source target\n${PLAIN}`,
  'showg -e': `\nGraph 1, order 10.\n10 15\n${edges((u, v) => `${u} ${v}`).join('  ')}\n`,
  showg: listRows(FROM_ZERO, (v, list) => `  ${v} : ${list.join(' ')};`, '\nGraph 1, order 10.\n'),
  'showg -a': `\nGraph 1, order 10.\n${matrixRows((bits) => bits.join(''))}`,
  'showg -A': `\nGraph 1, order 10.\n${matrixRows((bits) => bits.join(' '))}`,
  'House of Graphs lists': listRows(FROM_ONE, (v, list) => `${v}: ${list.join(' ')}`, '\n'),
  'House of Graphs lists with invariants': named(
    FROM_ONE,
    (names) => `${lines(lists((v, list) => `${v}: ${list.join(' ')}`, names))}\n${INVARIANTS}\n`,
  ),
  'House of Graphs matrix with invariants': `${matrixRows((bits) => bits.join(' '))}\n${INVARIANTS}\n`,
  'the planarity suite': listRows(FROM_ONE, (v, list) => `${v}: ${list.join(' ')} 0`, 'N=10\n'),
  'the planarity suite, from 0': listRows(FROM_ZERO, (v, list) => `${v}: ${list.join(' ')} -1`, 'N=10\n'),
  'lists by position, ended by 0': listRows(FROM_ONE, (_, list) => `${list.join(' ')} 0`, '10\n'),
  'House of Graphs matrix': `${matrixRows((bits) => bits.join(' '))}\n`,
  genreg: named(
    FROM_ONE,
    (names) =>
      `\nGraph 1:\n\n${lines(lists((v, list) => `${v} : ${list.join(' ')}`, names))}Taillenweite: 5\n\nOrdnung: 120\n`,
  ),
  'lists by position under the order': listRows(FROM_ZERO, (_, list) => list.join(' '), '10\n'),
  'lists by position with degrees': listRows(FROM_ZERO, (_, list) => ` 3 ${list.join(' ')}`, '10\n'),
  METIS: listRows(FROM_ONE, (_, list) => list.join(' '), '10 15\n'),
  'plantri -a': named(LETTERS, (names) => `10 ${lists((_, list) => list.join(''), names).join(',')}\n`),
  writegraph3d: named(
    FROM_ONE,
    (names) =>
      `>>writegraph3d planar <<\n${lines(lists((v, list) => ` ${v} 0.5 -1 2e-1  ${list.join(' ')}`, names))}0\n`,
  ),
  writegraph2d: named(
    FROM_ONE,
    (names) => `>>writegraph2d<<\n${lines(lists((v, list) => `${v} 1 2 ${list.join(' ')}`, names))}0\n`,
  ),
  'HCP edges': named(
    FROM_ONE,
    (names) => `${HCP('EDGE_LIST')}${lines(edges((u, v) => ` ${u}  ${v}`, names))}-1\nEOF\n`,
  ),
  'HCP lists': named(
    FROM_ONE,
    (names) => `${HCP('ADJ_LIST')}${lines(lists((v, list) => `${v} ${list.join(' ')} -1`, names))}-1\nEOF\n`,
  ),
  DIMACS: edgeRows(FROM_ONE, (u, v) => `e ${u} ${v}`, 'c a comment\np edge 10 15\n'),
  'DIMACS both ways': named(FROM_ONE, (names) => `p col 10 30\n${lines(arcs((u, v) => `e ${u} ${v}`, names))}`),
  PACE: edgeRows(FROM_ONE, (u, v) => `${u} ${v}`, 'p tw 10 15\n'),
  DOT: `graph {\n${lines(edges((u, v) => `  ${u} -- ${v};`))}}\n`,
  'DOT with attributes': named(
    PLACES,
    (names) =>
      `/* made by hand */\nstrict graph "P" {\n node [shape=circle]; rankdir=LR\n` +
      `${lines(edges((u, v) => `"${u}":n -- "${v}" [weight=1.0][label=<<b>x</b>>]`, names))}}\n`,
  ),
  'DOT with groups': listRows(
    LETTERS,
    (v, list) =>
      `${v === 'a' ? 'graph G { subgraph cluster_0 {' : ''} ${v} -- {${list.filter((u) => u > v).join(', ')}} ` +
      `${v === 'j' ? '}}' : ''}`,
  ),
  GML:
    `graph [\n directed 0\n${lines(FROM_ZERO.map((id) => ` node [\n  id ${id}\n  label "${id}"\n ]`))}` +
    `${lines(edges((u, v) => ` edge [ source ${u} target ${v} ]`))}]\n`,
  Pajek: named(
    CITIES,
    (names) =>
      `*Vertices 10\n${lines(names.map((name, at) => `${at + 1} "${name}" 0.0 0.0`))}` +
      `*Edges\n${lines(edges((u, v) => `${u} ${v} 1.0`, FROM_ONE))}`,
  ),
  'Python edges': `[${edges((u, v) => `(${u}, ${v})`).join(', ')}]\n`,
  'Sage edges': `[${edges((u, v) => `(${u}, ${v}, None)`).join(',\n ')}]\n`,
  'Sage dict': `{${lists((v, list) => `${v}: [${list.join(', ')}]`).join(', ')}}\n`,
  'JSON lists': `${JSON.stringify(NEIGHBOURS)}\n`,
  'node-link JSON': `${JSON.stringify(nodeLink('links', FROM_ZERO.map(Number)))}\n`,
  '.cubic blocks': `graph p { graph6 "${GRAPH6}" }\n`,
};

export const SINGLE: Record<string, Spelling> = {
  'graph6 without a line end': GRAPH6,
  'graph6 under a title': `Cubic graphs of girth 5\n${GRAPH6}\n`,
  'graph6 in a CSV': `name,graph6\nPetersen,${GRAPH6}\n`,
  'graph6 in a JSON list': `["${GRAPH6}"]`,
  'graph6 in a call': `Graph('${GRAPH6}')\n`,
  edges: PLAIN,
  'edges from 1': edgeRows(FROM_ONE, (u, v) => `${u}\t${v}`),
  'edges both ways': lines(arcs((u, v) => `${u} ${v}`)),
  'edges both ways under counts': `10 30\n${lines(arcs((u, v) => `${u} ${v}`))}`,
  'edges under the order': `10\n${PLAIN}`,
  'edges under the size': `15\n${PLAIN}`,
  'edges under counts on two lines': `10\n15\n${PLAIN}`,
  'edges under counts in words': `n=10 m=15\n${PLAIN}`,
  'edges under counts in a sentence': `10 vertices, 15 edges\n${PLAIN}`,
  'edges under labelled counts': `Nodes: 10\nEdges: 15\n${PLAIN}`,
  'edges under a title with a number': `Snark 1\n${PLAIN}`,
  'edges under comments': `# Undirected graph\n% Nodes: 10 Edges: 15\n# FromNodeId\tToNodeId\n${PLAIN}`,
  'edges with comments': lines(edges((u, v) => `${u} ${v} # spoke, or not`)),
  'edges with tight comments': lines(edges((u, v) => `${u} ${v} #spoke 2`)),
  'edges, spaced out': lines(edges((u, v) => `  ${u}   ${v}  \n`)),
  'edges with an end mark': `${PLAIN}-1\n`,
  'edges under u v': `u v\n${PLAIN}`,
  'edges with unit weights': lines(edges((u, v) => `${u} ${v} 1`)),
  'edges with unit weights under counts': `10 15\n${lines(edges((u, v) => `${u} ${v} 1.0`))}`,
  'edges with dashes': lines(edges((u, v) => `${u}-${v}`)),
  'edges with dashes in one line': `${edges((u, v) => `${u}-${v}`).join(', ')}\n`,
  'edges with colons': lines(edges((u, v) => `${u}:${v}`)),
  'edges with spaced dashes': edgeRows(LETTERS, (u, v) => `${u} - ${v}`),
  'edges with double dashes': edgeRows(CITIES, (u, v) => `${u} -- ${v};`),
  'edges in one line': `${edges((u, v) => `${u} ${v}`).join('  ')}\n`,
  'edges in brackets, a line each': lines(edges((u, v) => `(${u}, ${v})`)),
  'edges in braces': `{${edges((u, v) => `{${u},${v}}`).join(',')}}`,
  'edges padded with zeros': named(
    FROM_ONE.map((name) => name.padStart(2, '0')),
    (names) => lines(edges((u, v) => `${u} ${v}`, names)),
  ),
  'edges of names': edgeRows(CITIES, (u, v) => `${u} ${v}`),
  'edges of letters': edgeRows(LETTERS, (u, v) => `${u} ${v}`),
  'edges of names under counts': edgeRows(LETTERS, (u, v) => `${u} ${v}`, '10 15\n'),
  'edges of quoted names': edgeRows(PLACES, (u, v) => `"${u}" "${v}"`),
  'edges of names with tabs': edgeRows(PLACES, (u, v) => `${u}\t${v}`),
  'edges of indexed names': edgeRows(
    FROM_ZERO.map((name) => `u[${name}]`),
    (u, v) => `${u} ${v}`,
  ),
  'numpy savetxt': lines(edges((u, v) => `${u}.000000000000000000e+00 ${v}.000000000000000000e+00`)),
  'networkx edgelist': lines(edges((u, v) => `${u} ${v} {}`)),
  'networkx edgelist with data': lines(edges((u, v) => `${u} ${v} {'weight': 1, 'color': 'red'}`)),
  'networkx edgelist of tuples': edgeRows(TUPLES, (u, v) => `${u} ${v} {}`),
  'networkx adjlist': listRows(
    FROM_ZERO,
    (v, list) => [v, ...higher(v, list)].join(' '),
    '#write.py\n# GMT Mon\n# Petersen Graph\n',
  ),
  'networkx multiline adjlist': lines(
    lists((v, list) => [`${v} ${higher(v, list).length}`, ...higher(v, list).map((u) => `${u} {}`)].join('\n')),
  ),
  'networkx adjlist of tuples': listRows(TUPLES, (v, list) => [v, ...later(TUPLES, v, list)].join(' '), '# GMT\n#\n'),
  'networkx adjlist of nested tuples': listRows(NESTED, (v, list) => [v, ...later(NESTED, v, list)].join(' ')),
  'networkx edgelist of tuples without data': edgeRows(TUPLES, (u, v) => `${u} ${v}`),
  'networkx multiline adjlist of tuples': listRows(TUPLES, (v, list) =>
    [`${v} ${later(TUPLES, v, list).length}`, ...later(TUPLES, v, list).map((u) => `${u} {}`)].join('\n'),
  ),
  'lists ended by -1': listRows(FROM_ZERO, (v, list) => `${v} ${list.join(' ')} -1`),
  'lists of higher neighbours ended by -1': listRows(FROM_ZERO, (v, list) => [v, ...higher(v, list), '-1'].join(' ')),
  'lists ended by 0': listRows(FROM_ONE, (v, list) => `${v} ${list.join(' ')} 0`),
  'edges ended by 0 0': named(FROM_ONE, (names) => `${lines(edges((u, v) => `${u} ${v}`, names))}0 0\n`),
  "pandas' header over numbers from 0": edgeRows(FROM_ZERO, (u, v) => `${u},${v}`, '0,1\n'),
  "pandas' header over numbers from 1": edgeRows(FROM_ONE, (u, v) => `${u},${v}`, '0,1\n'),
  "pandas' header over names": edgeRows(CITIES, (u, v) => `${u},${v}`, '0,1\n'),
  "R's write.table": edgeRows(FROM_ONE, (u, v, at) => `"${at + 1}" ${u} ${v}`, '"V1" "V2"\n'),
  "R's write.table of names": edgeRows(PLACES, (u, v, at) => `"${2 * at + 1}"\t"${u}"\t"${v}"`, '"a"\t"b"\n'),
  "R's write.table without quotes": edgeRows(FROM_ONE, (u, v, at) => `${at + 1} ${u} ${v}`, 'V1 V2\n'),
  "R's write.table without row names": edgeRows(FROM_ONE, (u, v) => `${u} ${v}`, '"V1" "V2"\n'),
  "R's write.table of a matrix": named(
    FROM_ONE,
    (names) =>
      `${names.map((name) => `"V${name}"`).join(' ')}\n${matrixRows((bits, at) => `"${at + 1}" ${bits.join(' ')}`)}`,
  ),
  'matrix with degrees': matrixRows((bits) => `${bits.join(' ')} 3`),
  'matrix with labels and sums': named(
    LETTERS,
    (names) =>
      `,${names},degree\n${matrixRows((bits, at) => `${names[at]},${bits},3`)}total,${names.map(() => 3)},30\n`,
  ),
  TGF: named(PLACES, (names) => lines(names.map((name, at) => `${at + 1} ${name}`)) + TGF_EDGES),
  'TGF without labels': named(FROM_ONE, (names) => lines(names) + TGF_EDGES),
  'TGF with numbers for labels': lines(FROM_ZERO.map((name, at) => `${at + 1} ${name}`)) + TGF_EDGES,
  CSV: edgeRows(PLACES, (u, v) => `${u},${v}`),
  'CSV of numbers': lines(edges((u, v) => `${u}, ${v}`)),
  'CSV, all quoted': edgeRows(PLACES, (u, v) => `"${u}","${v}"`, '"from","to"\n'),
  'CSV with a title and semicolons': edgeRows(
    CITIES,
    (u, v) => `${u};${v};1,0`,
    'Petersen graph;;\n;;\nSource;Target;Weight\n',
  ),
  'CSV with sep=': edgeRows(CITIES, (u, v) => `${u};${v}`, 'sep=;\nvon;nach\n'),
  'CSV with empty columns': edgeRows(FROM_ZERO, (u, v) => `,${u},${v},,`, ',,,,\n,a,b,,\n'),
  'CSV with an unknown header': edgeRows(FROM_ONE, (u, v) => `${u},${v},1`, 'Knoten A,Knoten B,Gewicht\n'),
  'CSV of pandas': edgeRows(FROM_ZERO, (u, v, at) => `${at},${u},${v}`, ',source,target\n'),
  'CSV of pandas without names': edgeRows(FROM_ZERO, (u, v, at) => `${at},${u},${v}`, ',0,1\n'),
  'CSV of R': edgeRows(FROM_ONE, (u, v, at) => `"${at + 1}",${u},${v}`, '"","V1","V2"\n'),
  'CSV with an id column': edgeRows(FROM_ZERO, (u, v, at) => `${at + 1},${u},${v}`, 'id,u,v\n'),
  'CSV of Gephi': edgeRows(
    LETTERS,
    (u, v, at) => `${u},${v},Undirected,${at},,1.0`,
    'Source,Target,Type,Id,Label,Weight\n',
  ),
  'CSV of neighbours': listRows(FROM_ONE, (v, list) => `${v},${list.join(',')}`, 'vertex,n1,n2,n3\n'),
  'CSV of neighbours in one cell': listRows(FROM_ZERO, (v, list) => `${v},"${list.join(', ')}"`, 'vertex,neighbours\n'),
  'Markdown table': edgeRows(LETTERS, (u, v) => `| ${u} | ${v} |`, '| from | to |\n|---|---|\n'),
  'lists without colons': listRows(FROM_ONE, (v, list) => `${v} ${list.join(' ')}`),
  'lists of names': listRows(CITIES, (v, list) => `${v}: ${list.join(', ')}`),
  'lists of letters without colons': listRows(LETTERS, (v, list) => `${v} ${list.join(' ')}`),
  'lists in brackets': listRows(FROM_ZERO, (v, list) => `${v}: [${list.join(', ')}]`),
  'lists of higher neighbours': listRows(FROM_ZERO, (v, list) => `${v}: ${higher(v, list).join(' ')}`),
  'lists with dashes': listRows(FROM_ZERO, (v, list) => `${v} - ${list.join(',')}`),
  'lists with arrows': listRows(FROM_ZERO, (v, list) => `${v} -> ${list.join(' ')}`),
  'lists by position': listRows(FROM_ZERO, (_, list) => list.join(' ')),
  'lists by position, from 1': listRows(FROM_ONE, (_, list) => list.join(',')),
  'lists by position, under counts and comments': listRows(
    FROM_ZERO,
    (_, list) => list.join(' '),
    '1\n1\n{ The smallest, (3,5)-cage }\n10\n',
  ),
  dreadnaut: `n=10 $=0 g\n${lists((v, list) => ` ${v} : ${higher(v, list).join(' ')}`).join(';\n')}.\n$$\n`,
  'matrix under its order': `10\n${matrixRows((bits) => bits.join(' '))}`,
  'matrix of decimals': matrixRows((bits) => bits.map((bit) => `${bit}.000e+00`).join(' ')),
  'matrix as CSV with labels': named(
    CITIES,
    (names) => `,${names.join(',')}\n${matrixRows((bits, at) => `${names[at]},${bits.join(',')}`)}`,
  ),
  'matrix of pandas':
    `,${FROM_ZERO.join(',')}\n` + `${matrixRows((bits, at) => `${at},${bits.map((bit) => `${bit}.0`).join(',')}`)}`,
  'matrix with blanks for zeros': named(
    LETTERS,
    (names) =>
      `;${names.join(';')}\n${matrixRows((bits, at) => `${names[at]};${bits.map((bit) => bit || '').join(';')}`)}`,
  ),
  'matrix, upper triangle': lines(MATRIX.slice(0, -1).map((bits, at) => bits.slice(at + 1).join(' '))),
  'matrix of Sage': matrixRows((bits) => `[${bits.join(' ')}]`),
  'matrix of numpy': `[${MATRIX.map((bits) => `[${bits.map((bit) => `${bit}.`).join(' ')}]`).join('\n ')}]`,
  'matrix of MATLAB': `A = [${MATRIX.map((bits) => bits.join(' ')).join(';\n')}];`,
  'matrix as JSON': JSON.stringify(MATRIX, undefined, 1),
  'Matrix Market': edgeRows(
    FROM_ONE,
    (u, v) => `${v} ${u} 1`,
    '%%MatrixMarket matrix coordinate integer symmetric\n%\n10 10 15\n',
  ),
  'HCP, terse': edgeRows(FROM_ONE, (u, v) => `${u} ${v}`, 'NAME: p\nTYPE: HCP\nDIMENSION: 10\nEDGE_DATA_SECTION:\n'),
  'DOT with lists': [
    'graph {',
    ...lists((v, list) => (higher(v, list).length > 0 ? `${v} -- ${higher(v, list).join(' , ')} [a=b , c=d]` : '')),
    '}',
  ].join('\n'),
  'DOT of a chain': 'graph petersen {\n 0--1--2--3--4--0\n 5--7--9--6--8--5\n 0--5; 1--6; 2--7; 3--8; 4--9 }',
  GraphML: named(
    CITIES,
    (names) =>
      `<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n` +
      `${graphml(names)}</graphml>`,
  ),
  'GraphML with unit weights':
    `<graphml><key id="d1" for="edge" attr.name="weight"/>` +
    `${graphml(FROM_ZERO, '<data key="d1">1.0</data>')}</graphml>`,
  GEXF:
    `<gexf><graph defaultedgetype="undirected"><edges>` +
    `${edges((u, v) => `<edge source="${u}" target="${v}"/>`).join('')}</edges></graph></gexf>`,
  'node-link JSON with edges': named(PLACES, (names) => JSON.stringify(nodeLink('edges', names), undefined, 2)),
  'd3 JSON': named(CITIES, (names) =>
    JSON.stringify({
      nodes: names.map((name) => ({ name })),
      links: PAIRS.map(([source, target]) => ({ source, target, value: 1 })),
    }),
  ),
  'adjacency JSON': JSON.stringify({
    nodes: NEIGHBOURS.map((_, id) => ({ id })),
    adjacency: NEIGHBOURS.map((list) => list.map((id) => ({ id }))),
  }),
  'Cytoscape JSON': JSON.stringify({
    elements: {
      nodes: FROM_ZERO.map((id) => ({ data: { id } })),
      edges: PAIRS.map(([source, target]) => ({ data: { source, target } })),
    },
  }),
  'JSON with counts': JSON.stringify({ n: 10, edges: PAIRS }),
  'JSON dict': JSON.stringify({ ...NEIGHBOURS }, undefined, 2),
  'JSON list of records': JSON.stringify(PAIRS.map(([from, to]) => ({ from, to }))),
  'Python assignment': named(
    LETTERS,
    (names) =>
      `import networkx as nx\n\nedges = [\n${lines(edges((u, v) => `    ('${u}', '${v}'),  # an edge`, names))}]\n`,
  ),
  'Python dict of dicts': `{${lists((v, list) => `${v}: {${list.map((u) => `${u}: {}`).join(', ')}}`).join(', ')}}`,
  'Python dict of sets': `{${lists((v, list) => `${v}: {${list.join(', ')}}`).join(', ')}}`,
  'Python tuples as vertices': named(TUPLES, (names) => `[${edges((u, v) => `(${u}, ${v})`, names).join(', ')}]`),
  'Python vertices and edges': `V = [${FROM_ZERO.join(', ')}]\nE = [${edges((u, v) => `(${u}, ${v})`).join(', ')}]\n`,
  'Python edges under a title': `Petersen's graph (10 vertices)\n[${edges((u, v) => `(${u}, ${v})`).join(', ')}]\n`,
  'Python items': `[${lists((v, list) => `(${v}, [${list.join(', ')}])`).join(', ')}]`,
  'JSON columns': JSON.stringify({ source: PAIRS.map(([from]) => from), target: { ...PAIRS.map(([, to]) => to) } }),
  'a printed data frame': edgeRows(LETTERS, (u, v, at) => `${at}   ${u}   ${v}`, '   source target\n'),
  'networkx EdgeView': `EdgeView([${edges((u, v) => `(${u}, ${v})`).join(', ')}])`,
  'Sage call': `G = Graph({${lists((v, list) => `${v}:[${higher(v, list)}]`).join(', ')}}, name="Petersen")`,
  Mathematica: named(FROM_ONE, (names) => `Graph[{${edges((u, v) => `${u} <-> ${v}`, names).join(', ')}}]`),
  Magma: named(
    FROM_ONE,
    (names) => `g := Graph<10|[${lists((v, list) => `{${higher(v, list)}}`, names).join(',\n')}]>;`,
  ),
  '.cubic chains': '0 -- 1 -- 2 -- 3 -- 4 -- 0\ncycle 5 7 9 6 8\n0: 5\n1 -- 6; 2 -- 7; 3 -- 8; 4 -- 9\n',
  '.cubic rows in a block': `graph p {\n${lines(lists((v, list) => `  ${v}: ${list.join(' ')}`))}}\n`,
};

export const parts = (spelling: Spelling): [string, string[]] =>
  typeof spelling === 'string' ? [spelling, FROM_ZERO] : spelling;

export const INPUT_FORMATS = [
  'cubic',
  'graph6',
  'sparse6',
  'planar_code',
  'multi_code',
  'plantri-ascii',
  'writegraph3d',
  'hcp',
  'dimacs',
  'dot',
  'graphml',
  'gexf',
  'gml',
  'pajek',
  'tgf',
  'matrix-market',
  'json',
  'lcf',
  'asp',
  'csv',
  'edges',
  'adjacency',
  'matrix',
] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

export const OUTPUT_FORMATS = ['cubic', 'graph6', 'sparse6', 'dot', 'hcp', 'edges'] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

const FORMAT_OF_EXTENSION = new Map<string, InputFormat>(
  Object.entries({
    cubic: 'cubic',
    g6: 'graph6',
    graph6: 'graph6',
    s6: 'sparse6',
    sparse6: 'sparse6',
    plc: 'planar_code',
    pc: 'planar_code',
    planar_code: 'planar_code',
    mc: 'multi_code',
    multicode: 'multi_code',
    w3d: 'writegraph3d',
    hcp: 'hcp',
    col: 'dimacs',
    dimacs: 'dimacs',
    dot: 'dot',
    gv: 'dot',
    graphml: 'graphml',
    gexf: 'gexf',
    gml: 'gml',
    net: 'pajek',
    tgf: 'tgf',
    mtx: 'matrix-market',
    json: 'json',
    lcf: 'lcf',
    lp: 'asp',
    asp: 'asp',
    csv: 'csv',
    tsv: 'csv',
    edges: 'edges',
    edgelist: 'edges',
    adjlist: 'adjacency',
    lst: 'adjacency',
    mat: 'matrix',
  } as const),
);

/** For file dialogs. Any other name works too, since the content tells the format. */
export const FILE_EXTENSIONS: readonly string[] = [...FORMAT_OF_EXTENSION.keys(), 'txt', 'gz'];

/** "dir/c60.plc.gz" has the stem "c60" and suggests planar_code. */
export function describeFileName(path: string): { stem: string; suggested?: InputFormat } {
  const base = path.replace(/^.*[\\/]/s, '').replace(/(?<=.)\.gz$/i, '');
  const dot = base.lastIndexOf('.');
  return dot < 1
    ? { stem: base }
    : { stem: base.slice(0, dot), suggested: FORMAT_OF_EXTENSION.get(base.slice(dot + 1).toLowerCase()) };
}

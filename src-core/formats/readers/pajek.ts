// Pajek's .net, which networkx, igraph and Gephi also write.
import { errorAtLine, quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { isComment, linesOf, wordsOf } from '../input/lines';
import { GraphBuilder, type Label, numberIn, requireUnitWeight, toLabel } from './builder';
import { withLabels } from './vertex-labels';

export function* readPajek(text: string): Generator<FoundGraph> {
  let open: { builder: GraphBuilder; labels: Map<Label, string>; n: number; line: number } | undefined;
  let section = '';
  let hasArcs = false;
  let matrixRow = 0;
  const addLink = (builder: GraphBuilder, from: Label, to: Label, line: number): void => {
    builder.addEdge(from, to, line);
    if (section.startsWith('edges')) builder.markPlain();
    else hasArcs = true;
  };
  const finish = ({ builder, labels, n, line }: NonNullable<typeof open>): FoundGraph => {
    builder.declareOrder(n, line);
    return withLabels(builder.finish(hasArcs ? 'directed' : 'undirected'), labels);
  };
  for (const row of linesOf(text)) {
    const { line } = row;
    if (isComment(row.text)) continue;
    const [first, ...rest] = wordsOf(row).map(toLabel);
    if (row.text[0] === '*') {
      section = String(first).slice(1).toLowerCase();
      if (section !== 'vertices') continue;
      if (open) yield finish(open);
      if (typeof rest[0] !== 'number') throw errorAtLine(line, 'Expected the number of vertices after *Vertices.');
      open = { builder: new GraphBuilder(line), labels: new Map(), n: rest[0], line };
      hasArcs = false;
      matrixRow = 0;
    } else if (open && section === 'matrix') {
      matrixRow++;
      for (const [column, entry] of [first, ...rest].entries()) {
        if (numberIn(entry) === 0) continue;
        requireUnitWeight(entry, line);
        addLink(open.builder, matrixRow, column + 1, line);
      }
    } else if (open && section === 'vertices') {
      open.builder.addVertex(first, line);
      const label = /^\S+\s+(?:"([^"]*)"|(\S+))/.exec(row.text);
      if (label) open.labels.set(first, label[1] ?? label[2]);
    } else if (open && /^(?:edges|arcs)list$/.test(section)) {
      for (const neighbour of rest) addLink(open.builder, first, neighbour, line);
    } else if (open && /^(?:edges|arcs)$/.test(section) && rest.length > 0) {
      if (/^[-\d.]/.test(String(rest[1]))) requireUnitWeight(rest[1], line);
      addLink(open.builder, first, rest[0], line);
    } else {
      throw errorAtLine(
        line,
        `Expected *Vertices, then *Edges or *Edgeslist and their rows, but found ${quoted(row.text)}.`,
      );
    }
  }
  if (open) yield finish(open);
}

// Pajek's .net, which networkx, igraph and Gephi also write.
import { directedError, errorAtLine, quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { isComment, linesOf, wordsOf } from '../input/lines';
import { GraphBuilder, type Label, requireUnitWeight, toLabel } from './builder';
import { withLabels } from './vertex-labels';

export function* readPajek(text: string): Generator<FoundGraph> {
  let open: { builder: GraphBuilder; labels: Map<Label, string>; n: number; line: number } | undefined;
  let section = '';
  const finish = ({ builder, labels, n, line }: NonNullable<typeof open>): FoundGraph => {
    builder.declareOrder(n, line);
    return withLabels(builder.finish('undirected'), labels);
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
    } else if (section.startsWith('arcs')) {
      throw directedError(line, 'it has arcs');
    } else if (open && section === 'vertices') {
      open.builder.addVertex(first, line);
      const label = /^\S+\s+(?:"([^"]*)"|(\S+))/.exec(row.text);
      if (label) open.labels.set(first, label[1] ?? label[2]);
    } else if (open && section === 'edgeslist') {
      for (const neighbour of rest) open.builder.addEdge(first, neighbour, line);
    } else if (open && section === 'edges' && rest.length > 0) {
      if (/^[-\d.]/.test(String(rest[1]))) requireUnitWeight(rest[1], line);
      open.builder.addEdge(first, rest[0], line);
    } else {
      throw errorAtLine(
        line,
        `Expected *Vertices, then *Edges or *Edgeslist and their rows, but found ${quoted(row.text)}.`,
      );
    }
  }
  if (open) yield finish(open);
}

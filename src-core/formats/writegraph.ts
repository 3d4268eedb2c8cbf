// writegraph3d and writegraph2d, of fullgen and CaGe: rows of a vertex, its coordinates and its neighbours. A row "0" ends a graph.
import { GraphBuilder, toLabel } from './builder';
import type { FoundGraph } from './entry';
import { errorAtLine, FormatError, orError, quoted } from './format-error';
import { countLines, isComment, type Line, linesOf, wordsOf } from './lines';

export const WRITEGRAPH_HEADER = /^>>\s*writegraph([23])d/;

function addRow(builder: GraphBuilder, row: Line, dimensions: number): void {
  const words = wordsOf(row);
  const [vertex, ...neighbours] = [words[0], ...words.slice(1 + dimensions)].map(toLabel);
  if (words.length <= dimensions || [vertex, ...neighbours].some((label) => typeof label !== 'number')) {
    throw errorAtLine(row.line, `Expected a vertex number, ${dimensions} coordinates and the neighbours, but found ${quoted(row.text)}.`);
  }
  builder.addVertex(vertex, row.line);
  for (const neighbour of neighbours) builder.addEdge(vertex, neighbour, row.line);
}

export async function* readWritegraph(pieces: AsyncIterable<string>): AsyncGenerator<(FoundGraph | FormatError)[]> {
  let [dimensions, nextLine] = [3, 1];
  let open: GraphBuilder | FormatError | undefined;
  const close = (state: GraphBuilder | FormatError): FoundGraph | FormatError =>
    state instanceof FormatError ? state : orError(() => state.finish('symmetric'));

  for await (const piece of pieces) {
    const found: (FoundGraph | FormatError)[] = [];
    for (const row of linesOf(piece, nextLine)) {
      const header = WRITEGRAPH_HEADER.exec(row.text);
      if (header) {
        dimensions = Number(header[1]);
      } else if (row.text === '0') {
        if (open) found.push(close(open));
        open = undefined;
      } else if (!(open instanceof FormatError) && !isComment(row.text) && (open || /^\d/.test(row.text))) {
        const builder: GraphBuilder = open ?? new GraphBuilder(row.line);
        open = orError(() => addRow(builder, row, dimensions)) ?? builder;
      }
    }
    nextLine += countLines(piece);
    yield found;
  }
  // A graph that lacks only its final 0 is still whole; a truncated one is not symmetric.
  if (open) yield [close(open)];
}

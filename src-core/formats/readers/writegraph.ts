// writegraph3d and writegraph2d, of fullgen and CaGe: rows of a vertex, its coordinates and its neighbours.
// A row "0" ends a graph.
import { errorAtLine, FormatError, orError, quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { countLines, isComment, type Line, linesOf, wordsOf } from '../input/lines';
import { GraphBuilder, toLabel } from './builder';
import { UnusedLines } from './unused-lines';

export const WRITEGRAPH_HEADER = /^>>\s*writegraph([23])d/;

function addRow(builder: GraphBuilder, row: Line, dimensions: number): void {
  const words = wordsOf(row);
  const [vertex, ...neighbours] = [words[0], ...words.slice(1 + dimensions)].map(toLabel);
  if (words.length <= dimensions || [vertex, ...neighbours].some((label) => typeof label !== 'number')) {
    throw errorAtLine(
      row.line,
      `Expected a vertex number, ${dimensions} coordinates and the neighbours, but found ${quoted(row.text)}.`,
    );
  }
  builder.addVertex(vertex, row.line);
  for (const neighbour of neighbours) builder.addEdge(vertex, neighbour, row.line);
}

/** Keeps its place from one piece of a file to the next. */
export class WritegraphReader {
  private dimensions = 3;
  private nextLine = 1;
  private readonly unused = new UnusedLines();
  /** A graph waits for the next, so that the last can report the lines below it. */
  private waiting?: FoundGraph;
  private open?: GraphBuilder | FormatError;

  /** `piece` is whole lines. */
  *read(piece: string): Generator<FoundGraph | FormatError> {
    for (const row of linesOf(piece, this.nextLine)) {
      const header = WRITEGRAPH_HEADER.exec(row.text);
      if (header || row.text === '0') {
        this.dimensions = Number(header?.[1] ?? this.dimensions);
        yield* this.endGraph();
      } else if (!(this.open instanceof FormatError) && !isComment(row.text)) {
        if (!this.open && !/^\d/.test(row.text)) {
          this.unused.add(row);
          continue;
        }
        const builder = this.open ?? new GraphBuilder(row.line);
        const fault = orError(() => addRow(builder, row, this.dimensions));
        this.open = fault ?? builder;
      }
    }
    this.nextLine += countLines(piece);
  }

  /** A graph that lacks only its final 0 is still whole; a truncated one is not symmetric. */
  private *endGraph(): Generator<FoundGraph | FormatError> {
    const { open } = this;
    this.open = undefined;
    if (!open) return;
    if (this.waiting) yield this.waiting;
    const found = open instanceof FormatError ? open : orError(() => open.finish('mutual'));
    this.waiting = found instanceof FormatError ? undefined : this.unused.reportOn(found);
    if (found instanceof FormatError) yield found;
  }

  *close(): Generator<FoundGraph | FormatError> {
    yield* this.endGraph();
    if (this.waiting) yield this.unused.reportOn(this.waiting);
  }

  *readWhole(text: string): Generator<FoundGraph | FormatError> {
    yield* this.read(text);
    yield* this.close();
  }
}

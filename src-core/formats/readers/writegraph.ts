// writegraph3d and writegraph2d, of fullgen and CaGe: rows of a vertex, its coordinates and its neighbours.
// A row "0" ends a graph.
import { errorAtLine, FormatError, orError, quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { countLines, isComment, type Line, linesOf, wordsOf } from '../input/lines';
import { GraphBuilder, toLabel } from './builder';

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
  /** The first line since the last graph that is part of none. */
  private stray?: Line;
  private open?: GraphBuilder | FormatError;

  /** `piece` is whole lines. */
  *read(piece: string): Generator<FoundGraph | FormatError> {
    for (const row of linesOf(piece, this.nextLine)) {
      const header = WRITEGRAPH_HEADER.exec(row.text);
      if (header || row.text === '0') {
        this.dimensions = Number(header?.[1] ?? this.dimensions);
        yield* this.close();
      } else if (!(this.open instanceof FormatError) && !isComment(row.text)) {
        if (!this.open && !/^\d/.test(row.text)) {
          this.stray ??= row;
          continue;
        }
        const builder = this.open ?? new GraphBuilder(row.line);
        if (this.stray) builder.skip(this.stray);
        this.stray = undefined;
        const fault = orError(() => addRow(builder, row, this.dimensions));
        this.open = fault ?? builder;
      }
    }
    this.nextLine += countLines(piece);
  }

  /** A graph that lacks only its final 0 is still whole; a truncated one is not symmetric. */
  *close(): Generator<FoundGraph | FormatError> {
    const { open } = this;
    this.open = undefined;
    if (open) yield open instanceof FormatError ? open : orError(() => open.finish('mutual'));
  }

  *readWhole(text: string): Generator<FoundGraph | FormatError> {
    yield* this.read(text);
    yield* this.close();
  }
}

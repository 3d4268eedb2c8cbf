// What a table's reader left out or guessed, told with the graph that it stands by.
import { withCommas } from '../../../base';
import { FormatError, quoted, startOfLine } from '../../../codecs';
import type { FoundGraph, ReadWarning, Results } from '../../entry';
import type { Row } from './rows';

/** "Graph 2, order 10." parts one graph from the next, so it is used. */
const GRAPH_NUMBER = /^graph \d+(?: order \d+)?[.:]?$/i;

export class Notes {
  private readonly skipped: Row[] = [];
  private readonly warnings: ReadWarning[] = [];
  private given = 0;

  skip(row: Row): void {
    if (!GRAPH_NUMBER.test(row.cells.slice(0, 5).join(' '))) this.skipped.push(row);
  }

  warn(line: number, message: string): void {
    this.warnings.push({ message, place: startOfLine(line) });
  }

  /** A graph gets the warnings up to the next graph's title, so it waits for that graph, as do the errors between. */
  *attachTo(results: Results): Results {
    let waiting: FoundGraph | undefined;
    let errors: FormatError[] = [];
    for (const found of untilError(results)) {
      if (found instanceof FormatError) {
        errors.push(found);
        continue;
      }
      if (waiting) yield this.withWarnings(waiting, lineOf(found) - 1);
      yield* errors;
      waiting = found;
      errors = [];
    }
    if (waiting) yield this.withWarnings(waiting, Infinity);
    yield* errors;
  }

  private withWarnings(found: FoundGraph, beforeLine: number): FoundGraph {
    for (const warning of this.skippedRuns()) this.warnings.push(warning);
    const start = this.given;
    while (this.given < this.warnings.length && lineOf(this.warnings[this.given]) < beforeLine) this.given++;
    const warnings = [...this.warnings.slice(start, this.given), ...(found.warnings ?? [])];
    return warnings.length > 0 ? { ...found, warnings } : found;
  }

  /** One warning for each run of lines. */
  private *skippedRuns(): Generator<ReadWarning> {
    const rows = this.skipped.splice(0).sort((first, second) => first.line - second.line);
    for (let start = 0, end = 1; end <= rows.length; end++) {
      if (end < rows.length && rows[end].line <= rows[end - 1].line + 1) continue;
      const { cells, line } = rows[start];
      const text = quoted(cells.slice(0, 20).join(' '));
      const lastLine = rows[end - 1].line;
      const which =
        lastLine === line
          ? `This line, ${text}, is skipped`
          : `Lines ${withCommas(line)} to ${withCommas(lastLine)}, from ${text} on, are skipped`;
      yield { message: `${which} as a title or remark.`, place: startOfLine(line) };
      start = end;
    }
  }
}

function* untilError(results: Results): Results {
  try {
    yield* results;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    yield error;
  }
}

const lineOf = ({ place }: Pick<ReadWarning, 'place'>): number => place?.line ?? 0;

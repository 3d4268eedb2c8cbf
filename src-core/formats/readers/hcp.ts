// TSPLIB's Hamiltonian cycle problems.
import { errorAtLine, type FormatError, orError, quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { isComment, type Line, linesOf, wordsOf } from '../input/lines';
import { GraphBuilder, type Label, toLabel } from './builder';

const KEYWORD = /^([A-Za-z_]+)\s*(?::\s*|$|\s+)(.*)/;

class Problem {
  private readonly fields = new Map<string, Line>();
  private readonly builder: GraphBuilder;
  /** The first vertex of the edge or list that is being read. */
  private head?: Label;
  private lastLine: number;
  private readonly rows: Line[] = [];
  section: 'header' | 'edges' | 'ended' = 'header';

  constructor(private readonly line: number) {
    this.builder = new GraphBuilder(line);
    this.lastLine = line;
  }

  skip(row: Line): void {
    this.builder.skip(row);
  }

  addField(key: string, value: string, line: number): void {
    const refuse = (what: string): FormatError =>
      errorAtLine(line, `This TSPLIB file has ${what}. Cubic reads TYPE : HCP, an unweighted graph.`);
    if (key === 'TYPE' && !/^HCP/i.test(value)) throw refuse(`the type ${quoted(value)}`);
    if (key === 'EDGE_DATA_SECTION') this.section = 'edges';
    else if (key.endsWith('_SECTION')) throw refuse(`a ${key}`);
    if (key === 'EDGE_DATA_FORMAT' && !/^(?:EDGE|ADJ)_LIST$/i.test(value)) {
      throw refuse(`the edge format ${quoted(value)}`);
    }
    if (['NAME', 'DIMENSION', 'EDGE_DATA_FORMAT'].includes(key)) this.fields.set(key, { text: value, line });
  }

  /** Rows wait for the end, since only all of them show whether a line's end closes a list. */
  addData(row: Line): void {
    this.rows.push(row);
  }

  private readRows(): void {
    const closers = this.rows.filter(({ text }) => text.includes('-1'));
    const onlyLastCloses = closers.every((row) => row === this.rows.at(-1) && this.rows.length > 1);
    for (const row of this.rows) {
      const isList = this.readRow(row);
      if (isList && onlyLastCloses) this.head = undefined;
    }
  }

  /** Gives whether the row is a list of neighbours. */
  private readRow(row: Line): boolean {
    const { line } = row;
    const words = wordsOf(row);
    const declared = this.fields.get('EDGE_DATA_FORMAT')?.text.toUpperCase();
    const lists = declared ? declared === 'ADJ_LIST' : words.length > 2;
    this.lastLine = line;
    if (!lists && words.length % 2 === 1 && words.length > 1 && words.at(-1) !== '-1') {
      throw errorAtLine(line, `Expected the two ends of an edge, with no weight, but found ${quoted(row.text)}.`);
    }
    for (const label of words.map(toLabel)) {
      if (this.section !== 'edges') throw errorAtLine(line, `${quoted(label)} stands outside the EDGE_DATA_SECTION.`);
      if (label === '-1' && (lists || this.head === undefined)) {
        if (this.head === undefined && words.join(' ') !== '-1 -1') this.section = 'ended';
        this.head = undefined;
      } else if (typeof label !== 'number') {
        throw errorAtLine(line, `Expected a vertex number, but found ${quoted(label)}.`);
      } else if (this.head === undefined) {
        this.head = label;
        this.builder.addVertex(label, line);
      } else {
        this.builder.addEdge(this.head, label, line);
        if (!lists) this.head = undefined;
      }
    }
    return lists;
  }

  finish(sawEnd: boolean): FoundGraph {
    const truncated = (cause: string): FormatError =>
      errorAtLine(this.lastLine, `This HCP file is truncated: ${cause}.`);
    this.readRows();
    if (this.section === 'header') throw truncated('it has no EDGE_DATA_SECTION');
    if (this.head !== undefined) throw truncated(`it ends among the edges of vertex ${this.head}`);
    const dimension = this.fields.get('DIMENSION');
    if (dimension && !/^\d+$/.test(dimension.text)) {
      throw errorAtLine(dimension.line, `The DIMENSION ${quoted(dimension.text)} is not a number.`);
    }
    if (dimension) this.builder.declareOrder(Number(dimension.text), dimension.line);
    const found = this.builder.finish('undirected', this.fields.get('NAME')?.text);
    // A cubic graph has no room for more edges, so it needs no end mark.
    if (!sawEnd && this.section !== 'ended' && found.graph.ends.length < 3 * found.graph.n) {
      throw truncated(`the graph of line ${this.line} is not cubic, and its edges do not end with -1 or EOF`);
    }
    return found;
  }
}

export function* readHcp(text: string): Generator<FoundGraph | FormatError> {
  let problem: Problem | undefined;
  for (const row of linesOf(text)) {
    if (isComment(row.text)) continue;
    const [, word, value] = KEYWORD.exec(row.text) ?? [];
    const key = word?.toUpperCase();
    const open = problem;
    if (open && (key === 'EOF' || (open.section !== 'header' && /^(?:NAME|TYPE|COMMENT|DIMENSION)$/.test(key)))) {
      yield orError(() => open.finish(key === 'EOF'));
      problem = undefined;
    }
    if (key === 'EOF') continue;
    problem ??= new Problem(row.line);
    if (key && (problem.section === 'header' || key.endsWith('_SECTION'))) problem.addField(key, value, row.line);
    else if (problem.section !== 'header') problem.addData(row);
    else problem.skip(row);
  }
  if (problem) yield problem.finish(false);
}

// Graphviz's DOT.
import parseDot, { type Attr, type NodeId, type Stmt, type Subgraph } from 'dotparser';
import { GraphBuilder, isWeightName, type Label, requireUnitWeight, toLabel } from './builder';
import { faultAt, nameAt, piecesOf } from './dot-pieces';
import type { FoundGraph } from './entry';
import { quoted } from './format-error';
import { PlaceFinder } from './lines';

/** Every id in the parser's tree is an offset into the text. */
class DotGraph {
  readonly builder: GraphBuilder;

  constructor(
    private readonly text: string,
    private readonly places: PlaceFinder,
    start: number,
  ) {
    this.builder = new GraphBuilder(places.lineAt(start));
  }

  nameOf(id: unknown): string {
    return nameAt(this.text, Number(id))?.[0] ?? '';
  }

  /** Gives the vertices that the statements mention. */
  add(statements: readonly Stmt[]): Label[] {
    return statements.flatMap((statement) => {
      if (statement.type === 'subgraph') return this.verticesOf(statement);
      if (statement.type === 'node_stmt') return this.verticesOf(statement.node_id);
      const groups = statement.type === 'edge_stmt' ? this.addChain(statement.edge_list) : [];
      if (statement.type === 'edge_stmt' || statement.target === 'edge') this.checkWeight(statement.attr_list);
      return groups;
    });
  }

  private verticesOf(end: NodeId | Subgraph): Label[] {
    if (end.type === 'subgraph') return [...new Set(this.add(end.children))];
    const label = toLabel(this.nameOf(end.id));
    this.builder.addVertex(label, this.places.lineAt(Number(end.id)));
    return [label];
  }

  private addChain(ends: readonly (NodeId | Subgraph)[]): Label[] {
    let previous: Label[] = [];
    return ends.flatMap((end) => {
      const vertices = this.verticesOf(end);
      for (const from of previous) for (const to of vertices) this.builder.addEdge(from, to, this.places.lineAt(0));
      return (previous = vertices);
    });
  }

  private checkWeight(attributes: readonly Attr[]): void {
    for (const { id, eq } of attributes) {
      if (eq && isWeightName(this.nameOf(id))) requireUnitWeight(this.nameOf(eq), this.places.lineAt(Number(id)));
    }
  }
}

function parseStatements(text: string, tokens: readonly string[], offsets: readonly number[]): Stmt[] {
  try {
    // With a token a line, the line of an error tells the token.
    return parseDot(`graph{\n${tokens.join('\n')}\n}`)[0].children;
  } catch (error) {
    if (error instanceof RangeError) throw faultAt(text, offsets[0], 'A statement from here on is too long. Write it as several.');
    const { line } = (error as { location: { start: { line: number } } }).location.start;
    const offset = offsets[Math.min(line - 2, offsets.length - 1)];
    const found = nameAt(text, offset)?.[0] ?? tokens[offsets.indexOf(offset)];
    throw faultAt(text, offset, line - 2 < offsets.length ? `${quoted(found)} cannot stand here in DOT.` : `Expected more after ${quoted(found)}.`);
  }
}

export function* readDot(text: string): Generator<FoundGraph> {
  const places = new PlaceFinder(text);
  let graph = new DotGraph(text, places, 0);
  let name: string | undefined;
  for (const piece of piecesOf(text)) {
    if (piece === 'end') {
      yield graph.builder.finish('undirected', name);
    } else if ('opens' in piece) {
      graph = new DotGraph(text, places, piece.opens);
      name = piece.name === undefined ? undefined : graph.nameOf(piece.name);
    } else {
      graph.add(parseStatements(text, piece.tokens, piece.offsets));
    }
  }
}

// Graphviz's DOT.
import parseDot, { type Attr, type NodeId, type Stmt, type Subgraph } from 'dotparser';
import { quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { PlaceFinder } from '../input/lines';
import { GraphBuilder, isWeightName, type Label, requireUnitWeight, toLabel } from './builder';
import { faultAt, isName, nameAt, piecesOf, type Token } from './dot-pieces';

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
    return [this.addVertex(end.id)];
  }

  private addVertex(id: unknown): Label {
    const label = toLabel(this.nameOf(id));
    this.builder.addVertex(label, this.places.lineAt(Number(id)));
    return label;
  }

  /** For tokens that pass `isPlain`. */
  addPlain(tokens: readonly string[]): void {
    let previous: Label = '';
    tokens.forEach((token, at) => {
      if (!isName(token)) return;
      const label = this.addVertex(token);
      if (tokens[at - 1] === '--') this.builder.addEdge(previous, label, this.places.lineAt(Number(token)));
      previous = label;
    });
  }

  private addChain(ends: readonly (NodeId | Subgraph)[]): Label[] {
    let previous: Label[] = [];
    return ends.flatMap((end) => {
      const vertices = this.verticesOf(end);
      for (const from of previous) for (const to of vertices) this.builder.addEdge(from, to, this.places.line);
      return (previous = vertices);
    });
  }

  private checkWeight(attributes: readonly Attr[]): void {
    for (const { id, eq } of attributes) {
      if (eq && isWeightName(this.nameOf(id))) requireUnitWeight(this.nameOf(eq), this.places.lineAt(Number(id)));
    }
  }
}

/** Bare vertices and edges, which is all that large files hold, are read several times faster without the parser. */
const isPlain = (tokens: readonly string[]): boolean =>
  tokens.every((token, at) =>
    token === '--' ? isName(tokens[at - 1]) && isName(tokens[at + 1]) : token === ';' || isName(token),
  );

/** Graphviz reads "a -- b, c" as "a -- {b c}". */
const withListsBraced = (source: string): string =>
  source.replace(/\b\d+(?:\n,\n\d+)+/g, (list) => `{${list.replaceAll(',', '')}}`);

function parseStatements(text: string, piece: readonly Token[]): Stmt[] {
  try {
    // With a token a line, the line of an error tells the token.
    return parseDot(`graph{\n${withListsBraced(piece.map(({ token }) => token).join('\n'))}\n}`)[0].children;
  } catch (error) {
    if (error instanceof RangeError) {
      throw faultAt(text, piece[0].offset, 'A statement from here on is too long. Write it as several.');
    }
    const index = (error as { location: { start: { line: number } } }).location.start.line - 2;
    const { token, offset } = piece[Math.min(index, piece.length - 1)];
    const found = quoted(nameAt(text, offset)?.[0] ?? token);
    throw faultAt(
      text,
      offset,
      index < piece.length ? `${found} cannot stand here in DOT.` : `Expected more after ${found}.`,
    );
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
      const tokens = piece.map(({ token }) => token);
      if (isPlain(tokens)) graph.addPlain(tokens);
      else graph.add(parseStatements(text, piece));
    }
  }
}

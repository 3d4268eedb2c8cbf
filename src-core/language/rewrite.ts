// Turns a change to a graph into edits of its text.
import { remembered } from '../base';
import { NONE } from '../graph';
import { endOfLine, lineBreakOf, startOfLine } from './lines';
import type { Pin, PinStatement } from './positions';
import { LINE_LENGTH, printPosition } from './print';
import { readCubic, type SourceGraph } from './reader';
import { Role, type SourceUnit } from './source-map';
import { spellVertex, WORD_CHARACTER } from './spelling';
import type { Edit, Span } from './syntax';
import { words } from './words';

export interface GraphChange {
  /** In the source's numbers. */
  readonly removedEdges?: ReadonlySet<number>;
  /** Their edges must be removed too. */
  readonly removedVertices?: ReadonlySet<number>;
  /** Whole statements. */
  readonly added?: readonly string[];
  /** Statements to write out as plain edges, even if they lose none. */
  readonly expanded?: readonly SourceUnit[];
  /** The position of a vertex that is added. It is written only if the graph has others. */
  readonly pinned?: { readonly name: string; readonly at: readonly [number, number] };
  /** The text for a vertex in statements that are written out, where it is not its name. */
  readonly spelling?: (vertex: number) => string;
}

/** The vertices that the new statements name. */
const namesAdded = remembered(
  ({ added = [] }: GraphChange) => new Set(readCubic(added.join('\n'), '').graphs.at(0)?.vertexNames),
);

const ENDS_IN_WORD = new RegExp(`${WORD_CHARACTER}$`, 'u');
const STARTS_WITH_WORD = new RegExp(`^${WORD_CHARACTER}`, 'u');

/** A name in quotes may touch its neighbours, but a plain word would run into them. */
export function replaceName(text: string, { start, end }: Span, name: string): Edit {
  const before = ENDS_IN_WORD.test(text.slice(Math.max(0, start - 2), start)) ? ' ' : '';
  const after = STARTS_WITH_WORD.test(text.slice(end, end + 2)) ? ' ' : '';
  return { start, end, text: before + name + after };
}

/** A `for`, `lcf` or `graph6`: to change one of its edges, all of them have to be written out. */
export function isGenerator({ map }: SourceGraph, { firstMention, endMention }: SourceUnit): boolean {
  return firstMention < endMention && (map.inLoop(firstMention) || map.role(firstMention) === Role.Generated);
}

/** A statement with an error cannot be written anew without losing some of its text. */
export function isRewritable({ diagnostics }: SourceGraph, unit: Span): boolean {
  return !diagnostics.some(
    ({ severity, start, end }) => severity === 'error' && end >= unit.start && start <= unit.end + 1,
  );
}

/** The statements that the change rewrites, in order. */
export function unitsChanged(
  { map }: SourceGraph,
  { removedEdges, removedVertices, expanded = [] }: GraphChange,
): SourceUnit[] {
  const units = new Map(expanded.map((unit) => [unit.start, unit]));
  for (let mention = 0; (removedEdges || removedVertices) && mention < map.size; mention++) {
    if (!removedEdges?.has(map.edge(mention)) && !removedVertices?.has(map.vertex(mention))) continue;
    const unit = map.unitOf(mention);
    units.set(unit.start, unit);
    mention = unit.endMention - 1;
  }
  return [...units.values()].sort((left, right) => left.start - right.start);
}

class Rewriter {
  /** Whether some edge that stays keeps the vertex in the graph. */
  private readonly anchored: Uint8Array;

  constructor(
    private readonly text: string,
    private readonly source: SourceGraph,
    private readonly change: GraphChange,
  ) {
    const { n, ends } = source.graph;
    this.anchored = new Uint8Array(n);
    for (let end = 0; end < ends.length; end++) {
      if (!change.removedEdges?.has(end >> 1)) this.anchored[ends[end]] = 1;
    }
  }

  /** What is left of the unit, with its comments, as plain statements. */
  statements(unit: SourceUnit): string[] {
    const { map } = this.source;
    const lines: string[] = [];
    for (const word of words(this.text, unit.start, unit.end)) if (word.kind === 'comment') lines.push(word.name);
    for (let first = unit.firstMention; first < unit.endMention;) {
      let end = first + 1;
      const generated = map.role(first) === Role.Generated;
      while (
        end < unit.endMention &&
        map.role(end) !== Role.First &&
        (map.role(end) === Role.Generated) === generated
      ) {
        end++;
      }
      const mentions = Array.from({ length: end - first }, (_, index) => first + index);
      if (generated) this.writeEdges(mentions, lines);
      else if (end - first > 1 && map.role(first + 1) === Role.Neighbour) this.writeRow(mentions, lines);
      else this.writeChains(mentions, lines);
      for (const mention of mentions) this.keepVertex(mention, lines);
      first = end;
    }
    return lines;
  }

  private stays(mention: number): boolean {
    const edge = this.source.map.edge(mention);
    return edge !== NONE && !this.change.removedEdges?.has(edge);
  }

  private spell(mention: number): string {
    const { map, vertexNames } = this.source;
    const vertex = map.vertex(mention);
    if (this.change.spelling) return this.change.spelling(vertex);
    const hasOwnText = !map.inLoop(mention) && map.role(mention) !== Role.Generated;
    return hasOwnText ? this.text.slice(map.start(mention), map.end(mention)) : spellVertex(vertexNames[vertex]);
  }

  private keepVertex(mention: number, lines: string[]): void {
    const vertex = this.source.map.vertex(mention);
    if (this.anchored[vertex] || this.change.removedVertices?.has(vertex)) return;
    if (namesAdded(this.change).has(this.source.vertexNames[vertex])) return;
    this.anchored[vertex] = 1;
    lines.push(this.spell(mention));
  }

  /** LCF notation lists each chord from both ends. */
  private writeEdges(mentions: readonly number[], lines: string[]): void {
    const { map, edgeMention } = this.source;
    for (const mention of mentions) {
      if (!this.stays(mention) || edgeMention[map.edge(mention)] !== mention) continue;
      lines.push(`${this.spell(map.partner(mention))} -- ${this.spell(mention)}`);
    }
  }

  private writeRow([head, ...neighbours]: readonly number[], lines: string[]): void {
    const kept = neighbours.filter((mention) => this.stays(mention)).map((mention) => this.spell(mention));
    if (kept.length > 0) lines.push(`${this.spell(head)}: ${kept.join(' ')}`);
  }

  /** A chain or a cycle, cut where it loses an edge. */
  private writeChains(mentions: readonly number[], lines: string[]): void {
    const { map } = this.source;
    let steps = mentions.slice(1);
    if (map.role(mentions[mentions.length - 1]) === Role.Closing) {
      const gap = steps.findLastIndex((mention) => !this.stays(mention));
      if (gap < 0) {
        const names = mentions.slice(0, -1).map((mention) => this.spell(mention));
        lines.push(`cycle ${names.join(' ')}`);
        return;
      }
      steps = [...steps.slice(gap), ...steps.slice(0, gap)];
    }
    let open = false;
    for (const mention of steps) {
      if (this.stays(mention) && !open) lines.push(this.spell(map.partner(mention)));
      open = this.stays(mention);
      if (open) lines[lines.length - 1] += ` -- ${this.spell(mention)}`;
    }
  }
}

function breakBefore(text: string, offset: number): string {
  return lineBreakOf(text) + (/^[ \t]*/.exec(text.slice(startOfLine(text, offset), offset))?.[0] ?? '');
}

/** A statement may follow a loop's "}" with nothing between, but not a plain statement that takes the loop's place. */
const terminatorAt = (text: string, offset: number): string =>
  /^\s*(?:[;}#]|\/\/|$)/.test(text.slice(offset, endOfLine(text, offset))) ? '' : ';';

/** An emptied statement takes its ";" with it, or its line if it had one to itself. */
function replaceUnit(text: string, { start, end }: Span, statements: readonly string[]): Edit {
  if (statements.length > 0) {
    // A comment at the end would swallow what follows on its line.
    const lines = /^(#|\/\/)/.test(statements[statements.length - 1]) ? [...statements, ''] : statements;
    return { start, end, text: lines.join(breakBefore(text, start)) + terminatorAt(text, end) };
  }
  const [lineStart, lineEnd] = [startOfLine(text, start), endOfLine(text, end)];
  const tail = /^[ \t]*;?[ \t]*/.exec(text.slice(end, lineEnd))?.[0] ?? '';
  if (end + tail.length < lineEnd || text.slice(lineStart, start).trim() !== '') {
    return { start, end: end + tail.length, text: '' };
  }
  return {
    start: lineStart,
    end: Math.min(text.length, lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1)),
    text: '',
  };
}

/** At the end of a graph that has no vertex, or of a file that has no graph. */
export function appendToEmpty(text: string, source: SourceGraph | undefined, statements: readonly string[]): Edit {
  const lineBreak = lineBreakOf(text);
  const indent = source?.header ? '  ' : '';
  const end = source?.header ? source.end - 1 : text.length;
  const lineStart = startOfLine(text, end);
  const lines = statements.map((statement) => indent + statement + lineBreak).join('');
  if (text.slice(lineStart, end).trim() === '') return { start: lineStart, end: lineStart, text: lines };
  return { start: end, end, text: lineBreak + lines };
}

/** After the graph's last sound statement, and after a comment that ends its line. */
function append(text: string, source: SourceGraph, statements: readonly string[]): Edit[] {
  const { map } = source;
  if (map.size === 0) return [appendToEmpty(text, source, statements)];
  let last = map.unitOf(map.size - 1);
  while (!isRewritable(source, last)) {
    if (last.firstMention === 0) return [];
    last = map.unitOf(last.firstMention - 1);
  }
  const lineEnd = endOfLine(text, last.end);
  const endsLine = /^[ \t;]*(#|\/\/|$)/.test(text.slice(last.end, lineEnd));
  const separator = endsLine ? breakBefore(text, last.start) : '; ';
  const at = endsLine ? lineEnd : last.end;
  return [{ start: at, end: at, text: separator + statements.join(separator) + terminatorAt(text, at) }];
}

/** The `at` statements take the place of the first of the old ones, or else end the graph. */
export function replacePositions(text: string, source: SourceGraph, statements: readonly string[]): Edit[] {
  if (source.pinStatements.length === 0) return statements.length > 0 ? append(text, source, statements) : [];
  return source.pinStatements.map((old, index) => replaceUnit(text, old, index === 0 ? statements : []));
}

/** Positions go with their vertices, unless a new vertex takes the name. */
function followPositions(text: string, source: SourceGraph, change: GraphChange): Edit[] {
  const { removedVertices, pinned } = change;
  const stays = ({ vertex, name }: Pin): boolean => !removedVertices?.has(vertex) || namesAdded(change).has(name);
  const follow = (statement: PinStatement): Edit[] => {
    const entries = statement.pins.filter(stays).map(({ start, end }) => text.slice(start, end));
    const gains = pinned && statement === source.pinStatements.at(-1);
    if ((!gains && entries.length === statement.pins.length) || !isRewritable(source, statement)) return [];
    const gained = gains ? [printPosition(spellVertex(pinned.name), ...pinned.at)] : [];
    const together = [...entries, ...gained];
    const rows = together.join(', ').length < LINE_LENGTH ? [together] : [entries, gained];
    const statements = rows.filter(({ length }) => length > 0).map((row) => `at ${row.join(', ')}`);
    return [replaceUnit(text, statement, statements)];
  };
  return source.pinStatements.flatMap(follow);
}

/** `units` is what `unitsChanged` gave. New statements follow the last of them, or else the graph's last statement. */
export function rewrite(text: string, source: SourceGraph, change: GraphChange, units: readonly SourceUnit[]): Edit[] {
  const { added = [] } = change;
  const positions = followPositions(text, source, change);
  if (units.length === 0) return added.length > 0 ? [...positions, ...append(text, source, added)] : [];
  const rewriter = new Rewriter(text, source, change);
  const edits = units.map((unit, index) =>
    replaceUnit(text, unit, rewriter.statements(unit).concat(index === units.length - 1 ? added : [])),
  );
  return [...positions, ...edits];
}

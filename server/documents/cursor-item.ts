// What the cursor is on.
import { NONE } from '../../src-core/graph';
import { countWhile, pinsOf, Role, type Span, touches, type Variable, type Word } from '../../src-core/language';
import type { GraphView, Reading } from './reading';

export type CursorItem =
  | { readonly kind: 'variable'; readonly span: Span; readonly variable: Variable }
  | { readonly kind: 'graph'; readonly span: Span; readonly view: GraphView }
  /** One mention for each vertex, or for each edge, that this text stands for: a loop or a generator makes many. */
  | {
      readonly kind: 'vertices' | 'edges';
      readonly span: Span;
      readonly view: GraphView;
      readonly mentions: readonly number[];
    };

/**
 * The word under the cursor, or the one that ends there. A name wins over a symbol that starts there, but not over
 * dashes.
 */
export function wordAt(reading: Reading, offset: number): Word | undefined {
  let found: Word | undefined;
  for (const word of reading.wordsOnLines({ start: offset, end: offset })) {
    if (word.start > offset) break;
    if (word.end < offset || word.kind === 'line-end') continue;
    if (!found || found.kind === 'symbol' || word.kind !== 'symbol' || word.name === '--') found = word;
  }
  return found;
}

export function variableOf({ file }: Reading, word: Word): Variable | undefined {
  if (word.kind === 'declaration') return file.variables.find(({ start }) => start === word.start);
  if (word.kind !== 'variable') return undefined;
  return file.variables.findLast(
    ({ name, scope }) => name === word.name && scope.start <= word.start && word.start < scope.end,
  );
}

/** The first mention for each value of `key`. */
export function distinct(mentions: readonly number[], key: (mention: number) => number): number[] {
  const firsts = new Map<number, number>();
  for (const mention of mentions) {
    if (!firsts.has(key(mention))) firsts.set(key(mention), mention);
  }
  return [...firsts.values()];
}

function edgesAt(reading: Reading, view: GraphView, word: Word): CursorItem | undefined {
  const { map } = view.source;
  let span: Span = word;
  if (word.name !== '--') {
    for (const next of reading.wordsOnLines(word)) {
      if (next.start > word.start && (next.then === 'statement' || next.kind === 'comment')) break;
      span = { start: word.start, end: next.end };
    }
  }
  const listsIt = (mention: number): boolean => {
    if (map.partner(mention) === NONE) return false;
    if (word.name !== '--') return touches(span, map.start(mention)) && map.end(mention) <= span.end;
    return (
      map.role(mention) === Role.Chained &&
      map.end(map.partner(mention)) <= word.start &&
      word.end <= map.start(mention)
    );
  };
  const mentions = distinct(map.find(listsIt, word), (mention) => map.edge(mention));
  return mentions.length > 0
    ? { kind: 'edges', span: word.name === '--' ? map.edgeSpan(mentions[0]) : span, view, mentions }
    : undefined;
}

export function itemAt(reading: Reading, offset: number): CursorItem | undefined {
  const word = wordAt(reading, offset);
  if (!word || word.kind === 'comment') return undefined;
  const variable = variableOf(reading, word);
  if (variable) return { kind: 'variable', span: word, variable };
  const view = reading.graphAt(offset);
  if (!view) return undefined;
  const { map, header } = view.source;
  if (header && touches(header, offset)) return { kind: 'graph', span: header, view };
  const pin = pinsOf(view.source).find(({ nameSpan }) => nameSpan.start <= word.start && word.end <= nameSpan.end);
  if (pin && pin.vertex !== NONE) {
    return { kind: 'vertices', span: pin.nameSpan, view, mentions: [view.source.vertexMention[pin.vertex]] };
  }
  const isEdgeWord =
    word.kind === 'symbol' ? word.name === '--' || word.name === ':' : word.kind === 'keyword' && word.name === 'cycle';
  if (isEdgeWord) return edgesAt(reading, view, word);
  const here = map.find((mention) => map.start(mention) <= word.start && word.end <= map.end(mention), word);
  const mentions = distinct(here, (mention) => map.vertex(mention));
  return mentions.length > 0 ? { kind: 'vertices', span: map.span(mentions[0]), view, mentions } : undefined;
}

/** The vertices that an item stands for, or the ends of its edges. */
export function verticesOf(item: CursorItem | undefined): number[] {
  if (item?.kind !== 'vertices' && item?.kind !== 'edges') return [];
  const { map } = item.view.source;
  const mentions =
    item.kind === 'edges' ? item.mentions.flatMap((mention) => [map.partner(mention), mention]) : item.mentions;
  return [...new Set(mentions.map((mention) => map.vertex(mention)))];
}

/**
 * The number, among the edges without loops and repeats, of an edge as the text lists it. NONE for a loop or a repeat.
 */
export function simpleEdge({ check: { inputEdge } }: GraphView, edge: number): number {
  const place = countWhile(inputEdge.length, (index) => inputEdge[index] < edge);
  return inputEdge[place] === edge ? place : NONE;
}

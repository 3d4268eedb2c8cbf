// Definition, references and highlights.
import { type DocumentHighlight, DocumentHighlightKind, type Location } from 'vscode-languageserver';
import { pinsOf, type Span, type Variable } from '../../src-core/language';
import type { Reading } from '../documents/reading';
import { type CursorItem, itemAt, verticesOf } from '../documents/cursor-item';

const MAX_PLACES = 10_000;

interface Occurrence extends Span {
  /** For a vertex, its first mention. */
  readonly defines: boolean;
}

/** Found among the words, so that uses in a half-typed statement count too. */
export function usesOf(reading: Reading, variable: Variable): Span[] {
  const { name, scope } = variable;
  const hiding = reading.file.variables.filter((other) => other.name === name && other.scope.start > scope.start);
  const uses: Span[] = [];
  let next = 0;
  let hiddenUntil = 0;
  for (const word of reading.wordsOnLines({ start: scope.start, end: Math.min(scope.end, reading.text.length) })) {
    if (word.kind !== 'variable' || word.name !== name || word.start < scope.start || word.start >= scope.end) continue;
    for (; next < hiding.length && hiding[next].scope.start <= word.start; next++) {
      hiddenUntil = Math.max(hiddenUntil, hiding[next].scope.end);
    }
    if (word.start >= hiddenUntil) uses.push(word);
  }
  return uses;
}

function occurrences(reading: Reading, item: CursorItem | undefined): Occurrence[] {
  if (!item) return [];
  if (item.kind === 'graph') return [{ ...item.span, defines: true }];
  if (item.kind === 'variable') {
    return [item.variable, ...usesOf(reading, item.variable)].map(({ start, end }, index) => ({
      start,
      end,
      defines: index === 0,
    }));
  }
  const { map, vertexMention, edgeMention } = item.view.source;
  const isEdge = item.kind === 'edges';
  const wanted = new Set(isEdge ? item.mentions.map((mention) => map.edge(mention)) : verticesOf(item));
  const byStart = new Map<number, Occurrence>();
  for (let mention = 0; mention < map.size && byStart.size < MAX_PLACES; mention++) {
    const vertexOrEdge = isEdge ? map.edge(mention) : map.vertex(mention);
    if (!wanted.has(vertexOrEdge)) continue;
    const span = isEdge ? map.edgeSpan(mention) : map.span(mention);
    const defines = (isEdge ? edgeMention : vertexMention)[vertexOrEdge] === mention;
    if (defines || !byStart.has(span.start)) byStart.set(span.start, { ...span, defines });
  }
  for (const { vertex, nameSpan } of isEdge ? [] : pinsOf(item.view.source)) {
    if (wanted.has(vertex) && byStart.size < MAX_PLACES) byStart.set(nameSpan.start, { ...nameSpan, defines: false });
  }
  return [...byStart.values()].sort((left, right) => left.start - right.start);
}

function locations(reading: Reading, offset: number, passes: (occurrence: Occurrence) => boolean): Location[] {
  return occurrences(reading, itemAt(reading, offset))
    .filter(passes)
    .map((span) => ({ uri: reading.uri, range: reading.range(span) }));
}

export const definition = (reading: Reading, offset: number): Location[] =>
  locations(reading, offset, ({ defines }) => defines);

export const references = (reading: Reading, offset: number, includeDeclaration: boolean): Location[] =>
  locations(reading, offset, ({ defines }) => includeDeclaration || !defines);

export function highlights(reading: Reading, offset: number): DocumentHighlight[] {
  return occurrences(reading, itemAt(reading, offset)).map((occurrence) => ({
    range: reading.range(occurrence),
    kind: occurrence.defines ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}

// The outline and the folding ranges.
import { type DocumentSymbol, type FoldingRange, FoldingRangeKind, SymbolKind } from 'vscode-languageserver';
import { counted, countedVertices } from '../../src-core/base';
import type { Span } from '../../src-core/language';
import type { GraphView, Reading } from '../documents/reading';
import { describeValue } from './hover';

const MAX_OF_A_KIND = 1000;
const MAX_FOLDS = 5000;
const MAX_LABEL_LENGTH = 60;

interface Entry extends Span {
  readonly kind: SymbolKind;
  readonly name: string;
  readonly detail?: string;
  readonly selection?: Span;
}

const labelOf = (text: string, { start, end }: Span): string =>
  text.slice(start, Math.min(end, start + MAX_LABEL_LENGTH)).replace(/\s+/g, ' ');

/** Each piece of text that first names some vertices. */
function vertexEntries(text: string, { source: { map, vertexMention } }: GraphView): Entry[] {
  const counts = new Map<number, { mention: number; count: number }>();
  for (const mention of vertexMention) {
    const known = counts.get(map.start(mention));
    if (known) known.count++;
    else if (counts.size < MAX_OF_A_KIND) counts.set(map.start(mention), { mention, count: 1 });
  }
  return [...counts.values()].map(({ mention, count }) => {
    const span = map.span(mention);
    return {
      ...span,
      kind: SymbolKind.EnumMember,
      name: labelOf(text, span),
      detail: count > 1 ? countedVertices(count) : undefined,
    };
  });
}

function entries({ text, file, graphs }: Reading): Entry[] {
  const found: Entry[] = [];
  let vertices = 0;
  for (const view of graphs.slice(0, MAX_OF_A_KIND)) {
    const { name, start, end, header } = view.source;
    const { n, ends } = view.check.simple;
    const detail = `${countedVertices(n)}, ${counted(ends.length / 2, 'edge')}`;
    const selection = header ?? { start, end: start };
    found.push({
      start,
      end,
      kind: SymbolKind.Namespace,
      name: name.trim() === '' ? `"${name}"` : name,
      detail,
      selection,
    });
    if (vertices < MAX_OF_A_KIND) found.push(...vertexEntries(text, view));
    vertices += n;
  }
  for (const loop of file.generators.slice(0, MAX_OF_A_KIND)) {
    if (loop.kind !== 'for') continue;
    const selection = { start: loop.start, end: loop.headerEnd };
    found.push({ start: loop.start, end: loop.end, kind: SymbolKind.Array, name: labelOf(text, selection), selection });
  }
  for (const variable of file.variables.filter(({ kind }) => kind === 'let').slice(0, MAX_OF_A_KIND)) {
    found.push({
      start: variable.start,
      end: variable.end,
      kind: SymbolKind.Constant,
      name: variable.name,
      detail: describeValue(variable),
    });
  }
  return found.sort((left, right) => left.start - right.start || right.end - left.end);
}

export function outline(reading: Reading): DocumentSymbol[] {
  const top: DocumentSymbol[] = [];
  const open = [{ end: Infinity, children: top }];
  for (const entry of entries(reading)) {
    while (open[open.length - 1].end < entry.end) open.pop();
    const { kind, name, detail, end, selection = entry } = entry;
    const children: DocumentSymbol[] = [];
    open[open.length - 1].children.push({
      kind,
      name,
      detail,
      range: reading.range(entry),
      selectionRange: reading.range(selection),
      children,
    });
    open.push({ end, children });
  }
  return top;
}

/** Blocks, lists and runs of comment lines. A closing brace stays in view. */
export function foldingRanges(reading: Reading): FoldingRange[] {
  const { text, file } = reading;
  const folds: FoldingRange[] = [];
  for (const block of [
    ...file.graphs.filter(({ header }) => header).slice(0, MAX_FOLDS),
    ...file.generators.slice(0, MAX_FOLDS),
  ]) {
    const { start, end } = reading.range(block);
    const endLine = text[block.end - 1] === '}' ? end.line - 1 : end.line;
    if (endLine > start.line) folds.push({ startLine: start.line, endLine });
  }
  let run: FoldingRange | undefined;
  for (const { index } of text.matchAll(/^[ \t]*(?:#|\/\/)/gm)) {
    const { line } = reading.range({ start: index, end: index }).start;
    if (run?.endLine !== line - 1) {
      run = { startLine: line, endLine: line, kind: FoldingRangeKind.Comment };
      continue;
    }
    run.endLine = line;
    const isSecondLine = line === run.startLine + 1;
    if (!isSecondLine) continue;
    folds.push(run);
    if (folds.length > MAX_FOLDS) break;
  }
  return folds.sort((left, right) => left.startLine - right.startLine);
}

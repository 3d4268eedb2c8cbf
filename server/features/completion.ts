import { type CompletionItem, CompletionItemKind, type CompletionList } from 'vscode-languageserver';
import { counted } from '../../src-core/base';
import { type Expected, type Span, spellVertex, touches, type Word } from '../../src-core/language';
import { type GraphView, neighboursIn, type Reading } from '../documents/reading';
import { describeValue } from './hover';

const MAX_ITEMS = 200;

const KEYWORDS = {
  graph: 'graph NAME { … }',
  cycle: 'cycle a b c',
  for: 'for i in 0..k-1 { … }',
  let: 'let k = 5',
  lcf: 'lcf [5, -5]^7',
  graph6: 'graph6 "IheA@GUAo"',
  sparse6: 'sparse6 ":CcKI"',
  at: 'at a (0, 0), b (100, 0)',
};

interface Context {
  readonly expected: Expected;
  /** What is being typed, up to the cursor. */
  readonly typed: Span;
  readonly previous?: Word;
  /** The vertex to which the one being typed will be joined. */
  readonly partner?: Word;
}

function contextAt(reading: Reading, offset: number): Context {
  let previous: Word | undefined;
  let partner: Word | undefined;
  let inRow = false;
  for (const word of reading.wordsOnLines({ start: offset, end: offset })) {
    if (word.start >= offset) break;
    if (word.end >= offset && word.kind !== 'symbol' && word.kind !== 'line-end') {
      const expected = word.kind === 'comment' ? 'nothing' : (previous?.then ?? 'statement');
      // A quoted name is replaced whole, with the closing quote that the editor put in.
      const isQuoted = word.kind === 'vertex' && reading.text[word.start] === '"';
      return { expected, previous, partner, typed: { start: word.start, end: isQuoted ? word.end : offset } };
    }
    if (word.then === 'statement') {
      partner = undefined;
      inRow = false;
    }
    if (word.kind === 'vertex' && !inRow) partner = word;
    inRow ||= word.kind === 'symbol' && word.name === ':';
    previous = word;
  }
  return { expected: previous?.then ?? 'statement', previous, partner, typed: { start: offset, end: offset } };
}

function variables({ file }: Reading, offset: number): CompletionItem[] {
  const visible = new Map(
    file.variables.filter(({ scope }) => touches(scope, offset)).map((variable) => [variable.name, variable]),
  );
  const innermostFirst = [...visible.values()].reverse();
  return innermostFirst.map((variable) => ({
    label: variable.name,
    kind: CompletionItemKind.Variable,
    detail: describeValue(variable),
  }));
}

/** Those short of an edge come first, except the ones that would make a loop or a repeat. */
function vertices(view: GraphView, { typed, partner }: Context, start: string): CompletionItem[] {
  const { map, vertexNames, vertexMention } = view.source;
  const { degrees } = view.check;
  const [anchor] = partner
    ? map.find((mention) => map.start(mention) === partner.start && !map.inLoop(mention), partner)
    : [];
  const joined = new Set(anchor === undefined ? [] : [map.vertex(anchor), ...neighboursIn(view, map.vertex(anchor))]);
  const isOnlyHere = (vertex: number): boolean =>
    map.start(vertexMention[vertex]) === typed.start && degrees[vertex] <= 1;
  const rankOf = (vertex: number): number => {
    if (degrees[vertex] >= 3) return 2;
    return joined.has(vertex) ? 1 : 0;
  };
  const ranks: number[][] = [[], [], []];
  for (let vertex = 0; vertex < vertexNames.length && ranks[0].length <= MAX_ITEMS; vertex++) {
    const rank = ranks[rankOf(vertex)];
    const matches = (): boolean =>
      vertexNames.length <= MAX_ITEMS || vertexNames[vertex].toLowerCase().startsWith(start);
    if (rank.length <= MAX_ITEMS && matches() && !isOnlyHere(vertex)) rank.push(vertex);
  }
  return ranks.flat().map((vertex) => {
    const lacking = 3 - degrees[vertex];
    const origin = map.iteration(vertexMention[vertex]);
    const state = lacking > 0 ? `lacks ${counted(lacking, 'edge')}` : `has ${degrees[vertex]} edges`;
    const detail = origin ? `${state}; made when ${origin}` : state;
    return {
      label: spellVertex(vertexNames[vertex]),
      kind: CompletionItemKind.EnumMember,
      labelDetails: { description: state },
      detail,
    };
  });
}

/** A block that lacks its "}" ends with its last statement, yet a cursor after that is still meant to be inside. */
function graphAround(reading: Reading, offset: number): GraphView | undefined {
  const view = reading.graphNear(offset);
  if (!view?.source.header) return view;
  const { start, end } = view.source;
  return offset > start && (offset < end || reading.text[end - 1] !== '}') ? view : undefined;
}

function candidates(reading: Reading, context: Context, offset: number): CompletionItem[] {
  const { expected, typed } = context;
  if (expected === 'value') return variables(reading, offset);
  if (expected === 'in') return [{ label: 'in', kind: CompletionItemKind.Keyword }];
  if (expected !== 'statement' && expected !== 'vertex') return [];
  const view = graphAround(reading, offset);
  const start = reading.text.slice(typed.start, offset).replace(/^"/, '').toLowerCase();
  const names = view ? vertices(view, context, start) : [];
  if (expected === 'vertex') return names;
  const allowed = Object.entries(KEYWORDS).filter(([label]) => label !== 'graph' || !view?.source.header);
  const keywords = allowed.map(([label, detail]): CompletionItem => ({
    label,
    detail,
    kind: CompletionItemKind.Keyword,
  }));
  return names.toSpliced(MAX_ITEMS - keywords.length, 0, ...keywords);
}

/** `afterSpace`: asked because a space was typed, which calls for a list only after an edge's dashes. */
export function completion(reading: Reading, offset: number, afterSpace = false): CompletionList {
  const context = contextAt(reading, offset);
  const items = afterSpace && context.previous?.name !== '--' ? [] : candidates(reading, context, offset);
  const range = reading.range(context.typed);
  return {
    isIncomplete:
      items.length > 0 && (items.length > MAX_ITEMS || (reading.graphNear(offset)?.check.simple.n ?? 0) > MAX_ITEMS),
    items: items
      .slice(0, MAX_ITEMS)
      .map((item, rank) => ({
        ...item,
        sortText: String(rank).padStart(3, '0'),
        textEdit: { range, newText: item.label },
      })),
  };
}

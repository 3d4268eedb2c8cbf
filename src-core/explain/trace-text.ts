// The trace as `cubic explain` prints it.
import { counted, countedVertices, withCommas } from '../base';
import type { BarnetteTrace, Contribution, CoverTrace, PieceTrace, Theorem2Trace, Trace, VertexNamer } from '../paper';
import { alikeCovers, cyclesText, numbered } from './alike';
import { CASES, fractionValue, MEANING_OF_Z, withDecimal } from './contributions';
import {
  ALGORITHM_A,
  averageSentence,
  BIPARTITE_PLAN,
  FACE_PLAN,
  faceCountSentences,
  matchedSentence,
  MERGES,
  PLAN,
  propositionSentence,
  removableSentence,
  THIRDS,
  WHY_REDUCE,
  WHY_LIFT,
  WHY_PIECES,
  WHY_THIRDS,
} from './lessons';
import {
  bridgesSentence,
  choiceSentence,
  endsOf,
  expansionSentence,
  liftSentence,
  operationSentence,
  pairsIn,
  pieceNamers,
  reductionSentence,
  resultSentence,
  smallSentence,
  SOURCES,
} from './wording';

const WIDTH = 90;
/** Lists of vertices and edges are cut short here; steps never are. */
const LONGEST_LIST = 60;
const KEY = '"Tour k" is the length so far, in the graph at hand, counting a doubled tree between any components.';

const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);
const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [title, ...indented(lines)] : [];

function listed(items: readonly string[]): string[] {
  const shown =
    items.length > LONGEST_LIST
      ? [...items.slice(0, LONGEST_LIST), `and ${withCommas(items.length - LONGEST_LIST)} more (see --json)`]
      : items;
  const lines: string[] = [];
  shown.forEach((item, place) => {
    const word = place < shown.length - 1 ? `${item},` : item;
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  });
  return lines;
}

/** Breaks sentences that hold no names into lines. */
function wrapped(...sentences: readonly string[]): string[] {
  const line = new RegExp(`\\S.{0,${WIDTH + 8}}(?= |$)`, 'g');
  return sentences.flatMap((sentence) => sentence.match(line) ?? []);
}

function edgeList(ends: readonly number[], name: VertexNamer): string[] {
  return listed(pairsIn(ends).map(([from, to]) => `${name(from)} -- ${name(to)}`));
}

function improvement(cover: CoverTrace, name: VertexNamer): string[] {
  return cover.operations.map((operation) => `${operationSentence(operation, name)} Tour ${operation.length}.`);
}

function coverLines(run: Theorem2Trace, name: VertexNamer): string[] {
  if (!run.source) return [`${smallSentence(run)} Tour ${run.reducedLength}.`];
  const covers = alikeCovers(run.covers, run.reducedEnds).flatMap((group) => {
    const cover = run.covers[group[0]];
    const edgesOf = (index: number): string[] => edgeList(endsOf(run.reducedEnds, run.covers[index].matching), name);
    const isFolded = group.length > 1;
    const rest = isFolded
      ? `These go alike, so follow cover ${group[0] + 1}: the other edges are`
      : `The other edges are cover ${group[0] + 1}:`;
    return section(`${numbered('Matching', group)}, ${isFolded ? 'each of ' : ''}weight ${cover.weight}`, [
      ...group.flatMap((index) =>
        edgesOf(index).map((line, place) => (isFolded ? `${place === 0 ? `${index + 1}:` : '  '} ${line}` : line)),
      ),
      `${rest} ${cyclesText(cover, run.reducedEnds)}. Tour ${cover.firstLength}.`,
      ...improvement(cover, name),
    ]);
  });
  const { components, length } = run.covers[run.best];
  const matchings = `${run.covers.length} perfect matchings, ${SOURCES[run.source]}`;
  return [
    ...wrapped(THIRDS, WHY_THIRDS, MERGES),
    ...section(`${matchings}, give each edge a weight of exactly 1/3 (Lemma 9)`, covers),
    `Cover ${run.best + 1} is the best, with ${counted(components, 'component')}. Tour ${length}.`,
    ...(run.reducedLength < length
      ? [`Some edges that U3 doubled are not needed to keep it connected. Tour ${run.reducedLength}.`]
      : []),
  ];
}

function caseHeading(kind: Contribution['case']): string[] {
  const { bound, meaning, further } = CASES[kind];
  return [`${kind}: z(v) ≤ ${bound} for a vertex that ${meaning}.`, ...(further ? [further] : [])];
}

function contributionLines(run: Theorem2Trace, name: VertexNamer): string[] {
  const groups = new Map<string, Contribution & { names: string[] }>();
  run.contributions.forEach((contribution, place) => {
    const key = `${contribution.case} ${contribution.z}`;
    const group = groups.get(key) ?? { ...contribution, names: [] };
    group.names.push(name(run.reducedVertices[place]));
    groups.set(key, group);
  });
  const sorted = [...groups.values()];
  sorted.sort((left, right) => left.case.localeCompare(right.case) || fractionValue(right.z) - fractionValue(left.z));
  const lines = sorted.flatMap((group, place) => [
    ...(sorted[place - 1]?.case === group.case ? [] : caseHeading(group.case)),
    ...indented(section(`z(v) = ${withDecimal(group.z)}`, listed(group.names))),
  ]);
  return lines.length > 0
    ? [...MEANING_OF_Z, ...lines, ...wrapped(averageSentence(run), propositionSentence(run))]
    : [];
}

function runLines(run: Theorem2Trace, name: VertexNamer, whyNoReduction: string): string[] {
  const reductions = run.reductions.map((step) => {
    const added =
      step.addedVertices.length > 0
        ? ` It adds ${step.addedVertices.map((vertex) => name(vertex)).join(' and ')}.`
        : '';
    return reductionSentence(step, name) + added;
  });
  let length = run.reducedLength;
  const lifts: string[] = [];
  for (const step of run.reductions.toReversed()) {
    length += step.growth;
    lifts.push(`${liftSentence(step, name)} Tour ${length}.`);
  }
  return [
    ...(run.expanded.length > 0 ? [expansionSentence(run)] : []),
    ...(reductions.length > 0 ? wrapped(WHY_REDUCE) : []),
    ...(reductions.length === 0 && run.source ? [whyNoReduction] : []),
    ...section(
      `${counted(reductions.length, 'reduction')}, down to ${countedVertices(run.reducedVertices.length)}`,
      reductions,
    ),
    ...coverLines(run, name),
    ...section('Average contributions (Main Proposition)', contributionLines(run, name)),
    ...section('Lifts: the reductions are undone, last first (Proposition 1)', lifts),
    ...(lifts.length > 0 ? wrapped(WHY_LIFT) : []),
    ...(run.expanded.length > 0
      ? [`Each chorded 4-cycle that algorithm B put in shrinks back to its vertex. Tour ${run.length}.`]
      : []),
  ];
}

function barnetteLines({ n, ends }: Trace, barnette: BarnetteTrace, name: VertexNamer): string[] {
  const { covers, best } = barnette;
  const flips = alikeCovers(covers, ends).flatMap((group) => {
    const cover = covers[group[0]];
    const subject = group.length > 1 ? `${numbered('Cover', group)} go alike. ` : '';
    const start = `Cover ${group[0] + 1} starts from the faces of one colour: ${cyclesText(cover, ends)}`;
    return [`${subject}${start}. Tour ${cover.firstLength}.`, ...indented(improvement(cover, name))];
  });
  return [
    ...wrapped(FACE_PLAN),
    ...flips,
    ...wrapped(...faceCountSentences(n, barnette)),
    `Cover ${best + 1} is the best. Tour ${covers[best].length}.`,
  ];
}

function pieceLines(trace: Trace, piece: PieceTrace, name: VertexNamer): string[] {
  const { theorem2, bipartite, barnette, momkeSvensson, chosen } = piece;
  const general = runLines(theorem2, name, 'No 6-cycle has a chord, so no reduction applies.');
  if (momkeSvensson) {
    const ofA = wrapped(ALGORITHM_A, removableSentence(momkeSvensson), matchedSentence(piece, momkeSvensson));
    return [...general, ...ofA, choiceSentence(piece, momkeSvensson.length)];
  }
  const stronger = [
    ...section('Algorithm 1, for a Barnette graph', barnette ? barnetteLines(trace, barnette, name) : []),
    ...section(
      'Section 1.2, for a bipartite graph',
      bipartite
        ? [...wrapped(BIPARTITE_PLAN), ...runLines(bipartite, name, 'No reduction that keeps it bipartite applies.')]
        : [],
    ),
  ];
  if (stronger.length === 0) return general;
  const role =
    chosen === 'theorem-2'
      ? 'since that tour misses the bound that the paper sketches'
      : `for comparison (tour ${theorem2.length})`;
  return [...stronger, '', ...section(`Theorem 2, ${role}`, general)];
}

/** What holds for every piece and every run is said where it first comes up, and not again. */
function withoutRepeatedLessons(lines: readonly string[]): string[] {
  const lessons = new Set([...wrapped(WHY_REDUCE, THIRDS, WHY_THIRDS, MERGES, WHY_LIFT, ALGORITHM_A), ...MEANING_OF_Z]);
  const unsaid = new Set(lessons);
  return lines.filter((line) => !lessons.has(line.trim()) || unsaid.delete(line.trim()));
}

/** Lines of text, with no line end after the last. */
export function traceToText(trace: Trace, name: VertexNamer): string {
  const { pieces, bridges } = trace;
  const namerOf = pieceNamers(trace, name);
  const body = pieces.flatMap((piece, index) => {
    const lines = pieceLines(trace, piece, namerOf(piece));
    if (bridges.length === 0) return ['', ...lines];
    const title = `Piece ${index + 1} of ${pieces.length}, with ${countedVertices(piece.vertices.length)}`;
    return ['', ...section(title, [...listed(piece.vertices.map((vertex) => name(vertex))), ...lines])];
  });
  const bridgeLines =
    bridges.length > 0 ? ['', bridgesSentence(trace), ...indented(edgeList(endsOf(trace.ends, bridges), name))] : [];
  return [
    ...wrapped(resultSentence(trace)),
    ...(pieces.length > 0 ? ['', ...wrapped(PLAN), KEY] : []),
    ...bridgeLines,
    ...withoutRepeatedLessons(body),
    ...(bridges.length > 0 && pieces.length > 0 ? ['', ...wrapped(WHY_PIECES)] : []),
  ].join('\n');
}

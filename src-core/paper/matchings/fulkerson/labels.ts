// A Berge–Fulkerson cover gives each edge two of six labels, and each vertex all six. The edges with one label are a
// perfect matching.
//
// Each label is on an even number of the edges of a 4-edge cut: on none, on all, or on one pair of one of the three
// pairings. Which of the last four cases occur is the cut's kind, and it fixes the labels but for their names. There
// are ten kinds (Máčajová and Mazzuoccolo, "Reduction of the Berge–Fulkerson conjecture to cyclically
// 5-edge-connected snarks").
import { upTo } from '../../../base';

export const LABELS = upTo(6);
export const ALL_LABELS = 0b111111;

/** The labels of a few edges, six bits to an edge. */
export type Tuple = number;

export const tupleOf = (labels: readonly number[]): Tuple =>
  labels.reduce((tuple, each, place) => tuple | (each << (6 * place)), 0);
export const labelsAt = (tuple: Tuple, place: number): number => (tuple >> (6 * place)) & ALL_LABELS;
export const listOf = (labels: number): number[] => LABELS.filter((label) => (labels >> label) & 1);

/** The places that have the label, one bit each. */
export const placesWith = (tuple: Tuple, label: number): number =>
  upTo(4).reduce((places, place) => places | (((labelsAt(tuple, place) >> label) & 1) << place), 0);

/** Of the places that have a label: 0 for all four, and otherwise the place that is paired with place 0. */
export const CASE_OF = new Map([
  [0b1111, 0],
  [0b0011, 1],
  [0b1100, 1],
  [0b0101, 2],
  [0b1010, 2],
  [0b1001, 3],
  [0b0110, 3],
]);

/** One bit a case. */
export function kindOf(tuple: Tuple): number {
  const [first, second, third, fourth] = [0, 1, 2, 3].map((place) => labelsAt(tuple, place));
  const onAll = first & second & third & fourth;
  const cases = [onAll, (first ^ third) & (first ^ fourth), (first ^ second) & (first ^ fourth)];
  cases.push((first ^ second) & (first ^ third));
  return cases.reduce((kind, labels, place) => (labels ? kind | (1 << place) : kind), 0);
}

const PAIRS = upTo(ALL_LABELS).filter((labels) => listOf(labels).length === 2);

/** What the edges of a vertex may have. */
export const AT_A_VERTEX: readonly Tuple[] = PAIRS.flatMap((first) =>
  PAIRS.filter((second) => !(first & second)).map((second) => tupleOf([first, second, ALL_LABELS ^ first ^ second])),
);

const [AB, AC, BD, CD, EF] = [0b11, 0b101, 0b1010, 0b1100, 0b110000];

/** One tuple of each kind, by the number of edges in the cut. */
export const SAMPLES: Readonly<Record<number, readonly Tuple[]>> = {
  2: [tupleOf([AB, AB])],
  3: [tupleOf([AB, CD, EF])],
  4: [
    [AB, AB, AB, AB],
    ...[AC, CD].flatMap((other) => [
      [AB, AB, other, other],
      [AB, other, AB, other],
      [AB, other, other, AB],
    ]),
    [AB, CD, AC, BD],
    [AB, AC, CD, BD],
    [AB, AC, BD, CD],
  ].map(tupleOf),
};

const tuplesByKinds = new Map<string, Tuple[]>();

/** All that a 4-edge cut of these kinds may have. */
export function tuplesOfKinds(kinds: readonly number[]): readonly Tuple[] {
  const tuples =
    tuplesByKinds.get(kinds.join()) ??
    PAIRS.flatMap((first) => PAIRS.flatMap((second) => PAIRS.map((third) => [first, second, third])))
      .map(([first, second, third]) => [first, second, third, first ^ second ^ third])
      .filter((labels) => PAIRS.includes(labels[3]))
      .map(tupleOf)
      .filter((tuple) => kinds.includes(kindOf(tuple)));
  tuplesByKinds.set(kinds.join(), tuples);
  return tuples;
}

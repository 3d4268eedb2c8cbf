// Why the steps give the bound, for a reader who has not seen the paper. The panel and the text share these words.
import { counted, listed } from '../base';
import type { BarnetteTrace, PieceTrace, Theorem2Trace } from '../paper';
import { fractionValue, withDecimal } from './contributions';
import { matchingOfA } from './replay';

type AlgorithmA = NonNullable<PieceTrace['momkeSvensson']>;

export const PLAN =
  'The plan: find a cover, a set of disjoint cycles through all n vertices. Its cycles have n edges, and c cycles ' +
  'are joined by c − 1 more, each walked there and back. That is a tour of n + 2c − 2 edges: each cycle costs 2, ' +
  'so a cover by few cycles is a short tour.';

export const WHY_REDUCE =
  'The merges to come fail on a 6-cycle with a chord (an edge across it), so each is first replaced by something ' +
  'smaller.';

export const WHY_LIFT =
  'Undoing a reduction adds at most 5/4 edges for each vertex that it brings back. That is less than the bound ' +
  'allows a vertex, so the bound carries back to the larger graph.';

export const THIRDS =
  'A perfect matching has one edge at each vertex. Lemma 9 finds several, with weights that sum to 1, that put 1/3 ' +
  'on each edge: the matchings that hold any one edge weigh exactly 1/3 together.';

export const WHY_THIRDS =
  'Taking a matching away leaves two edges at each vertex: a cover. Short cycles are the danger, and the 1/3 keeps ' +
  'any one of them out of some covers, since each edge is missing from a third of them. We improve every cover, and ' +
  'then show that their average is good.';

export const MERGES =
  'Three moves merge cycles into larger components (connected parts), as long as they can. U1 turns three cycles ' +
  'that meet a 6-cycle into one, and U2 two that meet a 4-cycle, with no extra edge. U3 joins two components of 5 ' +
  'or more vertices that meet a 5-cycle, with at most one.';

export const CONTRIBUTION =
  'A component with ℓ edges costs ℓ + 2, with the doubled edge that joins it on. Its h vertices share that: the ' +
  'contribution of each is (ℓ + 2)/h. On a 5-cycle that is 7/5, on a 6-cycle 4/3, and on longer cycles less.';

export const BIPARTITE_PLAN =
  'This graph is bipartite, so its covers have only even cycles, and the three colours of an edge colouring serve ' +
  "as matchings. The paper only sketches this case's bound, so the tour is measured against it on each run.";

/** The averaging argument, on this graph. */
export function averageSentence({ contributionSum, covers, best }: Theorem2Trace): string {
  const most = Math.floor(fractionValue(contributionSum)) - 2;
  return (
    `The z(v) sum to ${withDecimal(contributionSum)}. A cover's contributions sum to its tour plus 2, so the covers' ` +
    `tours average ${contributionSum} − 2. Not all can be above the average: some cover has a tour of at most ` +
    `${most}. Cover ${best + 1} has ${covers[best].length}.`
  );
}

export function propositionSentence({ reducedVertices, contributionSum }: Theorem2Trace): string {
  const n = reducedVertices.length;
  const mean = (fractionValue(contributionSum) / n).toFixed(4);
  return (
    "This always works: the paper's six cases keep each z(v) at most 4/3, and a fixed share of them below " +
    'it. The z(v) then average at most 4/3 − 1/61236, and some cover has a tour of at most (4/3 − 1/61236)n − 2. ' +
    `Here the ${n} values average ${mean}.`
  );
}

export const FACE_COLOURS = ['green', 'violet', 'orange'] as const;

export const FACE_PLAN =
  'This is a Barnette graph: cubic, bipartite, planar and 3-connected. Its faces, the outer one too, take three ' +
  'colours so that each vertex touches one face of each. So the borders of the faces of any one colour are a cover, ' +
  'and we have three covers to improve.';

export const FLIPS =
  'Around a flippable face, edges are in and out of the cover by turns. Flipping the face swaps them, which ' +
  'gives a cover again, and can merge the cycles that it touches.';

const rounded = (value: number): string => String(Number(value.toFixed(2)));

/** Lemmas 2 to 5 and Theorem 1, with this graph's numbers. */
export function faceCountSentences(n: number, { faces, covers }: BarnetteTrace): string[] {
  const squares = faces.filter(({ vertices }) => vertices.length === 4).length;
  const counts = listed(covers.map(({ components }) => String(components)));
  return [
    'Why are few cycles left? A cover cuts the plane around a flippable face with 2k edges into k + 1 regions, and a ' +
      'flip exchanges those inside cycles for the others. Once no flip helps, the face touches at most (k + 1)/2 ' +
      `cycles: one for a square, two for a hexagon. The covers end with ${counts} cycles.`,
    'First count: the flippable faces link all the cycles together, so a cover has 1 cycle, plus at most (k − 1)/2 ' +
      "for each of them, and none for a square. Each face is flippable in one cover. With Euler's formula and " +
      `q = ${counted(squares, 'square')}, they average at most (n + 4 − q)/6 = ${rounded((n + 4 - squares) / 6)}.`,
    'Second count: unless a cover is one cycle already, each of its cycles touches three flippable faces, or two if ' +
      'it is a square. Faces touch few cycles, so there are few: the best cover has at most ' +
      `(n + 1)/9 + q/6 = ${rounded((n + 1) / 9 + squares / 6)}.`,
    'Many squares make the first count small, and few the second. In the mean of the two, q cancels: the best cover ' +
      `has c ≤ (5n + 14)/36 = ${rounded((5 * n + 14) / 36)} cycles. Its tour has n + 2c − 2 ≤ (23n − 22)/18 = ` +
      `${rounded((23 * n - 22) / 18)} edges.`,
  ];
}

export const WHY_PIECES =
  'Each piece costs less than 4/3 for each of its vertices, by algorithm A, and each bridge costs 2. A cubic graph ' +
  'stays a fixed amount below 4/3 (Theorem 3): a piece with few vertices of degree 2 gains by algorithm B, and one ' +
  'with many has as many bridges, on which no tour does better than ours.';

export const ALGORITHM_A =
  'Algorithm A (Mömke–Svensson) starts from all the edges of the piece, and deletes or doubles some to make every ' +
  'degree even. To know which it may delete, it grows a depth-first tree. Each other edge is a back edge, from a ' +
  'vertex to one of its ancestors.';

export function removableSentence({ removable }: AlgorithmA): string {
  return (
    'The back edges are removable, and so is the tree edge down from each vertex of degree 3 that a back edge ' +
    `returns to: r = ${counted(removable.length, 'edge')}. A matching never takes two edges at such a vertex, so the ` +
    'piece stays connected without the removable edges that it does take.'
  );
}

export function matchedSentence(piece: PieceTrace, { removable }: AlgorithmA): string {
  const matching = new Set(matchingOfA(piece));
  const deleted = removable.filter((edge) => matching.has(edge)).length;
  const doubled = matching.size - deleted;
  const m = piece.edges.length;
  return (
    `Deleting the matching's removable edges and doubling its others leaves ${m} − ${deleted} + ${doubled} = ` +
    `${m - deleted + doubled} of the piece's m = ${m}. Matchings that put 1/3 on each edge would leave (4m − 2r)/3 ` +
    'on average, and the lightest does no worse. As r ≥ 2(m − n) + 1, that is at most 4n/3 − 2/3 for a ' +
    'piece of n vertices.'
  );
}

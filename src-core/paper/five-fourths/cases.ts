// One step of the recursion: how to cover a bead, in terms of smaller beads.
import { type Bead, type BeadGraph, type Chain, isLone, partOf, sidesOf } from './beads';
import { chainScore, isOneProperTheta, throughEstimate } from './scores';

/** Through: a path from entry to exit, with cycles and skipped vertices beside it. Around: only the latter. */
export type Way = 'through' | 'around';

export interface Plan {
  readonly case: 'theta' | 'ring' | 'theta behind the entry' | 'two hubs' | 'one hub';
  /** Their links are taken, and their beads gone through. */
  readonly through: readonly Chain[];
  readonly around: readonly Chain[];
  /** Beads that the path crosses between new ends. */
  readonly crossed: readonly Bead[];
}

/** A chain from an end of the bead, and the vertex of an inner bead at which it arrives. */
interface Arm {
  readonly chain: Chain;
  readonly end: number;
  readonly score: number;
}

/** The arms from a chain's two ends to its beads `first` and `last`. */
function armsOf(graph: BeadGraph, chain: Chain, first: number, last: number): [Arm, Arm] {
  const arm = (part: Chain, end: number): Arm => ({ chain: part, end, score: chainScore(graph, part) });
  return [arm(partOf(chain, 0, first), chain.beads[first].entry), arm(partOf(chain, last + 1), chain.beads[last].exit)];
}

/** For a bead that is not a lone vertex. Cuts it into the plan's beads. */
export function planFor(graph: BeadGraph, bead: Bead, way: Way): Plan {
  const ring = graph.openAt(bead.entry);
  // In a theta this cycle runs through both chains and the exit.
  if (way === 'around') return { case: 'ring', through: [ring], around: [], crossed: [] };
  const place = graph.placeOf(ring, bead.exit);
  if (isLone(ring.beads[place])) return throughTheta(graph, sidesOf(ring, place));
  if (isOneProperTheta(graph, ring)) return throughThetaBehindEntry(graph, ring, bead.exit);

  const fromEntry = armsOf(graph, ring, place, place);
  const inner = graph.openAt(bead.exit);
  const hubs = fromEntry.map(({ end }) => graph.placeOf(inner, end));
  if (hubs[0] === hubs[1]) return throughOneHub(graph, fromEntry, armsOf(graph, inner, hubs[0], hubs[0]));
  return hubs[0] < hubs[1]
    ? throughTwoHubs(graph, fromEntry, inner, hubs[0], hubs[1])
    : throughTwoHubs(graph, [fromEntry[1], fromEntry[0]], inner, hubs[1], hubs[0]);
}

function throughTheta(graph: BeadGraph, [one, other]: [Chain, Chain]): Plan {
  const [lower, higher] = chainScore(graph, one) <= chainScore(graph, other) ? [one, other] : [other, one];
  return { case: 'theta', through: [lower], around: [higher], crossed: [] };
}

/**
 *            x ─── arm ─── B ─── arm ─── y      The exit lies in B. The path goes from the entry to y, through the
 *   entry ───┤                           │      far chain to x, and through x's arm into B; or the mirror image.
 *     │      └──────── far chain ────────┤
 *     └──────────────────────────────────┘
 */
function throughThetaBehindEntry(graph: BeadGraph, ring: Chain, exit: number): Plan {
  const [theta] = ring.beads;
  const [linkToX, linkToY] = ring.links;
  // From x by one chain to y, and by the other back to x.
  const loop = graph.openAt(theta.entry);
  const placeOfY = graph.placeOf(loop, theta.exit);
  const placeOfB = graph.placeOf(loop, exit);
  const [outward, back] = sidesOf(loop, placeOfY);
  const isOutward = placeOfB < placeOfY;
  const [near, far] = isOutward ? [outward, back] : [back, outward];
  const place = isOutward ? placeOfB : placeOfB - placeOfY - 1;
  const arms = armsOf(graph, near, place, place);
  const [fromX, fromY] = isOutward ? arms : arms.toReversed();
  const [taken, left, link] = fromX.score <= fromY.score ? [fromX, fromY, linkToY] : [fromY, fromX, linkToX];
  return {
    case: 'theta behind the entry',
    through: [{ beads: [], links: [link] }, far, taken.chain],
    around: [left.chain],
    crossed: [{ entry: taken.end, exit }],
  };
}

/**
 *           ┌── first hub ──┐
 *   entry ──┤       │       ├── exit      The path is a Z or an S.
 *           └── last hub ───┘
 */
function throughTwoHubs(graph: BeadGraph, fromEntry: [Arm, Arm], inner: Chain, first: number, last: number): Plan {
  const [entryFirst, entryLast] = fromEntry;
  const [exitFirst, exitLast] = armsOf(graph, inner, first, last);
  const startsAtFirst = entryFirst.score + exitLast.score <= entryLast.score + exitFirst.score;
  const [atFirst, atLast] = startsAtFirst ? [entryFirst, exitLast] : [exitFirst, entryLast];
  const left = startsAtFirst ? [entryLast, exitFirst] : [entryFirst, exitLast];
  return {
    case: 'two hubs',
    through: [atFirst.chain, partOf(inner, first + 1, last), atLast.chain],
    around: left.map(({ chain }) => chain),
    crossed: [
      { entry: atFirst.end, exit: inner.beads[first].exit },
      { entry: inner.beads[last].entry, exit: atLast.end },
    ],
  };
}

/** Of the four ways into the hub and out, any will do whose estimate reaches the bead's score of −1. */
function throughOneHub(graph: BeadGraph, fromEntry: [Arm, Arm], fromExit: [Arm, Arm]): Plan {
  const choices = [0, 1].flatMap((into) =>
    [0, 1].map((out) => ({
      taken: [fromEntry[into], fromExit[out]],
      left: [fromEntry[1 - into], fromExit[1 - out]],
      hub: { entry: fromEntry[into].end, exit: fromExit[out].end },
      balance: fromEntry[into].score - fromEntry[1 - into].score + fromExit[out].score - fromExit[1 - out].score,
    })),
  );
  choices.sort((one, other) => one.balance - other.balance);
  const choice = choices.find(({ balance, hub }) => balance + throughEstimate(graph, hub) <= -1);
  if (!choice) throw new Error('Cubic found no cheap way through a hub. Please report this graph.');
  return {
    case: 'one hub',
    through: choice.taken.map(({ chain }) => chain),
    around: choice.left.map(({ chain }) => chain),
    crossed: [choice.hub],
  };
}

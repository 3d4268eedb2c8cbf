// Runs the strongest theorem that applies to a connected graph.
import {
  algorithmAGuarantee,
  barnetteGuarantee,
  bipartiteGuarantee,
  facesForTheorem1,
  section5Guarantee,
  theorem2Guarantee,
} from '../analysis';
import { type Monitor, throwIfCancelled } from '../base';
import {
  bipartition,
  type Bridge,
  edgesOfBridges,
  type EvenSubgraph,
  findBridges,
  type Graph,
  type Guarantee,
  isCubic,
  type Piece,
  splitAtBridges,
  tourLength,
} from '../graph';
import { barnetteTour, traceBarnette } from './barnette';
import { momkeSvensson } from './momke-svensson';
import { type RunOptions, runTheorem2, type Theorem2Run } from './theorem2';
import type { Algorithm, BarnetteTrace } from './trace';

export interface PaperTour {
  readonly even: EvenSubgraph;
  readonly guarantee: Guarantee;
}

/** The tour of one piece, and the algorithms that ran on it. */
export interface PieceRun {
  readonly even: EvenSubgraph;
  readonly chosen: Algorithm;
  readonly theorem2?: Theorem2Run;
  readonly bipartite?: Theorem2Run;
  readonly barnette?: BarnetteTrace;
  readonly momkeSvensson?: EvenSubgraph;
}

interface PaperRun extends PaperTour {
  readonly bridges: readonly number[];
  /** Empty unless recorded. */
  readonly pieces: readonly { readonly piece: Piece; readonly run: PieceRun }[];
}

/**
 * Theorem 1 for a Barnette graph, Section 1.2 for another bipartite one if its tour meets that bound, and otherwise
 * Theorem 2.
 */
async function runCubic(graph: Graph, options: RunOptions): Promise<PieceRun & PaperTour> {
  const { monitor, record } = options;
  const faces = facesForTheorem1(graph);
  if (faces) {
    const { even, trace } = record
      ? traceBarnette(graph, faces, monitor)
      : { even: barnetteTour(graph, faces, monitor) };
    return { even, chosen: 'barnette', barnette: trace, guarantee: barnetteGuarantee(graph.n) };
  }
  const sketched = 'sides' in bipartition(graph) ? bipartiteGuarantee(graph.n) : undefined;
  const bipartite = sketched && (await runTheorem2(graph, 'bipartite', options));
  if (bipartite && tourLength(graph, bipartite.even) <= sketched.bound) {
    return { even: bipartite.even, chosen: 'bipartite', bipartite, guarantee: sketched };
  }
  const theorem2 = await runTheorem2(graph, 'general', options);
  return { even: theorem2.even, chosen: 'theorem-2', theorem2, bipartite, guarantee: theorem2Guarantee(graph.n) };
}

async function betterOfAAndB(graph: Graph, options: RunOptions): Promise<PieceRun> {
  const a = momkeSvensson(graph, options.monitor);
  const b = await runTheorem2(graph, 'general', options);
  const aIsShorter = tourLength(graph, a) < tourLength(graph, b.even);
  return {
    even: aIsShorter ? a : b.even,
    chosen: aIsShorter ? 'momke-svensson' : 'theorem-2',
    momkeSvensson: a,
    theorem2: b,
  };
}

type PieceSolver = (piece: Piece, monitor: Monitor) => Promise<EvenSubgraph> | EvenSubgraph;

/** Section 5: a tour of each piece that has a cycle. The bridges are in every spanning tree, so they get doubled. */
export async function glueAtBridges(
  graph: Graph,
  bridges: readonly Bridge[],
  monitor: Monitor,
  tourOf: PieceSolver,
): Promise<EvenSubgraph> {
  throwIfCancelled(monitor);
  const even = new Uint8Array(graph.m);
  const pieces = splitAtBridges(graph, bridges).filter((piece) => piece.graph.n > 1);
  let verticesDone = 0;
  const inPiece: Monitor = {
    cancelled: () => monitor.cancelled(),
    progress: (activity) => monitor.progress(activity, verticesDone / graph.n),
  };
  for (const piece of pieces) {
    throwIfCancelled(monitor);
    const pieceEven = await tourOf(piece, pieces.length > 1 ? inPiece : monitor);
    for (let place = 0; place < piece.edges.length; place++) even[piece.edges[place]] = pieceEven[place];
    verticesDone += piece.graph.n;
  }
  return even;
}

export async function runAlgorithmA(graph: Graph, monitor: Monitor): Promise<PaperTour> {
  const found = findBridges(graph);
  const even = await glueAtBridges(graph, found, monitor, (piece, inPiece) => momkeSvensson(piece.graph, inPiece));
  return { even, guarantee: algorithmAGuarantee(graph, edgesOfBridges(found)) };
}

export async function runPaper(graph: Graph, { monitor, record }: RunOptions): Promise<PaperRun> {
  const found = findBridges(graph);
  const bridges = edgesOfBridges(found);
  if (bridges.length === 0 && isCubic(graph)) {
    const run = await runCubic(graph, { monitor, record });
    return {
      even: run.even,
      guarantee: run.guarantee,
      bridges,
      pieces: record ? [{ piece: splitAtBridges(graph, [])[0], run }] : [],
    };
  }
  const pieces: { piece: Piece; run: PieceRun }[] = [];
  const even = await glueAtBridges(graph, found, monitor, async (piece, inPiece) => {
    const run = await betterOfAAndB(piece.graph, { monitor: inPiece, record });
    if (record) pieces.push({ piece, run });
    return run.even;
  });
  return { even, guarantee: section5Guarantee(graph, bridges), bridges, pieces };
}

// A tour within the bound of Wigal, Yoo and Yu, "Approximating TSP walks in subcubic graphs" (arXiv 2112.06278).
// The theorem is theirs. The terms and the cases are Cubic's, and docs/five-fourths.md explains them.
import { fiveFourthsGuarantee } from '../../analysis';
import type { Monitor } from '../../base';
import { findBridges, type Graph, tourLength } from '../../graph';
import { glueAtBridges, type PaperTour } from '../run';
import { coverPiece } from './cover';

export async function runFiveFourths(graph: Graph, monitor: Monitor): Promise<PaperTour> {
  const bridges = findBridges(graph);
  const even = await glueAtBridges(graph, bridges, monitor, (piece, inPiece) => coverPiece(piece.graph, inPiece));
  const guarantee = fiveFourthsGuarantee(graph);
  const length = tourLength(graph, even);
  if (length > guarantee.bound) {
    throw new Error(`Cubic's tour of ${length} breaks its guarantee of ${guarantee.bound}. Please report this graph.`);
  }
  return { even, guarantee };
}

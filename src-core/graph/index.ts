// The graph, its tours, and the classical algorithms on it.
export { bipartition } from './bipartition';
export {
  type Adjacency,
  type ChordedCycle,
  cyclesWithChord,
  findChordedCycles,
  outsideNeighbours,
  type ReductionNumber,
} from './chorded-cycles';
export { isThreeEdgeColourable } from './colouring/colourability';
export { colourEdges, type ColouringOptions } from './colouring/edge-colouring';
export { ColouringSearch } from './colouring/colouring-search';
export { contractPaths, withoutPaths } from './contract-paths';
export { type Bridge, edgesOfBridges, findBridges, type Piece, splitAtBridges, verticesOnCycles } from './cuts/bridges';
export { type CutCandidate, CutFinder } from './cuts/cut-candidates';
export { cutLabels, edgeConnectivity, type EdgeCut, findTwoEdgeCut, smallCutThrough } from './cuts/cuts';
export { randomCubicGraph } from './generate';
export { girth } from './girth';
export {
  degree,
  edgeBetween,
  type EdgeList,
  type Graph,
  graphFromEdges,
  isCubic,
  type NamedGraph,
  neighboursOf,
  NONE,
  otherEnd,
  vertexName,
} from './graph';
export type { MatchingDuals } from './matching/certificate';
export { minimumPerfectMatching } from './matching/perfect-matching';
export { isTreeEdge, palmTree } from './palm-tree';
export { type Faces, facesOf, planarEmbedding } from './planarity/planarity';
export {
  DEFAULT_TIME_LIMIT_SECONDS,
  type Guarantee,
  LOWER_BOUND_REASONS,
  type LowerBoundReason,
  type Method,
  MethodNotApplicable,
  METHODS,
  type Solution,
  type SolveOptions,
} from './solution';
export { isConnected, spanningForest } from './spanning-forest';
export { closedWalk, edgeUses, type EdgeUses, type EvenSubgraph, joinParts, tourLength } from './tour';
export { type TourContribution, tourContributions, tourParts } from './tour-contributions';
export { tourFault } from './verify';

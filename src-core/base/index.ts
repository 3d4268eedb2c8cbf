// What knows nothing of graphs.
export { DisjointSets } from './disjoint-sets';
export { LIMITS, overLimit } from './limits';
export { groupBy, upTo } from './lists';
export { MinHeap } from './min-heap';
export { Cancelled, type Monitor, pollAtStep, throwIfCancelled, UNMONITORED } from './monitor';
export { oneOf } from './one-of';
export { Random } from './random';
export { remembered } from './remembered';
export { shareSmallArrays, zeroedInts } from './small-arrays';
export { StopFlag } from './stop-flag';
export { counted, countedVertices, listed, withCommas } from './wording';
export { type ClauseLog, type Satisfiability, SatSolver, type Theory, type TheoryClause } from './sat/solver';
export { FALSE, OPEN, TRUE } from './sat/trail';

// Shortest tours and lower bounds.
export { cycleAtFirstTry } from './backtrack/first-try';
export type { Found, PieceProof } from './graph-search';
export { type HelperOrder, type Helpers, helpSearch } from './portfolio';
export { type Proved, type Searched, searchShortestTour } from './shortest-tour';

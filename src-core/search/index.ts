// Shortest tours and lower bounds.
export type { Found } from './graph-search';
export { type HelperOrder, type Helpers, helpSearch } from './portfolio';
export { searchShortestTour } from './shortest-tour';

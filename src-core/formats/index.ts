export { type Entry, NO_GRAPH, type PlacedDiagnostic, type ReadGraph, type UnreadGraph } from './entry';
export type { Chunks } from './input/bytes';
export { UNDIRECTED_ADVICE } from './input/direction';
export { type Item, readGraphs, readItems, type ReadOptions, toEntry } from './input/read';
export type { Source } from './input/source';
export {
  describeFileName,
  FILE_EXTENSIONS,
  INPUT_FORMATS,
  type InputFormat,
  OUTPUT_FORMATS,
  type OutputFormat,
} from './names';
export { writeGraph, writeTsplibTour } from './writers/write';

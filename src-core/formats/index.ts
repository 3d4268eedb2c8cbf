export type { Entry, ReadGraph, UnreadGraph } from './entry';
export { FormatError, type Place } from './format-error';
export { FILE_EXTENSIONS, INPUT_FORMATS, type InputFormat, OUTPUT_FORMATS, type OutputFormat } from './names';
export { readGraphs, type ReadOptions } from './read';
export { writeGraph } from './write';

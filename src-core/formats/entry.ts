import type { EdgeList, NamedGraph } from '../graph/graph';
import type { FormatError, Place } from './format-error';

/** A guess that a reader made, or something that it left out. */
export interface ReadWarning {
  readonly message: string;
  readonly place?: Place;
}

/** A graph as its file gives it: it may have loops, repeated edges and high degrees. */
export interface ReadGraph extends NamedGraph<EdgeList> {
  readonly place?: Place;
  /** The line that gave each edge, in the formats that list edges. */
  readonly edgeLines?: Int32Array;
  readonly warnings?: readonly ReadWarning[];
}

export interface UnreadGraph {
  readonly name: string;
  readonly error: string;
  readonly place?: Place;
}

export type Entry = ReadGraph | UnreadGraph;

/** A reader's graph, which has a name only if the file gives one. */
export type FoundGraph = Omit<ReadGraph, 'name'> & { readonly name?: string };

/** A reader yields an error for one bad graph, and throws it when the rest of the file is lost too. Lines end in \n. */
export type TextReader = (text: string) => Iterable<FoundGraph | FormatError>;

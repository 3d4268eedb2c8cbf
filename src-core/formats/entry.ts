import type { Severity } from '../analysis';
import type { FormatError, Place } from '../codecs';
import type { EdgeList, NamedGraph } from '../graph';

/** A guess that a reader made, or something that it left out. */
export interface ReadWarning {
  readonly message: string;
  readonly place?: Place;
}

export interface PlacedDiagnostic extends ReadWarning {
  readonly code: string;
  readonly severity: Severity;
}

interface Described {
  readonly name: string;
  readonly place?: Place;
  readonly warnings?: readonly ReadWarning[];
  /** Only from .cubic: all that the editor would say about the graph. */
  readonly diagnostics?: readonly PlacedDiagnostic[];
}

/** A graph as its file gives it: it may have loops, repeated edges and high degrees. */
export interface ReadGraph extends NamedGraph<EdgeList>, Described {
  /** The line that gave each edge, in the formats that list edges. */
  readonly edgeLines?: Int32Array;
}

export interface UnreadGraph extends Described {
  readonly error: string;
  /** Only from .cubic: the size of what could be read despite the error. */
  readonly partial?: { readonly n: number; readonly m: number };
}

export type Entry = ReadGraph | UnreadGraph;

/** A reader's graph, which has a name only if the file gives one. */
export type FoundGraph = Omit<ReadGraph, 'name'> & {
  readonly name?: string;
  /** An arc that has no reverse. The graph is then the one beneath the arcs, and is refused unless that is wanted. */
  readonly oneWay?: ReadWarning;
  /** Every edge was listed from both ends. */
  readonly isPaired?: boolean;
};

/** A reader yields an error for one bad graph, and throws it when the rest of the file is lost too. */
export type Results = Iterable<FoundGraph | FormatError>;

export const NO_GRAPH = 'There is no graph in this input.';

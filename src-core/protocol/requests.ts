// What the language server and its clients say to each other beyond standard LSP. Everything here is plain JSON.
import type { GraphCode, Severity } from '../analysis';
import type { Argument, GraphPart, Paragraph } from '../explain';
import { DEFAULT_TIME_LIMIT_SECONDS, type Guarantee, type Method, type Solution } from '../graph';
import type { Trace } from '../paper';
import type { GraphEdit } from './graph-edit';

/** As in LSP: both count from 0. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** One graph of an open document. With `version`, the answer is about that version of the text or is `stale`. */
export interface GraphRef {
  readonly uri: string;
  readonly graphIndex: number;
  readonly version?: number;
}

/** The bound is the best that any method has proved for the graph so far. */
export type TourNumbers = Omit<Solution, 'walk'>;

export interface Tour extends TourNumbers {
  readonly walk: number[];
}

export interface Comparison extends TourNumbers {
  /** The current tour's numbers after the comparison, which may have proved a better bound. */
  readonly current?: TourNumbers;
}

export interface GraphSummary {
  readonly graphIndex: number;
  readonly name: string;
  readonly range: Range;
  readonly n: number;
  readonly m: number;
  /** False when an error rules out a tour. */
  readonly solvable: boolean;
  readonly solving: boolean;
  /** Such as "46 vertices · 3-connected · tour 47, optimal": the code lens and the status bar. */
  readonly text: string;
}

/** An error or a warning, to mark in a picture. */
export interface Fault {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly vertices: number[];
  /** Numbers of the snapshot's edges. */
  readonly edges: number[];
}

export interface GraphSnapshot {
  readonly version: number;
  readonly graphIndex: number;
  /** Stays the same through edits that keep `n` and `ends`; so do the tours and the trace. */
  readonly shapeId: number;
  readonly name: string;
  readonly n: number;
  /**
   * Edge e joins `ends[2e]` and `ends[2e + 1]`. Loops and repeats are left out; degrees above 3 occur only if not
   * `solvable`.
   */
  readonly ends: number[];
  readonly vertexNames: readonly string[];
  /** From `at`: x and y of each vertex in turn, or null. Absent if no vertex has a position. */
  readonly positions?: readonly (number | null)[];
  /** False when the text has an error, such as one of syntax, so that edges may be missing. */
  readonly complete: boolean;
  readonly solvable: boolean;
  readonly faults: Fault[];
  /** Edge numbers. */
  readonly bridges: number[];
  /** The six vertices of each, in order round the cycle. */
  readonly chordedCycles: number[][];
}

export interface SolveParams extends GraphRef {
  /** These two default to the settings. */
  readonly method?: Method;
  readonly timeLimit?: number;
  readonly seed?: number;
  /** Searches on from the best tour and bound, for twice as long as the last time. */
  readonly longer?: boolean;
}

/**
 * Why there is no result. `stale`: the graph was edited or closed. `cancelled`: by LSP's cancellation, or stopped with
 * nothing to show.
 */
export type Failure =
  | { readonly status: 'stale' | 'cancelled' }
  | { readonly status: 'failed'; readonly message: string; readonly witness?: readonly number[] };

/**
 * These requests never reject: a crashed worker, a method that does not apply and a graph with errors all give
 * `failed`.
 */
export type Reply<Value> = { readonly status: 'done'; readonly version: number; readonly value: Value } | Failure;

export interface Requests {
  'cubic/graphs': { params: { uri: string }; result: { version: number; graphs: GraphSummary[] } | null };
  /** The graph at the position, or else the nearest one before it, or else the first. */
  'cubic/summary': { params: { uri: string; position: Position }; result: GraphSummary | null };
  /** Null when the document is not open, has no such graph, or has moved on from `version`. */
  'cubic/graph': { params: GraphRef; result: GraphSnapshot | null };
  /** One vertex for a plain name, several for a name in a loop, two for an edge. At most 10,000. */
  'cubic/verticesAt': {
    params: { uri: string; position: Position };
    result: { version: number; graphIndex: number; vertices: number[] } | null;
  };
  /** Where the vertex is first written. */
  'cubic/vertexRange': { params: GraphRef & { vertex: number }; result: Range | null };
  /** What the text's hover says of a vertex or an edge, numbered as in the snapshot. */
  'cubic/describe': { params: GraphRef & { part: GraphPart }; result: Paragraph[] | null };
  /** The edits of that version of the text that make the change. The client applies them. */
  'cubic/edit': {
    params: Required<GraphRef> & { edit: GraphEdit };
    result: { edits: { range: Range; newText: string }[]; note?: string } | { refusal: string };
  };
  /**
   * Its tour becomes the one that hovers and code lenses speak of. A finished result is remembered while the graph
   * stays the same.
   */
  'cubic/solve': { params: SolveParams; result: Reply<Tour> };
  /** The numbers of a method's tour, to show beside the current tour, which stays current. */
  'cubic/compare': { params: SolveParams; result: Reply<Comparison> };
  /** The strongest theorem that applies. Runs no solver. */
  'cubic/guarantee': { params: GraphRef; result: Reply<Guarantee> };
  /** SUB, the value of the subtour LP. */
  'cubic/subtourLp': { params: GraphRef; result: Reply<number> };
  'cubic/explain': { params: GraphRef; result: Reply<Trace> };
  /** Why no tour is shorter than the best bound known, from a certificate that has been checked. */
  'cubic/argument': { params: GraphRef; result: Reply<Argument> };
  /** The certificate of that bound, as a line of JSON. */
  'cubic/certificate': { params: GraphRef; result: Reply<string> };
}

export interface ClientNotifications {
  /** Ends the graph's running work. A search for the shortest tour then answers `done`, with the best so far. */
  'cubic/stop': Omit<GraphRef, 'version'>;
}

export interface ServerNotifications {
  /** The text was read anew, or a solve began, improved or ended: summaries may have changed. */
  'cubic/changed': { uri: string; version: number; reason: 'text' | 'tour' };
  /** Sent during 'cubic/solve', with the version that the request was about. */
  'cubic/improved': Required<GraphRef> & { tour: Tour };
  'cubic/progress': Required<GraphRef> & { activity: string; done?: number };
}

export type RequestName = keyof Requests;
export type Params<Name extends RequestName> = Requests[Name]['params'];
export type Result<Name extends RequestName> = Requests[Name]['result'];

/**
 * A client that has this command says so in its `InitializationOptions`. Code lenses call it with a URI string and a
 * graph's index.
 */
export const COMPUTE_TOUR_COMMAND = 'cubic.computeTour';
/**
 * The server's own command, with the same arguments, for code lenses in other clients. It reports the tour in a
 * message.
 */
export const SERVER_SOLVE_COMMAND = 'cubic.server.solve';

/** Carries out a code action's edit, for a client that takes only commands. Its arguments are the server's own. */
export const SERVER_EDIT_COMMAND = 'cubic.server.applyEdit';

/** Set this in the client's `experimental` capabilities to get `ServerNotifications` before any `cubic/*` request. */
export const NOTIFICATIONS_CAPABILITY = 'cubicNotifications';

export interface InitializationOptions {
  readonly hasComputeTourCommand?: boolean;
}

export type SeveritySetting = Severity | 'off';

/**
 * The section `cubic`: `cubic.method`, `cubic.timeLimit`, `cubic.inlayHints.contributions`, `cubic.severity.bridge`, …
 */
export interface Settings {
  readonly method: Method;
  /** Seconds. */
  readonly timeLimit: number;
  readonly inlayHints: { readonly contributions: boolean };
  /** Changes how a diagnostic is shown, never whether a tour is computed. */
  readonly severity: Readonly<Record<GraphCode, SeveritySetting>>;
}

export const SETTINGS_SECTION = 'cubic';

export const DEFAULT_SETTINGS: Settings = {
  method: 'best',
  timeLimit: DEFAULT_TIME_LIMIT_SECONDS,
  inlayHints: { contributions: false },
  severity: {
    empty: 'error',
    loop: 'error',
    'degree-high': 'error',
    disconnected: 'error',
    'duplicate-edge': 'warning',
    'degree-low': 'warning',
    'likely-typo': 'warning',
    bridge: 'warning',
    'chorded-6-cycle': 'information',
  },
};

export type Severity = 'error' | 'warning' | 'information' | 'hint';

/** What can be said about a graph, whatever file it came from. An `error` here means that no tour is computed. */
export const GRAPH_DIAGNOSTICS = {
  empty: { severity: 'error', plural: 'empty graphs' },
  loop: { severity: 'error', plural: 'loops' },
  'degree-high': { severity: 'error', plural: 'vertices with more than 3 edges' },
  disconnected: { severity: 'error', plural: 'parts cut off from the rest' },
  'duplicate-edge': { severity: 'warning', plural: 'repeated edges' },
  'degree-low': { severity: 'warning', plural: 'vertices with fewer than 3 edges' },
  'likely-typo': { severity: 'warning', plural: 'likely typos' },
  bridge: { severity: 'warning', plural: 'bridges' },
  'chorded-6-cycle': { severity: 'information', plural: 'chorded 6-cycles' },
} as const satisfies Record<string, { severity: Severity; plural: string }>;

/** What can be said only about .cubic text. */
const TEXT_DIAGNOSTICS = {
  syntax: { severity: 'error', plural: 'syntax errors' },
  'unknown-variable': { severity: 'error', plural: 'unknown variables' },
  arithmetic: { severity: 'error', plural: 'faults in arithmetic' },
  lcf: { severity: 'error', plural: 'faults in LCF notation' },
  graph6: { severity: 'error', plural: 'faults in graph6 strings' },
  limit: { severity: 'error', plural: 'limits exceeded' },
  'unknown-vertex': { severity: 'warning', plural: 'positions of unknown vertices' },
  'variable-as-vertex': { severity: 'warning', plural: 'vertices named like a loop variable' },
} as const satisfies Record<string, { severity: Severity; plural: string }>;

export const DIAGNOSTICS = { ...GRAPH_DIAGNOSTICS, ...TEXT_DIAGNOSTICS };

export type GraphCode = keyof typeof GRAPH_DIAGNOSTICS;
export type DiagnosticCode = keyof typeof DIAGNOSTICS;

/** Of one kind, this many are shown; one more entry counts the rest. */
export const MAX_OF_A_KIND = 50;

export interface GraphDiagnostic {
  readonly code: GraphCode;
  readonly severity: Severity;
  /** Whole sentences, in the graph's own vertex names. */
  readonly message: string;
  /** The first is the one that the message is about. */
  readonly vertices: readonly number[];
  /** In the numbers of the edge list that was checked. The first is the one to point at. */
  readonly edges: readonly number[];
  /** A vertex that the message holds up beside them: the name that a typo meant, or one that cannot be reached. */
  readonly reference?: number;
  /** Set on the entry that stands for this many more of its kind. It has the place of the first of them. */
  readonly omitted?: number;
}

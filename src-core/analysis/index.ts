// What can be said about a graph without solving it, whatever file it came from.
export type { DiagnosticCode, GraphDiagnostic, Severity } from './catalogue';
export { checkGraph, type GraphCheck, solvableGraph } from './check';
export { describeFacts, type GraphFacts, graphFacts } from './facts';

// What can be said about a graph without solving it, whatever file it came from.
export { recogniseBarnette } from './barnette';
export {
  type DiagnosticCode,
  DIAGNOSTICS,
  type GraphCode,
  type GraphDiagnostic,
  MAX_OF_A_KIND,
  type Severity,
} from './catalogue';
export { checkGraph, type GraphCheck, solvableGraph } from './check';
export { describeFacts, type GraphFacts, graphFacts } from './facts';
export {
  algorithmAGuarantee,
  barnetteGuarantee,
  bipartiteGuarantee,
  facesForTheorem1,
  fiveFourthsGuarantee,
  guaranteeFor,
  section5Guarantee,
  theorem2Guarantee,
} from './guarantees';
export { REDUCTIONS } from './reductions';
export { firstOfSameEnds } from './repeats';
export { describeGuarantee, omissionMessage, shownName } from './wording';

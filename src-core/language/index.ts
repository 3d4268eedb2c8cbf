// The .cubic language. This loads Chevrotain; ./print alone does not.
export { checkSource, type SourceCheck } from './check';
export { Lines } from './lines';
export { printCubic } from './print';
export { type CubicFile, readCubic, type SourceGraph } from './reader';
export type { SourceDiagnostic, Span } from './syntax';

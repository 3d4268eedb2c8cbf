// The .cubic language. This loads Chevrotain; ./print alone does not.
export { capEachKind, checkSource, placeCheck, type SourceCheck } from './check';
export { formatEdits } from './format';
export { countWhile, endOfLine, Lines, startOfLine } from './lines';
export { pinsOf } from './positions';
export { printCubic, printPositions } from './print';
export { type CubicFile, readCubic, readCubicInSteps, type SourceGraph } from './reader';
export {
  appendToEmpty,
  replacePositions,
  type GraphChange,
  isGenerator,
  isRewritable,
  replaceName,
  rewrite,
  unitsChanged,
} from './rewrite';
export { Role } from './source-map';
export { isPlainWord, isSpellable, MAX_NAME_LENGTH, spellVertex, spellWord, splitIndices } from './spelling';
export type { Steps } from './steps';
export { type Edit, type SourceDiagnostic, type Span, touches, type Variable } from './syntax';
export { type Expected, type Word, type WordKind, words } from './words';

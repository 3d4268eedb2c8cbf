// A trace of the paper's algorithms as steps, sentences and JSON, and a certificate as an argument. It runs no solver.
export { describeRole, fractionValue } from './contributions';
export {
  describePart,
  EDGE_USE_WORDS,
  type GraphPart,
  type Paragraph,
  paragraphsOf,
  PartWriter,
  PHRASED,
  type Style,
  theTour,
} from './parts';
export { stepsOf } from './steps';
export { traceToJson } from './trace-json';
export { traceToText } from './trace-text';
export { CORNER_MARKS } from './wording';
export { argumentOf } from './why/argue';
export { type Argument, type ArgumentStep, type Marks, sentenceOf } from './why/argument';

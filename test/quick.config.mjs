// The unit tests that are fast, and need no program but Node.
import { mergeConfig } from 'vitest/config';
import unit from '../vitest.config.mjs';

const NEEDING_OTHER_PROGRAMS = [
  'shipping/**',
  'search/cadical.*',
  'server/neovim.*',
  'graph/planarity.*',
  'paper/barnette.*',
  'drawing/picture.*',
  'formats/codes.*',
  'extension/examples.*',
];
const SLOW = [
  'certificate/soundness.*',
  'certificate/written.*',
  'cli/commands.*',
  'cli/output.*',
  'cli/portfolio.*',
  'cli/streaming.*',
  'cli/verify.*',
  'contract/**',
  'drawing/argument.*',
  'drawing/layout.*',
  'extension/table.*',
  'formats/properties.*',
  'formats/reading.*',
  'formats/shapes.*',
  'paper/lemma9.*',
  'paper/main-proposition.*',
  'paper/reductions.*',
  'paper/subtour-lp.*',
  'search/hard.*',
  'search/learning.*',
  'search/methods.*',
  'search/solve.*',
  'server/fuzz.*',
  'server/huge-texts.*',
  'server/resilience.*',
];

export default mergeConfig(unit, {
  test: { exclude: [...NEEDING_OTHER_PROGRAMS, ...SLOW].map((files) => `test/${files}`) },
});

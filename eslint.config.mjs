import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { allowedImports } from './scripts/lint/allowed-imports.mjs';

const core = (...folders) => folders.map((folder) => `src-core/${folder}`);
const SOLVE = 'src-core/solve';
const BATCH = ['batch/csv', 'batch/helpers', 'batch/pool', 'batch/slices'];
const SOLVER_FREE = core('base', 'graph', 'codecs', 'analysis', 'explain', 'formats', 'drawing', 'protocol');

/**
 * All that each folder may import from outside itself. A folder of the core is reached through its index alone.
 * `types` are erased in the build, so they bring in no code.
 */
const ALLOWED = {
  'src-core/base': {},
  'src-core/graph': { modules: core('base') },
  'src-core/codecs': { modules: core('base', 'graph') },
  'src-core/certificate': {},
  'src-core/analysis': { modules: core('base', 'graph'), packages: ['fastest-levenshtein'] },
  'src-core/paper': { modules: core('base', 'graph', 'analysis'), packages: ['fraction.js', 'glpk.js'] },
  'src-core/explain': { modules: core('base', 'graph', 'analysis', 'certificate'), types: core('paper') },
  'src-core/search': { modules: core('base', 'graph'), types: core('certificate') },
  'src-core/language': { modules: core('base', 'graph', 'codecs', 'analysis'), packages: ['chevrotain'] },
  'src-core/formats': {
    // Writing .cubic should not cost the loading of Chevrotain.
    modules: core('base', 'graph', 'codecs', 'analysis', 'language', 'language/print'),
    packages: ['csv-parse', 'fflate', 'saxes'],
  },
  'src-core/drawing': {
    modules: core('base', 'graph', 'analysis', 'explain'),
    types: core('paper'),
    packages: ['d3-scale-chromatic'],
  },
  'src-core/protocol': { modules: core('base', 'graph', 'analysis', 'drawing'), types: core('paper', 'explain') },
  'src-core': { modules: core('base', 'graph', 'codecs', 'certificate', 'analysis', 'paper', 'search', 'formats') },
  server: {
    modules: [
      ...core('base', 'graph', 'formats', 'codecs', 'analysis', 'paper', 'explain', 'language', 'protocol'),
      SOLVE,
      'batch/helpers',
    ],
    types: core('search'),
    packages: ['node:*', 'vscode-languageserver', 'vscode-languageserver-textdocument'],
  },
  batch: { modules: core('base', 'search'), types: core('formats'), packages: ['node:*', 'csv-stringify'] },
  cli: {
    // Naming the layouts in the help should not cost the loading of all the drawing.
    modules: [
      ...SOLVER_FREE,
      ...core('paper', 'certificate', 'drawing/layout/layout'),
      SOLVE,
      ...BATCH,
      'package.json',
    ],
    types: core('search'),
    packages: ['node:*', 'commander'],
  },
  client: {
    modules: [...SOLVER_FREE, ...core('language'), 'package.json'],
    types: [...core('paper'), 'client/collection/engine/messages'],
    packages: ['node:*', 'vscode', 'vscode-languageclient'],
  },
  'client/collection/engine': {
    modules: [...SOLVER_FREE, SOLVE, ...BATCH, 'client/editor-limit'],
    types: ['client/import/request'],
    packages: ['node:*'],
  },
  'client/webview': { modules: SOLVER_FREE, types: core('paper'), packages: ['d3-selection', 'd3-zoom'] },
};

const NOT_A_STATEMENT =
  ':not(ExpressionStatement > *, ArrowFunctionExpression > .body, ' +
  'ForStatement > .init, ForStatement > .update, ForStatement > SequenceExpression > *)';
const HIDDEN_SIDE_EFFECTS = [
  `AssignmentExpression${NOT_A_STATEMENT}`,
  `UpdateExpression${NOT_A_STATEMENT}`,
  `CallExpression[callee.property.name=/^(push|unshift)$/]${NOT_A_STATEMENT}:not(ChainExpression > *)`,
  `SequenceExpression:not(ForStatement > .init, ForStatement > .update)`,
].map((selector) => ({ selector, message: 'One statement does one thing: give this side effect a statement.' }));

const NODE_GLOBALS = Object.keys(globals.node).filter((name) => !(name in globals.worker));
const PAGE_GLOBALS = ['document', 'window'];

export default defineConfig(
  { ignores: ['dist/', 'test-results/', '.vscode-test/'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      'max-lines': ['error', 400],
      'no-restricted-syntax': ['error', ...HIDDEN_SIDE_EFFECTS],
    },
  },
  {
    files: ['{src-core,server,client,cli,batch}/**/*.ts'],
    plugins: { cubic: { rules: { 'allowed-imports': allowedImports(ALLOWED) } } },
    rules: {
      'cubic/allowed-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines-per-function': ['error', { max: 80, skipBlankLines: true, skipComments: true }],
    },
  },
  { files: ['src-core/**'], rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS, ...PAGE_GLOBALS] } },
  { files: ['client/webview/**'], rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS] } },
  {
    files: ['test/**'],
    rules: {
      // In a test, a missing value fails the test, which is what is wanted.
      '@typescript-eslint/no-non-null-assertion': 'off',
      'no-restricted-imports': ['error', { patterns: [{ regex: '^(\\.\\./)+bench/', message: 'bench/ uses test/.' }] }],
    },
  },
);

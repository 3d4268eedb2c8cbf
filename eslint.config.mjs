import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const layer = (name) => ({
  regex: `^(\\.\\./)+${name}/`,
  message: `Imports point one way: this layer must not use ${name}/.`,
});
const host = { regex: '^(node:|vscode)', message: 'src-core knows no VS Code, LSP or file system.' };
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

export default defineConfig(
  { ignores: ['dist/', 'test-results/', '.vscode-test/'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: 'error', 'max-lines': ['error', 400] },
  },
  {
    files: ['{src-core,server,client,cli}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines-per-function': ['error', { max: 80, skipBlankLines: true, skipComments: true }],
    },
  },
  // In a test, a missing value fails the test, which is what is wanted.
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  forbid(['src-core/**'], host, layer('client'), layer('server'), layer('cli')),
  forbid(['src-core/graph/**'], { regex: '^(?!\\./)', message: 'graph/ uses nothing outside itself.' }),
  forbid(['server/**'], layer('client'), layer('cli')),
  forbid(['client/**'], layer('server'), layer('cli')),
  forbid(['cli/**'], layer('client'), layer('server')),
);

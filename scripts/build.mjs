// Bundles the product into dist/. With arguments, builds only the bundles named; "server" includes "server-worker".
import { build } from 'esbuild';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { thirdPartyNotices } from './notices.mjs';

const forNode = {
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  external: ['vscode'],
  // glpk.js looks for its .wasm beside import.meta.url, which a CommonJS bundle lacks.
  define: { 'import.meta.url': 'importMetaUrlOfBundle' },
  banner: { js: '"use strict"; const importMetaUrlOfBundle = require("node:url").pathToFileURL(__filename).href;' },
};
const forBrowser = { platform: 'browser', format: 'iife', target: 'es2022' };

// Merely parsing these would double the command's start-up, so each is a file that is loaded when it is needed.
const RARELY_USED = [
  'chevrotain',
  'csv-parse/sync',
  'csv-stringify/sync',
  'd3-scale-chromatic',
  'dotparser',
  'glpk.js/node',
  'saxes',
];
const fileOf = (library) => `cubic-${library.replace(/\W/g, '-')}`;
const leaveOutRarelyUsed = {
  name: 'leave-out-rarely-used',
  setup(bundler) {
    const redirect = ({ path }) =>
      RARELY_USED.includes(path) ? { path: `./${fileOf(path)}.js`, external: true } : undefined;
    bundler.onResolve({ filter: /^\w/ }, redirect);
  },
};
const forCommand = {
  ...forNode,
  plugins: [leaveOutRarelyUsed],
  supported: { 'dynamic-import': false },
  minifyWhitespace: true,
};

const bundles = {
  ...Object.fromEntries(RARELY_USED.map((library) => [fileOf(library), [library, forNode]])),
  cubic: ['cli/main.ts', forCommand],
  'cubic-worker': ['cli/worker.ts', forCommand],
  server: ['server/main.ts', forNode],
  'server-worker': ['server/jobs/worker.ts', forNode],
  extension: ['client/extension.ts', forNode],
  'import-worker': ['client/import/worker.ts', forNode],
  webview: ['client/webview/main.ts', forBrowser],
  'layout-worker': ['client/webview/layout-worker.ts', forBrowser],
  library: ['src-core/index.ts', forNode],
};

const isWhole = process.argv.length === 2;
const isAsked = (name) => process.argv.slice(2).some((asked) => name === asked || name.startsWith(`${asked}-`));
const wanted = Object.keys(bundles).filter((name) => isWhole || isAsked(name));
mkdirSync('dist', { recursive: true });
copyFileSync('node_modules/glpk.js/dist/glpk.wasm', 'dist/glpk.wasm');
const results = await Promise.all(
  wanted.map((name) => {
    const [entry, options] = bundles[name];
    return build({
      ...options,
      entryPoints: { [name]: entry },
      outdir: 'dist',
      bundle: true,
      metafile: true,
      logLevel: 'warning',
    });
  }),
);
if (isWhole) writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(results.map(({ metafile }) => metafile)));

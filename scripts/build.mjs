// Bundles the product into dist/. With arguments, builds only the bundles named.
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

const bundles = {
  cubic: ['cli/main.ts', forNode],
  'cubic-worker': ['cli/worker.ts', forNode],
  server: ['server/main.ts', forNode],
  'server-worker': ['server/worker.ts', forNode],
  extension: ['client/extension.ts', forNode],
  'import-worker': ['client/import/worker.ts', forNode],
  webview: ['client/webview/main.ts', forBrowser],
  'layout-worker': ['client/webview/layout-worker.ts', forBrowser],
  library: ['src-core/index.ts', forNode],
};

const isWhole = process.argv.length === 2;
const wanted = isWhole ? Object.keys(bundles) : process.argv.slice(2);
mkdirSync('dist', { recursive: true });
copyFileSync('node_modules/glpk.js/dist/glpk.wasm', 'dist/glpk.wasm');
const results = await Promise.all(wanted.map((name) => {
  const [entry, options] = bundles[name];
  return build({ ...options, entryPoints: { [name]: entry }, outdir: 'dist', bundle: true, metafile: true, logLevel: 'warning' });
}));
if (isWhole) writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(results.map(({ metafile }) => metafile)));

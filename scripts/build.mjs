// Bundles the product into dist/.
// With names, builds only those and the shared ones; "server" includes "server-worker".
// With --watch, adds source maps and builds again after each change.
import { build, context } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { embedGlpk } from './embed-glpk.mjs';
import { thirdPartyNotices } from './notices.mjs';
import { forReading } from './readable-checker.mjs';
import { split } from './split-bundle.mjs';

const forNode = { platform: 'node', format: 'cjs', target: 'node20', external: ['vscode'], plugins: [embedGlpk] };
const forBrowser = { platform: 'browser', format: 'iife', target: 'es2022' };

const GLPK = 'glpk.js/node';
// Merely parsing these would double the command's start-up, so each is a file that is loaded when it is needed.
const RARELY_USED = [
  'chevrotain',
  'csv-parse/browser/esm/sync',
  'csv-stringify/sync',
  'd3-scale-chromatic',
  'fflate/browser',
  GLPK,
  'saxes',
];
const fileOf = (library) => `cubic-${library.replace(/\W/g, '-')}`;
const leaveOut = (libraries) => ({
  name: 'leave-out',
  setup(bundler) {
    const redirect = ({ path }) =>
      libraries.includes(path) ? { path: `./${fileOf(path)}.js`, external: true } : undefined;
    bundler.onResolve({ filter: /^\w/ }, redirect);
  },
});
const forNodeWithout = (libraries) => ({
  ...forNode,
  plugins: [leaveOut(libraries)],
  supported: { 'dynamic-import': false },
});
// Commander loads this, which is slow, for subcommands that are other programs. Cubic has none.
const noChildProcess = {
  name: 'no-child-process',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};
// The first use of the global `performance` loads all of perf_hooks. Cubic only subtracts one `now()` from another.
const QUICK_CLOCK =
  'const performance = { now() { const time = process.hrtime(); return time[0] * 1e3 + time[1] / 1e6; } };';
const forCommand = split({
  ...forNodeWithout(RARELY_USED),
  plugins: [leaveOut(RARELY_USED), noChildProcess],
  banner: { js: QUICK_CLOCK },
});
// GLPK takes 180 kB of the .vsix, so the extension's bundles share one copy.
const forSolver = forNodeWithout([GLPK]);

const bundles = {
  ...Object.fromEntries(RARELY_USED.map((library) => [fileOf(library), [library, forNode]])),
  cubic: ['cli/launch.ts', forNode],
  'cubic-worker': ['cli/launch.ts', forNode],
  'cubic-entry': ['cli/main.ts', forCommand, { 'cubic-worker-entry': 'cli/worker.ts' }],
  'cubic-verify': ['cli/verify/standalone.ts', forReading],
  'search-helper': ['batch/helper-thread.ts', forNode],
  server: ['server/main.ts', forSolver],
  'server-worker': ['server/jobs/worker.ts', forSolver],
  extension: ['client/extension.ts', forNode],
  'import-worker': ['client/import/worker.ts', forNode],
  'collection-table': ['client/collection/engine/table-thread.ts', forNode],
  'collection-solver': ['client/collection/engine/solver-thread.ts', forSolver],
  table: ['client/webview/table/main.ts', forBrowser],
  webview: ['client/webview/main.ts', forBrowser],
  'layout-worker': ['client/webview/layout-worker.ts', forBrowser],
  library: ['src-core/index.ts', forNode],
};

const { values, positionals: asked } = parseArgs({ options: { watch: { type: 'boolean' } }, allowPositionals: true });
const isWhole = asked.length === 0;
const isAsked = (name) => asked.some((each) => name === each || name.startsWith(`${each}-`));
const isShared = (name) => [fileOf(GLPK), 'search-helper'].includes(name);
const wanted = Object.keys(bundles).filter((name) => isWhole || isAsked(name) || isShared(name));

function optionsOf(name) {
  const [entry, options, otherEntries] = bundles[name];
  const entryPoints = { [name]: entry, ...otherEntries };
  return { ...options, entryPoints, outdir: 'dist', bundle: true, logLevel: 'warning' };
}

/** The .vsix must stay under 2 MB. The library and the checker stay readable. */
const compact = (name) => ({ minifyWhitespace: !['library', 'cubic-verify'].includes(name) });

async function buildOnce() {
  const results = await Promise.all(
    wanted.map((name) => build({ ...optionsOf(name), ...compact(name), metafile: true })),
  );
  if (isWhole) {
    writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(results.map(({ metafile }) => metafile)));
  }
}

/** .vscode/tasks.json reads what this prints, and starts the debugger once every bundle is built. */
async function watch() {
  const building = new Set(wanted);
  console.log('Building…');
  const reporter = (name) => ({
    name: 'report',
    setup(bundler) {
      bundler.onStart(() => {
        if (building.size === 0) console.log('Building…');
        building.add(name);
      });
      bundler.onEnd(({ errors }) => {
        for (const { location, text } of errors) {
          console.log(`${location?.file ?? name}:${location?.line ?? 1}: error: ${text}`);
        }
        building.delete(name);
        if (building.size === 0) console.log('Watching for changes.');
      });
    },
  });
  for (const name of wanted) {
    const { plugins = [], ...options } = optionsOf(name);
    // A webview may load no file but its script.
    const sourcemap = options.platform === 'browser' ? 'inline' : 'linked';
    const watcher = await context({ ...options, sourcemap, logLevel: 'silent', plugins: [...plugins, reporter(name)] });
    await watcher.watch();
  }
}

mkdirSync('dist', { recursive: true });
await (values.watch ? watch() : buildOnce());

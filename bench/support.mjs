import { buildSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

export const scratch = mkdtempSync(join(tmpdir(), 'cubic-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Loads a TypeScript module, given by its path from the project's root. */
export function load(path) {
  const outfile = join(scratch, `${basename(path)}.cjs`);
  buildSync({ entryPoints: [path], outfile, bundle: true, platform: 'node', logLevel: 'error' });
  return createRequire(import.meta.url)(outfile);
}

export const { FAMILIES, familyGraph } = load('test/support/families.ts');
const { encodeSparse6 } = load('src-core/codecs/graph6.ts');

export function writeGraphs(name, graphs) {
  const file = join(scratch, `${name}.s6`);
  writeFileSync(file, graphs.map((graph) => `${encodeSparse6(graph).trim()}\n`).join(''));
  return file;
}

/** The path of a sparse6 file that holds one graph of the family. */
export function familyFile(family, n, seed = 1) {
  const name = `${family}-${n}-${seed}`;
  const file = join(scratch, `${name}.s6`);
  return existsSync(file) ? file : writeGraphs(name, [familyGraph(family, n, seed)]);
}

/** Runs a whole process. `missing` is true when the program is not installed. */
export function timed(command, args, timeoutSeconds = 600) {
  const start = performance.now();
  const run = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    timeout: Math.ceil(timeoutSeconds * 1000),
    killSignal: 'SIGKILL',
  });
  const seconds = (performance.now() - start) / 1000;
  return { ...run, seconds, timedOut: run.error?.code === 'ETIMEDOUT', missing: run.error?.code === 'ENOENT' };
}

const peakFile = join(scratch, 'peak');
const peakReporter = join(scratch, 'report-peak.cjs');
writeFileSync(
  peakReporter,
  `const peak = () => String(process.resourceUsage().maxRSS);
   process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peakFile)}, peak()));`,
);

/** Runs `cubic ARGS --json`: its wall time, its peak memory and its output lines. */
export function cubic(...args) {
  const run = timed(process.execPath, ['--require', peakReporter, 'dist/cubic.js', ...args.map(String), '--json']);
  if (run.status !== 0) throw new Error(`cubic ${args.join(' ')} failed: ${run.stderr}`);
  const results = run.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return { seconds: run.seconds, megabytes: Number(readFileSync(peakFile, 'utf8')) / 1024, results };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Starts a Markdown table; the function returned prints one row. */
export function table(title, columns) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
  return row;
}

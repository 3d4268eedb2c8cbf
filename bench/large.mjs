// `cubic tour` on very large random graphs, beside `cubic convert`, which only reads and writes them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { nauty } from './peers.mjs';
import { cubic, familyFile, median, scratch, table, timed } from './support.mjs';

const VERTICES = 1_000_000;
const GRAPHS = 10;
const TIME_LIMIT = 60;

/** nauty's graph for this seed, or without nauty one of our own. */
function randomFile(n, seed) {
  const file = join(scratch, `genrang-${seed}.s6`);
  const { missing, status, stderr } = nauty('genrang', ['-r3', '-s', `-S${seed}`, String(n), '1', file]);
  if (missing) return { file: familyFile('random', n, seed), name: `random, seed ${seed}` };
  if (status !== 0) throw new Error(`genrang failed: ${stderr}`);
  return { file, name: `genrang -S${seed}` };
}

function secondsToConvert(file) {
  const { status, stderr, seconds } = timed(process.execPath, ['dist/cubic.js', 'convert', file, '--to', 'sparse6']);
  if (status !== 0) throw new Error(`cubic convert failed: ${stderr}`);
  return seconds;
}

export default function largeBenchmark({ vertices = VERTICES, graphs = GRAPHS }) {
  const row = table(`Random graphs of ${vertices.toLocaleString('en')} vertices, with ${TIME_LIMIT} s`, [
    'Graph',
    'Proved',
    's',
    'MB',
    'convert s',
    'Ratio',
  ]);
  const runs = [];
  for (let seed = 1; seed <= graphs; seed++) {
    const { file, name } = randomFile(vertices, seed);
    const converting = secondsToConvert(file);
    const { seconds, megabytes, results } = cubic('tour', file, '--time-limit', TIME_LIMIT);
    const [{ optimal }] = results;
    const ratio = seconds / converting;
    rmSync(file);
    runs.push({ optimal, seconds, ratio });
    row(
      name,
      optimal ? 'yes' : 'no',
      seconds.toFixed(2),
      Math.round(megabytes),
      converting.toFixed(2),
      ratio.toFixed(1),
    );
  }
  for (const [name, pick] of [
    ['Median', median],
    ['Worst', (values) => Math.max(...values)],
  ]) {
    const of = (field) => pick(runs.map((run) => run[field]));
    row(`**${name}**`, '', of('seconds').toFixed(2), '', '', of('ratio').toFixed(1));
  }
  console.log(`\n${runs.filter(({ optimal }) => optimal).length} of ${graphs} proved.`);
}

// Files of many small graphs beside cubhamg. A ratio under 1 means that Cubic is faster.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nauty } from './peers.mjs';
import { familyGraph, load, median, scratch, table, timed } from './support.mjs';

const { encodeGraph6 } = load('src-core/codecs/graph6.ts');
const ROUNDS = 5;
/** Each file repeats so many different graphs. Neither program remembers one. */
const DIFFERENT = 10_000;
const FILES = [
  ['random graphs of 24 vertices', 'random', 24, 300_000],
  ['random graphs of 60 vertices', 'random', 60, 100_000],
  ['snarks of 34 vertices', 'dotsnark', 34, 30_000],
];

function summary(file, ...options) {
  const run = timed(process.execPath, ['dist/cubic.js', 'tour', file, '--summary', ...options]);
  if (run.status !== 0) throw new Error(`cubic tour ${file} failed: ${run.stderr}`);
  return { seconds: run.seconds, proved: Number(/all +\d+ +(\d+)/.exec(run.stdout)[1]) };
}

export default function censusBenchmark() {
  const columns = ['File', 'Graphs', 'Proved', 's', 's with --jobs 1', 'cubhamg s', 'Ratio', 'Ratio with --jobs 1'];
  const row = table(`Many small graphs in graph6, with --summary (median of ${ROUNDS} rounds)`, columns);
  for (const [title, family, n, count] of FILES) {
    const file = join(scratch, `${family}-${n}.g6`);
    const lines = Array.from({ length: DIFFERENT }, (_, seed) => `${encodeGraph6(familyGraph(family, n, seed))}\n`);
    writeFileSync(file, lines.join('').repeat(count / DIFFERENT));
    const rounds = Array.from({ length: ROUNDS }, () => [
      summary(file),
      summary(file, '--jobs', '1'),
      nauty('cubhamg', [file]),
    ]);
    const [shared, alone, theirs] = [0, 1, 2].map((place) => median(rounds.map((runs) => runs[place].seconds)));
    const beside = rounds[0][2].missing
      ? ['not installed', '', '']
      : [theirs, shared / theirs, alone / theirs].map((each) => each.toFixed(2));
    row(title, count, rounds[0][0].proved, shared.toFixed(2), alone.toFixed(2), ...beside);
  }
}

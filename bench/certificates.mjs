// What a certificate costs: plain solving beside writing one and checking it.
import { statSync } from 'node:fs';
import { cubic, familyFile, load, table, timed, writeGraphs } from './support.mjs';

const { hardGraph } = load('test/support/hard-families.ts');

const TIME_LIMIT = 2;

const family = (name, n) => [`${name}, ${n}`, () => familyFile(name, n)];
const hard = (name, n) => [`${name}, ${n}`, () => writeGraphs(`${name}-${n}`, [hardGraph(name, n)])];
const smallSnarks = () => Array.from({ length: 5000 }, (_, seed) => hardGraph('dotproducts', 34, seed + 1));

const ROWS = [
  ['5,000 snarks, 34', () => writeGraphs('small-snarks', smallSnarks())],
  ...['random', 'flower', 'bridged', 'nested', 'threecuts', 'diamonds'].map((name) => family(name, 10_000)),
  ...['grinberg', 'loupekine', 'dotproducts'].map((name) => hard(name, 300)),
];

export default function certificatesBenchmark() {
  const columns = ['Graphs, about n', 'Solve s', 'Solve and write s', 'Check s', 'kB', 'Same bound', 'Optimal'];
  const row = table(`Certificates, with ${TIME_LIMIT} s for each graph`, columns);
  for (const [title, makeFile] of ROWS) {
    const file = makeFile();
    const output = `${file}.cert.jsonl`;
    const tour = ['tour', file, '--time-limit', String(TIME_LIMIT)];
    const solved = cubic(...tour);
    const written = timed(process.execPath, ['dist/cubic.js', ...tour, '-o', output]);
    if (written.status !== 0) throw new Error(`No certificates for ${title}: ${written.stderr}`);
    const checked = cubic('verify', output);
    const share = (holds) => `${checked.results.filter(holds).length} of ${solved.results.length}`;
    row(
      title,
      ...[solved, written, checked].map(({ seconds }) => seconds.toFixed(2)),
      Math.round(statSync(output).size / 1000),
      share(({ lowerBound }, index) => lowerBound === solved.results[index].lowerBound),
      share(({ optimal }) => optimal),
    );
  }
}

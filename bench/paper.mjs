// `cubic tour --method paper`, whole process.
import { cubic, FAMILIES, familyFile, load, median, table, writeGraphs } from './support.mjs';

/** The families whose graphs are 3-edge-colourable. */
const COLOURABLE = ['random', 'bipartite', 'planar', 'barnette', 'fullerene', 'petersen2', 'diamonds', 'alldiamonds'];
const RUNS = 3;
const SEEDS = [1, 2, 3];

function checkedRun(file) {
  const run = cubic('tour', file, '--method', 'paper');
  const [{ length, guarantee }] = run.results;
  if (!(length <= guarantee.bound)) throw new Error(`${file}: length ${length} breaks the bound ${guarantee.bound}`);
  return run;
}

function measure(family, n) {
  const runs = Array.from({ length: RUNS }, () => checkedRun(familyFile(family, n)));
  const [result] = runs[0].results;
  return {
    ...result,
    seconds: median(runs.map((run) => run.seconds)),
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
  };
}

export function benchStubbornSnarks() {
  const { chainSnark, tubeSnark } = load('test/support/stubborn-snarks.ts');
  const families = {
    '10 tubes, 4 edges across': (seed) => tubeSnark(5000, 10, 4, seed),
    '10 tubes, 8 edges across': (seed) => tubeSnark(5000, 10, 8, seed),
    'chains of 20 dot products': (seed) => chainSnark(5000, 20, seed),
  };
  const row = table(`The paper's method on stubborn snarks of about 5,000 vertices (seconds, ${SEEDS.length} seeds)`, [
    'Family',
    'Median',
    'Worst',
  ]);
  for (const [name, generate] of Object.entries(families)) {
    const seconds = SEEDS.map((seed) => checkedRun(writeGraphs('snark', [generate(seed)])).seconds);
    row(name, median(seconds).toFixed(2), Math.max(...seconds).toFixed(2));
  }
}

export default function benchPaper() {
  const atTenThousand = new Map();
  const row = table(`The paper's method on every family (seconds, median of ${RUNS})`, [
    'Family',
    'n = 100',
    'n = 1,000',
    'n = 10,000',
    'Length / n at 10,000',
    'Guarantee',
  ]);
  for (const family of FAMILIES) {
    const [small, middling, large] = [100, 1000, 10_000].map((n) => measure(family, n));
    atTenThousand.set(family, large.seconds);
    const perVertex = (large.length / large.n).toFixed(4);
    row(
      family,
      small.seconds.toFixed(2),
      middling.seconds.toFixed(2),
      large.seconds.toFixed(2),
      perVertex,
      large.guarantee.theorem,
    );
  }

  const largeRow = table("The paper's method on 3-edge-colourable graphs of 100,000 vertices", [
    'Family',
    'Seconds',
    'Peak MB',
    'Times the time for 10,000',
  ]);
  for (const family of COLOURABLE) {
    const { seconds, megabytes } = measure(family, 100_000);
    largeRow(family, seconds.toFixed(2), Math.round(megabytes), (seconds / atTenThousand.get(family)).toFixed(1));
  }

  benchStubbornSnarks();
}

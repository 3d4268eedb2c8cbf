// `cubic tour --method paper`, whole process.
import { cubic, FAMILIES, familyFile, median, table } from './support.mjs';

/** The families whose graphs are 3-edge-colourable. */
const COLOURABLE = ['random', 'bipartite', 'planar', 'barnette', 'fullerene', 'petersen2', 'diamonds', 'alldiamonds'];
const RUNS = 3;

function measure(family, n) {
  const runs = Array.from({ length: RUNS }, () => cubic('tour', familyFile(family, n), '--method', 'paper'));
  const [result] = runs[0].results;
  const { length, guarantee } = result;
  if (!(length <= guarantee.bound)) {
    throw new Error(`${family}-${n}: length ${length} breaks the bound ${guarantee.bound}`);
  }
  return {
    ...result,
    seconds: median(runs.map((run) => run.seconds)),
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
  };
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
}

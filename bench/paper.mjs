// `cubic tour --method paper`, whole process, against its targets.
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

const against = (value, target, digits = 2) => `${value.toFixed(digits)}${value <= target ? '' : ' MISSED'}`;

export default function benchPaper() {
  const atTenThousand = new Map();
  const row = table(`The paper's method on every family (seconds, median of ${RUNS})`, [
    'Family',
    'n = 100 (target 1)',
    'n = 1,000 (target 10)',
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
      against(small.seconds, 1),
      against(middling.seconds, 10),
      large.seconds.toFixed(2),
      perVertex,
      large.guarantee.theorem,
    );
  }

  const largeRow = table("The paper's method on 3-edge-colourable graphs of 100,000 vertices", [
    'Family',
    'Seconds (target 5)',
    'Peak MB (target 1,000)',
    'Times the time for 10,000 (target 15)',
  ]);
  for (const family of COLOURABLE) {
    const { seconds, megabytes } = measure(family, 100_000);
    largeRow(
      family,
      against(seconds, 5),
      against(megabytes, 1000, 0),
      against(seconds / atTenThousand.get(family), 15, 1),
    );
  }
}

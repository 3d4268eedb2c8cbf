// How far `cubic tour` runs past its time limit on very large graphs, beyond what reading them takes.
import { join } from 'node:path';
import { cubic, FAMILIES, familyGraph, load, scratch, table, timed, writeGraphs } from './support.mjs';

const { Random } = load('src-core/base/random.ts');
const { glue, relabel } = load('test/support/graphs.ts');
const { hardGraph } = load('test/support/hard-families.ts');
const { subdivided } = load('test/support/subdivide.ts');

const SIZE = 1_000_000;
const TIME_LIMIT = 1;
const VERTICES_ON_AN_EDGE = 100;
/** The generators of these take quadratic time, so a small graph is glued to a copy of itself again and again. */
const CUT_SIZES = { bridged: 1, nested: 2, threecuts: 3 };
const DOUBLINGS = 9;
const OF_THE_HARD_FAMILIES = ['subrandom'];

export function largeGraph(family, n) {
  const random = new Random(1);
  if (OF_THE_HARD_FAMILIES.includes(family)) return hardGraph(family, n);
  if (family === 'subdivided') {
    const cubicGraph = familyGraph('random', n / (1 + 1.5 * VERTICES_ON_AN_EDGE));
    const graph = subdivided(cubicGraph, () => VERTICES_ON_AN_EDGE);
    return relabel(graph, random);
  }
  if (!(family in CUT_SIZES)) return familyGraph(family, n);
  let graph = familyGraph(family, n / 2 ** DOUBLINGS);
  for (let doubling = 0; doubling < DOUBLINGS; doubling++) graph = glue(graph, graph, CUT_SIZES[family], random);
  return relabel(graph, random);
}

function secondsToConvert(file) {
  const run = timed(process.execPath, ['dist/cubic.js', 'convert', file, '--output', join(scratch, 'converted.s6')]);
  if (run.status !== 0) throw new Error(`cubic convert failed: ${run.stderr}`);
  return run.seconds;
}

export default function limit() {
  const row = table(`The time limit: whole processes with --time-limit ${TIME_LIMIT}`, [
    'Family',
    'n',
    'Length / n',
    'Lower bound / n',
    'tour s',
    'convert s',
    'Over the limit and convert, s',
  ]);
  for (const family of [...FAMILIES, ...OF_THE_HARD_FAMILIES, 'subdivided']) {
    const file = writeGraphs('large', [largeGraph(family, SIZE)]);
    const converting = secondsToConvert(file);
    const { seconds, results } = cubic('tour', file, '--time-limit', TIME_LIMIT);
    const [{ n, length, lowerBound }] = results;
    const times = [seconds, converting, seconds - TIME_LIMIT - converting].map((each) => each.toFixed(1));
    row(family, n, (length / n).toFixed(4), (lowerBound / n).toFixed(4), ...times);
  }
}

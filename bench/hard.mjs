// `cubic tour` beside CaDiCaL, on the graphs that are hard to prove.
import { colourable, hamiltonian } from './cadical.mjs';
import { cubic, load, median, table, writeGraphs } from './support.mjs';

const { HARD_FAMILIES, hardGraph, SNARK_FAMILIES } = load('test/support/hard-families.ts');

const TIME_LIMIT = 5;
const SIZES = [300, 1000];
/** Backtracking alone solves smaller ones. */
const GADGET_SIZES = [1000, 2000];
const SEEDS = [1, 2, 3];
/** No run begins after so many seconds, which keeps the part under two minutes. */
const LAST_START = 105;

/** The median and, if it differs, the worst. */
function spread(values, worstOf, shown = String) {
  const [usual, worst] = [median(values), worstOf(...values)].map((value) => shown(value));
  return usual === worst ? usual : `${usual}, ${worst}`;
}

function runCubic({ file, runs }, seed) {
  const { seconds, results } = cubic('tour', file, '--time-limit', TIME_LIMIT, '--seed', seed);
  runs.push({ seconds, ...results[0] });
}

function print(rows) {
  const row = table(`Hard graphs, with ${TIME_LIMIT} s each (median, then worst if it differs)`, [
    'Graph',
    'n',
    'Lower bound',
    'Length',
    'Seeds proved',
    's',
    'CaDiCaL is asked',
    'Answer',
    'CaDiCaL s',
  ]);
  for (const { family, graph, runs, peer } of rows) {
    const cell = (field, worstOf, shown) => {
      const values = runs.map((run) => run[field]);
      return values.length > 0 ? spread(values, worstOf, shown) : 'not run';
    };
    row(
      family,
      graph.n,
      cell('lowerBound', Math.min),
      cell('length', Math.max),
      `${runs.filter(({ optimal }) => optimal).length} of ${runs.length}`,
      cell('seconds', Math.max, (seconds) => seconds.toFixed(2)),
      SNARK_FAMILIES.includes(family) ? 'colourable?' : 'Hamiltonian?',
      peer?.answer ?? 'not run',
      peer?.seconds?.toFixed(2) ?? '',
    );
  }
}

export default function hardBenchmark({ families = HARD_FAMILIES, sizes }) {
  const lastStart = performance.now() + 1000 * LAST_START;
  const hasTime = () => performance.now() < lastStart;
  const rows = families.flatMap((family) =>
    (sizes ?? (family === 'gadgets' ? GADGET_SIZES : SIZES)).map((size) => {
      const graph = hardGraph(family, size);
      return { family, graph, file: writeGraphs(`${family}-${size}`, [graph]), runs: [] };
    }),
  );
  for (const row of rows) {
    const ask = SNARK_FAMILIES.includes(row.family) ? colourable : hamiltonian;
    if (hasTime()) runCubic(row, SEEDS[0]);
    if (hasTime()) row.peer = ask(row.graph, TIME_LIMIT);
  }
  // If time runs short, it is the slowest rows that get fewer seeds.
  const begun = rows.filter(({ runs }) => runs.length > 0);
  for (const row of begun.sort((left, right) => left.runs[0].seconds - right.runs[0].seconds)) {
    for (const seed of SEEDS.slice(1)) if (hasTime()) runCubic(row, seed);
  }
  print(rows);
}

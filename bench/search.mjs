// `cubic tour` beside cubhamg and LKH. All times are of whole processes; a ratio under 1 means that Cubic is faster.
import { cubhamg, lkh, PEER_SECONDS } from './peers.mjs';
import { cubic, FAMILIES, familyFile, familyGraph, median, table, timed } from './support.mjs';

const TIME_LIMIT = 2;
const SIZES = [100, 1000, 10_000];
const REPEATS = 5;

const seconds = (run) => run.seconds.toFixed(2);
const ratio = (ours, theirs) => Number((ours.seconds / theirs.seconds).toPrecision(2));

function families(lkhProgram) {
  const row = table(`Families: Cubic with ${TIME_LIMIT} s, its peers with ${PEER_SECONDS} s`, [
    'Graph',
    'n',
    'Length',
    'Lower bound',
    's',
    'LKH length',
    'LKH s',
    'Ratio',
    'cubhamg: Hamiltonian?',
    'cubhamg s',
    'Ratio',
  ]);
  for (const family of FAMILIES) {
    for (const size of SIZES) {
      const file = familyFile(family, size);
      const ours = cubic('tour', file, '--time-limit', TIME_LIMIT);
      const [{ n, length, lowerBound, optimal }] = ours.results;
      // LKH stops only at the lower bound, so where Cubic's tour is unproved it has its full time to beat it.
      const tour = lkhProgram && lkh(lkhProgram, familyGraph(family, size), lowerBound);
      const cycle = cubhamg(file);
      row(
        family,
        n,
        length,
        optimal ? 'equal' : lowerBound,
        seconds(ours),
        ...(tour
          ? [tour.length, seconds(tour), `${tour.length > length ? '< ' : ''}${ratio(ours, tour)}`]
          : ['not run', '', '']),
        ...(cycle
          ? [cycle.answer, seconds(cycle), cycle.answered ? ratio(ours, cycle) : '']
          : ['not installed', '', '']),
      );
    }
  }
}

function large() {
  const row = table('Large graphs, with 60 s', ['Graph', 'n', 'Length', 'Lower bound', 's', 'MB']);
  for (const [family, size] of [
    ['planar', 100_000],
    ['flower', 100_000],
  ]) {
    const ours = cubic('tour', familyFile(family, size), '--time-limit', 60);
    const [{ n, length, lowerBound, optimal }] = ours.results;
    row(family, n, length, optimal ? 'equal' : lowerBound, seconds(ours), Math.round(ours.megabytes));
  }
}

export default function searchBenchmark({ lkh: lkhProgram }) {
  const start = median(Array.from({ length: REPEATS }, () => timed(process.execPath, ['-e', '']).seconds));
  console.log(`\nNode alone starts in ${start.toFixed(2)} s, which is part of each of Cubic's times.`);
  families(lkhProgram);
  large();
}

// A whole run on a small graph, against a Node that does nothing.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, scratch, table, timed } from './support.mjs';

const ROUNDS = 21;

export default function start() {
  const petersen = join(scratch, 'petersen.g6');
  writeFileSync(petersen, 'IheA@GUAo\n');
  const runs = {
    'node -e 0': ['-e', '0'],
    'cubic tour petersen.g6': ['dist/cubic.js', 'tour', petersen],
    'cubic tour petersen.g6 --json': ['dist/cubic.js', 'tour', petersen, '--json'],
    'cubic tour petersen.cubic': ['dist/cubic.js', 'tour', 'examples/petersen.cubic'],
  };
  const secondsOf = (args) => {
    const { status, stderr, seconds } = timed(process.execPath, args);
    if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
    return seconds;
  };
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(runs).map(secondsOf));
  const row = table(`Start-up, the median of ${ROUNDS} interleaved runs`, ['Run', 'ms', 'Times Node alone']);
  for (const [index, name] of Object.keys(runs).entries()) {
    const milliseconds = 1000 * median(rounds.map((round) => round[index]));
    const ratio = median(rounds.map((round) => round[index] / round[0]));
    row(`\`${name}\``, milliseconds.toFixed(0), ratio.toFixed(2));
  }
}

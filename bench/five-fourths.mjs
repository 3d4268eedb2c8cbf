// `cubic tour --method wigal-yoo-yu`, whole process, beside the paper's method.
import { cubic, familyFile, table } from './support.mjs';

const FAMILIES = ['random', 'planar', 'petersen2', 'alldiamonds', 'nested', 'bridged'];

export default function benchFiveFourths() {
  const row = table('The 5/4 method at 10,000 vertices', [
    'Family',
    'Length / n',
    'Guarantee / n',
    "The paper's length / n",
    "The paper's guarantee / n",
    "Times the paper's time",
  ]);
  for (const family of FAMILIES) {
    const file = familyFile(family, 10_000);
    const runs = ['wigal-yoo-yu', 'paper'].map((method) => cubic('tour', file, '--method', method));
    const shares = runs.flatMap(({ results: [{ n, length, guarantee }] }) => [length / n, guarantee.bound / n]);
    row(family, ...shares.map((share) => share.toFixed(4)), (runs[0].seconds / runs[1].seconds).toFixed(1));
  }
}

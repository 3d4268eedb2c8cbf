// The clause-learning solver, against CaDiCaL.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Random, SatSolver, TRUE } from '../../src-core/base';
import { range } from '../support/graphs';

function cadical(variables: number, clauses: number[][]) {
  const lines = clauses.map(
    (clause) => `${clause.map((literal) => (literal & 1 ? -1 : 1) * ((literal >> 1) + 1)).join(' ')} 0`,
  );
  const input = `p cnf ${variables} ${clauses.length}\n${lines.join('\n')}\n`;
  const { status } = spawnSync('cadical', ['-q', '-n'], { input });
  return { 10: 'satisfied', 20: 'refuted' }[status!];
}

test('random formulas near the threshold get the same verdict, when paused and added to on the way', () => {
  const verdicts = [];
  let mostConflicts = 0;
  for (const seed of range(60)) {
    const random = new Random(seed);
    const variables = 10 + 3 * seed;
    const clauses = range(Math.round(4.3 * variables)).map(() => {
      const chosen = random.permutation(variables).subarray(0, [2, 5, 3][Math.min(2, random.below(60))]);
      return Array.from(chosen, (variable) => 2 * variable + random.below(2));
    });
    const solver = new SatSolver(random.permutation(variables));
    for (const [index, clause] of clauses.entries()) {
      solver.addClause(clause);
      if (index % 50 === 0) solver.solve(1000);
    }
    let verdict = 'paused';
    while (verdict === 'paused') verdict = solver.solve(5000);
    expect(verdict, `seed ${seed}`).toBe(cadical(variables, clauses));
    const isBroken = (clause: number[]) => !clause.some((literal) => solver.values[literal] === TRUE);
    if (verdict === 'satisfied') expect(clauses.filter(isBroken)).toEqual([]);
    verdicts.push(verdict);
    mostConflicts = Math.max(mostConflicts, solver.conflicts);
  }
  expect(new Set(verdicts).size).toBe(2);
  // Enough for clauses to have been forgotten.
  expect(mostConflicts).toBeGreaterThan(4000);
});

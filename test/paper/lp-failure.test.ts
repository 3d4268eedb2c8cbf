import { beforeEach, describe, expect, it, vi } from 'vitest';
import { UNMONITORED } from '../../src-core/base/monitor';
import { generateColumns } from '../../src-core/paper/matchings/column-generation';
import { familyGraph } from '../support/families';
import { expectOneThirdOnEachEdge } from './support';

/** The real GLPK, whose next answers are spoilt by these faults. */
const glpk = vi.hoisted(() => ({ faults: [] as ((result: object) => object)[], starts: 0 }));

vi.mock('glpk.js/node', async (original) => {
  const { default: start } = await original<typeof import('glpk.js/node')>();
  return {
    default: async () => {
      const real = await start();
      glpk.starts++;
      const solve: typeof real.solve = (program, options) => {
        const answer = real.solve(program, options);
        return { ...answer, result: { ...answer.result, ...glpk.faults.shift()?.(answer.result) } };
      };
      return { ...real, solve };
    },
  };
});

const everyValue = (values: object, value: number) =>
  Object.fromEntries(Object.keys(values).map((name) => [name, value]));

const FAULTS: Record<string, (result: { vars?: object; dual?: object }) => object> = {
  'a false claim that there is no solution': () => ({ status: 4 }),
  'values that are not numbers': ({ dual = {} }) => ({ dual: everyValue(dual, NaN) }),
  'dependent columns': ({ vars = {} }) => ({ z: -1e6, vars: everyValue(vars, 0.1) }),
  'too few columns': ({ vars = {} }) => ({ z: -1e6, vars: { ...everyValue(vars, 0), x0: 3 } }),
  'duals that price nothing': ({ dual = {} }) => ({ z: 0, dual: everyValue(dual, -5) }),
  'an abort': () => {
    throw new Error('Aborted()');
  },
};

describe('column generation when GLPK fails', () => {
  const snark = familyGraph('dotsnark', 42);
  beforeEach(() => {
    glpk.faults = [];
  });

  it.each(Object.entries(FAULTS))('survives %s, three times running', async (_, fault) => {
    glpk.faults = [fault, fault, fault];
    expectOneThirdOnEachEdge(snark, (await generateColumns(snark, UNMONITORED)).terms);
    expect(glpk.faults).toEqual([]);
  });

  it('loads GLPK anew after an abort', async () => {
    await generateColumns(snark, UNMONITORED);
    const { starts } = glpk;
    glpk.faults = [FAULTS['an abort']];
    await generateColumns(snark, UNMONITORED);
    expect(glpk.starts).toBe(starts + 1);
  });

  it('stops, and gives the cause, if it never recovers', async () => {
    glpk.faults = Array(100).fill(() => ({ status: 4 }));
    await expect(generateColumns(snark, UNMONITORED)).rejects.toThrow(/failed 12 times: .*status 4/);
  });
});

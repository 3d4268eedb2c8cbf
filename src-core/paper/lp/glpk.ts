import type { GLPK, LP, Result } from 'glpk.js/node';
import { Cancelled, type Monitor, throwIfCancelled, UNMONITORED } from '../../base';

export interface Row {
  /** The row is the sum of these columns, each named at most once. */
  readonly columns: readonly number[];
  readonly relation: '=' | '>=' | '<=';
  readonly bound: number;
}

/** Every variable is at least 0. */
export interface LinearProgram {
  readonly costs: readonly number[];
  readonly rows: readonly Row[];
}

export interface LpOptimum {
  readonly value: number;
  readonly columns: Float64Array;
  /** One for each row: how fast the value grows with the row's bound. */
  readonly duals: Float64Array;
}

/** GLPK gave no usable optimum. If the program has one, rounding is to blame, and a changed program may fare better. */
export class LpFailure extends Error {}

const PIVOTS_BETWEEN_POLLS = 500;
/** For each row and column. More than this means that the simplex method is going round in circles. */
const MOST_PIVOTS = 1000;

let loading: Promise<GLPK> | undefined;

function simplex(glpk: GLPK, program: LP, monitor: Monitor): Result['result'] {
  let pivotsLeft = MOST_PIVOTS * (program.objective.vars.length + program.subjectTo.length);
  const poll = (): void => {
    throwIfCancelled(monitor);
    pivotsLeft -= PIVOTS_BETWEEN_POLLS;
    if (pivotsLeft < 0) throw new Error('too many pivots');
  };
  try {
    // With the presolver on, every failure has the same status.
    const options = { msglev: glpk.GLP_MSG_OFF, presol: false, cb: { each: PIVOTS_BETWEEN_POLLS, call: poll } };
    return glpk.solve(program, options).result;
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    // A WebAssembly module that has aborted is of no more use.
    loading = undefined;
    throw new LpFailure(`GLPK stopped (${error instanceof Error ? error.message : String(error)})`, { cause: error });
  }
}

/** Solves a program that has an optimum. glpk.js is loaded on the first call, since most runs never need it. */
export async function minimise({ costs, rows }: LinearProgram, monitor = UNMONITORED): Promise<LpOptimum> {
  // Either fault would abort the WebAssembly module for the rest of the process.
  if (costs.length === 0) throw new RangeError('a linear program needs a column');
  if (rows.some(({ columns }) => new Set(columns).size < columns.length)) {
    throw new RangeError('a row names a column twice');
  }

  loading ??= import('glpk.js/node').then(({ default: start }) => start());
  const glpk = await loading;
  const boundType = { '=': glpk.GLP_FX, '>=': glpk.GLP_LO, '<=': glpk.GLP_UP };
  const columnNames = costs.map((_, column) => `x${column}`);
  const program = {
    name: 'cubic',
    objective: {
      direction: glpk.GLP_MIN,
      name: 'cost',
      vars: costs.map((coef, column) => ({ name: columnNames[column], coef })),
    },
    subjectTo: rows.map(({ columns, relation, bound }, row) => ({
      name: `r${row}`,
      vars: columns.map((column) => ({ name: columnNames[column], coef: 1 })),
      bnds: { type: boundType[relation], lb: bound, ub: bound },
    })),
  };
  const result = simplex(glpk, program, monitor);
  if (result.status !== glpk.GLP_OPT) throw new LpFailure(`GLPK found no optimum (status ${result.status})`);
  const optimum = {
    value: result.z,
    columns: Float64Array.from(columnNames, (name) => result.vars[name]),
    duals: Float64Array.from(rows, (_, row) => result.dual?.[`r${row}`] ?? 0),
  };
  if (![optimum.value, ...optimum.columns, ...optimum.duals].every(Number.isFinite)) {
    throw new LpFailure("GLPK's optimum is not finite");
  }
  return optimum;
}

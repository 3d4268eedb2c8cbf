import type { GLPK } from 'glpk.js/node';
import { type Monitor, throwIfCancelled } from '../../base';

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

const PIVOTS_BETWEEN_POLLS = 500;

let loading: Promise<GLPK> | undefined;

/** Solves a program that has an optimum. glpk.js is loaded on the first call, since most runs never need it. */
export async function minimise({ costs, rows }: LinearProgram, monitor?: Monitor): Promise<LpOptimum> {
  // Either fault would abort the WebAssembly module for the rest of the process.
  if (costs.length === 0) throw new RangeError('a linear program needs a column');
  if (rows.some(({ columns }) => new Set(columns).size < columns.length)) {
    throw new RangeError('a row names a column twice');
  }

  loading ??= import('glpk.js/node').then(({ default: start }) => start());
  const glpk = await loading;
  const boundType = { '=': glpk.GLP_FX, '>=': glpk.GLP_LO, '<=': glpk.GLP_UP };
  const columnNames = costs.map((_, column) => `x${column}`);
  const { result } = glpk.solve(
    {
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
    },
    // With the presolver on, every failure has the same status.
    {
      msglev: glpk.GLP_MSG_OFF,
      presol: false,
      cb: monitor && { each: PIVOTS_BETWEEN_POLLS, call: () => throwIfCancelled(monitor) },
    },
  );
  if (result.status !== glpk.GLP_OPT) throw new Error(`GLPK found no optimum (status ${result.status})`);
  return {
    value: result.z,
    columns: Float64Array.from(columnNames, (name) => result.vars[name]),
    duals: Float64Array.from(rows, (_, row) => result.dual?.[`r${row}`] ?? 0),
  };
}

// Lemma 9 on any 2-connected cubic graph. Pack perfect matchings so that no edge carries more than 1; the most that
// fits is 3, and then every edge carries exactly 1.
import Fraction from 'fraction.js';
import { type Monitor, throwIfCancelled } from '../../base';
import { type EdgeList, minimumPerfectMatching } from '../../graph';
import { minimise } from '../lp/glpk';
import type { Combination } from './combination';

/** A matching's edge numbers. */
type Column = Int32Array;

const TOLERANCE = 1e-9;
/** The matching algorithm takes whole numbers. */
const PRICE_SCALE = 2 ** 30;
/** GLPK starts afresh each time, so a round adds several columns. */
const COLUMNS_A_ROUND = 12;

interface Packing {
  readonly packed: number;
  /** Of each column. */
  readonly amounts: Float64Array;
  /** The dual value of each edge. */
  readonly prices: Float64Array;
}

async function solveMaster(m: number, columns: readonly Column[], monitor: Monitor): Promise<Packing> {
  const holders = Array.from({ length: m }, (): number[] => []);
  for (const [index, column] of columns.entries()) {
    for (const edge of column) holders[edge].push(index);
  }
  const usedEdges = [...holders.keys()].filter((edge) => holders[edge].length > 0);
  const rows = usedEdges.map((edge) => ({ columns: holders[edge], relation: '<=' as const, bound: 1 }));
  const { value, columns: amounts, duals } = await minimise({ costs: columns.map(() => -1), rows }, monitor);
  const prices = new Float64Array(m);
  for (const [row, edge] of usedEdges.entries()) prices[edge] = -duals[row];
  return { packed: -value, amounts, prices };
}

/**
 * Matchings that cost less than 1 at the given prices: the cheapest, then others that are nudged away from those
 * before.
 */
function improvingColumns(graph: EdgeList, prices: Float64Array, monitor: Monitor): Column[] {
  const found = new Map<string, Column>();
  const weights = prices.map((price) => Math.round(price * PRICE_SCALE));
  const nudge = Math.ceil(PRICE_SCALE / graph.n);
  for (let attempt = 0; attempt < COLUMNS_A_ROUND; attempt++) {
    const column = minimumPerfectMatching(graph, weights, monitor)?.edges;
    if (!column) break;
    if (column.reduce((cost, edge) => cost + prices[edge], 0) < 1 - TOLERANCE) found.set(column.join(), column);
    for (const edge of column) weights[edge] += nudge;
  }
  return [...found.values()];
}

/**
 * The weights that give each edge 1/3, by Bareiss's elimination in whole numbers. The columns are independent, being
 * part of a basis.
 */
function exactWeights(m: number, columns: readonly Column[], monitor: Monitor): Fraction[] {
  const size = columns.length;
  const rows = Array.from({ length: m }, () => [...columns.map(() => 0n), 1n]);
  for (const [index, column] of columns.entries()) {
    for (const edge of column) rows[edge][index] = 1n;
  }
  let lastPivot = 1n;
  for (let column = 0; column < size; column++) {
    throwIfCancelled(monitor);
    const chosen = rows.findIndex((row, index) => index >= column && row[column] !== 0n);
    if (chosen < 0) throw new Error('the LP solver returned dependent matchings');
    [rows[column], rows[chosen]] = [rows[chosen], rows[column]];
    const pivotRow = rows[column];
    for (const row of rows) {
      if (row === pivotRow) continue;
      for (let later = column + 1; later <= size; later++) {
        row[later] = (row[later] * pivotRow[column] - row[column] * pivotRow[later]) / lastPivot;
      }
    }
    lastPivot = pivotRow[column];
  }
  return columns.map((_, index) => new Fraction(rows[index][size], 3n * lastPivot));
}

export async function generateColumns(graph: EdgeList, monitor: Monitor): Promise<Combination> {
  const m = graph.ends.length / 2;
  const columns: Column[] = [];
  for (let prices: Float64Array = new Float64Array(m); ;) {
    throwIfCancelled(monitor);
    const added = improvingColumns(graph, prices, monitor);
    if (added.length === 0) {
      throw new Error('no perfect matchings give each edge 1/3: the graph is not cubic and 2-connected');
    }
    columns.push(...added);
    const master = await solveMaster(m, columns, monitor);
    monitor.progress('Finding perfect matchings by column generation', master.packed / 3);
    prices = master.prices;
    if (master.packed < 3 - TOLERANCE) continue;
    const support = columns.filter((_, index) => master.amounts[index] > TOLERANCE);
    const terms = exactWeights(m, support, monitor).map((weight, index) => {
      const matching = new Uint8Array(m);
      for (const edge of support[index]) matching[edge] = 1;
      return { weight, matching };
    });
    return { source: 'column generation', terms: terms.filter(({ weight }) => !weight.equals(0)) };
  }
}

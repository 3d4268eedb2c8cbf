// SUB of Section 5: the least total of edge values x ≥ 0 that give every cut 2 or more.
//
// A bridge has x = 2, and the pieces between bridges are independent. Inside a piece some optimum has x ≤ 1, so both
// edges of a 2-edge cut have x = 1, and its two sides are independent too. What is left to find is the saving 1 − x on
// the other edges.
import { type Monitor, UNMONITORED } from '../../base';
import { findBridges, type Graph, splitAtBridges } from '../../graph';
import { minimise, type Row } from './glpk';
import { violatedCuts } from './subtour-cuts';
import { type Part, splitAtTwoEdgeCuts } from './subtour-parts';

/** For a connected graph, in floating point, rounded to six decimals. */
export async function subtourLp(graph: Graph, monitor: Monitor = UNMONITORED): Promise<number> {
  const bridges = findBridges(graph);
  const parts = splitAtBridges(graph, bridges).flatMap((piece) =>
    piece.graph.n > 1 ? splitAtTwoEdgeCuts(piece.graph) : [],
  );
  let value = graph.m + bridges.length;
  for (const part of parts) value -= await greatestSaving(part, monitor);
  return Math.round(value * 1e6) / 1e6;
}

async function greatestSaving(part: Part, monitor: Monitor): Promise<number> {
  const { n, ends, fixed } = part;
  const free = [...fixed.keys()].filter((edge) => !fixed[edge]);
  if (free.length === 0) return 0;
  // x = 2/3 gives each cut of three or more edges enough, and each vertex no more than it needs.
  if (free.length === fixed.length) return n / 2;

  const columnOf = new Int32Array(fixed.length);
  for (let column = 0; column < free.length; column++) columnOf[free[column]] = column;
  const rows: Row[] = [];
  const addCut = (cut: number[]): void => {
    const columns = cut.filter((edge) => !fixed[edge]).map((edge) => columnOf[edge]);
    if (columns.length > 0) rows.push({ columns, relation: '<=', bound: cut.length - 2 });
  };
  const stars = Array.from({ length: n }, (): number[] => []);
  for (let end = 0; end < ends.length; end++) stars[ends[end]].push(end >> 1);
  for (const star of stars) addCut(star);

  for (let round = 1; ; round++) {
    monitor.progress(`Subtour LP: round ${round}, ${rows.length} cuts`);
    const { value, columns } = await minimise({ costs: free.map(() => -1), rows }, monitor);
    const cuts = violatedCuts(
      part,
      Float64Array.from(fixed, (isFixed, edge) => (isFixed ? 1 : 1 - columns[columnOf[edge]])),
      monitor,
    );
    if (cuts.length === 0) return -value;
    for (const cut of cuts) addCut(cut);
  }
}

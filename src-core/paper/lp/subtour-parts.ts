import { DisjointSets } from '../../base';
import { cutLabels, type EdgeList, type Graph, palmTree } from '../../graph';

/** A 3-edge-connected cubic multigraph. A fixed edge stands for all that lay behind a 2-edge cut. */
export interface Part extends EdgeList {
  readonly fixed: readonly boolean[];
}

/**
 * Splits a 2-connected graph at all its 2-edge cuts. Edges that form such cuts with each other string beads into a
 * necklace, and each bead is closed by an edge between its two ports. Beads of one vertex are left out.
 *
 *     ┌─ a [A] a' ── b [B] b' ─┐    becomes    a [A] a'  with a–a',   b [B] b'  with b–b'
 *     └────────────────────────┘
 */
export function splitAtTwoEdgeCuts(graph: Graph): Part[] {
  const { n, m } = graph;
  const { source, target, height } = palmTree(graph);
  const { high, low } = cutLabels(graph);
  const byLabel = (first: number, second: number): number => high[first] - high[second] || low[first] - low[second];
  // A necklace runs down one path of a depth-first tree, so the heights give its order.
  const sorted = Array.from({ length: m }, (_, edge) => edge).sort(
    (a, b) => byLabel(a, b) || height[source[a]] - height[source[b]],
  );

  const rewiredSource = new Int32Array(m);
  const fixed = new Uint8Array(m);
  const beads = new DisjointSets(n);
  let beadCount = n;
  let expectedBeads = 1;
  for (let first = 0, place = 0; place < m; place++) {
    const edge = sorted[place];
    const isLast = place + 1 === m || byLabel(edge, sorted[place + 1]) !== 0;
    rewiredSource[edge] = source[sorted[isLast ? first : place + 1]];
    fixed[edge] = isLast && first === place ? 0 : 1;
    const merged = beads.union(rewiredSource[edge], target[edge]);
    if (merged) beadCount--;
    if (isLast) first = place + 1;
    else expectedBeads++;
  }
  // Edges with equal labels that are no cut would split nothing off.
  if (beadCount !== expectedBeads) throw new Error('Cubic could not confirm the 2-edge cuts of this graph');

  const parts = new Map<number, { n: number; ends: number[]; fixed: boolean[] }>();
  const numberInPart = new Int32Array(n);
  for (let vertex = 0; vertex < n; vertex++) {
    if (beads.sizeOf(vertex) === 1) continue;
    const part = parts.get(beads.find(vertex)) ?? { n: 0, ends: [], fixed: [] };
    parts.set(beads.find(vertex), part);
    numberInPart[vertex] = part.n;
    part.n++;
  }
  for (let edge = 0; edge < m; edge++) {
    const part = parts.get(beads.find(target[edge]));
    if (!part) continue;
    part.ends.push(numberInPart[rewiredSource[edge]], numberInPart[target[edge]]);
    part.fixed.push(fixed[edge] === 1);
  }
  return Array.from(parts.values(), (part) => ({ ...part, ends: Int32Array.from(part.ends) }));
}

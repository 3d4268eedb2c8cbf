import { Allowance, demand, distinct, fields, integer, integers, list, Refusal, within } from './demands';
import { costsAt, type Finding, Network, type Node, NONE, SKIP } from './network';
import { Rules } from './rules';

export const MOST_VERTICES = 2_000_000;
const MOST_EDGES = (3 * MOST_VERTICES) / 2;
/** docs/certificates.md says how long they take. */
export const DEFAULT_MOST_STEPS = 2_000_000_000;

export interface Checked {
  readonly n: number;
  /** Of the walk. */
  readonly length: number;
  readonly lowerBound: number;
  /** One for each piece of more than one vertex. */
  readonly findings: readonly Finding[];
}

/** The edge ends at each vertex, in order. `ends` has the vertex of each end. */
function endsByVertex(ends: readonly number[]): number[][] {
  const n = ends.reduce((most, vertex) => Math.max(most, vertex + 1), 1);
  const endsAt = Array.from({ length: n }, (): number[] => []);
  for (const [end, vertex] of ends.entries()) {
    endsAt[vertex].push(end);
    if (ends[end ^ 1] === vertex || endsAt[vertex].length > 3) {
      throw new Refusal(`vertex ${vertex} has a loop or a fourth edge`);
    }
  }
  return endsAt;
}

/** Gives each vertex the side 1 or −1, by the step at which the walk first comes to it. */
function checkWalk(walk: readonly number[], ends: readonly number[], endsAt: readonly number[][]): Int8Array {
  demand(walk.length > 0 && walk[0] === walk.at(-1), 'it must end where it starts');
  const sides = new Int8Array(endsAt.length);
  sides[walk[0]] = 1;
  for (let step = 1; step < walk.length; step++) {
    const [from, to] = [walk[step - 1], walk[step]];
    if (!endsAt[from].some((end) => ends[end ^ 1] === to)) throw new Refusal(`no edge joins ${from} and ${to}`);
    if (sides[to] === 0) sides[to] = -sides[from];
  }
  demand(!sides.includes(0), `it misses vertex ${sides.indexOf(0)}`);
  return sides;
}

/** The parts of the graph without these edges, by their least vertices, each with its vertices in order. */
function piecesOf(ends: readonly number[], endsAt: readonly number[][], bridges: ReadonlySet<number>): Node[][] {
  const kept = endsAt.map((own) => own.filter((end) => !bridges.has(end >> 1)));
  const plainCosts = [0, 1, 2, 3].map((degree) => costsAt(degree, (way) => (way === SKIP ? 1 : 0)));
  const pieceOf = new Int32Array(kept.length).fill(NONE);
  const pieces: Node[][] = [];
  for (const [vertex, own] of kept.entries()) {
    if (pieceOf[vertex] === NONE) {
      const reached = new Set([vertex]);
      for (const member of reached) for (const end of kept[member]) reached.add(ends[end ^ 1]);
      for (const member of reached) pieceOf[member] = pieces.length;
      pieces.push([]);
    }
    pieces[pieceOf[vertex]].push({ ends: own, costs: plainCosts[own.length], origin: vertex });
  }
  demand(pieces.length === bridges.size + 1, 'not all of `bridges` are bridges');
  return pieces;
}

/** What the certificate proves. Throws a Refusal that names the step that fails. */
export function check(certificate: unknown, mostSteps = DEFAULT_MOST_STEPS): Checked {
  const {
    version,
    edges,
    walk: givenWalk,
    lowerBound: claimed,
    proof: givenProof,
  } = fields(certificate, 'a certificate');
  demand(version === 1, 'this checker reads certificates of `version` 1');
  demand(list(edges, 'edges').length <= MOST_EDGES, `there must be at most ${MOST_EDGES} edges`);
  const ends: number[] = [];
  for (const pair of list(edges, 'edges')) ends.push(...integers(pair, "an edge's ends", 0, MOST_VERTICES - 1, 2));
  const endsAt = within('edges', () => endsByVertex(ends));
  const n = endsAt.length;
  const walk = integers(givenWalk, 'the walk', 0, n - 1);
  const sides = within('walk', () => checkWalk(walk, ends, endsAt));
  const lowerBound = integer(claimed, 'lowerBound', 0, walk.length - 1);

  const proof = fields(givenProof, 'the proof');
  const pieces = piecesOf(ends, endsAt, new Set(distinct(proof.bridges, 'bridges', ends.length / 2)));
  const withCycles = pieces.filter((nodes) => nodes.length > 1);
  const proofs = list(proof.pieces, 'pieces', withCycles.length);
  const rules = new Rules(
    Int8Array.from(ends, (vertex) => sides[vertex]),
    new Allowance(mostSteps),
  );
  const findings = withCycles.map((nodes, index) =>
    within(`piece ${index}`, () => rules.check(new Network(nodes), proofs[index])),
  );
  const proved = findings.reduce((sum, { bound }) => sum + bound, n - 2 + pieces.length - withCycles.length);
  demand(proved >= lowerBound, `the proof shows ${proved}, and \`lowerBound\` claims ${lowerBound}`);
  return { n, length: walk.length - 1, lowerBound, findings };
}

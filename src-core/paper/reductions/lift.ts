// A lift keeps which ports the tour's cycles use and how paths pair them up, and takes the cheapest inside that does
// so. Nothing outside changes, so the tour stays connected, which dropping a doubled port (Lemmas 7 and 8) does not
// ensure.
import { NONE } from '../../graph';
import type { Pair } from './replacement';

/** A subgraph of at most 8 vertices, numbered from 0. */
interface Region {
  readonly size: number;
  readonly innerEdges: readonly Pair[];
  /** The vertex at each port. */
  readonly ports: readonly number[];
}

interface Filling {
  /** For each port, the port at the other end of its path, or NONE. */
  readonly pairing: string;
  /** The region's share of the tour: its vertices, 2 for each cycle within it, and 1 for each isolated vertex. */
  readonly cost: number;
  /** One bit for each inner edge, then one for each port. */
  readonly used: number;
}

/** Every vertex must have 0 or 2 edges in use. */
function fillingOf({ size, innerEdges, ports }: Region, used: number): Filling {
  const degrees = new Array<number>(size).fill(0);
  const edges = innerEdges.filter((_, edge) => (used >> edge) & 1);
  const isUsed = (port: number): boolean => ((used >> (innerEdges.length + port)) & 1) === 1;
  for (const vertex of [...edges.flat(), ...ports.filter((_, port) => isUsed(port))]) degrees[vertex]++;
  let parts = [...degrees.keys()];
  for (const [from, to] of edges) parts = parts.map((part, _, old) => (part === old[from] ? old[to] : part));
  const partAt = ports.map((vertex, port) => (isUsed(port) ? parts[vertex] : NONE));
  const closed = [...new Set(parts)].filter((part) => !partAt.includes(part));
  return {
    pairing: partAt
      .map((part, port) => (part === NONE ? NONE : partAt.findIndex((other, mate) => mate !== port && other === part)))
      .join(),
    cost: closed.reduce((cost, part) => cost + (degrees[part] ? 2 : 1), size),
    used,
  };
}

interface Fillings {
  readonly byUsed: Map<number, Filling>;
  readonly cheapest: Map<string, Filling>;
}

/** There are only so many shapes, however large the graph. */
const fillingsByShape = new Map<string, Fillings>();

function fillingsOf(region: Region): Fillings {
  const { innerEdges, ports } = region;
  const shape = `${innerEdges.join()}/${ports.join()}`;
  const known = fillingsByShape.get(shape);
  if (known) return known;
  const fillings: Fillings = { byUsed: new Map(), cheapest: new Map() };
  const endBits = [...innerEdges.map(([from, to]) => (1 << from) | (1 << to)), ...ports.map((vertex) => 1 << vertex)];
  // In Gray code order, so that the vertices of odd degree change by one edge at a time.
  for (let step = 1, used = 0, odd = 0; step <= 1 << endBits.length; step++) {
    const filling = odd === 0 ? fillingOf(region, used) : undefined;
    if (filling) {
      fillings.byUsed.set(used, filling);
      if (filling.cost < (fillings.cheapest.get(filling.pairing)?.cost ?? Infinity)) {
        fillings.cheapest.set(filling.pairing, filling);
      }
    }
    const toggled = 31 - Math.clz32(step & -step);
    used ^= 1 << toggled;
    odd ^= endBits[toggled];
  }
  fillingsByShape.set(shape, fillings);
  return fillings;
}

/** `used` has one bit for each inner edge of the region, then one for each port; so has the result, for `before`. */
export function liftRegion(after: Region, used: number, before: Region): { used: number; growth: number } {
  const small = fillingsOf(after).byUsed.get(used);
  const large = small && fillingsOf(before).cheapest.get(small.pairing);
  if (!small || !large) throw new Error('a tour of the reduced graph has no lift');
  return { used: large.used, growth: large.cost - small.cost };
}

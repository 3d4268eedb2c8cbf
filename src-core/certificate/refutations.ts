// The two rules that have lemmas, each with the clauses that it starts from.
import { type Allowance, demand, exact } from './demands';
import { Propagator } from './lemmas';
import { CYCLE, type Network, nodeOf, NONE, SKIP, uses } from './network';
import type { Priced } from './prices';

const COLOURS = [0, 1, 2];
const WAYS = [0, 1, 2, 3];
const CYCLE_VARIABLES = 8;

export function refuteColouring(network: Network, lemmas: unknown, allowance: Allowance): void {
  demand(!network.mate.includes(NONE), 'every node must have three edges');
  const propagator = new Propagator(3 * network.edgeCount, allowance);
  const has = (port: number, colour: number): number => 1 + 3 * network.edgeAt[port] + colour;
  const addExactlyOne = ([first, second, third]: number[]): void => {
    propagator.add([first, second, third]);
    propagator.add([-first, -second]);
    propagator.add([-first, -third]);
    propagator.add([-second, -third]);
  };
  for (const [port, mate] of network.mate.entries()) {
    if (port < mate) addExactlyOne(COLOURS.map((colour) => has(port, colour)));
    addExactlyOne(network.portsOf(nodeOf(port)).map((each) => has(each, port % 3)));
  }
  for (const port of network.portsOf(0)) propagator.add([has(port, port)]);
  propagator.refute(lemmas);
}

/** Shows that no choice with a cycle costs `goal` or less. */
export function refuteGoal(
  network: Network,
  priced: Priced,
  goal: number,
  lemmas: unknown,
  allowance: Allowance,
): void {
  const { nodes, edgeAt, edgeCount } = network;
  const { scale, extra } = priced;
  const slack = exact(exact((goal - CYCLE) * scale) - priced.base);
  const inUse = (port: number): number => 1 + edgeAt[port];
  const taken = (way: number): number => 1 + edgeCount + way;
  const moreCycles = (count: number): number => edgeCount + extra.length + count;
  const propagator = new Propagator(moreCycles(CYCLE_VARIABLES), allowance);

  for (const node of nodes.keys()) {
    const ways = WAYS.filter((way) => extra[4 * node + way] <= slack);
    for (const way of WAYS) if (!ways.includes(way)) propagator.add([-taken(4 * node + way)]);
    propagator.add(ways.map((way) => taken(4 * node + way)));
    for (const port of network.portsOf(node)) {
      for (const literal of [inUse(port), -inUse(port)]) {
        const fitting = ways.filter((way) => uses(way, port) === literal > 0).map((way) => taken(4 * node + way));
        propagator.add([-literal, ...fitting]);
        for (const way of fitting) propagator.add([-way, literal]);
      }
    }
  }
  for (let count = 1; count <= CYCLE_VARIABLES; count++) {
    if (count > 1) propagator.add([-moreCycles(count), moreCycles(count - 1)]);
    if (count * CYCLE * scale > slack) propagator.add([-moreCycles(count)]);
  }
  const blossoms = priced.blossoms.map(({ weight, ports, ways }) => ({
    weight,
    literals: [...ports.map((port) => -inUse(port)), ...ways.map(taken)],
  }));
  for (const { literals } of blossoms) propagator.add(literals);

  function isOverspent(): boolean {
    let spent = 0;
    for (const literal of propagator.trail) {
      if (literal > edgeCount) spent += literal >= moreCycles(1) ? CYCLE * scale : extra[literal - taken(0)];
    }
    for (const { weight, literals } of blossoms) {
      allowance.spend(literals.length);
      spent += 2 * weight * (literals.filter((literal) => propagator.isTrue(literal)).length >> 1);
    }
    return spent > slack;
  }

  /** Each part that the unused edges cut off, and that has a node that is not skipped, holds a cycle. */
  function hasTooManyCycles(): boolean {
    const isReached = new Uint8Array(nodes.length);
    let cycles = 0;
    for (let first = 0; first < nodes.length; first++) {
      if (isReached[first] || !propagator.isTrue(-taken(4 * first + SKIP))) continue;
      cycles++;
      isReached[first] = 1;
      const part = [first];
      for (const node of part) {
        for (let port = 3 * node; port < 3 * node + nodes[node].ends.length; port++) {
          const next = nodeOf(network.mate[port]);
          if (isReached[next] || propagator.isTrue(-inUse(port))) continue;
          isReached[next] = 1;
          part.push(next);
        }
      }
    }
    return cycles > 1 && propagator.isTrue(-moreCycles(Math.min(cycles - 1, CYCLE_VARIABLES)));
  }

  propagator.refute(lemmas, () => {
    allowance.spend(2 * nodes.length);
    return isOverspent() || hasTooManyCycles();
  });
}

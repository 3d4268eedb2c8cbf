// Rewrites the costs so that much of them is a constant, and no more than they were for any choice.
import { type Allowance, demand, distinct, exact, fields, integer, integers, LARGEST, list } from './demands';
import { CYCLE, type Network, nodeOf, NONE, SKIP, SLOTS_OF_WAY, uses, waysAt } from './network';

export interface Blossom {
  readonly weight: number;
  /** The ports that leave it while their edge is unused, and the ways, as 4v + way, that lead out of it. */
  readonly ports: number[];
  readonly ways: number[];
}

export class Priced {
  readonly scale: number;
  /** Infinity if some node has no way. */
  base = 0;
  /** At 4v + way: what it costs beyond the base. */
  readonly extra: number[] = [];
  blossoms: Blossom[] = [];

  constructor(
    private readonly network: Network,
    prices: unknown = { scale: 1 },
    private readonly allowance: Allowance,
  ) {
    const { scale, shifts, blossoms } = fields(prices, 'prices');
    this.scale = integer(scale, 'scale', 1, 2 ** 20);
    for (const { costs } of network.nodes) for (const cost of costs) this.extra.push(exact(cost * this.scale));
    if (shifts !== undefined) this.shift(integers(shifts, 'shifts', -LARGEST, LARGEST, network.edgeCount));
    if (blossoms !== undefined) this.addBlossoms(fields(blossoms, 'blossoms'));
    this.settle();
  }

  /** Gives the sum of the tolls over each node. */
  addTolls(tolls: unknown): number[] {
    const { network } = this;
    const load = network.nodes.map(() => 0);
    for (const given of list(tolls, 'tolls')) {
      const toll = fields(given, 'a toll');
      const nodes = new Set(distinct(toll.nodes, "a toll's nodes", load.length));
      this.allowance.spend(20 * (1 + nodes.size));
      const perExit = integer(toll.perExit, 'perExit', 0, this.scale);
      const perSkip = integer(toll.perSkip, 'perSkip', 0, CYCLE * this.scale);
      demand(perSkip * nodes.size >= 2 * perExit, "a toll's skips do not make up for it");
      this.base = exact(this.base + 2 * perExit);
      for (const node of nodes) {
        load[node] += 2 * perExit;
        demand(load[node] <= CYCLE * this.scale, `the tolls over node ${node} exceed the cost of a cycle`);
        this.charge(4 * node + SKIP, -perSkip);
        for (const port of network.portsOf(node)) {
          if (!nodes.has(nodeOf(network.mate[port]))) this.chargeForUse(port, -perExit);
        }
      }
    }
    this.settle();
    return load;
  }

  private charge(way: number, amount: number): void {
    this.extra[way] = exact(this.extra[way] + amount);
  }

  private chargeForUse(port: number, amount: number): void {
    for (let way = 1; way < 4; way++) if (uses(way, port)) this.charge(4 * nodeOf(port) + way, amount);
  }

  private shift(shifts: readonly number[]): void {
    const { mate, edgeAt } = this.network;
    for (const [port, edge] of edgeAt.entries()) {
      if (edge !== NONE) this.chargeForUse(port, port < mate[port] ? shifts[edge] : -shifts[edge]);
    }
  }

  private addBlossoms({ weights, parents }: Record<string, unknown>): void {
    const { mate } = this.network;
    this.blossoms = integers(weights, 'weights', 0, LARGEST).map((weight) => ({ weight, ports: [], ways: [] }));
    const { blossoms } = this;
    this.allowance.spend(100 * blossoms.length);
    const around = integers(parents, 'parents', NONE, blossoms.length - 1, mate.length + blossoms.length);
    const sizes = Array.from(around, (_, member) => Number(member < mate.length && mate[member] !== NONE));
    for (const [member, parent] of around.entries()) {
      demand(parent === NONE || mate.length + parent > member, 'a blossom must come before the one around it');
      demand(member < mate.length || sizes[member] % 2 === 1, `blossom ${member - mate.length} has an even size`);
      if (parent !== NONE) sizes[mate.length + parent] += sizes[member];
    }
    const left = (port: number, partner: number): Blossom[] => {
      const found: Blossom[] = [];
      let other = around[partner];
      for (let set = around[port]; set !== NONE && set !== other;) {
        this.allowance.spend(1);
        if (other !== NONE && other < set) other = around[mate.length + other];
        else {
          found.push(blossoms[set]);
          set = around[mate.length + set];
        }
      }
      this.allowance.spend(100 * found.length);
      return found;
    };
    for (const { weight } of blossoms) this.base = exact(this.base + weight);
    for (const port of mate.keys()) if (mate[port] !== NONE) this.takeOffBlossoms(port, left);
  }

  private takeOffBlossoms(port: number, left: (port: number, partner: number) => Blossom[]): void {
    const node = nodeOf(port);
    const leftByEdge = left(port, this.network.mate[port]);
    for (const blossom of leftByEdge) blossom.ports.push(port);
    for (const way of waysAt(this.network.nodes[node].ends.length)) {
      const otherSlot = (SLOTS_OF_WAY[way] ^ (1 << (port % 3))) >> 1;
      for (const blossom of uses(way, port) ? left(port, 3 * node + otherSlot) : leftByEdge) {
        this.charge(4 * node + way, -blossom.weight);
        if (uses(way, port)) blossom.ways.push(4 * node + way);
      }
    }
  }

  /** Moves each node's least cost into the base. */
  private settle(): void {
    const { extra } = this;
    for (let first = 0; first < extra.length; first += 4) {
      const least = Math.min(extra[first], extra[first + 1], extra[first + 2], extra[first + 3]);
      this.base = exact(this.base + least);
      for (let way = first; way < first + 4 && least < Infinity; way++) this.charge(way, -least);
    }
  }
}

// Each rule gives a number that no choice in the network costs less than.
import { type Allowance, demand, distinct, exact, fields, integer, list, quotientUp, within } from './demands';
import { skipsByGrinberg } from './grinberg';
import { costsAt, CYCLE, type Finding, Network, type Node, nodeOf, SKIP, uses, waysAt } from './network';
import { Priced } from './prices';
import { refuteColouring, refuteGoal } from './refutations';
import { sweep } from './sweep';

const RULES: readonly unknown[] = ['merge', 'parity', 'count', 'sweep', 'grinberg', 'colouring', 'cases'];
const DEEPEST = 200;
const STEPS_PER_NODE = 100;
const MOST_NODES_WITHOUT_PROOFS = 16;

type Fields = Record<string, unknown>;

export class Rules {
  private depth = 0;

  /** `sides` gives each edge end of the graph the sign 1 or −1. */
  constructor(
    private readonly sides: Int8Array,
    private readonly allowance: Allowance,
  ) {}

  check(network: Network, given: unknown): Finding {
    const proof = fields(given, 'a proof');
    const { rule } = proof;
    demand(this.depth < DEEPEST, `proofs nest more than ${DEEPEST} deep`);
    demand(typeof rule === 'string' && /^[a-z]{1,20}$/.test(rule), 'a proof must name its rule');
    demand(RULES.includes(rule), `${rule}: there is no such rule`);
    const before = this.allowance.used;
    this.allowance.spend(STEPS_PER_NODE * network.nodes.length);
    this.depth++;
    const { bound, rest } = within(rule, () => this.apply(network, proof));
    this.depth--;
    return { proof, network, bound: Math.max(bound, 0), steps: this.allowance.used - before, rest };
  }

  private apply(network: Network, proof: Fields): { bound: number; rest?: Finding } {
    if (proof.rule !== 'merge' && proof.rule !== 'parity') return { bound: this.applyPriced(network, proof) };
    const rest = this.check(proof.rule === 'merge' ? this.merged(network, proof.merges) : network, proof.rest);
    return { bound: proof.rule === 'merge' ? rest.bound : this.roundedUp(network, rest.bound), rest };
  }

  private applyPriced(network: Network, proof: Fields): number {
    const { allowance } = this;
    const priced = new Priced(network, proof.prices, allowance);
    if (priced.base === Infinity) return Infinity;
    switch (proof.rule) {
      case 'count':
        if (proof.tolls === undefined) return costOfSkipping(network, priced, 0);
        return this.countWithTolls(network, priced, proof);
      case 'sweep': {
        const order = distinct(proof.order, 'order', network.nodes.length, network.nodes.length);
        return sweep(network, priced, order, integer(proof.goal, 'goal'), allowance);
      }
      case 'grinberg':
        return costOfSkipping(network, priced, skipsByGrinberg(network, proof.mirrored, allowance));
      case 'colouring':
        refuteColouring(network, proof.lemmas, allowance);
        return costOfSkipping(network, priced, 1);
      default: {
        const goal = integer(proof.goal, 'goal');
        refuteGoal(network, priced, goal, proof.lemmas, allowance);
        return Math.min(goal + 1, network.skippingAll);
      }
    }
  }

  private countWithTolls(network: Network, priced: Priced, { tolls, otherwise }: Fields): number {
    this.allowance.spend(2 * STEPS_PER_NODE * network.nodes.length);
    const load = priced.addTolls(tolls);
    const skipped = (node: Node): Node => ({ ...node, costs: costsAt(0, () => node.costs[SKIP]) });
    const confined = new Network(network.nodes.map((node, index) => (load[index] > 0 ? node : skipped(node))));
    return Math.min(costOfSkipping(network, priced, 0), this.check(confined, otherwise).bound);
  }

  /** All choices have one parity if each node, with a half added or taken at each port in use, has one. */
  private roundedUp(network: Network, bound: number): number {
    let doubled = 0;
    for (const [index, { ends, costs }] of network.nodes.entries()) {
      demand(
        ends.every((end) => this.sides[end] === -this.sides[end ^ 1]),
        'the piece is not bipartite',
      );
      const signsOf = (way: number): number =>
        ends.reduce((sum, end, slot) => sum + (uses(way, slot) ? this.sides[end] : 0), 4);
      const residues = new Set(costs.flatMap((cost, way) => (cost < Infinity ? [(2 * cost + signsOf(way)) % 4] : [])));
      demand(residues.size < 2, `the ways of node ${index} differ in parity`);
      doubled += [...residues].at(0) ?? 0;
    }
    return bound < Infinity && (bound + doubled / 2) % 2 === 1 ? bound + 1 : bound;
  }

  private merged(network: Network, merges: unknown): Network {
    const nodes: (Node | undefined)[] = [...network.nodes];
    for (const [index, merge] of list(merges, 'merges').entries()) {
      within(`entry ${index}`, () => this.merge(nodes, fields(merge, 'a merge')));
    }
    return new Network(nodes.filter((node) => node !== undefined));
  }

  /** Puts one node in the place of the first that it names, and takes the others away. */
  private merge(nodes: (Node | undefined)[], merge: Fields): void {
    const numbers = distinct(merge.nodes, 'nodes', nodes.length);
    const members = numbers.flatMap((number) => nodes[number] ?? []);
    demand(members.length === numbers.length, 'one of its nodes is merged already');
    const inner = new Set(members.flatMap(({ ends }) => ends));
    const leaving = [...inner].filter((end) => !inner.has(end ^ 1));
    demand(leaving.length === 2 || leaving.length === 3, 'two or three edges must leave its nodes');
    const ports = distinct(merge.ports, 'ports', 3 * nodes.length, leaving.length);
    const ends = ports.flatMap((port) => nodes[nodeOf(port)]?.ends[port % 3] ?? []);
    demand(
      leaving.every((end) => ends.includes(end)),
      'its ports are not those that leave its nodes',
    );

    const ways = waysAt(ends.length);
    const proofs = merge.proofs === undefined ? undefined : list(merge.proofs, 'proofs', ways.length);
    demand(proofs !== undefined || members.length <= MOST_NODES_WITHOUT_PROOFS, 'so many nodes need proofs');
    const findings: Finding[] = [];
    const costs = costsAt(ends.length, (way) => {
      const outside = { ends: ends.map((end) => end ^ 1), costs: costsAt(3, (each) => (each === way ? 0 : Infinity)) };
      const closed = new Network([...members, outside]);
      if (proofs) findings.push(within(`way ${way}`, () => this.check(closed, proofs[way])));
      const bound = proofs ? findings[way].bound : this.leastCost(closed);
      return Math.max(0, way === SKIP ? bound : bound - CYCLE);
    });
    for (const number of numbers) nodes[number] = undefined;
    nodes[numbers[0]] = { ends, costs, origin: { members, findings } };
  }

  private leastCost(network: Network): number {
    this.allowance.spend(STEPS_PER_NODE * network.nodes.length);
    const priced = new Priced(network, undefined, this.allowance);
    return sweep(network, priced, [...network.nodes.keys()], Infinity, this.allowance);
  }
}

/** The least cost, given that a single cycle must skip so many nodes. */
function costOfSkipping(network: Network, { scale, base, extra }: Priced, skips: number): number {
  const cheapest = skips === 0 ? [] : Float64Array.from(network.nodes, (_, node) => extra[4 * node + SKIP]).sort();
  const skipping = [...cheapest.slice(0, skips)].reduce((sum, each) => sum + each, 0);
  return Math.min(network.skippingAll, quotientUp(exact(base + Math.min(skipping, CYCLE * scale)), scale) + CYCLE);
}

import type { Merge, Proof } from '../../certificate';
import { type CutCandidate, CutFinder, NONE } from '../../graph';
import { type Choice, type CostGraph, MASK_OF_STATE, multigraphOf, portBit, SKIPPED } from '../cost-graph';
import type { Deadline } from '../deadline';
import { writtenPort } from '../witness';
import type { Optimum } from './enumerate';

/** A smaller graph with the same least cost. */
export interface Shrinking {
  readonly graph: CostGraph;
  /** Whether some subgraph behind a cut stayed, because it was too hard to solve exactly. */
  readonly unfinished: boolean;
  /** A choice in the larger graph, of the same cost. */
  expand(choice: Choice): Choice;
  /** A choice in the smaller graph, of no greater cost. */
  restrict(choice: Choice): Choice;
  /** A proof for the larger graph, from one for the smaller. Only with `certify`. */
  prove(rest: Proof): Proof;
}

/**
 * Gets a subgraph behind a cut, closed by a last node of no cost that stands for all outside. Gives, for each state of
 * that node, the proved best choice and its cost without the cycle through the outside; or nothing, if that is too
 * hard.
 */
export type InsideSolver = (closed: CostGraph) => Optimum[] | undefined;

/** How to fill in removed nodes, by the state of the node that took over their costs. */
interface Removal {
  readonly heir: number;
  readonly nodes: readonly number[];
  readonly choiceByState: readonly Choice[];
}

const LIVE = 0;
const REMOVED = 1;
const TOO_HARD = 2;
/** The state of a node of degree 2 that lies on a cycle. */
const PASSED = 1;

class Shrinker {
  private readonly mate: Int32Array;
  private readonly cost: Float64Array;
  private readonly status: Uint8Array;
  /** Ports move when a subgraph becomes a node. These map between a port and the one that its edge end had at first. */
  private readonly firstPort: Int32Array;
  private readonly currentPort: Int32Array;
  /** Each node's place in the subgraph being collected, or NONE. */
  private readonly place: Int32Array;
  private readonly removals: Removal[] = [];
  /** Two cells for each node of degree 2 that went: the node, and the port that took over its edges. */
  private readonly suppressed: number[] = [];
  private readonly merges: (() => Merge)[] = [];
  private unfinished = false;

  constructor(
    private readonly source: CostGraph,
    private readonly certify: boolean,
  ) {
    this.mate = source.mate.slice();
    this.cost = source.cost.slice();
    this.status = new Uint8Array(source.size);
    this.firstPort = new Int32Array(source.mate.length);
    for (let port = 0; port < source.mate.length; port++) this.firstPort[port] = port;
    this.currentPort = this.firstPort.slice();
    this.place = new Int32Array(source.size).fill(NONE);
  }

  /** As `replaceByEdge`, with no object for each node: nearly all of a large graph may go this way. */
  suppressDegreeTwo(): void {
    const { mate, cost } = this;
    for (let node = 0, left = this.source.size; node < this.source.size && left > 2; node++) {
      if (mate[4 * node + 2] !== NONE) continue;
      const near = mate[4 * node];
      const far = mate[4 * node + 1];
      if (this.certify) this.noteEdge([node], [4 * node, 4 * node + 1], []);
      mate[near] = far;
      mate[far] = near;
      for (let state = 0; state < 4; state++) {
        cost[(near & ~3) + state] += cost[4 * node + (MASK_OF_STATE[state] & portBit(near) ? PASSED : SKIPPED)];
      }
      this.status[node] = REMOVED;
      this.suppressed.push(node, near);
      left--;
    }
  }

  /** Smallest first, so that each subgraph has been shrunk inside before it is solved. */
  shrinkCuts(cuts: CutCandidate[], portOfEnd: Int32Array, solveInside: InsideSolver, deadline: Deadline): void {
    for (const { innerEnds, innerSize } of cuts.sort((left, right) => left.innerSize - right.innerSize)) {
      if (deadline.passed()) return;
      const ports = innerEnds.map((end) => this.currentPort[portOfEnd[end]]);
      const nodes: number[] = [];
      const isCut = this.collect(ports, innerSize, nodes);
      const closed = isCut && nodes.length > 1 ? this.close(nodes, ports) : undefined;
      for (const node of nodes) this.place[node] = NONE;
      if (!closed) continue;
      const optima = solveInside(closed);
      if (!optima) {
        this.unfinished = true;
        for (const node of nodes) this.status[node] = TOO_HARD;
      } else if (ports.length === 2) this.replaceByEdge(nodes, ports, optima);
      else this.replaceByNode(nodes, ports, optima);
    }
  }

  /** Gathers the nodes behind the ports. True only if those ports are exactly the ones that lead out of them. */
  private collect(ports: readonly number[], most: number, nodes: number[]): boolean {
    const { mate, place, status } = this;
    const add = (node: number): void => {
      if (place[node] !== NONE) return;
      place[node] = nodes.length;
      nodes.push(node);
    };
    if (ports.includes(NONE)) return false;
    add(ports[0] >> 2);
    for (const node of nodes) {
      if (status[node] !== LIVE || nodes.length > most) return false;
      for (let port = 4 * node; port < 4 * node + 3; port++) if (!ports.includes(port)) add(mate[port] >> 2);
    }
    return ports.every((port) => place[port >> 2] !== NONE && place[mate[port] >> 2] === NONE);
  }

  private close(nodes: readonly number[], ports: readonly number[]): CostGraph {
    const size = nodes.length + 1;
    const mate = new Int32Array(4 * size).fill(NONE);
    const cost = new Float64Array(4 * size);
    const renumber = (port: number): number => 4 * this.place[port >> 2] + (port & 3);
    nodes.forEach((node, index) => {
      for (let slot = 0; slot < 3; slot++) mate[4 * index + slot] = renumber(this.mate[4 * node + slot]);
      for (let state = 0; state < 4; state++) cost[4 * index + state] = this.cost[4 * node + state];
    });
    ports.forEach((port, slot) => {
      mate[renumber(port)] = 4 * nodes.length + slot;
      mate[4 * nodes.length + slot] = renumber(port);
    });
    return { size, mate, cost };
  }

  /** Behind two edges: they become one, and a node at its end pays for what lay between. */
  private replaceByEdge(nodes: readonly number[], ports: readonly number[], [unused, used]: readonly Optimum[]): void {
    const { mate } = this;
    const [near, far] = [mate[ports[0]], mate[ports[1]]];
    if (this.certify) this.noteEdge(nodes, ports, [unused, used]);
    mate[near] = far;
    mate[far] = near;
    const byState = MASK_OF_STATE.map((mask) => (mask & portBit(near) ? used : unused));
    byState.forEach(({ cost }, state) => (this.cost[(near & ~3) + state] += cost));
    this.remove(nodes, near >> 2, byState);
  }

  /** Behind three edges: the first node stands for them all. */
  private replaceByNode(nodes: readonly number[], ports: readonly number[], byState: readonly Optimum[]): void {
    const { mate, firstPort, currentPort } = this;
    const heir = nodes[0];
    if (this.certify) this.noteMerge(nodes, ports, byState);
    const moved = ports.map((port) => ({ outer: mate[port], first: firstPort[port] }));
    for (let port = 4 * heir; port < 4 * heir + 3; port++) currentPort[firstPort[port]] = NONE;
    moved.forEach(({ outer, first }, slot) => {
      mate[outer] = 4 * heir + slot;
      currentPort[first] = 4 * heir + slot;
      mate[4 * heir + slot] = outer;
      firstPort[4 * heir + slot] = first;
    });
    byState.forEach(({ cost }, state) => (this.cost[4 * heir + state] = cost));
    this.remove(nodes, heir, byState);
  }

  private noteMerge(nodes: readonly number[], ports: readonly number[], optima: readonly Optimum[]): void {
    const witnesses = optima.flatMap(({ witness }) => witness ?? []);
    this.merges.push(() => ({
      nodes,
      ports: ports.map(writtenPort),
      proofs: witnesses.length > 0 ? witnesses.map((witness) => witness()) : undefined,
    }));
  }

  /** To a checker, the nodes become one with two edges, which then merges into its neighbour. */
  private noteEdge(nodes: readonly number[], ports: readonly number[], optima: readonly Optimum[]): void {
    const near = this.mate[ports[0]];
    if (nodes.length > 1) this.noteMerge(nodes, ports, optima);
    const ofHeir = [0, 1, 2].map((slot) => (near & ~3) + slot).filter((port) => this.mate[port] !== NONE);
    this.noteMerge(
      [near >> 2, nodes[0]],
      ofHeir.map((port) => (port === near ? 4 * nodes[0] + 1 : port)),
      [],
    );
  }

  private remove(nodes: readonly number[], heir: number, byState: readonly Optimum[]): void {
    for (const node of nodes) if (node !== heir) this.status[node] = REMOVED;
    this.removals.push({ heir, nodes, choiceByState: byState.map(({ choice }) => choice) });
  }

  finish(): Shrinking {
    const { source, removals, suppressed, firstPort, place } = this;
    const kept: number[] = [];
    for (let node = 0; node < source.size; node++) {
      if (this.status[node] === REMOVED) continue;
      place[node] = kept.length;
      kept.push(node);
    }
    const mate = new Int32Array(4 * kept.length);
    const cost = new Float64Array(4 * kept.length);
    for (let port = 0; port < mate.length; port++) {
      const old = 4 * kept[port >> 2] + (port & 3);
      mate[port] = this.mate[old] === NONE ? NONE : 4 * place[this.mate[old] >> 2] + (this.mate[old] & 3);
      cost[port] = this.cost[old];
    }
    const expand = (choice: Choice): Choice => {
      const whole = new Uint8Array(source.size);
      kept.forEach((node, index) => (whole[node] = choice[index]));
      for (const { heir, nodes, choiceByState } of removals.toReversed()) {
        const inside = choiceByState[whole[heir] >> 1];
        nodes.forEach((node, index) => (whole[node] = inside[index]));
      }
      for (let cell = suppressed.length - 2; cell >= 0; cell -= 2) {
        const near = suppressed[cell + 1];
        if (whole[near >> 2] & portBit(near)) whole[suppressed[cell]] = MASK_OF_STATE[PASSED];
      }
      return whole;
    };
    const restrict = (whole: Choice): Choice => {
      const choice = new Uint8Array(kept.length);
      for (let port = 0; port < mate.length; port++) {
        const first = firstPort[4 * kept[port >> 2] + (port & 3)];
        if (whole[first >> 2] & portBit(first)) choice[port >> 2] |= portBit(port);
      }
      return choice;
    };
    const { merges } = this;
    const prove = (rest: Proof): Proof =>
      merges.length === 0 ? rest : { rule: 'merge', merges: merges.map((merge) => merge()), rest };
    return { graph: { size: kept.length, mate, cost }, unfinished: this.unfinished, expand, restrict, prove };
  }
}

const same = <Value>(value: Value): Value => value;

function unshrunk(graph: CostGraph): Shrinking {
  return { graph, unfinished: false, expand: same, restrict: same, prove: same };
}

function hasDegreeTwo({ size, mate }: CostGraph): boolean {
  for (let node = 0; node < size; node++) if (mate[4 * node + 2] === NONE) return true;
  return false;
}

/** Leaves a cubic multigraph, or two nodes. */
export function suppressDegreeTwo(graph: CostGraph, certify = false): Shrinking {
  if (!hasDegreeTwo(graph)) return unshrunk(graph);
  const shrinker = new Shrinker(graph, certify);
  shrinker.suppressDegreeTwo();
  return shrinker.finish();
}

/** Replaces what lies behind each cut of the given size, in a cubic multigraph. */
export function shrinkCuts(
  graph: CostGraph,
  cutSize: 2 | 3,
  solveInside: InsideSolver,
  deadline: Deadline,
  certify = false,
): Shrinking {
  const { graph: multigraph, portOfEnd } = multigraphOf(graph);
  if (deadline.passed()) return unshrunk(graph);
  const finder = new CutFinder(multigraph);
  const isStopped = (): boolean => deadline.passed();
  const cuts = cutSize === 2 ? finder.twoEdgeCuts(isStopped) : finder.threeEdgeCuts(isStopped);
  if (cuts.length === 0 || deadline.passed()) return unshrunk(graph);
  const shrinker = new Shrinker(graph, certify);
  shrinker.shrinkCuts(cuts, portOfEnd, solveInside, deadline);
  return shrinker.finish();
}

import { type EvenSubgraph, type Graph, NONE } from '../graph';

/**
 * What the search works on: a bridgeless multigraph of maximum degree 3 whose nodes stand for vertices or for whole
 * subgraphs behind a small cut. A choice of edges costs 2 for each cycle plus each node's cost for the way it is
 * passed. For a graph that is not shrunk, that is the tour's length − (n − 2).
 *
 * Node v has the ports 4v, 4v + 1 and 4v + 2. Its state is the mask of its ports in use, shifted right by one:
 *
 *     mask   000      011   101   110
 *     state  SKIPPED   1     2     3
 */
export interface CostGraph {
  readonly size: number;
  /** The port at the other end of each port's edge, or NONE. Only a node's third port may be missing. */
  readonly mate: Int32Array;
  /** At 4v + state. */
  readonly cost: Float64Array;
}

/** For each node, the mask of its ports in use. */
export type Choice = Uint8Array;

export const SKIPPED = 0;
export const MASK_OF_STATE: readonly number[] = [0b000, 0b011, 0b101, 0b110];
export const CYCLE_COST = 2;

export const portBit = (port: number): number => 1 << (port & 3);
export const lowestSlot = (mask: number): number => 31 - Math.clz32(mask & -mask);

function slotTowards(neighbours: Int32Array, from: number, to: number): number {
  return Number(neighbours[3 * from + 1] === to) + 2 * Number(neighbours[3 * from + 2] === to);
}

/** Writes the graph's ports into `mate`. */
export function matePorts({ n, neighbours }: Graph, mate: Int32Array): Int32Array {
  for (let vertex = 0; vertex < n; vertex++) {
    for (let slot = 0; slot < 3; slot++) {
      const next = neighbours[3 * vertex + slot];
      mate[4 * vertex + slot] = next === NONE ? NONE : 4 * next + slotTowards(neighbours, next, vertex);
    }
  }
  return mate;
}

export function costGraphOf(graph: Graph): CostGraph {
  const cost = new Float64Array(4 * graph.n);
  for (let vertex = 0; vertex < graph.n; vertex++) cost[4 * vertex + SKIPPED] = 1;
  return { size: graph.n, mate: matePorts(graph, new Int32Array(4 * graph.n).fill(NONE)), cost };
}

export function evenSubgraphOf({ n, m, edges }: Graph, choice: Choice): EvenSubgraph {
  const even = new Uint8Array(m);
  for (let vertex = 0; vertex < n; vertex++) {
    for (let slot = 0; slot < 3; slot++) if (choice[vertex] & (1 << slot)) even[edges[3 * vertex + slot]] = 1;
  }
  return even;
}

export function choiceOf({ n, edges }: Graph, even: EvenSubgraph): Choice {
  const choice = new Uint8Array(n);
  for (let slot = 0; slot < 3 * n; slot++) {
    if (edges[slot] !== NONE && even[edges[slot]]) choice[Math.floor(slot / 3)] |= 1 << (slot % 3);
  }
  return choice;
}

/** The port by which a cycle that enters at `port` leaves that node. */
export const exitPort = (choice: Choice, port: number): number =>
  (port & ~3) | lowestSlot(choice[port >> 2] & ~portBit(port));

/** The nodes of all cycles in the order of travel: cycle i is `nodes[starts[i]]` to `nodes[starts[i + 1] - 1]`. */
export function cyclesOf({ size, mate }: CostGraph, choice: Choice): { nodes: Int32Array; starts: number[] } {
  const nodes = new Int32Array(size);
  const seen = new Uint8Array(size);
  const starts = [0];
  for (let first = 0, count = 0; first < size; first++) {
    if (seen[first] || choice[first] === 0) continue;
    for (let port = 4 * first + lowestSlot(choice[first]); !seen[port >> 2]; port = mate[exitPort(choice, port)]) {
      seen[port >> 2] = 1;
      nodes[count] = port >> 2;
      count++;
    }
    starts.push(count);
  }
  return { nodes, starts };
}

export function nodeCosts({ size, cost }: CostGraph, choice: Choice): number {
  let sum = 0;
  for (let node = 0; node < size; node++) sum += cost[4 * node + (choice[node] >> 1)];
  return sum;
}

export function totalCost(graph: CostGraph, choice: Choice): number {
  return nodeCosts(graph, choice) + CYCLE_COST * (cyclesOf(graph, choice).starts.length - 1);
}

/**
 * The same nodes and edges in the shape that graph/ works on, though edges may repeat, with the port of each edge end.
 */
export function multigraphOf({ size, mate }: CostGraph): { graph: Graph; portOfEnd: Int32Array } {
  const neighbours = new Int32Array(3 * size).fill(NONE);
  const edges = new Int32Array(3 * size).fill(NONE);
  const ports = new Int32Array(3 * size);
  let count = 0;
  const addEnd = (port: number): void => {
    const slot = port - (port >> 2);
    neighbours[slot] = mate[port] >> 2;
    edges[slot] = count >> 1;
    ports[count] = port;
    count++;
  };
  for (let port = 0; port < 4 * size; port++) {
    if (mate[port] < port) continue;
    addEnd(port);
    addEnd(mate[port]);
  }
  const portOfEnd = ports.subarray(0, count);
  return { graph: { n: size, m: count >> 1, ends: portOfEnd.map((port) => port >> 2), neighbours, edges }, portOfEnd };
}

export function choiceOfEdges(size: number, portOfEnd: Int32Array, even: EvenSubgraph): Choice {
  const choice = new Uint8Array(size);
  for (let end = 0; end < portOfEnd.length; end++) {
    if (even[end >> 1]) choice[portOfEnd[end] >> 2] |= portBit(portOfEnd[end]);
  }
  return choice;
}

// Section 3: remove chorded 6-cycles until none is left, or fewer than 10 vertices are.
import { type Monitor, throwIfCancelled } from '../../base';
import { cyclesWithChord, type EvenSubgraph, type Graph, graphFromEdges, NONE } from '../../graph';
import { liftRegion } from './lift';
import { type Pair, type Replacement, replacementAt } from './replacement';

/** Every smaller 2-connected cubic graph is Hamiltonian, and Section 4 does not apply to it. */
export const SMALLEST_REDUCED = 10;

/** Vertices and edges keep their numbers through all reductions; new ones get the next numbers. */
export interface AppliedReduction {
  readonly replacement: Replacement;
  /** The edges among `replacement.before`, by places in it, and their numbers. */
  readonly oldInnerEdges: readonly Pair[];
  readonly oldEdges: readonly number[];
  readonly newEdges: readonly number[];
  readonly portEdges: readonly number[];
}

export interface Reduced {
  readonly graph: Graph;
  /** The lasting number of each of the reduced graph's vertices, and of each of its edges. */
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  readonly steps: readonly AppliedReduction[];
  /** How many edges there have ever been. */
  readonly edgeCount: number;
}

class Reducer {
  /**
   * As in a Graph; a removed vertex has no neighbours. A reduction adds at most 2 vertices and leaves at least 2 fewer.
   */
  readonly neighbours: Int32Array;
  private readonly edges: Int32Array;
  private readonly steps: AppliedReduction[] = [];
  private vertexCount: number;
  private edgeCount: number;
  private size: number;

  constructor(graph: Graph) {
    this.neighbours = new Int32Array(6 * graph.n).fill(NONE);
    this.neighbours.set(graph.neighbours);
    this.edges = new Int32Array(6 * graph.n);
    this.edges.set(graph.edges);
    this.size = graph.n;
    this.vertexCount = graph.n;
    this.edgeCount = graph.m;
  }

  run(keepBipartite: boolean, monitor: Monitor): void {
    const toVisit = Array.from({ length: this.size }, (_, vertex) => vertex);
    for (let done = 0; done < toVisit.length && this.size >= SMALLEST_REDUCED; done++) {
      if ((done & 0xfff) === 0xfff) {
        throwIfCancelled(monitor);
        monitor.progress('Reducing chorded 6-cycles', done / toVisit.length);
      }
      for (let slot = 3 * toVisit[done]; slot < 3 * toVisit[done] + 3; slot++) {
        const chorded = cyclesWithChord(this, slot).at(0);
        const replacement = chorded && replacementAt(this, chorded, this.vertexCount, keepBipartite);
        if (!replacement) continue;
        this.apply(replacement);
        // A new chorded 6-cycle meets the new subgraph, and has an end of a chord within two steps of each of its
        // vertices.
        const near = replacement.ports.flatMap(({ outside }) => [
          outside,
          ...this.neighbours.subarray(3 * outside, 3 * outside + 3),
        ]);
        toVisit.push(...new Set([...replacement.after, ...near]));
        break;
      }
    }
  }

  result(): Reduced {
    const { neighbours, steps, edgeCount } = this;
    const vertices: number[] = [];
    const newNumber = new Int32Array(this.vertexCount);
    const edges: number[] = [];
    const ends: number[] = [];
    for (let vertex = 0; vertex < this.vertexCount; vertex++) {
      if (neighbours[3 * vertex] === NONE) continue;
      newNumber[vertex] = vertices.length;
      vertices.push(vertex);
      for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) {
        if (neighbours[slot] > vertex) continue;
        edges.push(this.edges[slot]);
        ends.push(newNumber[neighbours[slot]], newNumber[vertex]);
      }
    }
    return { graph: graphFromEdges(vertices.length, ends), vertices, edges, steps, edgeCount };
  }

  private apply(replacement: Replacement): void {
    const { neighbours, edges } = this;
    const { before, after, innerEdges, ports } = replacement;
    const oldInnerEdges: Pair[] = [];
    const oldEdges: number[] = [];
    for (let first = 0; first < before.length; first++) {
      for (let second = first + 1; second < before.length; second++) {
        const slot = this.slotOf(before[first], before[second]);
        if (slot === NONE) continue;
        oldInnerEdges.push([first, second]);
        oldEdges.push(edges[slot]);
      }
    }
    const outerSlots = ports.map((port) => this.slotOf(port.outside, before[port.before]));
    for (const vertex of before) neighbours.fill(NONE, 3 * vertex, 3 * vertex + 3);
    const portEdges = outerSlots.map((slot) => edges[slot]);
    for (const [place, port] of ports.entries()) {
      neighbours[outerSlots[place]] = after[port.after];
      this.attach(after[port.after], port.outside, portEdges[place]);
    }
    const newEdges: number[] = [];
    for (const [from, to] of innerEdges) {
      this.attach(after[from], after[to], this.edgeCount);
      this.attach(after[to], after[from], this.edgeCount);
      newEdges.push(this.edgeCount);
      this.edgeCount++;
    }
    this.vertexCount = Math.max(this.vertexCount, ...after.map((vertex) => vertex + 1));
    this.size -= before.length - after.length;
    this.steps.push({ replacement, oldInnerEdges, oldEdges, newEdges, portEdges });
  }

  private slotOf(vertex: number, neighbour: number): number {
    for (let slot = 3 * vertex; slot < 3 * vertex + 3; slot++) if (this.neighbours[slot] === neighbour) return slot;
    return NONE;
  }

  private attach(vertex: number, neighbour: number, edge: number): void {
    const slot = this.slotOf(vertex, NONE);
    this.neighbours[slot] = neighbour;
    this.edges[slot] = edge;
  }
}

/**
 * For a 2-connected cubic graph. `keepBipartite` leaves the chorded 6-cycles whose reduction would make an odd cycle.
 */
export function reduce(graph: Graph, keepBipartite: boolean, monitor: Monitor): Reduced {
  const reducer = new Reducer(graph);
  reducer.run(keepBipartite, monitor);
  return reducer.result();
}

export interface Lifted {
  /** One bit for every edge there has ever been. Those of the graph at any one stage form an even subgraph of it. */
  readonly even: Uint8Array;
  /** For each reduction, how much longer its lift made the tour. */
  readonly growths: readonly number[];
}

/** Proposition 1: undoes the reductions, last first. */
export function lift({ edges, steps, edgeCount }: Reduced, reducedEven: EvenSubgraph): Lifted {
  const even = new Uint8Array(edgeCount);
  for (let place = 0; place < edges.length; place++) even[edges[place]] = reducedEven[place];
  const growths: number[] = [];
  for (const { replacement, oldInnerEdges, oldEdges, newEdges, portEdges } of steps.toReversed()) {
    const { before, after, innerEdges, ports } = replacement;
    const { used, growth } = liftRegion(
      { size: after.length, innerEdges, ports: ports.map((port) => port.after) },
      [...newEdges, ...portEdges].reduce((bits, edge, place) => bits | (even[edge] << place), 0),
      { size: before.length, innerEdges: oldInnerEdges, ports: ports.map((port) => port.before) },
    );
    for (let place = 0; place < oldEdges.length; place++) even[oldEdges[place]] = (used >> place) & 1;
    growths.push(growth);
  }
  return { even, growths: growths.reverse() };
}

// Every reader of edges ends here: names become numbers, and a listing in both directions becomes one edge each.
import { LIMITS, overLimit, withCommas } from '../../base';
import { errorAtLine, quoted, startOfLine } from '../../codecs';
import { NONE } from '../../graph';
import type { FoundGraph, ReadWarning } from '../entry';
import type { Line } from '../input/lines';
import { UnusedLines } from './unused-lines';

/** A vertex name or a cell of a table. Plain whole numbers are numbers, so that "7" and 7 are one vertex. */
export type Label = number | string;

export const toLabel = (text: string): Label => (/^(?:0|[1-9]\d{0,8})$/.test(text) ? Number(text) : text);

/** NaN unless it is a number, with a decimal point or comma. */
export function numberIn(label: Label): number {
  if (typeof label === 'number') return label;
  return /^[+-]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(label) ? Number(label.replace(',', '.')) : NaN;
}

export const isWeightName = (name: string): boolean =>
  /^(?:edge[ _]?)?(?:weights?|wt|w|cost|length|dist|distance)$/i.test(name);

export function requireUnitWeight(weight: Label, line: number): void {
  if (weight === '' || numberIn(typeof weight === 'string' ? weight.trim() : weight) === 1) return;
  throw errorAtLine(
    line,
    `This edge has the weight ${quoted(weight)}. Cubic reads unweighted graphs only, in which every edge counts 1.`,
  );
}

/**
 * What it means when some edges are listed from both ends and others from one.
 * - 'undirected': the format says that there is no direction, so the second listings are repeats.
 * - 'edges': a few are repeats; many are a sign of a directed or truncated file.
 * - 'neighbours': it is always such a sign.
 * - 'symmetric': every edge must be listed from both ends.
 * - 'directed': the same, and the file says that its edges are arcs.
 * - 'mutual': the same, but the format has no directions, so the file is damaged.
 */
export type Listing = 'undirected' | 'edges' | 'neighbours' | 'symmetric' | 'directed' | 'mutual';

export const directedInNameOnly = (reason: string, line: number): ReadWarning => ({
  message: `This graph is marked as directed, but ${reason}. It is read as undirected.`,
  place: startOfLine(line),
});

export class GraphBuilder {
  private readonly numbers = new Map<Label, number>();
  private readonly ends: number[] = [];
  private readonly lines: number[] = [];
  /** The edges that are drawn without an arrowhead. */
  private readonly plainEdges = new Set<number>();
  private readonly unused = new UnusedLines();

  constructor(private readonly firstLine: number) {}

  get vertexCount(): number {
    return this.numbers.size;
  }

  /** As listed: an edge given from both ends counts twice. */
  get edgeCount(): number {
    return this.lines.length;
  }

  has(label: Label): boolean {
    return this.numbers.has(label);
  }

  addVertex(label: Label, line: number): number {
    const known = this.numbers.get(label);
    if (known !== undefined) return known;
    if (this.numbers.size === LIMITS.vertices) throw errorAtLine(line, overLimit('vertices'));
    this.numbers.set(label, this.numbers.size);
    return this.numbers.size - 1;
  }

  addEdge(from: Label, to: Label, line: number): void {
    if (this.lines.length === LIMITS.edges) throw errorAtLine(line, overLimit('edges'));
    const tail = this.addVertex(from, line);
    const head = this.addVertex(to, line);
    this.ends.push(tail, head);
    this.lines.push(line);
  }

  /** In a directed file, the edges from `first` on, by default the last one, have no direction. */
  markPlain(first = this.edgeCount - 1): void {
    for (let edge = first; edge < this.edgeCount; edge++) this.plainEdges.add(edge);
  }

  /** Reports a line that is not used, unless the format expects it. */
  skip(row: Line, isExpected = false): void {
    if (!isExpected) this.unused.add(row);
  }

  /** The file says that there are `n` vertices, numbered from 0 or 1. Adds those that no edge has named. */
  declareOrder(n: number, line: number): void {
    if (n > LIMITS.vertices) throw errorAtLine(line, overLimit('vertices', `This graph of ${withCommas(n)} vertices`));
    const base = this.has(0) ? 0 : 1;
    for (const [label, vertex] of this.numbers) {
      if (typeof label === 'number' && label < base + n) continue;
      const range = `${base} to ${withCommas(base + n - 1)}`;
      const edgeLine = this.lines[this.ends.indexOf(vertex) >> 1] ?? line;
      throw errorAtLine(
        edgeLine,
        `${quoted(label)} is not a vertex: line ${line} announces ${withCommas(n)} vertices, ${range}.`,
      );
    }
    for (let label = base; label < base + n && this.numbers.size < n; label++) this.addVertex(label, line);
  }

  finish(listing: Listing, name?: string): FoundGraph {
    const labels = [...this.numbers.keys()];
    const { kept, oneWay } = this.edgesToKeep(listing, labels);
    const warnings = this.notes(listing === 'directed' && !oneWay);
    // Numbered vertices keep their order, so that converting a file does not relabel its graph.
    const ordered = labels.every((label) => typeof label === 'number')
      ? Array.from(Int32Array.from(labels).sort())
      : labels;
    const position = new Int32Array(labels.length);
    for (let index = 0; index < ordered.length; index++) position[this.numbers.get(ordered[index]) ?? 0] = index;
    const ends = new Int32Array(2 * kept.length);
    for (let end = 0; end < ends.length; end++) ends[end] = position[this.ends[2 * kept[end >> 1] + (end & 1)]];
    return {
      name: name || undefined,
      graph: { n: labels.length, ends },
      vertexNames: ordered.every((label, index) => label === index) ? undefined : ordered.map(String),
      place: startOfLine(this.firstLine),
      edgeLines: kept.map((edge) => this.lines[edge]),
      ...(oneWay ? { oneWay } : kept.length < this.edgeCount && { isPaired: true }),
      ...(warnings.length > 0 && { warnings }),
    };
  }

  private notes(isDirectedInNameOnly: boolean): ReadWarning[] {
    const notes = this.unused.takeWarnings();
    if (isDirectedInNameOnly && this.edgeCount > 0) {
      const reason = this.plainEdges.size === this.edgeCount ? 'no edge has a direction' : 'every arc goes both ways';
      notes.push(directedInNameOnly(reason, this.firstLine));
    }
    return notes;
  }

  private edgesToKeep(listing: Listing, labels: readonly Label[]): { kept: Int32Array; oneWay?: ReadWarning } {
    const roles = rolesOfListings(labels.length, this.ends);
    const all = new Int32Array(roles.length).map((_, edge) => edge);
    const kept = all.filter((edge) => roles[edge] !== REVERSE);
    const lone = roles.findIndex((role, edge) => role === ONE_WAY && !this.plainEdges.has(edge));
    if (lone < 0) return { kept };
    const repeats = all.length - kept.length;
    const loneCount = roles.reduce((sum, role) => sum + Number(role === ONE_WAY), 0);
    const tolerated: Partial<Record<Listing, number>> = {
      undirected: Infinity,
      edges: Math.max(1, loneCount / 4),
      neighbours: 0,
    };
    if (repeats <= (tolerated[listing] ?? -1)) return { kept: all };
    const [from, to] = [0, 1].map((side) => quoted(labels[this.ends[2 * lone + side]]));
    const others = listing in tolerated ? ', while other edges go both ways' : '';
    const evidence = `${from} is joined to ${to}, but not ${to} to ${from}${others}`;
    if (listing === 'mutual') throw errorAtLine(this.lines[lone], `${evidence}. The file is truncated or mistyped.`);
    const message =
      listing === 'directed'
        ? `This graph is directed: ${evidence}.`
        : `${evidence}. The graph is directed, or the file is truncated or mistyped.`;
    return { kept, oneWay: { message, place: startOfLine(this.lines[lone]) } };
  }
}

const ONE_WAY = 0;
const FORWARD = 1;
const REVERSE = 2;

/**
 * For each listed edge: whether it is also listed the other way round, and if so which came first.
 * Loops are FORWARD.
 */
function rolesOfListings(n: number, ends: readonly number[]): Uint8Array {
  const roles = new Uint8Array(ends.length / 2);
  const firstAtLowEnd = new Int32Array(n).fill(NONE);
  const nextAtLowEnd = new Int32Array(roles.length);
  for (let edge = roles.length - 1; edge >= 0; edge--) {
    const low = Math.min(ends[2 * edge], ends[2 * edge + 1]);
    nextAtLowEnd[edge] = firstAtLowEnd[low];
    firstAtLowEnd[low] = edge;
  }
  const firstToHighEnd = new Int32Array(n);
  const seenFrom = new Int32Array(n).fill(NONE);
  for (let low = 0; low < n; low++) {
    const highEnd = (edge: number): number => ends[2 * edge] + ends[2 * edge + 1] - low;
    for (let edge = firstAtLowEnd[low]; edge !== NONE; edge = nextAtLowEnd[edge]) {
      const high = highEnd(edge);
      if (seenFrom[high] !== low) {
        seenFrom[high] = low;
        firstToHighEnd[high] = edge;
      }
      const first = firstToHighEnd[high];
      if (high === low) {
        roles[edge] = FORWARD;
      } else if (ends[2 * edge] !== ends[2 * first]) {
        roles[first] = FORWARD;
        roles[edge] = REVERSE;
      }
    }
    for (let edge = firstAtLowEnd[low]; edge !== NONE; edge = nextAtLowEnd[edge]) {
      roles[edge] ||= roles[firstToHighEnd[highEnd(edge)]];
    }
  }
  return roles;
}

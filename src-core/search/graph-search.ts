import type { Proof } from '../certificate';
import {
  edgesOfBridges,
  type EvenSubgraph,
  findBridges,
  type Graph,
  type LowerBoundReason,
  type Piece,
  splitAtBridges,
} from '../graph';
import { PieceSearch, type Setting } from './piece-search';

/** A tour, not yet verified, and what is proved about the shortest one. */
export interface Found {
  readonly even: EvenSubgraph;
  readonly lowerBound: number;
  readonly reason: LowerBoundReason;
}

/** A piece's lower bound, and its proof. */
export interface PieceProof {
  readonly bound: number;
  readonly proof: Proof;
}

/** Rounds double in effort, from this much a vertex, up to about a tenth of a second. */
const FIRST_EFFORT = 2;
const LONGEST_ROUND = 200_000;

/** A tour crosses each bridge twice and is a tour of each piece between them, so the pieces are searched apart. */
export class GraphSearch {
  readonly searches: PieceSearch[];
  private readonly pieces?: Piece[];
  readonly bridges: readonly number[];
  /** An earlier search's bound, which cannot be shared out among the pieces. */
  private inherited = 0;

  constructor(
    private readonly graph: Graph,
    private readonly setting: Setting,
  ) {
    const bridges = findBridges(graph);
    this.bridges = edgesOfBridges(bridges);
    if (this.bridges.length > 0 || graph.n === 1) {
      this.pieces = splitAtBridges(graph, bridges).filter((piece) => piece.graph.n > 1);
    }
    this.searches = (this.pieces ?? [{ graph }]).map((piece) => new PieceSearch(piece.graph, setting));
  }

  get length(): number {
    return this.searches.reduce((sum, { best }) => sum + best.length, 2 * this.bridges.length);
  }

  get lowerBound(): number {
    return this.setting.certify ? this.ownBound : Math.max(this.ownBound, this.inherited);
  }

  private get ownBound(): number {
    return this.searches.reduce((sum, { lowerBound }) => sum + lowerBound, 2 * this.bridges.length);
  }

  /** An earlier search's bound ends this one once a tour meets it. For a certificate, it only has to be proved again. */
  private get hasEnough(): boolean {
    if (this.inherited === 0) return false;
    return this.setting.certify ? this.ownBound >= this.inherited : this.length <= this.inherited;
  }

  goOnFrom({ even, lowerBound, reason }: Found): void {
    const { pieces, searches } = this;
    for (const [index, search] of searches.entries()) {
      search.offer(pieces ? Uint8Array.from(pieces[index].edges, (edge) => even[edge]) : even);
    }
    if (searches.length === 1 && !this.setting.certify) searches[0].raise(lowerBound - 2 * this.bridges.length, reason);
    this.inherited = lowerBound;
  }

  /** Searches until every piece is proved or the deadline passes. `beforeTurn` may bring in tours and bounds. */
  run(beforeTurn: () => void): void {
    const { deadline } = this.setting;
    let open = this.searches.filter(({ isProved }) => !isProved);
    for (let effort = FIRST_EFFORT; open.length > 0 && !this.hasEnough && !deadline.passed();) {
      for (const piece of open) {
        if (deadline.passed()) break;
        beforeTurn();
        if (!piece.isProved) piece.advance(effort * piece.graph.n, open.length);
      }
      open = open.filter(({ isProved }) => !isProved);
      effort = Math.min(2 * effort, Math.max(1, LONGEST_ROUND / open.reduce((sum, piece) => sum + piece.graph.n, 0)));
    }
  }

  found(): Found {
    const { searches, pieces, lowerBound } = this;
    if (!pieces) return { even: searches[0].best.even(), lowerBound, reason: searches[0].reason };
    const even = new Uint8Array(this.graph.m);
    for (const [index, { edges }] of pieces.entries()) {
      const inPiece = searches[index].best.even();
      for (let edge = 0; edge < edges.length; edge++) even[edges[edge]] = inPiece[edge];
    }
    return { even, lowerBound, reason: this.bridges.length > 0 ? 'cuts' : 'vertex count' };
  }
}

import { LOWER_BOUND_REASONS } from '../graph';
import type { PieceSearch } from './piece-search';

/** The cells of one piece. A length of 0 means that there is no tour yet. */
const LOCK = 0;
const LENGTH = 1;
const LOWER_BOUND = 2;
const REASON = 3;
const CELLS = 4;

/** Where the threads that search one graph put up each piece's best tour and bound, in shared memory. */
export class Board {
  readonly memory: SharedArrayBuffer;
  private readonly cells: Int32Array;
  private readonly tours: Uint8Array[] = [];

  /** Every thread has the same pieces in the same order. */
  constructor(
    private readonly pieces: readonly PieceSearch[],
    memory?: SharedArrayBuffer,
  ) {
    let offset = Int32Array.BYTES_PER_ELEMENT * CELLS * pieces.length;
    this.memory = memory ?? new SharedArrayBuffer(pieces.reduce((sum, { graph }) => sum + graph.m, offset));
    this.cells = new Int32Array(this.memory, 0, CELLS * pieces.length);
    for (const { graph } of pieces) {
      this.tours.push(new Uint8Array(this.memory, offset, graph.m));
      offset += graph.m;
    }
  }

  /** Puts up what is better here, and takes what is better there. Says whether every piece was free to look at. */
  trade(): boolean {
    let isWhole = true;
    for (let index = 0; index < this.pieces.length; index++) {
      const lock = CELLS * index + LOCK;
      if (Atomics.compareExchange(this.cells, lock, 0, 1) !== 0) {
        isWhole = false;
        continue;
      }
      try {
        this.tradePiece(this.pieces[index], this.cells.subarray(CELLS * index), this.tours[index]);
      } finally {
        Atomics.store(this.cells, lock, 0);
      }
    }
    return isWhole;
  }

  private tradePiece(piece: PieceSearch, cells: Int32Array, tour: Uint8Array): void {
    if (cells[LENGTH] === 0 || piece.best.length < cells[LENGTH]) {
      tour.set(piece.best.even());
      cells[LENGTH] = piece.best.length;
    } else if (cells[LENGTH] < piece.best.length) piece.offer(tour.slice());
    piece.raise(cells[LOWER_BOUND], LOWER_BOUND_REASONS[cells[REASON]]);
    cells[LOWER_BOUND] = piece.lowerBound;
    cells[REASON] = LOWER_BOUND_REASONS.indexOf(piece.reason);
  }
}

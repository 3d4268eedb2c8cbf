// A typed array with memory of its own takes longer to make than a small graph takes to solve. A view takes far less.

const SLAB_LENGTH = 2 ** 14;
const LONGEST_SHARED = 2 ** 8;

let slab: ArrayBuffer | undefined;
let used = 0;

/**
 * From now on, this thread's short arrays share slabs. Only for a program that never looks at an array's `buffer` and
 * keeps few arrays, since each keeps its slab alive. The library must not call it.
 */
export function shareSmallArrays(): void {
  slab ??= new ArrayBuffer(4 * SLAB_LENGTH);
}

/** As `new Int32Array(length)`. No memory is ever given out twice. */
export function zeroedInts(length: number): Int32Array {
  if (slab === undefined || length > LONGEST_SHARED) return new Int32Array(length);
  if (used + length > SLAB_LENGTH) {
    slab = new ArrayBuffer(4 * SLAB_LENGTH);
    used = 0;
  }
  const view = new Int32Array(slab, 4 * used, length);
  used += length;
  return view;
}

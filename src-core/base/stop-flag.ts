/** Tells another thread to stop. It lives in shared memory, because a busy thread reads no messages. */
export class StopFlag {
  private readonly cell: Int32Array;

  /** Send `memory` to the other thread, which makes its own `StopFlag` from it. */
  constructor(readonly memory = new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) {
    this.cell = new Int32Array(memory);
  }

  get isRaised(): boolean {
    return Atomics.load(this.cell, 0) !== 0;
  }

  raise(): void {
    Atomics.store(this.cell, 0, 1);
  }
}

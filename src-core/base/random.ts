/** A seeded generator: a Weyl sequence through an integer hash. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed | 0, 0x2545f491) ^ 0x1b873593;
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = this.state;
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return mixed ^ (mixed >>> 15);
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    return (this.bits() >>> 0) / 2 ** 32;
  }

  /** Uniform in 0..bound-1. */
  below(bound: number): number {
    return (this.fraction() * bound) | 0;
  }

  permutation(size: number): Int32Array {
    const order = new Int32Array(size);
    for (let last = 0; last < size; last++) {
      const place = this.below(last + 1);
      order[last] = order[place];
      order[place] = last;
    }
    return order;
  }
}

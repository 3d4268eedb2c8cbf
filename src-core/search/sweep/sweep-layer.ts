/** The states of a sweep after one node: a hash map from a 64-bit frontier to the cheapest way there. */
export class SweepLayer {
  count = 0;
  /** Two words a state. */
  frontiers = new Int32Array(0);
  costs = new Float64Array(0);
  /** The state before, times 4, plus the node's own state. */
  origins = new Int32Array(0);
  /** Open addressing; holds a state's number plus one. */
  private table = new Int32Array(0);
  private shift = 0;

  /** Empties the layer and makes room for `capacity` states. */
  reset(capacity: number): void {
    const bits = 33 - Math.clz32(capacity);
    if (this.table.length < 1 << bits) {
      this.table = new Int32Array(1 << bits);
      this.frontiers = new Int32Array(1 << bits);
      this.costs = new Float64Array(1 << (bits - 1));
      this.origins = new Int32Array(1 << (bits - 1));
    }
    this.table.fill(0, 0, 1 << bits);
    this.shift = 32 - bits;
    this.count = 0;
  }

  offer(low: number, high: number, cost: number, origin: number): void {
    const { table, frontiers } = this;
    let place = Math.imul(low ^ (low >>> 15) ^ Math.imul(high, 0x85ebca6b), 0x9e3779b1) >>> this.shift;
    let state = table[place] - 1;
    while (state >= 0 && (frontiers[2 * state] !== low || frontiers[2 * state + 1] !== high)) {
      place = (place + 1) & (-1 >>> this.shift);
      state = table[place] - 1;
    }
    if (state < 0) {
      state = this.count;
      this.count++;
      table[place] = this.count;
      frontiers[2 * state] = low;
      frontiers[2 * state + 1] = high;
    } else if (this.costs[state] <= cost) return;
    this.costs[state] = cost;
    this.origins[state] = origin;
  }
}

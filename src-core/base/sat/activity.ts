const ABSENT = -1;
const RESCALE_ABOVE = 1e100;

/** The variables in a heap, those that took part in recent conflicts first (Chaff's VSIDS). */
export class Activity {
  private readonly scores: Float64Array;
  private readonly heap: Int32Array;
  private readonly places: Int32Array;
  private size = 0;
  private increment = 1;

  /** Until conflicts say otherwise, the variables come in the given order. */
  constructor(order: Int32Array) {
    this.scores = new Float64Array(order.length);
    this.heap = new Int32Array(order.length);
    this.places = new Int32Array(order.length).fill(ABSENT);
    for (let rank = 0; rank < order.length; rank++) {
      this.scores[order[rank]] = 1e-3 * (1 - rank / order.length);
      this.insert(order[rank]);
    }
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  get top(): number {
    return this.heap[0];
  }

  isBefore(variable: number, other: number): boolean {
    return this.scores[variable] > this.scores[other];
  }

  insert(variable: number): void {
    if (this.places[variable] !== ABSENT) return;
    this.size++;
    this.siftUp(variable, this.size - 1);
  }

  removeTop(): void {
    const { heap, places, scores } = this;
    places[heap[0]] = ABSENT;
    this.size--;
    const { size } = this;
    if (size === 0) return;
    const last = heap[size];
    const score = scores[last];
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && scores[heap[child + 1]] > scores[heap[child]]) child++;
      if (scores[heap[child]] <= score) break;
      heap[place] = heap[child];
      places[heap[place]] = place;
      place = child;
    }
    heap[place] = last;
    places[last] = place;
  }

  bump(variable: number): void {
    this.scores[variable] += this.increment;
    if (this.places[variable] !== ABSENT) this.siftUp(variable, this.places[variable]);
  }

  /** Makes all earlier bumps count for less. */
  decay(factor: number): void {
    this.increment /= factor;
    if (this.increment < RESCALE_ABOVE) return;
    for (let variable = 0; variable < this.scores.length; variable++) this.scores[variable] /= this.increment;
    this.increment = 1;
  }

  private siftUp(variable: number, from: number): void {
    const { heap, places, scores } = this;
    const score = scores[variable];
    let place = from;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (scores[heap[parent]] >= score) break;
      heap[place] = heap[parent];
      places[heap[place]] = place;
      place = parent;
    }
    heap[place] = variable;
    places[variable] = place;
  }
}

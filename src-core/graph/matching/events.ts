import { MinHeap } from '../../base';
import { NONE } from '../graph';

/**
 * A clock with an alarm for each of the events 0..size-1. Events due at the same time come first in, first out, so that
 * among equal weights the alternating trees grow breadth first, side by side, and meet while they are small.
 */
export class EventQueue {
  now = 0;
  private readonly alarm: Float64Array;
  private readonly later = new MinHeap();
  /** A ring of the events due now. Each is in it at most once. */
  private readonly ring: Int32Array;
  private head = 0;
  private tail = 0;

  constructor(size: number) {
    this.alarm = new Float64Array(size).fill(Infinity);
    this.ring = new Int32Array(size + 1);
  }

  /** Never postpones an alarm, so an event may come early. */
  schedule(event: number, delay: number): void {
    const time = this.now + delay;
    if (time >= this.alarm[event]) return;
    this.alarm[event] = time;
    if (delay === 0) this.enqueue(event);
    else this.later.push(time, event);
  }

  /** Moves the clock to the next alarm and returns its event; NONE if no alarm is set. */
  next(): number {
    const { alarm, later, ring } = this;
    while (this.head === this.tail) {
      if (later.leastKey() === Infinity) return NONE;
      this.now = later.leastKey();
      while (later.leastKey() === this.now) {
        const event = later.pop();
        if (alarm[event] !== this.now) continue;
        alarm[event] = -Infinity;
        this.enqueue(event);
      }
    }
    const event = ring[this.head];
    this.head = this.placeAfter(this.head);
    alarm[event] = Infinity;
    return event;
  }

  private enqueue(event: number): void {
    this.ring[this.tail] = event;
    this.tail = this.placeAfter(this.tail);
  }

  private placeAfter(place: number): number {
    return place + 1 === this.ring.length ? 0 : place + 1;
  }
}

import type { Monitor } from '../graph/monitor';

/** The only way that time enters the search. Every other budget counts steps, so a run that ends early is repeatable. */
export class Deadline {
  private readonly end: number;
  private over = false;

  constructor(
    seconds: number,
    readonly monitor: Monitor,
  ) {
    this.end = performance.now() + 1000 * seconds;
  }

  passed(): boolean {
    return (this.over ||= performance.now() >= this.end || this.monitor.cancelled());
  }
}

import type { Monitor } from '../base';

/** The only way that time enters the search. Every other budget counts steps, so a run that ends early is repeatable. */
export class Deadline {
  private readonly end: number;
  private over = false;

  constructor(
    private readonly seconds: number,
    private readonly monitor: Monitor,
  ) {
    this.end = performance.now() + 1000 * seconds;
  }

  passed(): boolean {
    return (this.over ||= performance.now() >= this.end || this.monitor.cancelled());
  }

  fractionUsed(): number | undefined {
    return this.seconds < Infinity
      ? Math.min(1, 1 - (this.end - performance.now()) / (1000 * this.seconds))
      : undefined;
  }
}

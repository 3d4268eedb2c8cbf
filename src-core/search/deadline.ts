import { Cancelled, type Monitor } from '../base';

/** The only clock that steers the search. Every other budget counts steps, so a run that ends early is repeatable. */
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
    this.over ||= performance.now() >= this.end || this.monitor.cancelled();
    return this.over;
  }

  /** Runs work that has nothing to show when it is stopped. Undefined if the deadline stopped it. */
  allow<Result>(work: (monitor: Monitor) => Result): Result | undefined {
    try {
      return work({ cancelled: () => this.passed(), progress: () => undefined });
    } catch (error) {
      if (error instanceof Cancelled) return undefined;
      throw error;
    }
  }

  fractionUsed(): number | undefined {
    return this.seconds < Infinity
      ? Math.min(1, 1 - (this.end - performance.now()) / (1000 * this.seconds))
      : undefined;
  }
}

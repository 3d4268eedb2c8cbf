/** How long work talks to its caller. Solvers are synchronous, so they poll, every few milliseconds. */
export interface Monitor {
  cancelled(): boolean;
  /** `done` is in 0..1 where it is known. May be called often: the receiver throttles. */
  progress(activity: string, done?: number): void;
}

export const UNMONITORED: Monitor = { cancelled: () => false, progress: () => undefined };

/** Thrown by work that has nothing to show when it is stopped half way. */
export class Cancelled extends Error {
  override name = 'Cancelled';

  constructor() {
    super('Cancelled');
  }
}

export function throwIfCancelled(monitor: Monitor): void {
  if (monitor.cancelled()) throw new Cancelled();
}

const STEPS_BETWEEN_POLLS = 1024;

/** For a loop whose steps are too short to poll in each. */
export function pollAtStep(step: number, monitor: Monitor): void {
  if ((step + 1) % STEPS_BETWEEN_POLLS === 0) throwIfCancelled(monitor);
}

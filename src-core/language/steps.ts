/** Long work that yields wherever its caller may pause it, or drop it. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Does all of the work now. */
export function runSteps<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

// Nothing in a certificate is trusted, so each field is read through one of these.

export class Refusal extends Error {}

export function demand(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new Refusal(fault);
}

const LONGEST_MESSAGE = 300;

/** Puts the step's name before the message of a refusal. Of a long path, the middle is left out. */
export function within<Result>(step: string, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { message } = error;
    const shortened = `…${message.slice(message.indexOf(': ', message.length - LONGEST_MESSAGE))}`;
    throw new Refusal(`${step}: ${message.length > LONGEST_MESSAGE ? shortened : message}`);
  }
}

export function fields(value: unknown, what: string): Record<string, unknown> {
  demand(typeof value === 'object' && value !== null && !Array.isArray(value), `${what} must be an object`);
  return value as Record<string, unknown>;
}

/** A Set holds little more. */
const LONGEST_LIST = 16_000_000;

export function list(value: unknown, what: string, length?: number): unknown[] {
  demand(Array.isArray(value), `${what} must be a list`);
  if (value.length > LONGEST_LIST) throw new Refusal(`${what} must have at most ${LONGEST_LIST} entries`);
  if (length !== undefined) demand(value.length === length, `${what} must have ${length} entries`);
  return value;
}

export const LARGEST = 2 ** 50;

export function integer(value: unknown, what: string, least = -LARGEST, most = LARGEST): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  throw new Refusal(`${what} must be an integer from ${least} to ${most}`);
}

export function integers(value: unknown, what: string, least: number, most: number, length?: number): number[] {
  const each = `each of ${what}`;
  // The copy turns holes, which `map` would pass over, into undefined.
  return [...list(value, what, length)].map((entry) => integer(entry, each, least, most));
}

/** Different numbers below `count`. */
export function distinct(value: unknown, what: string, count: number, length?: number): number[] {
  const numbers = integers(value, what, 0, count - 1, length);
  demand(new Set(numbers).size === numbers.length, `${what} must all differ`);
  return numbers;
}

/** For each result of a sum or product, so that none is ever rounded. Infinity is the cost of what is forbidden. */
export function exact(value: number): number {
  demand(Math.abs(value) <= LARGEST || value === Infinity, 'its numbers grow too large');
  return value;
}

export function quotientUp(amount: number, scale: number): number {
  const rest = amount % scale;
  return amount === Infinity ? amount : (amount - rest) / scale + (rest > 0 ? 1 : 0);
}

/** A short certificate can ask for endless work. What stays in memory costs more steps than its time would. */
export class Allowance {
  used = 0;

  constructor(private readonly most: number) {}

  spend(steps: number): void {
    this.used += steps;
    if (!(this.used <= this.most)) throw new Refusal(`checking takes more than the limit of ${this.most} steps`);
  }
}

import { LIMITS, overLimit, withCommas } from '../base';

/** In one statement, and in all the statements that are kept in memory: `let`, `lcf`, `for` and the bodies of loops. */
export const MAX_HELD_TOKENS = 2_000_000;

const FILE = 'This file';
const ownLimit = (amount: number, unit: string): [number, string] => [
  amount,
  `${FILE} exceeds Cubic's limit of ${withCommas(amount)} ${unit}.`,
];

/** These hold for a file as a whole, since all its graphs are in memory together. */
const ALLOWANCES = {
  vertices: [LIMITS.vertices, overLimit('vertices', FILE)],
  edges: [LIMITS.edges, overLimit('edges', FILE)],
  loopSteps: [LIMITS.loopSteps, overLimit('loopSteps', FILE)],
  mentions: ownLimit(2 * LIMITS.edges, 'mentions of a vertex'),
  nameCharacters: ownLimit(2 ** 27, 'characters in the vertex names that it works out'),
  terms: ownLimit(100_000_000, 'steps of arithmetic'),
  heldTokens: ownLimit(MAX_HELD_TOKENS, 'words and symbols in its "for", "let" and "lcf" statements'),
  positions: ownLimit(1_000_000, 'positions'),
  graphs: ownLimit(100_000, 'graphs'),
} satisfies Record<string, [number, string]>;

type Resource = keyof typeof ALLOWANCES;

export class LimitExceeded extends Error {}

/** What is left of one resource. */
class Allowance {
  private left: number;

  constructor(private readonly resource: Resource) {
    this.left = ALLOWANCES[resource][0];
  }

  /** Checks ahead of the work, and spends nothing. */
  require(amount: number): void {
    if (amount > this.left) throw new LimitExceeded(ALLOWANCES[this.resource][1]);
  }

  spend(amount: number): void {
    this.require(amount);
    this.left -= amount;
  }
}

export type Budget = Readonly<Record<Resource, Allowance>>;

export function newBudget(): Budget {
  return Object.fromEntries(
    Object.keys(ALLOWANCES).map((resource) => [resource, new Allowance(resource as Resource)]),
  ) as Budget;
}

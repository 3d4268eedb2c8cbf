import { withCommas } from './wording';

/** What Cubic accepts. A few bytes of input can ask for terabytes, so each is checked before the memory is taken. */
export const LIMITS = {
  /** In one graph. */
  vertices: 2_000_000,
  /** In one graph, as listed: a cubic graph at the vertex limit may list each edge from both ends. */
  edges: 6_000_000,
  /** After decompression. For the formats that are streamed, it bounds one graph, not the file. */
  fileBytes: 64 * 2 ** 20,
  /** Names and numbers in a file that is not streamed. A table's row or a pair of brackets counts as two more. */
  values: 12_500_000,
  /** Iterations of all `for` loops of one .cubic file. */
  loopSteps: 5_000_000,
  /** Depth of blocks, brackets and elements. */
  nesting: 64,
} as const;

export type Limit = keyof typeof LIMITS;

const AMOUNTS: Record<Limit, string> = {
  vertices: `${withCommas(LIMITS.vertices)} vertices`,
  edges: `${withCommas(LIMITS.edges)} edges`,
  fileBytes: `${LIMITS.fileBytes / 2 ** 20} MB`,
  values: `${withCommas(LIMITS.values)} values`,
  loopSteps: `${withCommas(LIMITS.loopSteps)} loop steps`,
  nesting: `${LIMITS.nesting} levels of nesting`,
};

/** Such as "This graph exceeds Cubic's limit of 2,000,000 vertices." */
export function overLimit(limit: Limit, subject = 'This graph'): string {
  return `${subject} exceeds Cubic's limit of ${AMOUNTS[limit]}.`;
}

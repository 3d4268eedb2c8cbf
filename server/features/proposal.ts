import { type Edit, type GraphChange, spellVertex } from '../../src-core/language';
import type { GraphView } from '../documents/reading';

interface Titled {
  readonly title: string;
  readonly isPreferred?: boolean;
}

export type TextProposal = Titled & { readonly edits: readonly Edit[] };

/** A code action: a change to the text, or one to the graph, whose edits are yet to be worked out. */
export type Proposal = TextProposal | (Titled & { readonly change: GraphChange });

export const edgeText = (from: string, to: string): string => `${spellVertex(from)} -- ${spellVertex(to)}`;

/** The given edges of the text and their repeats. */
export function listingsOf({ source, check }: GraphView, edges: readonly number[]): Set<number> {
  const { n, ends } = source.graph;
  if (check.simple === source.graph) return new Set(edges);
  const keyOf = (edge: number): number =>
    Math.min(ends[2 * edge], ends[2 * edge + 1]) * n + Math.max(ends[2 * edge], ends[2 * edge + 1]);
  const keys = new Set(edges.map(keyOf));
  const listings = new Set<number>();
  for (let edge = 0; 2 * edge < ends.length; edge++) if (keys.has(keyOf(edge))) listings.add(edge);
  return listings;
}

// Changes to a graph, as someone who draws it means them. Vertices go by name, since every edit may renumber them.

type Place = readonly [x: number, y: number];
type Ends = readonly [string, string];

export type GraphEdit =
  /** `at` is written into the text, for a graph that has positions there. */
  | { readonly kind: 'addVertex'; readonly joinedTo?: string; readonly at?: Place }
  | { readonly kind: 'subdivide'; readonly ends: Ends; readonly at?: Place }
  | { readonly kind: 'addEdge' | 'deleteEdge' | 'chordedCycle'; readonly ends: Ends }
  | { readonly kind: 'deleteVertex' | 'triangle'; readonly vertex: string }
  | { readonly kind: 'reduce'; readonly cycle: readonly string[] }
  /** x and y of each vertex in turn. None at all removes the positions. */
  | { readonly kind: 'savePositions'; readonly names: readonly string[]; readonly positions: readonly number[] };

/** What the panel's page may ask of the text. */
export type EditWish = GraphEdit | { readonly kind: 'undo' } | { readonly kind: 'redo' };

export interface EditOutcome {
  /** Of the text afterwards. Absent if nothing changed. */
  readonly version?: number;
  /** Why nothing changed, or what else did. */
  readonly message?: string;
}

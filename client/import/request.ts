// What the import worker is asked, and what it answers.

export interface Source {
  /** Names the graphs that have no name of their own. */
  readonly name: string;
  /** A file given by its path is streamed, so a census of any size can be picked from. */
  readonly content: string | Uint8Array | { readonly path: string };
  readonly undirected?: boolean;
}

/** A graph's number, counted from 1, or every graph. */
export type Choice = number | 'all';

/** Without a choice, a single graph is converted and several are listed. */
export interface ImportRequest {
  readonly source: Source;
  readonly choice?: Choice;
}

export const MAX_LISTED = 10_000;

export type Listed = { readonly name: string } & (
  { readonly n: number; readonly m: number } | { readonly error: string }
);

export interface Listing {
  readonly graphs: readonly Listed[];
  readonly hasMore: boolean;
}

export type ImportAnswer = { readonly text: string } | Listing;

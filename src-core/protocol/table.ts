// What the table of a file's graphs and its page say to each other. Everything here is plain JSON.

/** What solving tells of a graph. A fact is 1 for yes and 0 for no. */
export const MEASURES = [
  'n',
  'tour',
  'excess',
  'gap',
  'girth',
  'edgeConnectivity',
  'planar',
  'bipartite',
  'threeEdgeColourable',
] as const;
export type Measure = (typeof MEASURES)[number];
export type Column = 'number' | 'name' | Measure;

export const FACT_COLUMNS: readonly Column[] = ['planar', 'bipartite', 'threeEdgeColourable'];

export interface TableQuery {
  readonly sortBy: Column;
  readonly descending: boolean;
  /** As typed. */
  readonly filters: Readonly<Partial<Record<Column, string>>>;
}

export const FILE_ORDER: TableQuery = { sortBy: 'number', descending: false, filters: {} };

export interface TableRow {
  /** The graph's place in the file, from 0. */
  readonly row: number;
  readonly name: string;
  readonly solved: boolean;
  /** What is not known is left out. */
  readonly measures: Readonly<Partial<Record<Measure, number>>>;
  readonly error?: string;
  readonly warning?: string;
}

/** A position is a place among the rows that pass the filters, in their sorted order. */
export interface TableState {
  readonly total: number;
  readonly reading: boolean;
  /** Rows that lack at most their colouring, which comes last. */
  readonly toured: number;
  readonly solved: number;
  readonly errors: number;
  readonly warnings: number;
  readonly stopped: boolean;
  readonly matching: number;
  /** These filters could not be understood, and are not applied. */
  readonly badFilters: readonly Column[];
  /** Of the rows that pass every filter but that of the excess. */
  readonly histogram: readonly (readonly [excess: number, count: number])[];
  /** The position of `rows[0]`. */
  readonly first: number;
  readonly rows: readonly TableRow[];
  /** A position, or −1. */
  readonly selected: number;
  /** That of the last request to have a ticket. */
  readonly ticket: number;
}

export type TableRequest =
  | { readonly type: 'query'; readonly query: TableQuery; readonly ticket: number }
  | { readonly type: 'look'; readonly first: number; readonly count: number }
  /** `row` outranks the position, which shifts as rows are solved. */
  | { readonly type: 'select'; readonly position: number; readonly row?: number; readonly ticket: number }
  | { readonly type: 'stop' | 'resume' };

export type TablePageMessage =
  | { readonly type: 'table'; readonly request: TableRequest }
  | { readonly type: 'saveRows'; readonly format: 'graphs' | 'csv' }
  | { readonly type: 'editRow' | 'readUndirected' };

export type TableHostMessage =
  | { readonly type: 'table'; readonly state: TableState }
  /** About the graph on show, or about why there is none. */
  | {
      readonly type: 'remarks';
      readonly remarks: readonly string[];
      readonly hasGraph: boolean;
      readonly isDirected: boolean;
    };

// What the viewer's host and the table's thread say to each other.
import type { TableRequest, TableState } from '../../../src-core/protocol';
import type { Source } from '../../import/request';

export interface TableSetup {
  readonly source: Source;
  /** Seconds for each graph. */
  readonly timeLimit: number;
  /** The row to show once it is read. Default: the first. */
  readonly selectedRow?: number;
  /** What the page asked for before the file was read anew. */
  readonly standing: readonly TableRequest[];
}

export interface Bounds {
  readonly length: number;
  readonly lowerBound: number;
}

export type ToTable =
  | TableRequest
  /** What the picture's own search has found. */
  | { readonly type: 'found'; readonly row: number; readonly bounds: Bounds }
  | { readonly type: 'save'; readonly format: 'graphs' | 'csv' };

export interface ShownRow {
  readonly row: number;
  /** As .cubic. Absent if the graph could not be read. */
  readonly text?: string;
  readonly remarks: readonly string[];
}

export interface SavedRows {
  readonly bytes: Uint8Array;
  readonly extension: 'g6' | 's6' | 'csv';
  readonly count: number;
  /** Rows that hold no graph. */
  readonly leftOut: number;
  /** Rows of the whole file that are not solved yet. */
  readonly unsolved: number;
}

export type FromTable =
  | { readonly type: 'state'; readonly state: TableState }
  | { readonly type: 'shown'; readonly shown: ShownRow }
  | { readonly type: 'saved'; readonly saved: SavedRows }
  | { readonly type: 'failed'; readonly message: string };

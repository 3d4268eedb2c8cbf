// The values that syntax.ts gives, and questions about them.
import type { Label } from '../builder';

export type Value = Label | Group;

/** What a pair of brackets holds. */
export interface Group {
  cells: Value[];
  readonly line: number;
  /** A dictionary: `cells` are keys and values in turn. */
  keyed: boolean;
  /** The data of a call such as Graph(…), so not a row or an edge of a larger graph. */
  readonly isGraph?: boolean;
  /** Written with arrows, or in a call such as DiGraph(…). */
  readonly isDirected?: boolean;
  readonly name?: string;
  /** Listed by the call, apart from the edges. */
  readonly vertices?: readonly Label[];
}

export const isGroup = (value: Value | undefined): value is Group => typeof value === 'object';

export function* entriesOf({ cells, keyed }: Group): Generator<[Value, Value]> {
  for (let at = 0; keyed && at < cells.length; at += 2) yield [cells[at], cells[at + 1]];
}

/** The value of the first of these keys that the dictionary has. */
export function field(value: Value | undefined, ...keys: string[]): Value | undefined {
  if (!isGroup(value) || !value.keyed) return undefined;
  for (const key of keys) {
    for (let at = 0; at < value.cells.length; at += 2) if (value.cells[at] === key) return value.cells[at + 1];
  }
  return undefined;
}

/** Python's vertices may be tuples, and a link's end may be the node itself. */
export function labelOf(value: Value): Label {
  const id = field(value, 'id', 'key', 'name') ?? value;
  return isGroup(id) ? `(${id.cells.map(labelOf).join(', ')})` : id;
}

export const isList = (value: Value | undefined): value is Group => isGroup(value) && !value.keyed;
export const isNothing = (value: Value): boolean => value === 'None' || value === 'null';
export const isFlat = (value: Value): value is Group => isList(value) && !value.cells.some(isList);
export const isFlatOfLabels = (value: Value): boolean => isList(value) && !value.cells.some(isGroup);

// Any two words could be an edge, so rows are taken for a graph only on evidence. There are two kinds:
// a graph's vertices are often symbols, and they turn up again beside other vertices, which words of a text hardly do.
import { DisjointSets, LIMITS } from '../../../base';
import { mostly } from '../../input/lines';
import type { Label } from '../builder';
import type { Table } from './headings';
import { isSymbol, type Row } from './rows';

/**
 * - 'strong': a header names the ends of the edges, or half of the names are joined to two others.
 * - 'fair': the names are symbols, or a sign joins them, or the rows lead from one to another and are connected.
 * - 'weak': the pairs are connected, but no name is in both columns, as with "import os" and "import sys".
 */
export type Evidence = 'strong' | 'fair' | 'weak' | 'none';

/** Cells after the first two may be attributes, unless the row is written as a list. */
const namesIn = ({ cells, headed }: Row): Label[] => (headed ? cells : cells.slice(0, 2));

const hasMoreWords = ({ cells, headed }: Row): boolean =>
  !headed && cells.slice(2).some((cell) => typeof cell === 'string' && /^\p{L}{2}/u.test(cell));

/** The quick part of the evidence, which spares most large files the rest. */
export function speaksInSymbols({ rows }: Table): boolean {
  const sample = rows.slice(0, 200);
  const names = [...new Set(sample.flatMap((row) => namesIn(row).slice(0, 100)))];
  return 3 * names.filter(isSymbol).length > 2 * names.length || mostly(sample, isJoinedPair);
}

const isJoinedPair = ({ cells, joined, arrow }: Row): boolean =>
  cells.length === 2 ? Boolean(joined || arrow) : cells.length === 3 && String(cells[2]).startsWith('{');

export function evidenceOf(table: Table): Evidence {
  const { rows, columns } = table;
  if (columns) return 'strong';
  const { names, recurring, onBothSides, isConnected } = linksOf(rows);
  // The reader names the limit.
  if (names > LIMITS.vertices) return 'strong';
  if (recurring > 1 && 2 * recurring >= names) return 'strong';
  if (speaksInSymbols(table)) return 'fair';
  const isListOfHeads = (): boolean => {
    const heads = new Set(rows.map(({ cells }) => cells[0]));
    return rows.length > 2 && mostly(rows, ({ cells }) => cells.length > 1 && cells.every((cell) => heads.has(cell)));
  };
  if (isListOfHeads()) return 'fair';
  if (rows.length < 2 || rows.some(hasMoreWords)) return 'none';
  // Trees and forests, in which most vertices may be leaves.
  if (onBothSides > 0 && (isConnected || 4 * onBothSides >= names)) return 'fair';
  return isConnected && rows.every(({ cells, headed }) => cells.length === 2 && !headed) ? 'weak' : 'none';
}

interface Links {
  readonly names: number;
  /** How many are joined to two others. */
  readonly recurring: number;
  /** How many start one row and stand further on in another. */
  readonly onBothSides: number;
  readonly isConnected: boolean;
}

function linksOf(rows: readonly Row[]): Links {
  const numbers = new Map<Label, number>();
  const numberOf = (name: Label): number => {
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return numbers.get(name) ?? 0;
  };
  const ends: number[] = [];
  for (const row of rows) {
    const [head, ...others] = namesIn(row).map(numberOf);
    for (const other of others) if (other !== head) ends.push(head, other);
    if (numbers.size > LIMITS.vertices) break;
  }
  const parts = new DisjointSets(numbers.size);
  const firstPartner = new Int32Array(numbers.size).fill(-1);
  const recurs = new Uint8Array(numbers.size);
  const sides = new Uint8Array(numbers.size);
  ends.forEach((name, end) => {
    const partner = ends[end ^ 1];
    parts.union(name, partner);
    sides[name] |= 1 << (end & 1);
    if (firstPartner[name] < 0) firstPartner[name] = partner;
    else if (firstPartner[name] !== partner) recurs[name] = 1;
  });
  return {
    names: numbers.size,
    recurring: recurs.filter((flag) => flag === 1).length,
    onBothSides: sides.filter((both) => both === 3).length,
    isConnected: numbers.size > 2 && parts.sizeOf(0) === numbers.size,
  };
}

import { type EdgeList, type NamedGraph, vertexName } from '../graph';
import { isSpellable, MAX_NAME_LENGTH, spellVertex, spellWord } from './spelling';

const nearestSpellable = (name: string): string =>
  name
    .slice(0, MAX_NAME_LENGTH / 2)
    .replaceAll('"', '”')
    .replace(/[\r\n]+/g, ' ');

export const LINE_LENGTH = 100;

/** One vertex's part of an `at` statement. */
export const printPosition = (spelt: string, x: number, y: number): string =>
  `${spelt} (${Math.round(x)}, ${Math.round(y)})`;

/** `at` statements, one for each line's worth. A vertex at NaN is left out. */
export function printPositions(spelt: readonly string[], positions: ArrayLike<number>): string[] {
  const lines: string[] = [];
  for (const [vertex, name] of spelt.entries()) {
    const [x, y] = [positions[2 * vertex], positions[2 * vertex + 1]];
    if (!Number.isFinite(x + y)) continue;
    const entry = printPosition(name, x, y);
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + entry.length < LINE_LENGTH) lines[last] += `, ${entry}`;
    else lines.push(`at ${entry}`);
  }
  return lines;
}

/**
 * One `graph` block with a neighbour row for each vertex.
 * A name that .cubic cannot hold is respelt, and a comment says so.
 */
export function printCubic(named: NamedGraph<EdgeList>): string {
  const { n, ends } = named.graph;
  const names = Array.from({ length: n }, (_, vertex) => vertexName(named, vertex));
  const notes: string[] = [];
  let taken: Set<string> | undefined;
  const spelt = names.map((name) => {
    if (isSpellable(name)) return spellVertex(name);
    taken ??= new Set(names);
    let substitute = nearestSpellable(name);
    while (taken.has(substitute)) substitute += `_${notes.length + 1}`;
    taken.add(substitute);
    notes.push(`  # "${substitute}" stands for ${JSON.stringify(name)}\n`);
    return spellVertex(substitute);
  });
  const rows = spelt.map((name) => `  ${name}:`);
  for (let end = 0; end < ends.length; end += 2) {
    rows[ends[end]] += ` ${spelt[ends[end + 1]]}`;
    if (ends[end] !== ends[end + 1]) rows[ends[end + 1]] += ` ${spelt[ends[end]]}`;
  }
  for (const line of named.positions ? printPositions(spelt, named.positions) : []) rows.push(`  ${line}`);
  return `graph ${spellWord(nearestSpellable(named.name))} {\n${notes.join('')}${rows.join('\n')}\n}\n`;
}

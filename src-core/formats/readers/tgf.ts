// The Trivial Graph Format, which yEd writes: a row "id label" for each vertex, a line "#", then "id id label".
import { errorAtLine, quoted, startOfLine } from '../../codecs';
import type { FoundGraph } from '../entry';
import { linesOf, mostly, wordsOf } from '../input/lines';
import { GraphBuilder, type Label, numberIn, toLabel } from './builder';

/** An edge list may have an empty comment too. But then the rows above it do not declare the vertices below. */
export function looksLikeTgf(text: string, isNamedSo: boolean): boolean {
  const mark = /^#[ \t]*$/m.exec(text);
  if (!mark) return false;
  const rowsOf = (part: string): string[][] => Array.from(linesOf(part), wordsOf);
  const vertices = rowsOf(text.slice(0, mark.index));
  const ids = new Set(vertices.map(([id]) => id));
  if (ids.size < 2 || ids.size < vertices.length || [...ids].some((id) => /^[#%]|:$/.test(id))) return false;
  if (isNamedSo) return true;
  const joinsIds = (words: readonly string[]): boolean => ids.has(words[0]) && ids.has(words[1]);
  const edges = rowsOf(text.slice(mark.index + 1));
  const isNumbered = vertices.every(([, label], at) => label === String(at));
  return (
    edges.length > 0 &&
    edges.every(joinsIds) &&
    (isNumbered || !mostly(vertices, (words) => joinsIds(words) && words[0] !== words[1]))
  );
}

export function* readTgf(text: string): Generator<FoundGraph> {
  const lines = [...linesOf(text)];
  const mark = lines.findIndex((line) => line.text === '#');
  if (mark < 0) throw errorAtLine(1, 'TGF needs a line "#" between its vertices and its edges.');
  const vertices = lines.slice(0, mark).map((line) => {
    const [id, ...label] = wordsOf(line);
    return { id, label: label.join(' '), line: line.line };
  });
  const labelsAreNames = new Set(vertices.map(({ label }) => label)).add('').size > vertices.length;
  const builder = new GraphBuilder(lines[0].line);
  const names = new Map<string, Label>();
  for (const { id, label, line } of vertices) {
    if (names.has(id)) throw errorAtLine(line, `Two vertices have the id ${quoted(id)}.`);
    const name = toLabel(labelsAreNames ? label : id);
    names.set(id, name);
    builder.addVertex(name, line);
  }
  let numberedLine: number | undefined;
  for (const row of lines.slice(mark + 1)) {
    const words = wordsOf(row);
    const [from, to] = words.slice(0, 2).map((id) => names.get(id));
    if (from === undefined || to === undefined) {
      throw errorAtLine(row.line, `${quoted(row.text)} does not join two of the vertices above the "#".`);
    }
    builder.addEdge(from, to, row.line);
    const value = numberIn(words[2] ?? '');
    if (!Number.isNaN(value) && value !== 1) numberedLine ??= row.line;
  }
  const found = builder.finish('edges');
  const message = 'The labels of the edges are ignored: every edge counts 1.';
  yield numberedLine ? { ...found, warnings: [{ message, place: startOfLine(numberedLine) }] } : found;
}

// LCF notation: a Hamilton cycle on 0 to n - 1, and the jump that each vertex's chord makes along it.
import { LIMITS, overLimit } from '../../base';
import { errorAtLine, FormatError, orError, startOfLine } from '../../codecs';
import type { FoundGraph } from '../entry';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const MINUS = /[−–‐‑]/g;
const NUMBERS = String.raw`[\d\s,+−–‐‑-]+`;
const JUMPS = `(?<jumps>${NUMBERS})`;
const POWER = String.raw`(?: ?(?:\^|\*\*?|[x×]|<sup>) ?[{(]?\d+[})]?(?:</sup>)?| ?[${SUPERSCRIPTS}]+| ?\d+)`;
const NAME = String.raw`[^[\]{}\n]{0,100}?`;
/** A comment, a name, or the further columns of a table. */
const TRAILER = String.raw`[ \t]*(?:#|//).*|[ \t]*(?<after>[("]?\p{L}${NAME})|(?<=[^\]])[\t ,|]${NAME}`;
/** `Heawood [5,-5]^7`, up to the line's end or the next of its kind. The list may run over several lines. */
const NOTATION = new RegExp(
  String.raw`(?<before>${NAME})\[${JUMPS}(?<mirrored>; ?[−–-] ?)?\](?<power>${POWER})?` +
    String.raw`[$"']?(?:[.,;:]?(?:${TRAILER})?[ \t\r]*$|(?<=[^\]])(?=[,; \t]${NAME}\[${NUMBERS}[;\]]))`,
  'muy',
);
/** Sage's LCFGraph(n, jumps, repeats), networkx's LCF_graph, and igraph's Graph.LCF and graph_from_lcf. */
const CALL = new RegExp(
  String.raw`${NAME}lcf(?:_?graph)?\(\s*(?:\w+ ?= ?)?(?<order>\d+)\s*,\s*(?:\w+ ?= ?)?(?:\[|c?\()${JUMPS}[\])]` +
    String.raw`\s*,\s*(?:\w+ ?= ?)?(?<power>\d+)\s*\);?[ \t\r]*(?:#.*)?$`,
  'imy',
);

export interface Lcf {
  readonly jumps: readonly number[];
  readonly repeats: number;
  /** Only in a call, where it need not be the number of jumps. */
  readonly order?: number;
  readonly name?: string;
  /** Whether something tells it from a plain list of numbers. */
  readonly isEvident: boolean;
  readonly end: number;
}

/** The notation that starts, perhaps with its name, at `at`. */
export function lcfAt(text: string, at = 0): Lcf | undefined {
  NOTATION.lastIndex = at;
  CALL.lastIndex = at;
  const match = CALL.exec(text) ?? NOTATION.exec(text);
  if (!match?.groups) return undefined;
  const { before = '', after = '', mirrored, power = '', order } = match.groups;
  const words = match.groups.jumps
    .replace(MINUS, '-')
    .replace(/- /g, '-')
    .split(/[\s,]+/);
  const listed = words.filter((word) => word !== '').map(Number);
  if (listed.length === 0 || listed.some(Number.isNaN)) return undefined;
  const digits = [...power].map((sign) => (SUPERSCRIPTS.includes(sign) ? SUPERSCRIPTS.indexOf(sign) : sign));
  const hasPower = /^\d/.test(power) ? listed.every((jump) => Math.abs(jump) > 1) : !/^(?: \d+)?$/.test(power);
  return {
    // Frucht's ";-" repeats the list backwards, with the signs changed.
    jumps: mirrored ? [...listed, ...listed.map((jump) => -jump).reverse()] : listed,
    repeats: Number(/\d+/.exec(digits.join(''))?.[0] ?? 1),
    order: order === undefined ? undefined : Number(order),
    name: bareName(before) || bareName(after) || undefined,
    isEvident: Boolean(order ?? mirrored) || hasPower || /\bLCF\b/.test(before) || listed.some((jump) => jump < -1),
    end: at + match[0].length,
  };
}

const bareName = (text: string): string =>
  text
    .replace(/\bLCF(?: notation| code)?[\s:=]*$/i, '')
    .replace(/^\((.*)\)$/, '$1')
    .replace(/(?<=\S)\t.*/, '')
    .replace(/^[\s"'$|,]+|[\s"'$|:=,;–-]+$/g, '');

/** Whether a line can hardly be anything else. `lcf […]` is a statement of .cubic. */
export function isLcf(text: string): boolean {
  const lcf = /(?:^|;)\s*(?:lcf *\[|cycle )|--/.test(text) ? undefined : lcfAt(text);
  if (!lcf?.isEvident) return false;
  return lcf.repeats > 1 || lcf.jumps.length > 3 || !(orError(() => graphOfLcf(lcf, 1)) instanceof FormatError);
}

export function graphOfLcf({ jumps, repeats, order, name }: Lcf, line: number): FoundGraph {
  const steps = jumps.length * repeats;
  const n = order ?? steps;
  if (Math.max(n, steps) > LIMITS.vertices) throw errorAtLine(line, overLimit('vertices'));
  if (n < 3) throw errorAtLine(line, `LCF notation starts from a cycle of at least 3 vertices, and this gives ${n}.`);
  if (!jumps.every(Number.isSafeInteger)) throw errorAtLine(line, 'A jump of this LCF notation is too large.');
  const target = (step: number): number => (step + (jumps[step % jumps.length] % n) + n) % n;
  const ends: number[] = [];
  for (let vertex = 0; vertex < n; vertex++) ends.push(vertex, (vertex + 1) % n);
  const chords = new Set<number>();
  for (let step = 0; step < steps; step++) {
    const from = step % n;
    const to = target(step);
    if (order === undefined && target(to) !== from) {
      const evidence = `vertex ${from} jumps to ${to}, but ${to} jumps to ${target(to)}, not back`;
      throw errorAtLine(line, `The jumps of this LCF notation do not pair up: ${evidence}.`);
    }
    const chord = Math.min(from, to) * n + Math.max(from, to);
    // The programs that take a call make a simple graph.
    const repeatsCycle = order !== undefined && [1, n - 1].includes(Math.abs(from - to));
    if (!chords.has(chord) && !repeatsCycle) ends.push(from, to);
    chords.add(chord);
  }
  return { name, graph: { n, ends: Int32Array.from(ends) }, place: startOfLine(line) };
}

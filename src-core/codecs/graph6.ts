// McKay's graph6 and sparse6: one graph a line, six bits a character.
import { LIMITS, overLimit, withCommas, zeroedInts } from '../base';
import type { EdgeList } from '../graph';
import { FormatError } from './format-error';

const BIAS = 63;
const ALL_ONES = 63;
const HEADER = /^>>(?:graph6|sparse6|digraph6)<</;
const FOREIGN_CHARACTER = /[^?-~]/g;

const faultAt = (offset: number, message: string): FormatError =>
  new FormatError(message, { line: 1, column: offset + 1 });

/** The number of vertices takes 1, 3 or 6 characters, after 0, 1 or 2 tildes. */
function orderFormAt(line: string, start: number): { tildes: number; digits: number } {
  if (line[start] !== '~') return { tildes: 0, digits: 1 };
  return line[start + 1] === '~' ? { tildes: 2, digits: 6 } : { tildes: 1, digits: 3 };
}

/** Reads one line of graph6 or sparse6, with or without its header. An error's column is the place in `text`. */
export function decodeGraph6(text: string): EdgeList {
  const line = text.trimEnd();
  let start = line.length - line.trimStart().length;
  if (line[start] === '>') start += HEADER.exec(line.slice(start, start + 12))?.[0].length ?? 0;
  if (line[start] === '&') {
    throw faultAt(start, 'This is digraph6, a directed graph. Cubic reads undirected graphs only.');
  }
  if (line[start] === ';') {
    throw faultAt(
      start,
      'This is incremental sparse6, which Cubic does not read. Expand the file with "nauty-copyg -s".',
    );
  }
  const sparse = line[start] === ':';
  if (sparse) start++;
  const format = sparse ? 'sparse6' : 'graph6';
  FOREIGN_CHARACTER.lastIndex = start;
  if (FOREIGN_CHARACTER.test(line)) {
    const foreign = FOREIGN_CHARACTER.lastIndex - 1;
    throw faultAt(foreign, `The character ${JSON.stringify(line[foreign])} cannot occur in ${format}.`);
  }

  const { tildes, digits } = orderFormAt(line, start);
  const body = start + tildes + digits;
  if (body > line.length) {
    throw faultAt(line.length, `This ${format} text is truncated: it ends before its number of vertices.`);
  }
  let n = 0;
  for (let at = start + tildes; at < body; at++) n = n * 64 + line.charCodeAt(at) - BIAS;
  if (n > LIMITS.vertices) throw faultAt(start, overLimit('vertices', `This graph of ${withCommas(n)} vertices`));
  return { n, ends: sparse ? decodeEdgeStream(line, body, n) : decodeTriangle(line, body, n) };
}

const triangleCharacters = (n: number): number => Math.ceil((n * (n - 1)) / 12);

/** The places of the ones in the triangle. Reused, since a census holds millions of small graphs. */
const smallCells: Uint32Array = new Uint32Array(1024);

const columnOf = (cell: number): number => Math.floor(0.5 + Math.sqrt(0.25 + 2 * cell));
const COLUMN_OF_CELL = new Uint8Array(2048).map((_, cell) => columnOf(cell));

function grown(cells: Uint32Array, edges: number): Uint32Array {
  if (edges > LIMITS.edges) throw faultAt(0, overLimit('edges'));
  const larger = new Uint32Array(2 * cells.length);
  larger.set(cells);
  return larger;
}

/** graph6 is the upper triangle of the adjacency matrix, column by column. */
function decodeTriangle(line: string, body: number, n: number): Int32Array {
  const needed = triangleCharacters(n);
  const found = line.length - body;
  if (found !== needed) {
    const need = `${withCommas(n)} vertices need ${withCommas(body + needed)} characters`;
    const counts = `${need}, and it has ${withCommas(line.length)}`;
    throw faultAt(
      body + Math.min(found, needed),
      `This graph6 text is ${found < needed ? 'truncated' : 'too long'}: ${counts}.`,
    );
  }
  let cells = smallCells;
  let edges = 0;
  for (let at = body; at < line.length;) {
    // Five characters at a time, since most are empty.
    let bits = 0;
    for (const end = Math.min(at + 5, line.length); at < end; at++) bits = (bits << 6) | (line.charCodeAt(at) - BIAS);
    if (edges + 30 > cells.length) cells = grown(cells, edges);
    const lastCell = 6 * (at - body) - 1;
    while (bits !== 0) {
      const highest = 31 - Math.clz32(bits);
      bits ^= 1 << highest;
      cells[edges] = lastCell - highest;
      edges++;
    }
  }
  if (edges > LIMITS.edges) throw faultAt(0, overLimit('edges'));
  if (edges > 0 && cells[edges - 1] >= (n * (n - 1)) / 2) {
    throw faultAt(line.length - 1, 'This graph6 text is damaged: the padding bits of its last character are not zero.');
  }
  const ends = zeroedInts(2 * edges);
  for (let edge = 0; edge < edges; edge++) {
    const cell = cells[edge];
    const column = cell < COLUMN_OF_CELL.length ? COLUMN_OF_CELL[cell] : columnOf(cell);
    ends[2 * edge] = cell - 0.5 * column * (column - 1);
    ends[2 * edge + 1] = column;
  }
  return ends;
}

const bitsForVertex = (n: number): number => (n < 2 ? 0 : 32 - Math.clz32(n - 1));

function firstOf(ends: Int32Array, count: number): Int32Array {
  if (count === ends.length) return ends;
  const first = zeroedInts(count);
  for (let end = 0; end < count; end++) first[end] = ends[end];
  return first;
}

/** sparse6 is a stream of items: a bit that advances the current vertex, then a vertex to join to it or to jump to. */
function decodeEdgeStream(line: string, body: number, n: number): Int32Array {
  const width = bitsForVertex(n);
  const ends = zeroedInts(2 * Math.min(Math.floor((6 * (line.length - body)) / (width + 1)), LIMITS.edges));
  let filled = 0;
  let current = 0;
  // Some writers add whole characters of padding, which nauty accepts.
  let last = line.length - 1;
  while (last >= body && (line[last] === '~' || line[last] === '?')) last--;
  // The lowest `buffered` bits of `buffer` are waiting.
  let buffer = 0;
  let buffered = 0;
  for (let at = body; at < line.length; at++) {
    buffer = (buffer << 6) | (line.charCodeAt(at) - BIAS);
    buffered += 6;
    while (buffered > width) {
      const inPadding = at > last || (at === last && buffered < 6);
      buffered -= width + 1;
      const item = buffer >> buffered;
      buffer &= (1 << buffered) - 1;
      const vertex = item & ((1 << width) - 1);
      current += item >> width;
      if (vertex > current || current >= n) {
        current = Math.max(current, vertex);
        if (current >= n && inPadding) return firstOf(ends, filled);
        if (current >= n) {
          throw faultAt(at, `This sparse6 text is damaged: it names a vertex beyond its ${n}.`);
        }
      } else {
        if (filled === ends.length) throw faultAt(at, overLimit('edges'));
        ends[filled] = vertex;
        ends[filled + 1] = current;
        filled += 2;
      }
    }
  }
  // Padding is all ones, perhaps after a zero. Anything else is the first half of an item.
  const isPadding = (buffered < 6 && buffer === 0) || (buffer | (1 << (buffered - 1))) === (1 << buffered) - 1;
  if (!isPadding) throw faultAt(line.length, 'This sparse6 text is truncated: it ends in the middle of an edge.');
  return firstOf(ends, filled);
}

function encodeOrder(n: number): string {
  const digits = (...powers: number[]): string =>
    String.fromCharCode(...powers.map((power) => (Math.floor(n / 64 ** power) % 64) + BIAS));
  if (n < 63) return digits(0);
  if (n < 258048) return `~${digits(2, 1, 0)}`;
  return `~~${digits(5, 4, 3, 2, 1, 0)}`;
}

const ascii = new TextDecoder();
const toCharacters = (sixes: Uint8Array): string => ascii.decode(sixes.map((six) => six + BIAS));

/** One line of graph6, without a line end. A repeated edge is written once. */
export function encodeGraph6({ n, ends }: EdgeList): string {
  if (triangleCharacters(n) > LIMITS.fileBytes) {
    throw new FormatError(`${overLimit('fileBytes', `graph6 for ${withCommas(n)} vertices`)} Use sparse6.`);
  }
  const sixes = new Uint8Array(triangleCharacters(n));
  for (let end = 0; end < ends.length; end += 2) {
    const row = Math.min(ends[end], ends[end + 1]);
    const column = Math.max(ends[end], ends[end + 1]);
    if (row === column) throw new FormatError('graph6 cannot hold a loop. Use sparse6.');
    const cell = (column * (column - 1)) / 2 + row;
    sixes[Math.floor(cell / 6)] |= 32 >> (cell % 6);
  }
  return encodeOrder(n) + toCharacters(sixes);
}

/** One line of sparse6, without a line end. Loops and repeated edges are kept. */
export function encodeSparse6({ n, ends }: EdgeList): string {
  const keys = new Float64Array(ends.length / 2);
  for (let edge = 0; edge < keys.length; edge++) {
    keys[edge] = Math.max(ends[2 * edge], ends[2 * edge + 1]) * n + Math.min(ends[2 * edge], ends[2 * edge + 1]);
  }
  const width = bitsForVertex(n);
  const sixes = new Uint8Array(Math.ceil((ends.length * (width + 1)) / 6));
  let filled = 0;
  let current = 0;
  // The lowest `buffered` bits of `buffer` are waiting.
  let buffer = 0;
  let buffered = 0;
  const put = (advance: number, vertex: number): void => {
    buffer = (buffer << (width + 1)) | (advance << width) | vertex;
    buffered += width + 1;
    while (buffered >= 6) {
      buffered -= 6;
      sixes[filled] = (buffer >> buffered) & ALL_ONES;
      filled++;
    }
    buffer &= (1 << buffered) - 1;
  };
  for (const key of keys.sort()) {
    const high = Math.floor(key / n);
    if (high > current + 1) put(1, high);
    put(high === current + 1 ? 1 : 0, key - high * n);
    current = high;
  }
  if (buffered > 0) {
    const padding = 6 - buffered;
    // Here a padding of ones alone would read as a loop at the last vertex.
    const leadingZero = padding > width && n === 1 << width && current === n - 2;
    const ones = leadingZero ? padding - 1 : padding;
    sixes[filled] = (buffer << padding) | ((1 << ones) - 1);
    filled++;
  }
  return `:${encodeOrder(n)}${toCharacters(sixes.subarray(0, filled))}`;
}

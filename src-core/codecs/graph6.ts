// McKay's graph6 and sparse6: one graph a line, six bits a character.
import { LIMITS, overLimit, withCommas } from '../base';
import type { EdgeList } from '../graph';
import { FormatError } from './format-error';

const BIAS = 63;
const ALL_ONES = 63;
const HEADER = /^>>(?:graph6|sparse6|digraph6)<</;
const FOREIGN_CHARACTER = /[^?-~]/g;

const faultAt = (offset: number, message: string): FormatError =>
  new FormatError(message, { line: 1, column: offset + 1 });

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
  const foreign = FOREIGN_CHARACTER.exec(line);
  if (foreign) throw faultAt(foreign.index, `The character ${JSON.stringify(foreign[0])} cannot occur in ${format}.`);

  const [skipped, digits] = line[start] !== '~' ? [0, 1] : line[start + 1] !== '~' ? [1, 3] : [2, 6];
  const body = start + skipped + digits;
  if (body > line.length) {
    throw faultAt(line.length, `This ${format} text is truncated: it ends before its number of vertices.`);
  }
  let n = 0;
  for (let at = start + skipped; at < body; at++) n = n * 64 + line.charCodeAt(at) - BIAS;
  if (n > LIMITS.vertices) throw faultAt(start, overLimit('vertices', `This graph of ${withCommas(n)} vertices`));
  return { n, ends: sparse ? decodeEdgeStream(line, body, n) : decodeTriangle(line, body, n) };
}

const triangleCharacters = (n: number): number => Math.ceil((n * (n - 1)) / 12);

/** graph6 is the upper triangle of the adjacency matrix, column by column. */
function decodeTriangle(line: string, body: number, n: number): Int32Array {
  const [needed, found] = [triangleCharacters(n), line.length - body];
  if (found !== needed) {
    const counts = `${withCommas(n)} vertices need ${withCommas(body + needed)} characters, and it has ${withCommas(line.length)}`;
    throw faultAt(
      body + Math.min(found, needed),
      `This graph6 text is ${found < needed ? 'truncated' : 'too long'}: ${counts}.`,
    );
  }
  let edges = 0;
  for (let at = body; at < line.length; at++) {
    for (let bits = line.charCodeAt(at) - BIAS; bits !== 0; bits &= bits - 1) edges++;
  }
  if (edges > LIMITS.edges) throw faultAt(0, overLimit('edges'));
  const ends = new Int32Array(2 * edges);
  for (let at = body, filled = 0, column = 1, columnStart = 0; filled < ends.length; at++) {
    for (let bits = line.charCodeAt(at) - BIAS; bits !== 0;) {
      const highest = 31 - Math.clz32(bits);
      bits ^= 1 << highest;
      const cell = 6 * (at - body) + 5 - highest;
      while (cell >= columnStart + column) columnStart += column++;
      if (column >= n) {
        throw faultAt(at, 'This graph6 text is damaged: the padding bits of its last character are not zero.');
      }
      ends[filled++] = cell - columnStart;
      ends[filled++] = column;
    }
  }
  return ends;
}

const bitsForVertex = (n: number): number => (n < 2 ? 0 : 32 - Math.clz32(n - 1));

/** sparse6 is a stream of items: a bit that advances the current vertex, then a vertex to join to it or to jump to. */
function decodeEdgeStream(line: string, body: number, n: number): Int32Array {
  const width = bitsForVertex(n);
  const ends = new Int32Array(2 * Math.min(Math.floor((6 * (line.length - body)) / (width + 1)), LIMITS.edges));
  let [filled, current, buffer, buffered] = [0, 0, 0, 0];
  for (let at = body; at < line.length; at++) {
    buffer = (buffer << 6) | (line.charCodeAt(at) - BIAS);
    buffered += 6;
    while (buffered > width) {
      const inPadding = at === line.length - 1 && buffered < 6;
      buffered -= width + 1;
      const item = buffer >> buffered;
      buffer &= (1 << buffered) - 1;
      const vertex = item & ((1 << width) - 1);
      current += item >> width;
      if (vertex > current || current >= n) {
        current = Math.max(current, vertex);
        if (current >= n && !inPadding) {
          throw faultAt(at, `This sparse6 text is damaged: it names a vertex beyond its ${n}.`);
        }
      } else {
        if (filled === ends.length) throw faultAt(at, overLimit('edges'));
        ends[filled++] = vertex;
        ends[filled++] = current;
      }
    }
  }
  // Padding is all ones, perhaps after a zero. Anything else is the first half of an item.
  const isPadding = buffered < 6 && (buffer === 0 || (buffer | (1 << (buffered - 1))) === (1 << buffered) - 1);
  if (!isPadding) throw faultAt(line.length, 'This sparse6 text is truncated: it ends in the middle of an edge.');
  return ends.slice(0, filled);
}

function encodeOrder(n: number): string {
  const [prefix, shifts] = n < 63 ? ['', [0]] : n < 258048 ? ['~', [2, 1, 0]] : ['~~', [5, 4, 3, 2, 1, 0]];
  return prefix + String.fromCharCode(...shifts.map((shift) => (Math.floor(n / 64 ** shift) % 64) + BIAS));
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
    const [row, column] = [Math.min(ends[end], ends[end + 1]), Math.max(ends[end], ends[end + 1])];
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
  let [filled, current, buffer, buffered] = [0, 0, 0, 0];
  const put = (advance: number, vertex: number): void => {
    buffer = (buffer << (width + 1)) | (advance << width) | vertex;
    for (buffered += width + 1; buffered >= 6; buffered -= 6) sixes[filled++] = (buffer >> (buffered - 6)) & ALL_ONES;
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
    sixes[filled++] = (buffer << padding) | ((1 << (leadingZero ? padding - 1 : padding)) - 1);
  }
  return `:${encodeOrder(n)}${toCharacters(sixes.subarray(0, filled))}`;
}

// The binary codes of plantri and its relatives.
// A graph is its order, then each vertex's neighbours, each list ending in 0.
// A 0 in place of the order says that this graph's numbers take two bytes. multi_code lists only the higher neighbours.
import { LIMITS, overLimit, withCommas } from '../../base';
import { FormatError } from '../../codecs';
import type { FoundGraph } from '../entry';
import { type Chunks, concatenate, signature } from '../input/bytes';

type BinaryCode = 'planar_code' | 'multi_code';

export const isBinaryCode = (format?: string): format is BinaryCode =>
  format === 'planar_code' || format === 'multi_code';

const HEADER = /^>>(planar_code|multi_code)(?: ([lb])e)? ?<</;
const HEADER_START = '>'.charCodeAt(0);
const LONGEST_HEADER = '>>planar_code le <<'.length;

/** A graph and where it ends, what is wrong with it, or undefined when the bytes end before it does. */
type Decoded = { readonly n: number; readonly ends: Int32Array; readonly end: number } | string | undefined;

export function binaryCodeOf(head: Uint8Array): BinaryCode | undefined {
  const start = signature(head);
  const named = HEADER.exec(start)?.[1];
  if (isBinaryCode(named)) return named;
  const other = /^>>(\w+_code\w*)[ \w]*<</.exec(start)?.[1];
  if (other) {
    throw new FormatError(`This is ${other}, which Cubic does not read. Write planar_code or sparse6 instead.`);
  }
  return undefined;
}

/** The code that makes sense of the first graph, in a file without a header. */
export function guessBinaryCode(head: Uint8Array): BinaryCode | undefined {
  return (['planar_code', 'multi_code'] as const).find((code) => couldBeConnected(decodeEitherOrder(head, 0, code)));
}

const couldBeConnected = (graph: Decoded): boolean =>
  typeof graph === 'object' && graph.n > 1 && graph.ends.length >= 2 * (graph.n - 1);

function decode(bytes: Uint8Array, start: number, code: BinaryCode, littleEndian: boolean): Decoded {
  const width = bytes[start] === 0 ? 2 : 1;
  const numberAt = (at: number): number => {
    if (width === 1) return bytes[at];
    return littleEndian ? bytes[at] + 256 * bytes[at + 1] : 256 * bytes[at] + bytes[at + 1];
  };
  let at = start + width - 1;
  if (at + width > bytes.length) return undefined;
  const n = numberAt(at);
  if (n === 0) return 'it has no vertices';
  // Each edge as (lower end) · 2^16 + (higher end), from 0, kept apart by which end lists it.
  const upward: number[] = [];
  const downward: number[] = [];
  for (let vertex = 1, loops = 0; vertex <= (code === 'planar_code' ? n : n - 1);) {
    at += width;
    if (at + width > bytes.length) return undefined;
    const neighbour = numberAt(at);
    if (neighbour > n || (code === 'multi_code' && neighbour > 0 && neighbour < vertex)) {
      return `vertex ${vertex} of ${n} cannot have the neighbour ${neighbour}`;
    }
    // planar_code lists a loop twice.
    const isUpward = neighbour === vertex ? code === 'multi_code' || loops % 2 === 0 : neighbour > vertex;
    if (neighbour === vertex) loops++;
    if (neighbour === 0) vertex++;
    else if (isUpward) upward.push(pack(vertex, neighbour));
    else downward.push(pack(neighbour, vertex));
    if (upward.length + downward.length > LIMITS.edges) return overLimit('edges', 'it').slice(0, -1);
  }
  const edges = new Uint32Array(upward).sort();
  const fault = code === 'planar_code' ? asymmetry(edges, new Uint32Array(downward).sort()) : undefined;
  const ends = new Int32Array(2 * edges.length);
  for (let end = 0; end < ends.length; end++) {
    ends[end] = end % 2 === 0 ? edges[end >> 1] >>> 16 : edges[end >> 1] & 0xffff;
  }
  return fault ?? { n, ends, end: at + width };
}

const pack = (low: number, high: number): number => ((low - 1) << 16) | (high - 1);

function asymmetry(upward: Uint32Array, downward: Uint32Array): string | undefined {
  for (let index = 0; index < Math.max(upward.length, downward.length); index++) {
    if (upward[index] === downward[index]) continue;
    const edge = Math.min(upward[index] ?? Infinity, downward[index] ?? Infinity);
    return `only one of the vertices ${(edge >>> 16) + 1} and ${(edge & 0xffff) + 1} lists the other`;
  }
  return undefined;
}

/**
 * Programs write their machine's byte order without saying so.
 * In the wrong order, the numbers make no connected graph.
 */
function decodeEitherOrder(bytes: Uint8Array, start: number, code: BinaryCode): Decoded {
  if (bytes[start] !== 0) return decode(bytes, start, code, true);
  const attempts = [true, false].map((littleEndian) => decode(bytes, start, code, littleEndian));
  return attempts.find(couldBeConnected) ?? (attempts.includes(undefined) ? undefined : attempts[0]);
}

export async function* readBinaryCode(chunks: Chunks, code: BinaryCode): AsyncGenerator<(FoundGraph | FormatError)[]> {
  let pending: Uint8Array = new Uint8Array(0);
  let offset = 0;
  let count = 0;
  let retryAtSize = 0;
  let byteOrder: string | undefined;
  let vertexNames: string[] = [];
  const fault = (at: number, state: string, cause: string): FormatError => {
    const place = `graph ${withCommas(count + 1)}, which starts at byte ${withCommas(offset + at)}`;
    return new FormatError(`This ${code} is ${state} in ${place}: ${cause}.`);
  };

  /** The whole graphs in `pending`, which keeps the rest. An error is always the last. */
  function takeGraphs(): (FoundGraph | FormatError)[] {
    const found: (FoundGraph | FormatError)[] = [];
    let at = 0;
    while (at < pending.length) {
      if (pending[at] === HEADER_START) {
        // Files that were joined have a header each.
        const header = HEADER.exec(signature(pending.subarray(at, at + LONGEST_HEADER)));
        if (header) {
          at += header[0].length;
          byteOrder = header[2];
          continue;
        }
        if (pending.length - at < LONGEST_HEADER) break;
      }
      const decoded = byteOrder ? decode(pending, at, code, byteOrder === 'l') : decodeEitherOrder(pending, at, code);
      if (decoded === undefined) break;
      if (typeof decoded === 'string') return [...found, fault(at, 'damaged', decoded)];
      if (vertexNames.length !== decoded.n) {
        vertexNames = Array.from({ length: decoded.n }, (_, vertex) => String(vertex + 1));
      }
      found.push({ graph: { n: decoded.n, ends: decoded.ends }, vertexNames });
      count++;
      at = decoded.end;
    }
    offset += at;
    pending = pending.subarray(at);
    return found;
  }

  for await (const chunk of chunks) {
    pending = concatenate([pending, chunk]);
    if (pending.length < retryAtSize) continue;
    const found = takeGraphs();
    yield found;
    if (found.at(-1) instanceof FormatError) return;
    // A huge graph is not decoded again for each chunk of it.
    retryAtSize = pending.length > 2 ** 20 ? 2 * pending.length : 0;
  }
  const found = takeGraphs();
  const isWhole = found.at(-1) instanceof FormatError || /^(?:\r?\n)?$/.test(signature(pending));
  yield isWhole ? found : [...found, fault(0, 'truncated', 'the file ends inside it')];
}

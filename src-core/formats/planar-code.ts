// The binary codes of plantri and its relatives. A graph is its order, then each vertex's neighbours, each list ending in 0.
// A 0 in place of the order says that this graph's numbers take two bytes. multi_code lists only the higher neighbours.
import { LIMITS, overLimit, withCommas } from '../limits';
import { GraphBuilder } from './builder';
import { type Chunks, concatenate, signature } from './bytes';
import type { FoundGraph } from './entry';
import { FormatError, orError } from './format-error';

export type BinaryCode = 'planar_code' | 'multi_code';

const HEADER = /^>>(planar_code|multi_code)(?: ([lb])e)? ?<</;
const HEADER_START = '>'.charCodeAt(0);

interface Decoded {
  readonly builder: GraphBuilder;
  readonly end: number;
}

/** By the header, or else by which code makes sense of the first graph. */
export function binaryCodeOf(head: Uint8Array): BinaryCode | undefined {
  const start = signature(head);
  const named = HEADER.exec(start)?.[1];
  if (named) return named as BinaryCode;
  const other = /^>>(\w+_code\w*)[ \w]*<</.exec(start)?.[1];
  if (other) throw new FormatError(`This is ${other}, which Cubic does not read. Write planar_code or sparse6 instead.`);
  return undefined;
}

export function guessBinaryCode(head: Uint8Array): BinaryCode | undefined {
  return (['planar_code', 'multi_code'] as const).find((code) => {
    const graph = orError(() => decodeEitherOrder(head, 0, code)?.builder.finish(code === 'planar_code' ? 'symmetric' : 'undirected').graph);
    return graph !== undefined && !(graph instanceof FormatError) && graph.n > 1 && graph.ends.length >= 2 * (graph.n - 1);
  });
}

/** Undefined when the bytes end before the graph does. */
function decode(bytes: Uint8Array, start: number, code: BinaryCode, littleEndian: boolean): Decoded | undefined {
  const width = bytes[start] === 0 ? 2 : 1;
  const numberAt = (at: number): number =>
    width === 1 ? bytes[at] : littleEndian ? bytes[at] + 256 * bytes[at + 1] : 256 * bytes[at] + bytes[at + 1];
  let at = start + width - 1;
  if (at + width > bytes.length) return undefined;
  const n = numberAt(at);
  if (n === 0) throw new FormatError('it has no vertices');
  const builder = new GraphBuilder(1);
  const lists = code === 'planar_code' ? n : n - 1;
  for (let vertex = 1; vertex <= lists; ) {
    at += width;
    if (at + width > bytes.length) return undefined;
    const neighbour = numberAt(at);
    if (neighbour > n || (code === 'multi_code' && neighbour > 0 && neighbour < vertex)) {
      throw new FormatError(`vertex ${vertex} of ${n} cannot have the neighbour ${neighbour}`);
    }
    if (neighbour === 0) vertex++;
    else builder.addEdge(vertex, neighbour, 1);
  }
  builder.declareOrder(n, 1);
  return { builder, end: at + width };
}

/** Programs write their machine's byte order without saying so. In the wrong order, the numbers make no graph of few edges. */
function decodeEitherOrder(bytes: Uint8Array, start: number, code: BinaryCode): Decoded | undefined {
  if (bytes[start] !== 0) return decode(bytes, start, code, true);
  const attempts = [true, false].map((littleEndian) => orError(() => decode(bytes, start, code, littleEndian)));
  const complete = attempts.filter((attempt): attempt is Decoded => attempt !== undefined && !(attempt instanceof FormatError));
  if (complete.length > 0) return complete.sort((first, second) => first.end - second.end)[0];
  if (attempts.includes(undefined)) return undefined;
  throw attempts[0];
}

export async function* readBinaryCode(chunks: Chunks, code: BinaryCode): AsyncGenerator<(FoundGraph | FormatError)[]> {
  let pending: Uint8Array = new Uint8Array(0);
  let [offset, count] = [0, 0];
  let byteOrder: string | undefined;
  const fault = (at: number, state: string, cause: string): FormatError =>
    new FormatError(`This ${code} is ${state} in graph ${withCommas(count + 1)}, which starts at byte ${withCommas(offset + at)}: ${cause}`);

  for await (const chunk of chunks) {
    pending = concatenate([pending, chunk]);
    const found: (FoundGraph | FormatError)[] = [];
    let at = 0;
    while (at < pending.length) {
      // Files that were joined have a header each.
      const header = pending[at] === HEADER_START && pending[at + 1] === HEADER_START && HEADER.exec(signature(pending.subarray(at)));
      if (header) {
        [at, byteOrder] = [at + header[0].length, header[2]];
        continue;
      }
      if (pending.length - at < 20 && pending[at] === HEADER_START) break;
      const decoded = orError(() => (byteOrder ? decode(pending, at, code, byteOrder === 'l') : decodeEitherOrder(pending, at, code)));
      if (decoded === undefined) break;
      if (decoded instanceof FormatError) return yield [...found, fault(at, 'damaged', `${decoded.message}.`)];
      const graph = orError(() => decoded.builder.finish(code === 'planar_code' ? 'symmetric' : 'undirected'));
      found.push(graph instanceof FormatError ? fault(at, 'damaged', graph.message) : { graph: graph.graph, vertexNames: graph.vertexNames });
      count++;
      at = decoded.end;
    }
    yield found;
    offset += at;
    pending = pending.subarray(at);
    if (pending.length > LIMITS.fileBytes) throw new FormatError(overLimit('fileBytes'));
  }
  if (pending.length > 0 && !/^\r?\n$/.test(signature(pending))) throw fault(0, 'truncated', 'the file ends inside it.');
}

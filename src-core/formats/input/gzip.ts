// gzip (RFC 1952): a series of members, each a header, deflated data, and that data's checksum and size.
// fflate only inflates: its own Gunzip checks no checksum, and so misses damage and some truncation.
// DecompressionStream will not do either: from Node 24 on it refuses files joined by `cat a.gz b.gz`.
import { Inflate } from 'fflate/browser';
import { FormatError } from '../../codecs';
import type { Chunks } from './bytes';

/** Deflate expands about a thousandfold at most, so this bounds the memory that one step takes. */
const STEP_BYTES = 2 ** 14;
const OUTPUT_BYTES = 2 ** 16;
const FLAG = { headerChecksum: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };
/** The two bytes of the signature, and 8 for deflate, as one number. */
const MEMBER_START = 0x088b1f;

const damaged = (): FormatError => new FormatError('This gzip file is truncated or damaged.');

const CRC_OF_BYTE = new Int32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function extendCrc(before: number, bytes: Uint8Array): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_OF_BYTE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

class Input {
  private chunk: Uint8Array = new Uint8Array(0);
  private at = 0;

  constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

  async hasMore(): Promise<boolean> {
    while (this.at === this.chunk.length) {
      const next = await this.chunks.next();
      if (next.done) return false;
      this.chunk = next.value;
      this.at = 0;
    }
    return true;
  }

  /** At least one byte. */
  async take(most: number): Promise<Uint8Array> {
    if (!(await this.hasMore())) throw damaged();
    const bytes = this.chunk.subarray(this.at, this.at + most);
    this.at += bytes.length;
    return bytes;
  }

  /** The last bytes of the latest `take`. */
  giveBack(count: number): void {
    this.at -= count;
  }

  /** Lowest byte first. */
  async number(size: number): Promise<number> {
    let value = 0;
    for (let place = 0; place < size; place++) {
      const [byte] = await this.take(1);
      value += byte * 256 ** place;
    }
    return value;
  }

  async skip(count: number): Promise<void> {
    for (let left = count; left > 0;) {
      const bytes = await this.take(left);
      left -= bytes.length;
    }
  }

  /** Stops before the first byte that passes the test, or at the end. */
  async skipUntil(test: (byte: number) => boolean): Promise<void> {
    while (await this.hasMore()) {
      const bytes = await this.take(STEP_BYTES);
      const found = bytes.findIndex(test);
      if (found >= 0) return this.giveBack(bytes.length - found);
    }
  }
}

async function skipHeader(input: Input): Promise<void> {
  const start = await input.number(3);
  const flags = await input.number(1);
  if (start !== MEMBER_START || flags & FLAG.reserved) throw damaged();
  // The time, the level of compression and the operating system.
  await input.skip(6);
  if (flags & FLAG.extra) await input.skip(await input.number(2));
  for (const text of [FLAG.name, FLAG.comment]) {
    if (!(flags & text)) continue;
    await input.skipUntil((byte) => byte === 0);
    await input.skip(1);
  }
  if (flags & FLAG.headerChecksum) await input.skip(2);
}

/** fflate has no public way to ask where the deflated data ended. The tests of gzip fail if these fields change. */
interface InflateState {
  /** `f`: the last block has begun. `l`: the codes of an unfinished block. `p`: the bits used of the first byte. */
  readonly s: { readonly f?: number; readonly l?: unknown; readonly p?: number };
  /** The input that is not used up. */
  readonly p: Uint8Array;
}

/** How many bytes were pushed beyond the deflated data. Undefined until that has ended. */
function surplusOf(inflater: Inflate): number | undefined {
  const { s: state, p: pending } = inflater as unknown as InflateState;
  return state.f && !state.l ? pending.length - (state.p ? 1 : 0) : undefined;
}

async function* inflateMember(input: Input): Chunks {
  let output: Uint8Array = new Uint8Array(0);
  const inflater = new Inflate((bytes) => {
    output = bytes;
  });
  let crc = 0;
  let size = 0;
  let surplus: number | undefined;
  while (surplus === undefined) {
    const deflated = await input.take(STEP_BYTES);
    try {
      inflater.push(deflated);
    } catch {
      throw damaged();
    }
    crc = extendCrc(crc, output);
    size += output.length;
    surplus = surplusOf(inflater);
    // The check comes before the last output, so that nothing is read of a small file that is damaged.
    if (surplus !== undefined) {
      input.giveBack(surplus);
      const statedCrc = await input.number(4);
      const statedSize = await input.number(4);
      if (statedCrc !== crc || statedSize !== size % 2 ** 32) throw damaged();
    }
    for (let at = 0; at < output.length; at += OUTPUT_BYTES) yield output.subarray(at, at + OUTPUT_BYTES);
  }
}

export async function* gunzip(chunks: Chunks): Chunks {
  const iterator = chunks[Symbol.asyncIterator]();
  const input = new Input(iterator);
  try {
    do {
      await skipHeader(input);
      yield* inflateMember(input);
      // Archivers pad a file with zeros.
      await input.skipUntil((byte) => byte !== 0);
    } while (await input.hasMore());
  } finally {
    await iterator.return?.();
  }
}

import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { gunzip } from '../../src-core/formats/input/gzip';
import { range } from '../support/graphs';
import { inChunks } from './support';

const TEXT = range(100)
  .map((at) => `${at} ${(at * at) % 97}\n`)
  .join('');

async function unpacked(bytes: Uint8Array, chunkSize = 2 ** 16) {
  const chunks: Uint8Array[] = [];
  for await (const chunk of gunzip(inChunks(bytes, chunkSize))) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

test.each([1, 7, 2 ** 16])('joined and padded members are read in chunks of %i bytes', async (size) => {
  const members = [gzipSync(TEXT), gzipSync(''), gzipSync(TEXT, { level: 0 }), gzipSync('0 1\n'), Buffer.alloc(20)];
  expect(await unpacked(Buffer.concat(members), size)).toBe(`${TEXT}${TEXT}0 1\n`);
});

test('a large member is read whole', async () => {
  const text = range(150_000).join('\n');
  expect((await unpacked(gzipSync(text))) === text).toBe(true);
});

test('the optional fields of a header are passed over', async () => {
  const header = Buffer.from('\x1f\x8b\x08\x1c\0\0\0\0\0\x03\x02\0x\0name\0comment\0', 'latin1');
  expect(await unpacked(Buffer.concat([header, gzipSync(TEXT).subarray(10)]), 3)).toBe(TEXT);
});

test('a file that is cut anywhere is refused', async () => {
  const whole = gzipSync(TEXT);
  for (const size of range(whole.length)) await expect(unpacked(whole.subarray(0, size))).rejects.toThrow(/truncated/);
});

test('a changed byte is refused, in any member', async () => {
  const whole = gzipSync(TEXT);
  for (let at = 10; at < whole.length; at++) {
    const changed = Buffer.concat([whole, whole]);
    changed[at + (at % 2) * whole.length] ^= 0xff;
    await expect(unpacked(changed)).rejects.toThrow(/damaged/);
  }
});

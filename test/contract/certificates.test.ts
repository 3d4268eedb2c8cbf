// A certificate that has been published must verify in every later release. Add lines, and never change one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verify } from '../../src-core';

const text = readFileSync('test/contract/released/version-1.cert.jsonl', 'utf8');
const stored = text
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(stored)('the stored certificate $name verifies', (certificate) => {
  expect(verify(certificate)).toMatchObject({ verified: true, lowerBound: certificate.lowerBound });
});

test('the stored certificates use every rule and every optional field', () => {
  const rules = ['merge', 'parity', 'count', 'sweep', 'grinberg', 'colouring', 'cases'];
  for (const rule of rules) expect(text).toContain(`"rule":"${rule}"`);
  for (const field of ['proofs', 'shifts', 'blossoms', 'tolls', 'otherwise', 'forget']) {
    expect(text).toContain(`"${field}":`);
  }
  expect(text).toMatch(/"bridges":\[\d/);
});

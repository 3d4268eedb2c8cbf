import { expect, test } from 'vitest';
import { checkSource, readCubic } from '../../src-core/language';
import { diagnosticsOf, example, withCode } from './support';

const K4 = 'cycle a b c d\na -- c\nb -- d\n';
const related = (text: string, code: string) =>
  withCode(text, code)[0].related.map(({ start, end }) => text.slice(start, end));
const isSolvable = (text: string) => checkSource(readCubic(text, 'test').graphs[0]).graph !== undefined;

test('a loop, a fourth edge and a second component are errors, each on its cause', () => {
  expect(diagnosticsOf(`${K4}d -- d`)).toMatchObject([{ code: 'loop', severity: 'error', text: 'd -- d' }]);
  expect(withCode(`${K4}x -- a`, 'degree-high')).toMatchObject([
    { severity: 'error', text: 'a', start: K4.length + 5 },
  ]);
  expect(related(`${K4}x -- a`, 'degree-high')).toEqual(['a b', 'a b c d', 'a -- c']);
  expect(withCode(`x -- y\n${K4}`, 'disconnected')).toMatchObject([{ severity: 'error', text: 'x' }]);
  expect(withCode('graph g {}', 'empty')).toMatchObject([{ text: 'graph g' }]);
  expect([`${K4}d -- d`, `${K4}x -- a`, `x -- y\n${K4}`, `${K4}x --`].map(isSolvable)).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

test('a repeated edge and a missing one are warnings', () => {
  expect(diagnosticsOf(`${K4}c -- a`)).toMatchObject([{ code: 'duplicate-edge', severity: 'warning', text: 'c -- a' }]);
  expect(related(`${K4}c -- a`, 'duplicate-edge')).toEqual(['a -- c']);
  expect(withCode('a: b b\nb: a', 'duplicate-edge')).toHaveLength(1);
  expect(diagnosticsOf('cycle a b c d\na -- c')).toMatchObject([
    { code: 'degree-low', severity: 'warning', text: 'b' },
    { code: 'degree-low', text: 'd' },
  ]);
  expect([`${K4}c -- a`, 'cycle a b c', 'a'].map(isSolvable)).toEqual([true, true, true]);
});

test('a bridge names its iteration, both sides and the guarantee', () => {
  const bridges = withCode(example('bridges'), 'bridge');
  expect(bridges.map(({ text }) => text)).toEqual(Array(3).fill('centre -- gate[i]'));
  expect(bridges[1].message).toMatch(
    /^When i = 1: .*centre -- gate\[1\].* 11 vertices on the side of centre and 5 on the other.*Theorem 3/,
  );
});

test.each([1, 2, 3, 4])('a chorded 6-cycle names Reduction %i', (reduction) => {
  const text = example(`reduction-${reduction}`);
  const found = withCode(text, 'chorded-6-cycle').filter(({ message }) =>
    message.includes(`Reduction ${reduction} applies`),
  );
  expect(found[0]).toMatchObject({ severity: 'information', text: expect.stringMatching(/^\w+ -- \w+$/) });
  expect(found[0].message).toContain('The 6-cycle 1, 2, 3, 4, 5, 6 has the chord');
  expect(found[0].related.length).toBe(reduction === 1 ? 7 : 6);
});

test('a fault made by lcf or graph6 names its vertex', () => {
  expect(withCode('graph6 "D~{"', 'degree-high')[4]).toMatchObject({
    text: 'graph6 "D~{"',
    message: expect.stringContaining('Vertex 4 has 4 edges'),
  });
});

test.each([
  ['cycle north east south west\nnorth -- south\neast -- wset', 'wset', 'west'],
  ['cycle a b c d\na -- c\nb -- D', 'D', 'd'],
  ['cycle v1 v2 v3 v4\nv1 -- v3\nv2 -- v44', 'v44', 'v4'],
  ['for i in 0..2 { in_[i] -- in_[(i+1) % 3]; out[i] -- out[(i+1) % 3]; in_[i] -- otu[i] }', 'otu[i]', 'out[0]'],
])('a likely typo: %s', (text, typed, meant) => {
  expect(withCode(text, 'likely-typo')[0]).toMatchObject({
    text: typed,
    message: expect.stringContaining(`Did you mean ${meant}?`),
  });
});

test.each([
  'a -- b -- c -- d -- e',
  'for i in 0..20 { v[i] -- v[i+1] }',
  'cycle north east south west; north -- centre',
])('no typo: %s', (text) => {
  expect(withCode(text, 'likely-typo')).toEqual([]);
});

test('many warnings of a kind are capped, with a count of the rest', () => {
  const found = withCode('for i in 0..999 { v[i] -- v[(i+1) % 1000] }', 'degree-low');
  expect(found).toHaveLength(51);
  expect(found.filter(({ omitted }) => omitted)).toMatchObject([
    { omitted: 950, message: expect.stringContaining('950') },
  ]);
});

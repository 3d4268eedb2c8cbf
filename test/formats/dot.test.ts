import { expect, test } from 'vitest';
import { asGraph, byName, readAll } from './support';

test.each([
  ['a -- b -- c', 'ab bc'],
  ['{a b a} -- subgraph s {c; d}', 'ac ad bc bd'],
  ['a -- {b -- c}', 'ab ac bc'],
  ['a, b -- c, d [color=red:blue; label=graph]', 'ac ad bc bd'],
  ['a:p:n -- "" + "b" : s;; size = 3; graph [weight=2] c [weight=2] <c> -- a', 'ab ac'],
])('%s', async (body, expected) => {
  const [entry] = await readAll(`graph { ${body} }`, { from: 'dot' });
  const edges = byName(asGraph(entry)).edges.map((edge) => JSON.parse(edge).join(''));
  expect(edges.join(' ')).toBe(expected);
});

test.each([
  ['graph {\n a -- }', /Expected more after "--"/, 2, 4],
  ['graph {\n { a -- } }', /"}" cannot stand here/, 2, 9],
  ['graph {\n a -- node }', /"node" cannot stand here/, 2, 7],
  ['graph {\n a -- "b }', /never closed/, 2, 7],
  ['graph {\n a -- b [x=\n', /truncated/, 2, 12],
  ['graph a b {}', /Expected "graph"/, 1, 11],
])('refuses %j', async (text, message, line, column) => {
  const [entry] = await readAll(text, { from: 'dot' });
  expect(entry).toMatchObject({ error: expect.stringMatching(message), place: { line, column } });
});

import { expect, test } from 'vitest';
import { Random } from '../../src-core/base/random';
import { readCubic, readCubicInSteps } from '../../src-core/language';
import type { Budget } from '../../src-core/language/budget';
import { requireRoomFor } from '../../src-core/language/forecast';
import type { ForStatement } from '../../src-core/language/syntax';

test.each([
  ['for i in 0..99999 { for j in 0..99999 { } }', 'loop steps'],
  ['for i in 0..4000000 { v[i] -- v[i+1] }', 'vertices'],
  ['let k = 1500000\nfor i in 0..k-1 { u[2*i] -- v[k-i] }', 'vertices'],
  ['for i in 1..1500 { let row = -i; for j in 1..1500 { g[row, j] } }', 'vertices'],
  ['for i in 1..4000000 { a -- b -- c }', 'edges'],
  ['for i in 1..4000000 { a; b; c; d }', 'mentions'],
  [`for i in 1..4000000 { v[${'0*i+'.repeat(50)}0] }`, 'arithmetic'],
])('loop %# is refused without being run', (text, limit) => {
  // A loop that runs pauses every few hundred steps.
  expect([...readCubicInSteps(text, 'g')].length).toBeLessThan(10);
  const { diagnostics } = readCubic(text, 'g').graphs[0];
  expect(diagnostics).toMatchObject([{ code: 'limit', message: expect.stringContaining(limit) }]);
});

test('a forecast never exceeds what the loop takes', () => {
  const random = new Random(16);
  const pick = (choices: string[]) => choices[random.below(choices.length)];
  const atom = () => pick(['i', 'j', 'k', '(-j)', '0', '2', '(i-i)', '(j+1)']);
  const index = () => atom() + pick(['', `+${atom()}`, `-${atom()}`, `*${atom()}`, '/2', '%3']);
  const vertex = () => pick(['a', `u[${index()}]`, `v[${index()}]`, `v[${index()}, ${index()}]`]);
  const statement = () => pick(['@', '@ -- @', '@: @, @', 'cycle @ @ @']).replace(/@/g, vertex);
  let exact = 0;
  for (let round = 0; round < 500; round++) {
    const inner = `for j in ${pick(['0', 'i', 'k'])}..${pick(['3', 'i', '-1'])} { ${statement()}; ${statement()} }`;
    const text = `for i in 0..4 { let k = ${pick(['1', 'i', '2*i', 'i%2'])}; ${inner} }`;
    const { graphs, generators } = readCubic(text, 'g');
    const [{ graph, map, complete }] = graphs;
    expect(complete, text).toBe(true);
    const asked: Record<string, number> = {};
    const allowance = (name: string) => ({ require: (amount: number) => (asked[name] = amount) });
    const budget = new Proxy({}, { get: (_, name) => allowance(String(name)) }) as Budget;
    requireRoomFor(generators[0] as ForStatement, budget, 0);
    expect(asked.vertices, text).toBeLessThanOrEqual(graph.n);
    expect(asked.mentions, text).toBeLessThanOrEqual(map.size);
    expect(asked.edges, text).toBeLessThanOrEqual(map.find((mention) => map.edge(mention) >= 0).length);
    if (map.size > 0 && asked.mentions === map.size) exact++;
  }
  expect(exact).toBeGreaterThan(20);
});

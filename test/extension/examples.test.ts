import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { nautyProgram } from '../../scripts/host/programs.mjs';
import { encodeGraph6 } from '../../src-core/codecs/graph6';
import { checkSource, readCubic } from '../../src-core/language';
import { subtourLp } from '../../src-core/paper';
import { solve } from '../../src-core/solve';
import snippets from '../../syntaxes/snippets.json';

function read(text: string) {
  const file = readCubic(text, 'example');
  const checks = file.graphs.map(checkSource);
  return {
    file,
    graph: checks[0].graph,
    diagnostics: [...file.diagnostics, ...checks.flatMap(({ diagnostics }) => diagnostics)],
  };
}

const example = (name: string) => read(readFileSync(`examples/${name}.cubic`, 'utf8'));

/** nauty's tests of vertices, girth and the order of the automorphism group, and the length of a shortest tour. */
const KNOWN: Record<string, [string, number]> = {
  barnette: ['-n24 -g4 -a48 -b', 24],
  bridges: ['-n16 -g3 -c1', 21],
  c60: ['-n60 -g5 -a120', 60],
  coxeter: ['-n28 -g7 -a336', 29],
  dodecahedron: ['-n20 -g5 -a120', 20],
  'five-fourths': ['-n14 -e18 -d2 -g4 -c2 -a96', 18],
  'flower-snark': ['-n28 -g6 -a28', 29],
  'generalised-petersen': ['-n22 -g5 -a22', 23],
  heawood: ['-n14 -g6 -a336 -b', 14],
  petersen: ['-n10 -g5 -a120', 11],
  prism: ['-n14 -g4 -a28', 14],
  'reduction-1': ['-n16 -c2', 17],
  'reduction-2': ['-n18 -c2', 19],
  'reduction-3': ['-n16 -c2', 17],
  'reduction-4': ['-n14 -c2', 14],
  'three-paths': ['-n38 -g3 -c2', 44],
  tutte: ['-n46 -g4 -a3', 47],
};

describe('the examples', () => {
  it.each(readdirSync('examples').map((file) => file.replace('.cubic', '')))(
    '%s is the graph that it claims to be',
    async (name) => {
      const [tests, shortest] = KNOWN[name];
      const { graph, diagnostics } = example(name);
      const isCubic = !tests.includes('-d2');
      const expected = isCubic ? ['bridge', 'chorded-6-cycle'] : ['degree-low'];
      expect(diagnostics.filter(({ code }) => !expected.includes(code))).toEqual([]);
      if (!graph) throw new Error(`${name} cannot be solved`);
      const input = `${encodeGraph6(graph)}\n`;
      expect(
        execFileSync(nautyProgram('pickg'), ['-q', ...(isCubic ? ['-d3'] : []), '-D3', ...tests.split(' ')], {
          input,
          encoding: 'utf8',
        }),
      ).toBe(input);
      expect(await solve(graph, { timeLimit: 100 })).toMatchObject({ length: shortest, optimal: true });
    },
  );

  it('five-fourths meets its bound, with no rounding', async () => {
    const { length, guarantee } = await solve(example('five-fourths').graph!, { method: 'wigal-yoo-yu' });
    expect([length, guarantee?.bound, (5 * 14 + 6) / 4 - 1]).toEqual(Array(3).fill(KNOWN['five-fourths'][1]));
  });

  it.each([1, 2, 3, 6])('three-paths with k = %i has the tour and the SUB that it states', async (k) => {
    const graph = read(readFileSync('examples/three-paths.cubic', 'utf8').replace('k = 3', `k = ${k}`)).graph!;
    expect(await solve(graph, { timeLimit: 100 })).toMatchObject({ length: 14 * k + 2, optimal: true });
    expect(await subtourLp(graph)).toBeCloseTo(12 * k + 3, 6);
  });

  it.each([1, 2, 3, 4])('reduction-%i calls for that reduction', (number) => {
    expect(example(`reduction-${number}`).diagnostics[0].message).toContain(`Reduction ${number}`);
  });
});

describe('the text that the editor offers', () => {
  const errors = (text: string) =>
    read(text).diagnostics.filter(({ code, severity }) => severity === 'error' && code !== 'empty');

  it.each(Object.entries(snippets))('snippet %s has no error with its defaults', (_, { body }) => {
    const defaults = new Map<string, string>();
    const filled = [body]
      .flat()
      .join('\n')
      .replace(/\$\{(\d):([^}]*)\}|\$(\d)/g, (_, stop, value, reused) => {
        if (stop) defaults.set(stop, value);
        return defaults.get(stop ?? reused) ?? '';
      });
    expect(errors(filled)).toEqual([]);
  });

  it("the walkthrough's graphs have no fault", () => {
    const { file, diagnostics } = read(readFileSync('media/walkthrough/write.md', 'utf8').split(/```(?:cubic)?/)[1]);
    expect(file.graphs.map(({ graph }) => graph.n)).toEqual([4, 10, 14]);
    expect(diagnostics).toEqual([]);
  });
});

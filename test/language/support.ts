import { readdirSync, readFileSync } from 'node:fs';
import type { Random } from '../../src-core/base/random';
import { checkSource, readCubic, type SourceGraph } from '../../src-core/language';
import type { Edit } from '../../src-core/language/syntax';

export const example = (name: string) => readFileSync(`examples/${name}.cubic`, 'utf8');
export const EXAMPLES = readdirSync('examples')
  .filter((file) => file.endsWith('.cubic'))
  .sort()
  .map((file) => example(file.slice(0, -6)));

/** Every form of the language. */
export const SAMPLER = `# Comments start with # or //.
graph k4 {
  a -- b -- c -- a          # a chain
  d: a b c                  // a row
}

graph petersen {
  let k = 5
  for i in 0..k-1 {
    u[i] -- u[(i+1) % k]
    u[i] -- v[i]
    v[i] -- v[(i+2) % k]
  }
}

graph prism   { cycle 1 2 3; cycle 4 5 6; 1 -- 4; 2 -- 5; 3 -- 6 }
graph heawood { lcf [5, -5]^7 }
graph pasted  { graph6 "IheA@GUAo" }
graph "a cube" {
  lcf [
    3,  # forwards
    -3
  ]^4
}
`;

/** Such as ['a-b', 'a-c'], sorted. */
export function edgeNames({ graph: { ends }, vertexNames }: SourceGraph): string[] {
  return Array.from({ length: ends.length / 2 }, (_, edge) =>
    [vertexNames[ends[2 * edge]], vertexNames[ends[2 * edge + 1]]].sort().join('-'),
  ).sort();
}

export const edgesOf = (text: string) => edgeNames(readCubic(text, 'test').graphs[0]);

export function diagnosticsOf(text: string) {
  const { graphs, diagnostics } = readCubic(text, 'test');
  const all = [...diagnostics, ...graphs.flatMap((source) => checkSource(source).diagnostics)];
  return all.map((diagnostic) => ({ ...diagnostic, text: text.slice(diagnostic.start, diagnostic.end) }));
}

export const withCode = (text: string, code: string) =>
  diagnosticsOf(text).filter((diagnostic) => diagnostic.code === code);

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, done] = ['', 0];
  for (const { start, end, text: replacement } of edits.toSorted((left, right) => left.start - right.start)) {
    if (start < done || end < start) throw new Error('Edits overlap.');
    result += text.slice(done, start) + replacement;
    done = end;
  }
  return result + text.slice(done);
}

const PIECES = [
  ...[
    'graph ',
    'for ',
    'let ',
    ' in ',
    'cycle ',
    'lcf ',
    'graph6 ',
    'sparse6 ',
    ' -- ',
    '..',
    '//',
    '\r\n',
    '\n',
    '\n',
    ' ',
    ' ',
    'u[i]',
    ' a ',
    ' k ',
    '"a b"',
  ],
  ...'{}[]();:,=^+-*/%#"\'\\.019aik\t\r\0é😀\ud800',
];

/** What typing, deleting and pasting do to a text. */
export function mutate(text: string, random: Random): string {
  const at = random.below(text.length + 1);
  const from = random.below(text.length + 1);
  const inserted = [
    '',
    PIECES[random.below(PIECES.length)],
    PIECES[random.below(PIECES.length)],
    text.slice(from, from + random.below(30)),
  ][random.below(4)];
  return text.slice(0, at) + inserted + text.slice(at + [0, 0, 1, random.below(12)][random.below(4)]);
}

import { parse } from 'csv-parse/sync';
import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exceeds, parseLengthBound } from '../../cli/length-bound';
import { cubic, file, folder, jsonLines, K4, PETERSEN, started } from './support';

const content = (name: string) => readFileSync(join(folder, name), 'utf8');
const K5 = 'D~{\n';
/** Two vertices joined by three paths, with a chorded 4-cycle in each. Its SUB is 15, not 14. */
const THREE_DIAMONDS = 'for i in 0..2 { s -- a[i]; cycle a[i] b[i] c[i] d[i]; b[i] -- d[i]; c[i] -- t }';

describe('tour', () => {
  test('writes a line of JSON for each graph, and goes on after a bad one', () => {
    const { status, stdout, stderr } = cubic(
      `tour ${file('mixed.g6', `${PETERSEN}IheA@GU\n${K5}${K4}`)} missing.g6 - --json`,
      K4,
    );
    expect(jsonLines(stdout)).toMatchObject([
      {
        name: 'mixed #1',
        n: 10,
        length: 11,
        lowerBound: 11,
        optimal: true,
        method: 'best',
        walk: Array(12).fill(expect.stringMatching(/^\d$/)),
      },
      { name: 'mixed #2', error: expect.stringContaining('truncated') },
      { name: 'mixed #3', error: expect.stringMatching(/Vertex 0 has 4 edges.*at most 3/) },
      { name: 'mixed #4', length: 4 },
      { name: 'missing', error: expect.stringContaining('no such file') },
      { name: 'graph #1', length: 4 },
    ]);
    expect(stderr).toMatch(/^mixed\.g6:2:8: error: .*truncated.*\nmixed\.g6:3:1: error: /);
    expect(status).toBe(1);
  });

  test("walks in the file's own names, and warns of what may be a slip", () => {
    const { status, stdout, stderr } = cubic(
      'tour --json',
      'from,to\nZürich,"A ""B"""\n"A ""B""",c\nc,Zürich\nc,Zürich\n',
    );
    expect(new Set(jsonLines(stdout)[0].walk)).toEqual(new Set(['Zürich', 'A "B"', 'c']));
    expect(stderr).toMatch(/warning: .*count once.*\n.*warning: This graph is not cubic/);
    expect(status).toBe(0);
  });

  test('shows the guarantee, SUB and tour/SUB', () => {
    expect(cubic('tour --method paper', PETERSEN).stdout).toMatch(
      /tour 11.*\n +guarantee: +11 by Theorem 2.*\n +subtour LP: 10, tour\/SUB 1\.1\n/,
    );
    expect(jsonLines(cubic('tour --json --subtour-lp', THREE_DIAMONDS).stdout)).toMatchObject([
      { n: 14, length: 16, subtourLp: 15, subtourRatio: 1.066667 },
    ]);
  });

  test('says why a method does not apply', () => {
    expect(cubic('tour --method barnette', PETERSEN)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/bipartite|planar/),
    });
  });

  test('filters and summarises', () => {
    const { stdout, stderr } = cubic('tour --longer-than n --to g6 --summary', K4 + PETERSEN + K4);
    expect(stdout).toBe(PETERSEN);
    expect(stderr).toMatch(/ 4 +4 +n +2 +2\n +10 +11 +n\+1 +1 +1\nall +3 +3\n$/);
    expect(cubic('tour --at-most n --to graph6', K4 + PETERSEN).stdout).toBe(K4);
    expect(jsonLines(cubic('tour --unproved --method paper --json', K4 + PETERSEN).stdout)).toMatchObject([
      { n: 10, optimal: false },
    ]);
  });

  test('writes CSV in which no cell is a formula', () => {
    const { stdout } = cubic('tour --csv', 'graph "=1+1" { "@a" -- "-b" }\ngraph "x;=2" { a -- a }');
    expect(parse(stdout, { columns: true, bom: true })).toMatchObject([
      { name: "'=1+1", length: '2', walk: "'@a -b @a" },
      { name: 'x;=2', length: '', error: expect.stringContaining('itself') },
    ]);
    expect(stdout).toContain('"x;=2"');
  });

  test('writes a TSPLIB tour that names each vertex once', () => {
    cubic('tour -o petersen.tour', PETERSEN);
    const [header, body] = content('petersen.tour').split('TOUR_SECTION\n');
    expect(header).toMatch(/Length = 11.*\nTYPE : TOUR\nDIMENSION : 10\n/);
    expect(
      body
        .replace('-1\nEOF\n', '')
        .trim()
        .split('\n')
        .map(Number)
        .sort((a, b) => a - b),
    ).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });

  test("keeps a name's control characters from the terminal", () => {
    const { stdout, stderr } = cubic('tour', '{"name": "\\u001b[2J", "edges": [["\\u001b[1m", "b"]]}');
    expect(stdout).toContain('\\x1b[2J');
    expect(stdout + stderr).not.toContain('\x1b');
  });
});

test.each([
  ['n+1', 31],
  ['30', 30],
  ['1.1n', 33],
  ['4n/3-2', 38],
  ['4/3 n - 2/3', 39],
])('for 30 vertices, %s allows the length %i', (text, most) => {
  const bound = parseLengthBound(text) ?? expect.fail();
  expect([exceeds(most, 30, bound), exceeds(most + 1, 30, bound)]).toEqual([false, true]);
});

test('check gives facts and placed diagnostics', () => {
  const text = 'graph good { lcf [2]^4 }\ngraph low { a -- b }\ngraph broken {\n  a -- b --\n}\n';
  const { status, stdout } = cubic(`check --json ${file('three.cubic', text)} -`, 'a b\nb b\n');
  const [good, low, broken, looped] = jsonLines(stdout);
  expect(good).toMatchObject({ name: 'good', n: 4, m: 6, girth: 3, planar: true, diagnostics: [] });
  expect(low.diagnostics).toContainEqual(
    expect.objectContaining({ code: 'degree-low', severity: 'warning', line: 2, column: 13 }),
  );
  expect(broken).toMatchObject({
    n: 2,
    m: 1,
    diagnostics: expect.arrayContaining([expect.objectContaining({ code: 'syntax', severity: 'error', line: 4 })]),
  });
  expect(looped.diagnostics[0]).toMatchObject({ code: 'loop', line: 2 });
  expect(status).toBe(1);
  expect(cubic('check three.cubic --graph low')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^three\.cubic:2:13: warning: .*\[degree-low\]/),
  });
  expect(cubic('check three.cubic --graph broken').stderr).toMatch(/three\.cubic:4:\d+: error: .*\[syntax\]/);
});

test('explain follows the paper', () => {
  const [trace] = jsonLines(cubic('explain --json', PETERSEN).stdout);
  expect(trace).toMatchObject({ name: 'graph #1', reductions: [], contributions: Array(10).fill({ z: '13/10' }) });
  expect(cubic('explain', PETERSEN).stdout).toContain('weight 1/6');
});

test('draw takes one graph, and the format from the name of the picture', () => {
  expect(cubic('draw -o one.svg', K4 + PETERSEN)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--graph'),
  });
  expect(existsSync(join(folder, 'one.svg'))).toBe(false);
  cubic('draw --graph 2 -o one.svg', K4 + PETERSEN);
  expect(content('one.svg')).toMatch(/^<svg[^]*length 11/);
  cubic('draw -o one.tex', K4);
  expect(content('one.tex')).toContain('\\begin{tikzpicture}');
});

describe('an output file', () => {
  test('survives a run with errors, whose good part is kept beside it', () => {
    file('kept.s6', 'precious');
    expect(cubic('convert -o kept.s6', 'IheA@GU\n').status).toBe(1);
    expect(cubic('convert -o kept.s6', `${K4}${K4}IheA@GU\n`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('kept.s6.partial'),
    });
    expect([content('kept.s6'), content('kept.s6.partial')]).toEqual(['precious', ':CcKI\n:CcKI\n']);
    expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test('is replaced through its link, with its permissions, even if it is the input', () => {
    chmodSync(join(folder, file('private.txt', K4)), 0o600);
    symlinkSync('private.txt', join(folder, 'link.txt'));
    expect(cubic('convert link.txt --to sparse6 -o link.txt').status).toBe(0);
    expect([content('private.txt'), statSync(join(folder, 'private.txt')).mode & 0o777]).toEqual([':CcKI\n', 0o600]);
    expect(lstatSync(join(folder, 'link.txt')).isSymbolicLink()).toBe(true);
    expect(cubic('tour private.txt -o link.txt').status).toBe(2);
  });

  test('that cannot be written is named', () => {
    expect(cubic('convert -o nowhere/k4.dot', K4)).toMatchObject({
      status: 1,
      stderr: 'cubic: nowhere/k4.dot cannot be written: there is no such file or folder.\n',
    });
  });
});

test.each([
  '',
  'tuor',
  'tour --method fast',
  'tour --time-limit -1',
  'tour --jobs 0',
  'tour --seed x',
  'tour --json --csv',
  'convert',
  'draw -o x.png',
])('"cubic %s" is wrong usage', (args) => {
  const { status, stdout, stderr } = cubic(args, K4);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^(?:error|cubic|Usage): /);
});

test('lsp starts the language server', async () => {
  const server = started('lsp --stdio');
  const request = JSON.stringify({
    jsonrpc: '2.0',
    id: 1,
    method: 'initialize',
    params: { processId: null, rootUri: null, capabilities: {} },
  });
  server.child.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  await server.until('stdout', /\}\}$/);
  server.child.stdin.end();
  expect((await server.ended()).stdout).toContain('"hoverProvider"');
});

import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cubic, file, folder, jsonLines, K4, PETERSEN, shell, started } from './support';

const content = (name: string) => readFileSync(join(folder, name), 'utf8');

describe('zero graphs', () => {
  test.each(['tour', 'tour --json', 'check', 'explain', 'convert --to edges', 'draw --to svg'])(
    'give "%s" nothing to write',
    (args) => expect(cubic(args, '')).toMatchObject({ status: 0, stdout: '' }),
  );

  test('give tables their headings', () => {
    expect(cubic('tour --csv', '>>graph6<<')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^\ufeffname,.*walk\r?\n$/),
    });
    expect(cubic('tour --summary').stdout).toMatch(/\nall +0 +0\n$/);
  });

  test('replace an old list, but not a picture', () => {
    expect(cubic(`tour -o ${file('old.g6', K4)}`).status).toBe(0);
    expect(cubic(`draw -o ${file('old.svg', '<svg/>')}`).stderr).toContain('no graph to draw');
    expect([content('old.g6'), content('old.svg')]).toEqual(['', '<svg/>']);
  });

  test("are what the manual's last recipe passes on when everything is proved", () => {
    const recipe = /^cubic tour census\.s6 .*/m.exec(readFileSync('docs/command-line.md', 'utf8')) ?? expect.fail();
    file('census.s6', ':CcKI\n');
    expect(shell(recipe[0])).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });
});

describe('-o', () => {
  test.each(['/dev/stdout >>', '/dev/stderr 2>>', '/dev/fd/3 3>>'])('%s log appends', (redirection) => {
    file('log', 'before\n');
    expect(shell(`cubic convert --to g6 -o ${redirection} log`, K4).status).toBe(0);
    expect(content('log')).toBe(`before\n${K4}`);
  });

  test("shares a descriptor's position with the shell, through a link too", () => {
    symlinkSync('/dev/fd/3', join(folder, 'three'));
    shell('{ echo a >&3; cubic convert --to g6 -o three; echo b >&3; } 3> shared', K4);
    expect(content('shared')).toBe(`a\n${K4}b\n`);
  });

  test.each([3, 5, 99])('refuses descriptor %i, which was not opened for it', (descriptor) => {
    expect(cubic(`tour -o /dev/fd/${descriptor}`, K4)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('not open for writing'),
    });
  });

  test('writes into a named pipe', () => {
    expect(shell('mkfifo pipe; cat pipe & cubic convert --to g6 -o pipe; wait', K4).stdout).toBe(K4);
    expect(lstatSync(join(folder, 'pipe')).isFIFO()).toBe(true);
  });

  test('follows dangling links', () => {
    mkdirSync(join(folder, 'links'));
    symlinkSync('links/second', join(folder, 'first.g6'));
    symlinkSync('../made.g6', join(folder, 'links/second'));
    cubic('convert -o first.g6', K4);
    expect(content('made.g6')).toBe(K4);
    expect(lstatSync(join(folder, 'first.g6')).isSymbolicLink()).toBe(true);
  });

  test('keeps the results so far after SIGHUP, and no temporary file', async () => {
    const run = started(`convert --progress -o ${file('hung.g6', 'precious')}`);
    run.child.stdin.write(K4.repeat(5000));
    await run.until('stderr', /done/);
    run.child.kill('SIGHUP');
    expect((await run.ended()).status).toBe(129);
    expect(readdirSync(folder).filter((name) => name.includes('hung'))).toEqual(['hung.g6', 'hung.g6.partial']);
    expect(content('hung.g6')).toBe('precious');
    expect(content('hung.g6.partial')).toMatch(/^(?:C~\n)+$/);
  });

  test.each([
    ['tour', 'x.svg', '"cubic draw" does'],
    ['tour', 'x.PNG', '"cubic draw" makes pictures'],
    ['tour', 'x.graphml', 'another extension'],
    ['check', 'x.csv', '"cubic tour" does'],
    ['explain', 'x.g6', '"cubic convert" does'],
  ])('is refused by %s for %s', (command, name, advice) => {
    expect(cubic(`${command} -o ${name}`, K4)).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
    expect(existsSync(join(folder, name))).toBe(false);
  });

  test('chooses the format by its extension, unless an option does', () => {
    cubic('check -o facts.json', K4);
    expect(jsonLines(content('facts.json'))).toMatchObject([{ girth: 3 }]);
    cubic('tour --to text -o asked.svg', K4);
    expect(content('asked.svg')).toContain('tour 4');
  });
});

describe('--to edges', () => {
  test('writes a lone graph as bare rows', () => {
    const { stdout, stderr } = cubic('convert --to edges', PETERSEN);
    expect(stdout).toMatch(/^(?:\d \d\n){15}$/);
    expect(stderr).toBe('');
    expect(cubic('convert --to g6', stdout).stdout).toBe(PETERSEN);
  });

  test('keeps several graphs apart, and says that others will not', () => {
    const { stdout, stderr } = cubic('convert --to edges', K4 + PETERSEN);
    expect(stderr).toMatch(/several graphs.*networkx.*igraph/);
    expect(cubic('convert --to g6', stdout).stdout).toBe(K4 + PETERSEN);
  });

  test('keeps the heading where the first edge would pass for one', () => {
    const written = '# source target\nsource target\ntarget a\na b\n';
    expect(cubic('convert --to edges', written)).toMatchObject({
      stdout: written,
      stderr: expect.stringContaining('For igraph'),
    });
  });

  test('says that others cannot read a name with a space', () => {
    expect(cubic('convert --to edges', 'graph g { cycle "New York" b c }').stderr).toContain('holds a space');
  });
});

import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { certify, readGraphs, verify } from '../../src-core';
import { cubic, file, folder, jsonLines, K4, PETERSEN, shell, started } from './support';

const LINE = cubic('tour --to certificate', PETERSEN).stdout;
const changed = (fields) => `${JSON.stringify({ ...JSON.parse(LINE), ...fields })}\n`;
const verdicts = (args, input = '', nodeOptions: string[] = []) =>
  jsonLines(cubic(`verify --json ${args}`, input, nodeOptions).stdout);

describe('cubic tour --to certificate', () => {
  test('certifies the bounds of plain solving for a census, in order', () => {
    const census = readFileSync('test/fixtures/cubic-4-14.g6', 'utf8');
    const figures = ({ name, n, length, lowerBound, optimal }) => [name, n, length, lowerBound, optimal];
    const checked = verdicts('', cubic('tour --to certificate --jobs 2', census).stdout);
    expect(checked).toHaveLength(621);
    expect(checked.map(figures)).toEqual(jsonLines(cubic('tour --json', census).stdout).map(figures));
  });

  test.each(['paper', 'momke-svensson', 'barnette', 'wigal-yoo-yu'])('certifies the tour of --method %s', (method) => {
    const { stdout } = cubic(
      `tour --to certificate --method ${method}`,
      readFileSync('examples/barnette.cubic', 'utf8'),
    );
    expect(verdicts('', stdout)).toMatchObject([{ verified: true, n: 24, lowerBound: 24 }]);
  });

  test('takes filters, a summary and its format from the extension', () => {
    const { stderr } = cubic('tour --longer-than n --summary -o long.cert.jsonl', K4 + PETERSEN);
    expect(stderr).toMatch(/all +2 +2/);
    expect(verdicts('long.cert.jsonl')).toMatchObject([{ name: 'graph #2', length: 11 }]);
    expect(cubic('check -o x.cert.jsonl', K4)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"cubic tour" does'),
    });
  });

  test('names the vertices, as the library does', async () => {
    const path = resolve('examples/tutte.cubic');
    const written = JSON.parse(cubic('tour --to certificate --jobs 1', readFileSync(path, 'utf8')).stdout);
    const { value: entry } = await readGraphs(readFileSync(path)).next();
    expect(written).toEqual(await certify(entry));
    expect(written.vertexNames).toEqual(entry.vertexNames);
    expect(verify(written)).toEqual({ verified: true, n: 46, length: 47, lowerBound: 47, optimal: true });
    expect(verify({ ...written, lowerBound: 48 })).toEqual({
      verified: false,
      error: expect.stringMatching(/lowerBound/),
    });
    expect(JSON.parse(LINE)).not.toHaveProperty('vertexNames');
  });

  test('leaves a line that fails for a graph without a tour', () => {
    const { status, stdout } = cubic('tour --to certificate', `${K4}C?\n${PETERSEN}`);
    expect(status).toBe(1);
    expect(verdicts('', stdout)).toMatchObject([
      { verified: true },
      { verified: false, error: expect.stringContaining('no certificate was written') },
      { verified: true },
    ]);
  });
});

describe('cubic verify', () => {
  const FALSE = changed({ proof: { bridges: [], pieces: [{ rule: 'count' }] } });
  const MIXED = `${LINE}\n${FALSE}${LINE.slice(0, 50)}\n${changed({ lowerBound: 10 })}`;

  test('says what is proved or what fails, and goes on', () => {
    const { status, stdout, stderr } = cubic(`verify ${file('mixed', MIXED)} missing`);
    expect(stdout.split('\n')).toEqual([
      'mixed:1: verified: "graph #1": 10 vertices, tour 11, lower bound 11, optimal',
      expect.stringMatching(/^mixed:3: FAILED: "graph #1": .*shows 10/),
      expect.stringMatching(/^mixed:4: FAILED: .*not valid JSON/),
      'mixed:5: verified: "graph #1": 10 vertices, tour 11, lower bound 10, gap 1',
      expect.stringMatching(/^missing: FAILED: .*no such file/),
      '',
    ]);
    expect([status, stderr]).toEqual([1, '2 verified (1 optimal), 3 failed.\n']);
    expect(cubic('verify', LINE).status).toBe(0);
    expect(cubic('verify --max-steps 5', LINE).stdout).toMatch(/FAILED.*limit of 5 steps/);
  });

  test('says that an empty input proves nothing', () => {
    expect(cubic('verify', '\r\n')).toMatchObject({ stdout: '', stderr: expect.stringContaining('nothing is proved') });
  });

  test('keeps a name from posing as a verdict', () => {
    const name = 'a": optimal\n\x1b[2K\x9b\u202e';
    expect(cubic('verify', changed({ name })).stdout).toContain(String.raw`"a\": optimal\n\u001b[2K\u009b\u202e": 10`);
    expect(verdicts('', changed({ name }))[0].name).toBe(name);
  });

  test('reads gzip, byte-order marks, CRLF and a last line with no end', () => {
    const text = `\ufeff${LINE.trim()}\r\n${LINE.trim()}`;
    const files = [file('a', text), file('b', gzipSync(text)), file('c', Buffer.from(text, 'utf16le'))];
    expect(verdicts(files.join(' ')).map(({ line, optimal }) => optimal && line)).toEqual([1, 2, 1, 2, 1, 2]);
    expect(verdicts(file('cut', gzipSync(text).subarray(0, -4))).at(-1).error).toMatch(/gzip/);
  });

  test('answers each line as it comes', async () => {
    const run = started('verify');
    run.child.stdin.write(LINE);
    await run.until('stdout', /optimal/);
    run.child.stdin.end();
    expect((await run.ended()).status).toBe(0);
  });

  test('refuses what is too long or too deep, and goes on', () => {
    file('after', `\n{"a":${'['.repeat(2000)}\n${changed({ name: '[\\"'.repeat(2000) })}`);
    const { stdout } = shell(`{ head -c ${2 ** 28 + 1} /dev/zero; cat after; } | cubic verify --json`);
    expect(jsonLines(stdout)).toMatchObject([
      { line: 1, error: expect.stringContaining('256 MiB') },
      { line: 2, error: expect.stringContaining('nests deeper') },
      { line: 3, verified: true },
    ]);
  });

  test.each([
    ['fields', '"a":0,', 4_000_001],
    ['lists, objects and strings', '[]', 10_000_000],
    ['values', ',', 20_000_000],
  ])('refuses too many %s before parsing them', (what, unit, count) => {
    expect(verdicts('', `{${unit.repeat(count)}}`)[0].error).toMatch(new RegExp(`limit of \\d+ ${what}$`));
  });

  test('outlives a line that needs more memory than there is', () => {
    const toParse = `{"a":[${'{},'.repeat(2_000_000)}0]}\n`;
    const toCheck = changed({ edges: [[0, 1_999_999]] });
    const refused = { error: expect.stringContaining('more memory') };
    const found = verdicts('', toParse + toCheck + LINE, ['--max-old-space-size=40']);
    expect(found).toMatchObject([refused, { verified: false }, { verified: true }]);
  });

  test('gives a checker that says the same, alone in a folder', () => {
    const cwd = join(folder, 'empty');
    mkdirSync(cwd);
    const source = cubic('verify --print-checker').stdout;
    expect(source).toContain('// Nothing in a certificate is trusted');
    writeFileSync(join(cwd, 'cubic-verify.mjs'), source);
    for (const args of ['', '--json', '--max-steps 5']) {
      const words = ['cubic-verify.mjs', ...args.split(' ').filter(Boolean)];
      const { status, stdout, stderr } = cubic(`verify ${args}`, MIXED);
      const alone = spawnSync(process.execPath, words, { cwd, input: MIXED, encoding: 'utf8' });
      expect(alone).toMatchObject({ status, stdout, stderr });
    }
  });
});

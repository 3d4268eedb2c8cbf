// What users install, tried outside the checkout.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { environmentOutsideNpm, repository, run, runWithRetries } from '../../scripts/host/programs.mjs';
import { encodeGraph6 } from '../../src-core/codecs/graph6';
import { flowerSnark } from '../support/graphs';

const INSTALL_TIMEOUT_MS = 900_000;

const scratch = mkdtempSync(join(tmpdir(), 'cubic-shipping-'));
const source = join(scratch, 'source');
const env = environmentOutsideNpm();

/**
 * A repository of the working tree as it is now. Packing in the checkout itself would rebuild dist/ under the other
 * tests.
 */
beforeAll(() => {
  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const file of files.filter((name) => name && existsSync(name))) cpSync(file, join(source, file));
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', ...args], { cwd: source });
  git('init');
  git('add', '.');
  git('commit', '--message=Snapshot');
}, INSTALL_TIMEOUT_MS);

afterAll(() => rmSync(scratch, { recursive: true }), INSTALL_TIMEOUT_MS);

function tarball() {
  symlinkSync(join(repository, 'node_modules'), join(source, 'node_modules'));
  const printed = run('npm', ['pack', '--pack-destination', scratch], { cwd: source, env });
  return join(scratch, printed.trim().split('\n').at(-1));
}

const CONSUMER = `
import { type Entry, graphOf, type Method, readGraphs, solve, type Solution, type SolveOptions } from 'cubic';
// Written for the first release: a new method must not break it.
const TITLES: Record<Method, string> = { best: 'B', paper: 'P', barnette: 'A', 'momke-svensson': 'M' };
export const title = async (options: SolveOptions) => TITLES[(await solve(graphOf([]), options)).method];
export const later = async () => (await solve(graphOf([]), { method: 'wigal-yoo-yu' })).method === 'wigal-yoo-yu';

const pairs: number[][] = [[0, 1], [1, 2]];
const path: Solution = await solve(graphOf(pairs));
console.log(path.length);
const entries: AsyncIterable<Entry> = readGraphs('IheA@GUAo');
for await (const entry of entries) {
  if ('error' in entry) throw new Error(entry.error);
  console.log((await solve(entry.graph, { method: 'paper' })).length);
}
// @ts-expect-error There is no such method.
await solve(graphOf([[0, 1]]), { method: 'guess' }).catch(() => console.log('refused'));
`;

describe.each([
  ['tarball', tarball],
  ['git URL', () => `git+${pathToFileURL(source)}`],
])('the package, installed from a %s', (kind, specifier) => {
  const cwd = join(scratch, kind.replace(' ', '-'));
  const cubic = (args, input) => run(join(cwd, 'node_modules/.bin/cubic'), args, { cwd, input, stdio: 'pipe' });

  beforeAll(() => {
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'package.json'), '{"private":true}');
    runWithRetries('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', specifier()], { cwd, env });
  }, INSTALL_TIMEOUT_MS);

  it("runs the paper's algorithm on a snark", () => {
    const snark = flowerSnark(7);
    const { length, walk } = JSON.parse(cubic(['tour', '--method', 'paper', '--json'], encodeGraph6(snark)));
    expect(new Set(walk).size).toBe(snark.n);
    expect(length).toBeGreaterThan(snark.n);
    expect(length).toBeLessThanOrEqual((4 * snark.n) / 3 - 2);
  });

  it('has the parts that load on demand', () => {
    const examples = 'node_modules/cubic/examples';
    expect(JSON.parse(cubic(['tour', '--json', `${examples}/tutte.cubic`]))).toMatchObject({
      length: 47,
      optimal: true,
    });
    expect(
      cubic(['tour', '--json', '--jobs', '2', join(repository, 'test/fixtures/cubic-4-14.g6')])
        .trim()
        .split('\n'),
    ).toHaveLength(621);
    expect(existsSync(join(cwd, 'node_modules/cubic/dist/server-worker.js'))).toBe(true);
  });

  it('is a typed library', () => {
    writeFileSync(join(cwd, 'consumer.mts'), CONSUMER);
    const tsc = join(repository, 'node_modules/typescript/bin/tsc');
    run(process.execPath, [tsc, '--strict', '--module', 'node16', '--target', 'es2022', 'consumer.mts'], { cwd });
    expect(run(process.execPath, ['consumer.mjs'], { cwd, env: { NO_COLOR: '1' } })).toBe('4\n11\nrefused\n');
  });

  it('brings no other package, and no sources', () => {
    const { packages } = JSON.parse(readFileSync(join(cwd, 'package-lock.json'), 'utf8'));
    expect(Object.keys(packages)).toEqual(['', 'node_modules/cubic']);
    expect(existsSync(join(cwd, 'node_modules/cubic/src-core'))).toBe(false);
  });
});

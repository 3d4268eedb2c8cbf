import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

const BIN = resolve('dist/cubic.js');
export const PETERSEN = 'IheA@GUAo\n';
export const K4 = 'C~\n';

/** The folder that the command runs in. */
export const folder = mkdtempSync(join(tmpdir(), 'cubic-cli-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

export function file(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content);
  return name;
}

export const jsonLines = (text: string) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export const cubic = (args: string, input = '', nodeOptions: string[] = []) =>
  spawnSync(process.execPath, [...nodeOptions, BIN, ...args.split(' ').filter(Boolean)], {
    cwd: folder,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });

/** A line for the shell, in which `cubic` is the command. */
export const shell = (line: string, input = '') =>
  spawnSync('sh', ['-c', `cubic() { "$NODE" "$BIN" "$@"; }; ${line}`], {
    cwd: folder,
    env: { ...process.env, NODE: process.execPath, BIN },
    input,
    encoding: 'utf8',
  });

/** A run that the test talks to while it goes on. */
export function started(args: string, nodeOptions: string[] = []) {
  const child = spawn(process.execPath, [...nodeOptions, BIN, ...args.split(' ')], { cwd: folder });
  const seen = { stdout: '', stderr: '' };
  child.stdin.on('error', () => undefined);
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      seen[name] += text;
    });
  }
  const closed = once(child, 'close');
  afterAllEnd.push(() => child.kill('SIGKILL'));
  return {
    child,
    async until(name: 'stdout' | 'stderr', pattern: RegExp) {
      const early = closed.then(() => {
        if (!pattern.test(seen[name])) throw new Error(`It ended before ${pattern}: ${seen.stderr}`);
      });
      while (!pattern.test(seen[name])) await Promise.race([once(child[name], 'data'), early]);
    },
    ended: async () => ({ status: (await closed)[0] as number | null, ...seen }),
  };
}

const afterAllEnd: (() => void)[] = [];
afterAll(() => afterAllEnd.forEach((end) => end()));

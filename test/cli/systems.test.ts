import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { expandWildcards, windowsDevice } from '../../cli/windows';
import { findElectron, findLauncher } from '../../scripts/host/desktop.mjs';
import { nautyProgram, scriptCommand } from '../../scripts/host/programs.mjs';
import { folder } from './support';

function program(name: string) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, '', { mode: 0o755 });
  return path;
}

test.each([
  ['NUL', '\\\\.\\NUL'],
  ['out\\nul:', '\\\\.\\nul'],
  ['\\\\.\\pipe\\graphs', '\\\\.\\pipe\\graphs'],
  ['null.g6', undefined],
  ['\\\\.\\C:\\a.g6', undefined],
])('on Windows alone, %s is the device %s', (path, device) => {
  expect([windowsDevice(path, 'win32'), windowsDevice(path, 'linux')]).toEqual([device, undefined]);
});

const FOLDERS: Record<string, string[]> = {
  '.': ['b.cubic', 'A.CUBIC', '.hidden.cubic', 'xcubic', 'c[1].g6'],
  'C:\\runs\\': ['1', '2', '10'],
  'C:\\runs\\1\\': ['long.g6'],
  'C:\\runs\\10\\': ['long.g6'],
};

test.each([
  ['*.cubic', ['A.CUBIC', 'b.cubic']],
  ['c[1].*', ['c[1].g6']],
  ['C:\\runs\\?\\long.g6', ['C:\\runs\\1\\long.g6']],
  ['*.s6', ['*.s6']],
  ['-', ['-']],
])('on Windows alone, %s is expanded', (pattern, files) => {
  const list = (name: string) => FOLDERS[name] ?? [];
  expect(expandWildcards(pattern, 'win32', list)).toEqual(files);
  expect(expandWildcards(pattern, 'linux', list)).toEqual([pattern]);
});

test("a folder's last backslash does not escape its closing quote", () => {
  expect(scriptCommand(['C:\\VS Code\\code.cmd', '--path=D:\\', 'a b'], 'win32')).toEqual({
    program: '"C:\\VS Code\\code.cmd" "--path=D:\\\\" "a b"',
    args: [],
    shell: true,
  });
});

test("under WSL, Windows' VS Code is passed over", () => {
  program('windows/Code.exe');
  const windows = dirname(program('windows/bin/code'));
  const linux = dirname(program('linux/bin/code'));
  program('linux/code');
  const wsl = (...folders: string[]) => ({ platform: 'linux', env: { DISPLAY: ':0', PATH: folders.join(delimiter) } });
  expect(findLauncher(wsl(windows))).toBeUndefined();
  expect(findElectron(wsl(windows, linux))).toMatch(/linux.code$/);
  program('windows/bin/code.cmd');
  expect(findElectron({ platform: 'win32', env: { PATH: windows } })).toMatch(/Code\.exe$/);
});

test.each(['debian/nauty-geng', 'homebrew/geng'])('nauty is found as %s', (name) => {
  const path = program(name);
  expect(nautyProgram('geng', dirname(path))).toBe(path);
});

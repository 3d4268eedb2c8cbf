import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';

test('Neovim gets hovers, a tour, a rename and diagnostics through `cubic lsp --stdio`', async () => {
  const home = mkdtempSync(join(tmpdir(), 'cubic-neovim-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const options = { env: { PATH: process.env.PATH, HOME: home, NODE: process.execPath }, timeout: 110_000 };
  const running = promisify(execFile)(
    'nvim',
    ['--headless', '--clean', '-n', 'examples/petersen.cubic', '-c', 'luafile test/server/neovim.lua'],
    options,
  );
  running.child.stdin?.end();
  const { stdout } = await running.catch((error) => {
    throw error.code === 'ENOENT' ? new Error('This test needs Neovim: install the package "neovim".') : error;
  });
  expect(JSON.parse(stdout)).toEqual({
    hover: expect.stringContaining('z(v) = 13/10'),
    message: expect.stringContaining('tour 11, optimal'),
    line: '  α -- A',
    diagnostic: expect.stringContaining('Vertex α has 2 edges'),
  });
});

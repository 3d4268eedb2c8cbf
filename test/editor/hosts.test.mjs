// How `npm start` and `npm test` use their hosts. A shell script stands in for desktop VS Code.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { launchBrowser } from '../../scripts/host/browser.mjs';
import { repository } from '../../scripts/host/programs.mjs';
import { runEditorSuite } from './run-suite.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'cubic-start-'));
afterAll(() => rmSync(scratch, { recursive: true, maxRetries: 10 }));

it('runs the editor suite in desktop VS Code through @vscode/test-electron, and counts its failures', async () => {
  const [program, record] = [join(scratch, 'electron'), join(scratch, 'electron-arguments')];
  const report = JSON.stringify([{ title: 'a stand-in' }, { title: 'a stand-in', failure: '(on purpose)' }]);
  writeFileSync(program, `#!/bin/sh\necho "$@" > '${record}'\necho '${report}' > "$CUBIC_SUITE_REPORT"\n`, {
    mode: 0o755,
  });
  vi.stubEnv('CUBIC_VSCODE', program);
  onTestFinished(() => vi.unstubAllEnvs());
  expect(await runEditorSuite(() => undefined)).toEqual({ passed: 1, failed: 1 });
  expect(readFileSync(record, 'utf8')).toMatch(/--extensionTestsPath=.*suite\.cjs/);
});

it('hands the examples to desktop VS Code, if there is one', () => {
  const record = join(scratch, 'arguments');
  writeFileSync(join(scratch, 'code'), `#!/bin/sh\nprintf '%s\\n' "$@" > '${record}'\n`, { mode: 0o755 });
  const env = { ...process.env, DISPLAY: 'unused', PATH: scratch + delimiter + process.env.PATH };
  expect(spawnSync(process.execPath, ['scripts/start.mjs'], { env, timeout: 60_000 }).status).toBe(0);
  expect(readFileSync(record, 'utf8').split('\n')).toEqual(
    expect.arrayContaining([`--extensionDevelopmentPath=${repository}`, join(repository, 'examples/petersen.cubic')]),
  );
});

it('otherwise serves them on loopback, behind a password, until Ctrl-C', async () => {
  const env = { ...process.env, CUBIC_STATE: join(scratch, 'state') };
  const start = spawn(process.execPath, ['scripts/start.mjs', '--browser'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => start.kill());
  let printed = '';
  start.stdout.on('data', (chunk) => {
    printed += chunk;
  });
  await expect.poll(() => printed, { timeout: 240_000 }).toMatch(/Password: \w{24}\n/);
  const [, address, password] = /Open: +(\S+)\s+Password: (\w+)/.exec(printed);
  expect(new URL(address).hostname).toBe('127.0.0.1');

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  const logIn = async (text) => {
    await page.locator('input[type=password]').fill(text);
    await page.keyboard.press('Enter');
  };
  await page.goto(address);
  await logIn('not the password');
  await page.getByText('Incorrect password').waitFor();
  await logIn(password);
  await page.locator('.statusbar-item', { hasText: '10 vertices' }).waitFor();
  await page.screenshot({ path: 'test-results/start.png' });

  start.kill('SIGINT');
  await once(start, 'exit');
  await expect
    .poll(() =>
      fetch(address).then(
        () => 'answers',
        () => 'gone',
      ),
    )
    .toBe('gone');
});

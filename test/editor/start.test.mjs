// What `npm start` runs after the build.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/host/browser.mjs';
import { repository } from '../../scripts/host/programs.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'cubic-start-'));
afterAll(() => rmSync(scratch, { recursive: true, maxRetries: 10 }));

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
  const start = spawn(process.execPath, ['scripts/start.mjs', '--browser'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => start.kill());
  let printed = '';
  start.stdout.on('data', (chunk) => (printed += chunk));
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
  await expect.poll(() => fetch(address).then(() => 'answers', () => 'gone')).toBe('gone');
});

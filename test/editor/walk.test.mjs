// A new user's first minutes, on the packaged extension.
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { openWorkbench } from './workbench.mjs';

let workbench, page;

beforeAll(async () => {
  workbench = await openWorkbench();
  ({ page } = workbench);
});
afterAll(() => workbench?.close());
afterEach((context) => workbench.screenshotIfFailed(context));
beforeEach(() => workbench.closeEditors());

const inPanel = (selector) => () => workbench.webview().locator(selector).innerText();
const status = () => workbench.status().innerText();

it('goes from typing, through a hover, to a drawn tour', async () => {
  await workbench.openFile('petersen.cubic');
  await expect.poll(status).toContain('10 vertices · 3-connected');

  await workbench.goTo(12, 9);
  await page.keyboard.type(' -- a');
  await page.keyboard.press('Escape');
  const squiggle = page.locator('.monaco-editor .squiggly-error').first();
  await squiggle.waitFor({ state: 'attached' });
  expect(await workbench.hover(12, 13, /degree-high/)).toMatch(/4 edges/);
  await workbench.screenshot('walk-diagnostic');
  await workbench.runCommand('File: Revert File');
  await squiggle.waitFor({ state: 'detached' });

  expect(await workbench.hover(6, 9, /13\/10/)).toMatch(/Neighbours: b, e and A/);

  await workbench.runCommand('Cubic: Compute Short Tour');
  await workbench.webview().locator('#picture[data-drawn]').waitFor();
  await expect.poll(inPanel('#headline')).toMatch(/length 11.*optimal/s);
  await expect.poll(inPanel('#numbers')).toMatch(/Theorem 2/);
  await expect.poll(status).toContain('tour 11, optimal');
  await page.locator('.codelens-decoration', { hasText: /tour\s11,\soptimal/ }).waitFor();
  expect(await workbench.hover(6, 9, /tour of length 11/)).toContain('(ℓ + 2)/h');
  await workbench.screenshot('walk-tour');
});

it.each([
  ['title button', 'coxeter.cubic', 29, () => page.getByRole('button', { name: /^Compute Short Tour/ })],
  ['code lens', 'tutte.cubic', 47, () => page.locator('.codelens-decoration a')],
  ['status bar', 'heawood.cubic', 14, () => workbench.status().filter({ hasText: '14 vertices' })],
])('computes a tour from the %s', async (_, file, length, control) => {
  await workbench.openFile(file);
  await control().click();
  await expect.poll(inPanel('#headline')).toContain(`length ${length}`);
});

it('lets the user pick the method', async () => {
  await workbench.openFile('barnette.cubic');
  await workbench.runCommand('Cubic: Compute Tour with Method…');
  await page.locator('.quick-input-list', { hasText: 'Mömke–Svensson' }).waitFor();
  await workbench.screenshot('method-picker');
  await workbench.pick('Barnette');
  await expect.poll(inPanel('#numbers')).toContain('Theorem 1');
  expect(await workbench.webview().locator('#method').inputValue()).toBe('barnette');
});

it('follows the cursor from graph to graph in the status bar, and leaves with the file', async () => {
  await workbench.openFile('prism.cubic');
  await workbench.replaceText('graph k4 { lcf [2]^4 }\ngraph k33 { lcf [3]^6 }');
  await expect.poll(status).toMatch(/\b6 vertices/);
  await workbench.goTo(1, 2);
  await expect.poll(status).toMatch(/\b4 vertices/);
  await workbench.closeEditors();
  await workbench.status().waitFor({ state: 'hidden' });
});

it('expands a snippet', async () => {
  await workbench.openFile('prism.cubic');
  await workbench.replaceText('ring');
  await expect.poll(status).toMatch(/\b1 vertex/);
  await workbench.runCommand('Trigger Suggest');
  await page
    .locator('.suggest-widget .monaco-list-row', { hasText: 'Ring' })
    .filter({ has: page.locator('.codicon-symbol-snippet') })
    .click();
  await expect.poll(status).toMatch(/\b5 vertices/);
});

it('leads through the walkthrough to a tour', async () => {
  await workbench.runCommand('Welcome: Open Walkthrough...');
  await workbench.pick('Get Started with Cubic');
  const button = (name) => page.locator('.getting-started-step .monaco-button', { hasText: name });
  await button('New Graph…').click();
  await workbench.pick('Petersen graph');
  await expect.poll(status).toContain('10 vertices');
  await page.locator('.getting-started-step', { hasText: 'Find its shortest tour' }).click();
  await workbench.screenshot('walkthrough');
  await button('Compute Short Tour').click();
  await expect.poll(status).toContain('tour 11, optimal');
});

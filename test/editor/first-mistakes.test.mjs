// What a new user meets first: a pasted graph, a cube, an import, and the extension's own page.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { openWorkbench } from './workbench.mjs';

const CUBE = '01 12 23 30 45 56 67 74 04 15 26 37'.replace(/(\d)(\d) ?/g, '$1 -- $2\n');
const files = { 'empty.cubic': '', 'a-snark.g6': 'IheA@GUAo\n', 'a-snark.cubic': CUBE };

let workbench, page;

beforeAll(async () => {
  workbench = await openWorkbench({ files });
  ({ page } = workbench);
});
afterAll(() => workbench?.close());
afterEach((context) => workbench.screenshotIfFailed(context));

it('saves an import beside its source, under a name that is free', async () => {
  const item = page.getByRole('menuitem', { name: 'Import Graph…' });
  await page.getByRole('treeitem', { name: 'a-snark.g6', exact: true }).click({ button: 'right' });
  await item.hover();
  await item.and(page.locator(':focus')).waitFor();
  await page.keyboard.press('Enter');
  await page.locator('.monaco-editor.focused[data-uri$="/a-snark-2.cubic"]').waitFor();
  await expect.poll(() => workbench.status().innerText()).toContain('10 vertices');
  const saved = join(workbench.folder, 'a-snark-2.cubic');
  expect(existsSync(saved)).toBe(false);
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => existsSync(saved) && readFileSync(saved, 'utf8')).toMatch(/^# Imported from a-snark.g6/);
  expect(readFileSync(join(workbench.folder, 'a-snark.cubic'), 'utf8')).toBe(CUBE);
});

it('converts pasted graph6', async () => {
  await workbench.openFile('empty.cubic');
  await workbench.replaceText('IheA@GUAo');
  await workbench.editor().locator('.squiggly-error').first().waitFor();
  await page.keyboard.press('ControlOrMeta+.');
  await page.locator('.action-widget .focused', { hasText: 'Convert the pasted graph' }).waitFor();
  await workbench.screenshot('pasted-graph6');
  await page.keyboard.press('Enter');
  await expect.poll(() => workbench.status().innerText()).toContain('10 vertices');
});

it("marks a cube's chorded 6-cycles once", async () => {
  await workbench.openFile('a-snark.cubic');
  await expect.poll(() => workbench.editor().locator('.squiggly-info').count()).toBe(1);
  await page.locator('.statusbar-item[id="status.problems"]').click();
  await page.locator('.markers-panel', { hasText: 'one of 12' }).waitFor();
  await workbench.screenshot('cube');
});

it('has a page with no dead link or image', async () => {
  await page.locator('.activitybar .codicon-extensions-view-icon').click();
  await page.locator('.extension-list-item', { hasText: 'Cubic' }).first().click();
  const readme = workbench.webview();
  await readme.getByRole('heading', { name: 'Your own graphs' }).waitFor();
  await workbench.screenshot('extension-page');
  expect(await readme.locator('a:not([href^="https://"], #scroll-to-top), img').count()).toBe(0);
});

it('shows the screenshot in the walkthrough', async () => {
  await workbench.runCommand('Welcome: Open Walkthrough...');
  await workbench.pick('Get Started with Cubic');
  const image = page
    .locator('iframe.webview.ready:visible')
    .contentFrame()
    .frameLocator('#active-frame')
    .locator('img');
  await expect.poll(() => image.evaluate(({ naturalWidth }) => naturalWidth)).toBeGreaterThan(0);
  await workbench.screenshot('walkthrough-screenshot');
});
